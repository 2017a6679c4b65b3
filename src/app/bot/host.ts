import { once } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import type { PlatformName } from "../../chat/caller.js";
import { type Gateway, type Intake, type Log, type RankLookup, type Sender, StartupError } from "../../chat/ports.js";
import { ABILITIES, ADAPTERS } from "../../platforms/list.js";
import type { Backend, Closable } from "../../queue/backends/backend.js";
import { openBackend } from "../../queue/backends/open.js";
import { startDelivery } from "../../queue/delivery/delivery.js";
import { createIntake } from "../../queue/intake/intake.js";
import { Presence } from "../../queue/intake/presence.js";
import { startGatewayJobs } from "../../queue/intake/request-queue.js";
import { type RankLookups, startWorker } from "../../queue/lanes/worker.js";
import { mendStore } from "../../queue/tables.js";
import { EXIT, type ExitStatus } from "../cli/arguments.js";
import type { BotSettings } from "../settings/bot-settings.js";

/** The order of shutting down. Deliveries outlast the worker, so that the answers of its last jobs still go out. */
const STAGES = ["gateway", "worker", "delivery", "intake", "backend"] as const;

type ShutdownStage = (typeof STAGES)[number];

interface Lifecycle {
  /** Resolves on SIGTERM, SIGINT or `fail`. */
  readonly stopping: Promise<unknown>;
  isStopping(): boolean;
  /** Waits for the work. False if the process is told to stop first. */
  beforeStop(work: Promise<unknown>): Promise<boolean>;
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
  const stopper = new AbortController();
  const stopping = once(stopper.signal, "abort");
  const stopped = stopping.then(() => false);
  const stop = (): void => stopper.abort();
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
  let signalledAtMs: number | undefined;
  const onSignal = (signal: NodeJS.Signals): void => {
    if (signalledAtMs === undefined) {
      signalledAtMs = performance.now();
      log.info({ signal }, "shutting down");
      stop();
    } else if (performance.now() - signalledAtMs > SAME_SIGNAL_MS) giveUp("stopped at once by a second signal");
  };
  process.on("SIGTERM", onSignal).on("SIGINT", onSignal);
  void stopping.then(() => setTimeout(giveUp, SHUTDOWN_LIMIT_MS, "shutting down took too long").unref());

  await body({
    stopping,
    isStopping: () => stopper.signal.aborted,
    beforeStop: (work) => Promise.race([stopped, work.then(() => true)]),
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

const LOOK_EVERY_MS = 200;

export interface Host {
  readonly settings: BotSettings;
  readonly log: Log;
  readonly lifecycle: Lifecycle;
}

/**
 * The parts of the queue that a process can run. Each one that starts is also closed, in its turn. All but the intake
 * and the gateways wait until the store takes writes.
 */
interface QueueParts {
  readonly backend: Backend;
  openIntake(): Intake;
  /** Starts a gateway, and notes its outages if its platform holds no messages. */
  startGateway(platform: PlatformName, gateway: Gateway, intake: Intake): Promise<void>;
  work(): Promise<void>;
  runGatewayJobs(platform: PlatformName, gateway: Gateway): Promise<void>;
  deliver(platform: PlatformName, sender: Sender, session?: string): Promise<void>;
}

export async function openQueue({ settings, log, lifecycle }: Host, waitsForRoom = false): Promise<QueueParts> {
  const backend = await openBackend({ ...settings, log, waitsForRoom });
  const options = { ...settings, backend, log, abilities: ABILITIES, ranks: rankLookupsOf(settings, log) };
  const presences = new Map<PlatformName, Presence>();
  const closeAt = <Part extends Closable>(stage: ShutdownStage, part: Part): Part => {
    lifecycle.onClose(stage, () => part.close());
    return part;
  };
  /** False if the process is told to stop first. */
  const untilStoring = async (): Promise<boolean> => {
    while (backend.writeFault()) if (!(await lifecycle.beforeStop(delay(LOOK_EVERY_MS)))) return false;
    return true;
  };
  return {
    backend: closeAt("backend", backend),
    openIntake: () => closeAt("intake", createIntake({ ...options, presences })),
    async startGateway(platform, gateway, intake): Promise<void> {
      if (ABILITIES[platform].holdMessages) return gateway.start(intake);
      let hasStarted = false;
      const isConnected = (): boolean => hasStarted && gateway.isConnected?.() !== false;
      const presence = closeAt("gateway", new Presence({ backend, log, platform, isConnected }));
      presences.set(platform, presence);
      await gateway.start(intake);
      hasStarted = true;
      await presence.lookNow();
    },
    async work(): Promise<void> {
      const isMended = (await untilStoring()) && (await lifecycle.beforeStop(mendStore(backend.store, log)));
      if (isMended) closeAt("worker", await startWorker(options));
    },
    async runGatewayJobs(platform, gateway): Promise<void> {
      if (await untilStoring()) closeAt("gateway", await startGatewayJobs(options, platform, gateway));
    },
    async deliver(platform, sender, session): Promise<void> {
      if (await untilStoring()) closeAt("delivery", await startDelivery({ backend, log, platform, sender, session }));
    },
  };
}

/** Each is made on first use, so it is there for a request that runs before its platform has started. */
function rankLookupsOf(settings: BotSettings, log: Log): RankLookups {
  const lookupOn = (name: keyof typeof ADAPTERS): RankLookup | undefined => {
    const connection = settings[name];
    if (!connection) return undefined;
    let made: Promise<RankLookup> | undefined;
    return async (userId, place) => {
      made ??= ADAPTERS[name]().then((adapter) => adapter.createRankLookup({ ...connection, log }));
      return (await made)(userId, place);
    };
  };
  return { discord: lookupOn("discord"), telegram: lookupOn("telegram") };
}
