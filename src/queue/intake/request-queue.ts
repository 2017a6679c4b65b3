import type { Job, Queue } from "bullmq";
import type { PlatformName } from "../../chat/caller.js";
import type { Gateway, Log } from "../../chat/ports.js";
import type { Address, Request } from "../../chat/request.js";
import { cleanText } from "../../input/guard.js";
import type { Invocation } from "../../reply/reply.js";
import type { Backend } from "../backends/backend.js";
import { type Consumer, postpone, startConsumer } from "../consumer.js";
import { gatewayQueueName, LANE_JOB, type Origin, QUICK_LANE } from "../jobs.js";

// They only wait for the network, and games that wait together share one catch-up.
const JOBS_AT_ONCE = 64;
const AFTER_STOP_MS = 1_000;

interface Timer {
  readonly delayMs: number;
  readonly awaitsCatchUp?: boolean;
}

/** Puts a request in the quick lane, or in its gateway's queue if it has to wait for the gateway first. */
export class RequestQueue {
  readonly quickLane: Queue<Request>;
  private readonly gateways = new Map<PlatformName, Queue<Request>>();

  constructor(private readonly backend: Backend) {
    this.quickLane = backend.openQueue(QUICK_LANE);
  }

  add(request: Request, delay = 0): Promise<Job<Request>> {
    const { id: jobId, platform, input, file } = request;
    const isStep = input.kind === "step";
    const needsGateway = file !== undefined || (isStep && input.awaitsCatchUp);
    const queue = needsGateway ? this.gatewayQueue(platform) : this.quickLane;
    return queue.add(isStep ? "step" : "request", request, { ...LANE_JOB, jobId, delay });
  }

  /** A later step of an action is a request of its own, and a timer is a delayed one. */
  async addStep(id: string, run: Invocation, origin: Origin, address: Address, timer?: Timer): Promise<void> {
    const user = { id: "", name: "", isAdmin: false };
    // Nothing holds a terminal's lines.
    const awaitsCatchUp = origin.platform === "terminal" ? undefined : timer?.awaitsCatchUp;
    const input = { kind: "step", run, isTimer: timer !== undefined, awaitsCatchUp } as const;
    const request: Request = { ...origin, v: 1, id, user, input, address, receivedAtMs: Date.now() };
    await this.add(request, Math.max(0, timer?.delayMs ?? 0));
  }

  async wake(id: string): Promise<void> {
    const job = await this.quickLane.getJob(id);
    try {
      await job?.promote();
    } catch (error) {
      // BullMQ refuses a job whose time has come by itself.
      if (await job?.isDelayed()) throw error;
    }
  }

  /** A request that has not left the quick lane yet. In this order, one that moves on meanwhile is still seen. */
  async find(platform: PlatformName, id: string): Promise<Job<Request> | undefined> {
    const atGateway = platform === "terminal" ? undefined : await this.gatewayQueue(platform).getJob(id);
    return atGateway ?? this.quickLane.getJob(id);
  }

  async close(): Promise<void> {
    await Promise.all([this.quickLane, ...this.gateways.values()].map((queue) => queue.close()));
  }

  private gatewayQueue(platform: PlatformName): Queue<Request> {
    const queue = this.gateways.get(platform) ?? this.backend.openQueue<Request>(gatewayQueueName(platform));
    this.gateways.set(platform, queue);
    return queue;
  }
}

/** Does for waiting requests what only a running gateway can: downloads a file, or catches up with its platform. */
export async function startGatewayJobs(
  backend: Backend,
  log: Log,
  platform: PlatformName,
  gateway: Gateway,
): Promise<Consumer> {
  const requests = new RequestQueue(backend);

  async function prepared(job: Job<Request>): Promise<Request> {
    const { file, ...request } = job.data;
    const { input } = request;
    if (input.kind === "step") {
      await gateway.catchUp?.().catch(() => postpone(job, Date.now() + AFTER_STOP_MS));
      return { ...request, input: { ...input, awaitsCatchUp: undefined }, receivedAtMs: Date.now() };
    }
    if (input.kind !== "command" || !file || !gateway.download) return request;
    const read = await gateway.download(file);
    return { ...request, input: { ...input, attachment: "text" in read ? { text: cleanText(read.text) } : read } };
  }

  const consumer = await startConsumer<Request>(
    { backend, log },
    gatewayQueueName(platform),
    JOBS_AT_ONCE,
    async (job) => {
      await requests.add(await prepared(job));
    },
  );
  return { close: () => consumer.close().then(() => requests.close()) };
}
