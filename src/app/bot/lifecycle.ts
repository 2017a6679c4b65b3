import { type Log, StartupError } from "../../chat/ports.js";
import { EXIT, type ExitStatus } from "../cli/arguments.js";

/** The order of shutting down. Deliveries outlast the worker, so that the answers of its last jobs still go out. */
const STAGES = ["gateway", "worker", "delivery", "intake", "backend"] as const;

type ShutdownStage = (typeof STAGES)[number];

export interface Lifecycle {
  /** Resolves on SIGTERM, SIGINT or `fail`. */
  readonly stopping: Promise<void>;
  isStopping(): boolean;
  onClose(stage: ShutdownStage, close: () => Promise<void>): void;
  fail(error: unknown): void;
}

// Under the 30 s that docker-compose.yml and Kubernetes wait before they kill.
const SHUTDOWN_LIMIT_MS = 25_000;
// Under npm, one Ctrl+C arrives twice: from the terminal, and passed on by npm.
const SAME_SIGNAL_MS = 1_000;

/** Runs the body, then closes what it opened, stage by stage. A `StartupError` is thrown on once all is closed. */
export async function runAndShutDown(log: Log, body: (lifecycle: Lifecycle) => Promise<void>): Promise<ExitStatus> {
  const closers: { stage: ShutdownStage; close: () => Promise<void> }[] = [];
  const failures: unknown[] = [];
  let isStopping = false;
  let stop = (): void => {};
  const stopping = new Promise<void>((resolve) => {
    stop = () => {
      isStopping = true;
      resolve();
    };
  });
  const fail = (error: unknown): void => {
    if (!(error instanceof StartupError)) log.error({ err: error }, "fatal error");
    failures.push(error);
    stop();
  };
  const giveUp = (why: string): never => {
    log.error({ err: failures[0] }, why);
    process.exit(EXIT.fault);
  };

  process.on("uncaughtException", fail);
  // A promise that a library forgot leaves the process sound, and is no reason to drop everyone's requests.
  process.on("unhandledRejection", (error) => log.error({ err: error }, "unhandled rejection"));
  onStopSignals(log, stop, () => giveUp("stopped at once by a second signal"));
  void stopping.then(() => setTimeout(giveUp, SHUTDOWN_LIMIT_MS, "shutting down took too long").unref());

  await body({
    stopping,
    isStopping: () => isStopping,
    fail,
    onClose: (stage, close) => void closers.push({ stage, close }),
  }).catch(fail);
  stop();
  for (const stage of STAGES) {
    await Promise.all(closers.filter((closer) => closer.stage === stage).map(({ close }) => close().catch(fail)));
    log.debug({ stage }, "closed");
  }
  if (failures[0] instanceof StartupError) throw failures[0];
  return failures.length > 0 ? EXIT.fault : EXIT.ok;
}

function onStopSignals(log: Log, onFirst: () => void, onLater: () => void): void {
  let firstAtMs: number | undefined;
  for (const signal of ["SIGTERM", "SIGINT"]) {
    process.on(signal, () => {
      if (firstAtMs === undefined) {
        firstAtMs = performance.now();
        log.info({ signal }, "shutting down");
        onFirst();
      } else if (performance.now() - firstAtMs > SAME_SIGNAL_MS) onLater();
    });
  }
}
