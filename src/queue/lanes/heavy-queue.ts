import type { Job, Queue } from "bullmq";
import type { Caller } from "../../chat/caller.js";
import type { ActionContext } from "../../chat/command.js";
import type { Progress } from "../../engine/run.js";
import { progressReply } from "../../features/execute.js";
import { notice } from "../../reply/notice.js";
import type { Reply } from "../../reply/reply.js";
import { wordsFor } from "../../reply/words.js";
import type { Backend } from "../backends/backend.js";
import type { Outbox } from "../delivery/outbox.js";
import { DEFAULT_USE_POLICY, wasHeld } from "../intake/policy.js";
import { HEAVY_LANE, type HeavyJob, LANE_JOB, ownerOf } from "../jobs.js";
import type { Request } from "../request.js";

// Had the bot been there, a computation that was asked for this much earlier would have been over.
const APART_MS = 300_000;

export type HeavyAdmission = "queued" | "lane-full" | "one-at-a-time";

/** The way into and out of the heavy lane. BullMQ's deduplication, keyed by user, allows each user one job. */
export class HeavyQueue {
  private readonly queue: Queue<HeavyJob>;

  constructor(
    backend: Backend,
    private readonly outbox: Outbox,
    private readonly maxWaiting = DEFAULT_USE_POLICY.maxWaitingComputations,
  ) {
    this.queue = backend.openQueue(HEAVY_LANE);
  }

  /** Queues the job and shows its progress message, unless the lane is full or its user has another job here. */
  async add(job: HeavyJob, progress?: Progress): Promise<HeavyAdmission> {
    const { request, language } = job;
    const isFull = (await this.queue.getWaitingCount()) >= this.maxWaiting;
    // A request that runs again after a crash may have its place already.
    if (isFull && (await this.queue.getJobState(request.id)) === "unknown") return "lane-full";
    if (!(await this.takePlace(job))) return "one-at-a-time";
    await this.outbox.showProgress(request, progressReply(wordsFor(language), request.id, progress));
    return "queued";
  }

  async isWaiting({ id }: Request): Promise<boolean> {
    return (await this.queue.getJobState(id)) === "waiting";
  }

  /** Answers a queued job from outside the lane, and frees its user's place. */
  async settleAhead(request: Request, reply: Reply): Promise<void> {
    await this.outbox.settle(request, reply);
    await this.queue.remove(request.id);
  }

  /** Stops the named request, or with none all of the caller's. */
  async cancel(caller: Caller, requestId?: string): ReturnType<ActionContext["cancel"]> {
    const jobs = (await this.find(requestId)).flatMap((job) => (job?.data.request ? [job.data] : []));
    const own = jobs.filter(({ request }) => ownerOf(request) === ownerOf(caller));
    if (requestId && own.length < jobs.length) return "not-yours";
    const stopped = await Promise.all(own.map((job) => this.stop(job)));
    return stopped.includes(true) ? "cancelled" : "nothing-running";
  }

  close(): Promise<void> {
    return this.queue.close();
  }

  private async find(requestId?: string): Promise<(Job<HeavyJob> | undefined)[]> {
    if (requestId) return [await this.queue.getJob(requestId)];
    // In this order, a job that starts between the two looks is still seen.
    return [...(await this.queue.getJobs(["delayed", "waiting"])), ...(await this.queue.getJobs("active"))];
  }

  /** Settles the request as cancelled. Whichever process runs it sees that, and ends the thread. */
  private async stop({ request, language }: HeavyJob): Promise<boolean> {
    const isCancelled = await this.outbox.settleCancelled(request, notice(wordsFor(language), "queue-cancelled"));
    // Frees the user's place if the job still waits. BullMQ leaves a running job alone.
    await this.queue.remove(request.id);
    return isCancelled;
  }

  /** What was held while the bot was away has a further place for each stretch of time in which it was sent. */
  private async takePlace(job: HeavyJob): Promise<boolean> {
    const { request } = job;
    const places = [ownerOf(request)];
    if (wasHeld(request, request.receivedAtMs)) places.push(`${places[0]}-${Math.floor(request.sentAtMs / APART_MS)}`);
    for (const id of places) {
      const options = { ...LANE_JOB, jobId: request.id, deduplication: { id } };
      if ((await this.queue.add("compute", job, options)).id === request.id) return true;
    }
    return false;
  }
}
