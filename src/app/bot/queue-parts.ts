import { setTimeout as delay } from "node:timers/promises";
import type { PlatformName } from "../../chat/caller.js";
import type { Gateway, Intake, Log, Sender } from "../../chat/ports.js";
import type { IncomingRequest } from "../../chat/request.js";
import { ABILITIES } from "../../platforms/list.js";
import type { Backend } from "../../queue/backends/backend.js";
import { openBackend } from "../../queue/backends/open.js";
import { startDelivery } from "../../queue/delivery/delivery.js";
import { createIntake } from "../../queue/intake/intake.js";
import { startGatewayJobs } from "../../queue/intake/request-queue.js";
import { startWorker } from "../../queue/lanes/worker.js";
import { trace } from "../../queue/trace.js";
import { mendStore } from "../mend-store.js";
import type { BotSettings } from "../settings/bot-settings.js";
import type { Lifecycle } from "./lifecycle.js";

const LOOK_EVERY_MS = 200;

export interface Host {
  readonly settings: BotSettings;
  readonly log: Log;
  readonly lifecycle: Lifecycle;
}

/**
 * The parts of the queue that a process can run. Each one that starts is also closed, in its turn. All but the intake
 * wait until the store takes writes.
 */
interface QueueParts {
  readonly backend: Backend;
  openIntake(): Intake;
  work(): Promise<void>;
  runGatewayJobs(platform: PlatformName, gateway: Gateway): Promise<void>;
  deliver(platform: PlatformName, sender: Sender, session?: string): Promise<void>;
}

export async function openQueue({ settings, log, lifecycle }: Host, waitsForRoom = false): Promise<QueueParts> {
  const { redisUrl, dataDir, threads, limits, policy } = settings;
  const backend = await openBackend({ redisUrl, dataDir, log, waitsForRoom });
  lifecycle.onClose("backend", () => backend.close());
  const stopped = lifecycle.stopping.then(() => false);
  /** False if the process is told to stop first. */
  const untilStoring = async (): Promise<boolean> => {
    while (backend.writeFault()) if (!(await Promise.race([stopped, delay(LOOK_EVERY_MS, true)]))) return false;
    return true;
  };
  return {
    backend,
    openIntake(): Intake {
      const intake = createIntake({ backend, log, policy });
      lifecycle.onClose("intake", () => intake.close());
      return traceIntake(intake, log);
    },
    async work(): Promise<void> {
      if (!(await untilStoring()) || !(await Promise.race([stopped, mendStore(backend.store, log).then(() => true)])))
        return;
      const worker = await startWorker({ backend, log, threads, limits, abilities: ABILITIES, policy });
      lifecycle.onClose("worker", () => worker.close());
    },
    async runGatewayJobs(platform, gateway): Promise<void> {
      if (!(await untilStoring())) return;
      const jobs = await startGatewayJobs(backend, log, platform, gateway);
      lifecycle.onClose("gateway", () => jobs.close());
    },
    async deliver(platform, sender, session): Promise<void> {
      if (!(await untilStoring())) return;
      const delivery = await startDelivery({ backend, log, platform, sender, session });
      lifecycle.onClose("delivery", () => delivery.close());
    },
  };
}

/** The same intake, which also says what became of each request. */
function traceIntake(intake: Intake, log: Log): Intake {
  const note = ({ id: requestId, platform }: IncomingRequest, isRefused: boolean): void =>
    trace(log, { requestId, platform, step: "intake", outcome: isRefused ? "refused" : "queued" });
  return {
    ...intake,
    async admit(request) {
      const refusal = await intake.admit(request);
      if (refusal) note(request, true);
      return refusal;
    },
    async submit(request) {
      const refusal = await intake.submit(request);
      note(request, refusal !== undefined);
      return refusal;
    },
    async hold(request) {
      const held = await intake.hold(request);
      note(request, held.refusal !== undefined);
      return held;
    },
  };
}
