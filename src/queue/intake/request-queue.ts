import { setTimeout as delay } from "node:timers/promises";
import { DelayedError, type Job, type Queue } from "bullmq";
import type { PlatformName } from "../../chat/caller.js";
import type { Gateway } from "../../chat/ports.js";
import type { Address, IncomingRequest, Request } from "../../chat/request.js";
import { cleanText } from "../../input/guard.js";
import type { Invocation } from "../../reply/reply.js";
import type { Store } from "../../store/store.js";
import type { Backend, Closable, QueueOptions } from "../backends/backend.js";
import { Recent } from "../collections.js";
import { postpone, startConsumer } from "../consumer.js";
import { gatewayQueueName, LANE_JOB, modeOfKey, type Origin, ownerOf, QUICK_LANE } from "../jobs.js";
import { isTap } from "./fair-use.js";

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
export async function startGatewayJobs(options: QueueOptions, name: PlatformName, gateway: Gateway): Promise<Closable> {
  const requests = new RequestQueue(options.backend);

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

  const consumer = await startConsumer<Request>(options, gatewayQueueName(name), JOBS_AT_ONCE, async (job) => {
    await requests.add(await prepared(job));
  });
  return { close: () => consumer.close().then(() => requests.close()) };
}

const FIRST_WAIT_MS = 25;
const MAX_WAIT_MS = 2_000;
// As long as the job of a worker that has died takes to come back.
const MAX_TAP_WAIT_MS = 10_000;
const BACKLOG_WAIT_MS = 100;
const MAX_BACKLOG_SEEN = 200;
const MAX_REMEMBERED = 2_000;

/**
 * Notes a request as its sender's latest, and gives the id of the one before. Taps have an order of their own, so that
 * a quiz answer never waits for a command.
 */
export async function takePlaceInOrder(store: Store, request: IncomingRequest): Promise<string | undefined> {
  const { id, input } = request;
  if (input.kind === "vote") return undefined;
  const last = await (isTap(input) ? store.lastTaps : store.lastRequests).swap(ownerOf(request), { id });
  return last?.id === id ? undefined : last?.id;
}

/** Jobs run side by side, and after a crash those in hand come back later than the rest. This keeps what must be in order. */
export class RequestOrder {
  /** BullMQ removes a job a moment after its work has ended. */
  private readonly done = new Recent<true>(MAX_REMEMBERED);
  /** The jobs that this process has put off, by the id of the request that each waits for. */
  private readonly putOff = new Recent<Job>(MAX_REMEMBERED);

  constructor(private readonly requests: RequestQueue) {}

  /** One person's requests run one at a time, as they were sent. So no one person can occupy a worker either. */
  async runInOrder(job: Job<Request>, work: () => Promise<void>): Promise<void> {
    await (isTap(job.data.input) ? this.waitIfBehind(job.data) : this.postponeIfBehind(job));
    await this.yieldToTaps(job);
    await work();
    this.done.set(job.data.id, true);
    await this.wakeNext(job.data.id);
  }

  /** Puts a timer off while a tap that came before it is in the lane. */
  async yieldToEarlierInput(job: Job<Request>): Promise<void> {
    const { input, platform } = job.data;
    if (input.kind !== "step" || !input.isTimer) return;
    const firedAtMs = input.firedAtMs ?? Date.now();
    const isEarlier = (other: Request): boolean =>
      other.platform === platform && isTap(other.input) && other.receivedAtMs <= firedAtMs;
    if (!(await this.isInLane(isEarlier))) return;
    await job.updateData({ ...job.data, input: { ...input, firedAtMs } });
    await postpone(job, Date.now() + BACKLOG_WAIT_MS);
  }

  /** A press that redraws a group's message, as Reveal does, comes after the votes that were cast before it. */
  private async yieldToTaps(job: Job<Request>): Promise<void> {
    const { input, chat, receivedAtMs } = job.data;
    if (chat.kind !== "group" || input.kind !== "button" || modeOfKey(input.key) !== "edit") return;
    const isEarlier = (other: Request): boolean =>
      other.chat.id === chat.id && isTap(other.input) && other.receivedAtMs <= receivedAtMs;
    if (await this.isInLane(isEarlier)) await postpone(job, Date.now() + BACKLOG_WAIT_MS);
  }

  private async isInLane(matches: (request: Request) => boolean): Promise<boolean> {
    const { quickLane } = this.requests;
    // In this order, a job that moves on between two looks is still seen.
    const delayed = await quickLane.getJobs("delayed", 0, MAX_BACKLOG_SEEN, true);
    const waiting = await quickLane.getJobs("waiting", 0, MAX_BACKLOG_SEEN, true);
    const active = await quickLane.getJobs("active");
    return [...delayed, ...waiting, ...active].some((job?: Job<Request>) => job?.data.v === 1 && matches(job.data));
  }

  /** A job that waited in hand would keep a place that others need. */
  private async postponeIfBehind(job: Job<Request>): Promise<void> {
    const { after } = job.data;
    if (!after || !(await this.isBehind(job.data))) return;
    await job.moveToDelayed(Date.now() + Math.min(FIRST_WAIT_MS * 2 ** job.attemptsStarted, MAX_WAIT_MS), job.token);
    this.putOff.set(after, job);
    if (this.done.has(after)) await this.wakeNext(after);
    throw new DelayedError();
  }

  /** A tap stays in hand, where a timer sees it. */
  private async waitIfBehind(request: Request): Promise<void> {
    const untilMs = performance.now() + MAX_TAP_WAIT_MS;
    while (performance.now() < untilMs && (await this.isBehind(request))) await delay(FIRST_WAIT_MS);
  }

  private async isBehind({ after, platform, receivedAtMs }: Request): Promise<boolean> {
    if (!after || this.done.has(after)) return false;
    const before = await this.requests.find(platform, after);
    // A replayed event is queued anew, and may then name a request that names it.
    return before !== undefined && before.data.receivedAtMs <= receivedAtMs;
  }

  private async wakeNext(id: string): Promise<void> {
    const next = this.putOff.get(id);
    this.putOff.delete(id);
    // Its time may have come by itself.
    await next?.promote().catch(() => {});
  }
}
