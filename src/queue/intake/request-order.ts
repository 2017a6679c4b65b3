import { setTimeout as delay } from "node:timers/promises";
import { DelayedError, type Job } from "bullmq";
import type { IncomingRequest, Request } from "../../chat/request.js";
import type { Store } from "../../store/store.js";
import { modeOfKey } from "../button-key.js";
import { Recent } from "../by-key.js";
import { postpone } from "../consumer.js";
import { ownerOf } from "../jobs.js";
import { isTap } from "./policy.js";
import type { RequestQueue } from "./request-queue.js";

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
