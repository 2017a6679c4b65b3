import type { Computed } from "../../chat/command.js";
import type { Request } from "../../chat/request.js";
import { type Progress, sharedCount } from "../../engine/run.js";
import type { Invocation, Reply } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import { aside } from "../../reply/writer.js";
import type { HeavyJob } from "../jobs.js";
import { ifSoon } from "../timers.js";
import { errorText, traceLane } from "../trace.js";
import type { HeavyAdmission, LaneParts } from "./heavy-lane.js";

// Ending a thread costs a new one, so work gets longer than its longest slice to yield by itself.
const END_AFTER_MS = 2_000;
// So long after its first slice, a computation that is still in line gets a progress message and Cancel.
const PASS_ON_AFTER_MS = 1_500;
/** How many computations may keep their quick job while they wait for a longer slice. */
export const MAX_WAITING = 64;

interface Attempt {
  readonly job: HeavyJob;
  progress?: Progress;
  reply?: Reply;
  /** Set once its quick job has ended without a reply. */
  admission?: HeavyAdmission;
}

/**
 * The quick lane's tries at a computation, in ever longer slices. One that has to wait for its slice is queued in the
 * heavy lane meanwhile, and whichever lane gets to it first answers.
 */
export class Computations {
  private readonly scheduler: SliceScheduler;
  private lastAdmission: Promise<unknown> = Promise.resolve();
  private arrivals = 0;
  private waitingCount = 0;
  private isClosed = false;

  constructor(private readonly parts: LaneParts) {
    this.scheduler = new SliceScheduler(parts.threads);
  }

  /** Gives no reply if the work has been passed on, and will be settled elsewhere. */
  async run(request: Request, invocation: Invocation, words: Words, keepsItsTurn = false): Promise<Reply | undefined> {
    const attempt: Attempt = { job: { v: 1, request, invocation, language: words.language } };
    const arrival = this.arrivals++;
    const first = await this.runSlice(attempt, 0, arrival);
    if (typeof first !== "number") return first;
    this.waitingCount++;
    const later = this.runSlices(attempt, first, arrival);
    const ending = keepsItsTurn
      ? later.then((reply) => reply ?? this.passOn(attempt))
      : this.finishOrPassOn(attempt, later);
    const outcome = await ending.finally(() => this.waitingCount--);
    if (typeof outcome !== "string") return outcome;
    return outcome === "queued" ? undefined : aside(words, `queue-${outcome}`);
  }

  /** From now on a computation gets its first slice and no other, and so is left to the heavy queue. */
  close(): void {
    this.isClosed = true;
  }

  private async finishOrPassOn(attempt: Attempt, later: Promise<Reply | undefined>): Promise<Reply | HeavyAdmission> {
    const soon = (): Promise<Reply | undefined | "waiting"> => ifSoon(later, PASS_ON_AFTER_MS, "waiting");
    const early = await soon();
    if (early !== "waiting") return early ?? this.passOn(attempt);
    const outcome = await this.passOn(attempt);
    if (outcome === "queued") {
      attempt.admission = outcome;
      void this.answerAhead(attempt.job.request, later);
    } else if (typeof outcome === "string") {
      // It may yet prove short, and then there is no cause to refuse it.
      // Its sender's other requests wait meanwhile, so it gets one more slice's time and no longer.
      const last = this.waitingCount > MAX_WAITING ? "waiting" : await soon();
      if (last !== "waiting") return last ?? this.passOn(attempt);
      attempt.admission = outcome;
    }
    return outcome;
  }

  /** One at a time, so that a crowd's writes do not all stand ahead of each query of a quick request. */
  private passOn(attempt: Attempt): Promise<Reply | HeavyAdmission> {
    const add = async (): Promise<Reply | HeavyAdmission> =>
      attempt.reply ?? this.parts.heavy.add(attempt.job, attempt.progress);
    const outcome = this.lastAdmission.then(add, add);
    this.lastAdmission = outcome;
    return outcome;
  }

  /** If this fails, the heavy lane still has the job. */
  private async answerAhead(request: Request, later: Promise<Reply | undefined>): Promise<void> {
    const { heavy, log } = this.parts;
    try {
      const reply = await later;
      if (!reply || this.isClosed) return;
      await heavy.settleAhead(request, reply);
      traceLane(log, request, "quick", "answered");
    } catch (error) {
      if (!this.isClosed) log.warn({ requestId: request.id, reason: errorText(error) }, "a longer slice failed");
    }
  }

  private async runSlices(attempt: Attempt, level: number, arrival: number): Promise<Reply | undefined> {
    if (level >= SLICES_MS.length) return undefined;
    const result = await this.runSlice(attempt, level, arrival);
    return typeof result === "number" ? this.runSlices(attempt, result, arrival) : result;
  }

  private async wantsAnotherSlice({ job, admission }: Attempt): Promise<boolean> {
    if (this.isClosed) return false;
    return !admission || (admission === "queued" && this.parts.heavy.isWaiting(job.request));
  }

  /** The reply, or else the level of the next slice, which is past the last if there is to be none. */
  private async runSlice(attempt: Attempt, level: number, arrival: number): Promise<Reply | number> {
    const { pool, limits, replyTo } = this.parts;
    const { request, invocation, language } = attempt.job;
    const log10Seconds = attempt.progress?.log10EstimateSeconds;
    const expectedMs = log10Seconds === undefined ? undefined : 1000 * 10 ** log10Seconds;
    const slice = await this.scheduler.wait(level, arrival, expectedMs);
    let computed: Computed | "overdue" | undefined;
    try {
      if (level > 0 && !(await this.wantsAnotherSlice(attempt))) return SLICES_MS.length;
      computed = await pool.run(
        { invocation, language, limits, seed: request.seed, botName: request.botName, sliceMs: slice.allowedMs },
        {
          deadlineMs: () => END_AFTER_MS,
          onProgress: (report) => {
            attempt.progress = report;
          },
        },
      );
    } finally {
      this.scheduler.end(slice);
    }
    if (typeof computed !== "object") return computed === "overdue" ? SLICES_MS.length : slice.level + 1;
    attempt.reply = await replyTo(computed, attempt.job);
    return attempt.reply;
  }
}

/** How long a computation may keep a quick thread at each try. Every try starts it again. `limit=1` fits the last. */
export const SLICES_MS = [10, 120, 1_200] as const;

const LAST_LEVEL = SLICES_MS.length - 1;
// What is expected of work that gives no forecast: it comes after what may fit a slice, and before what will not.
const UNFORESEEN_MS = 3_000;

interface TimeSlice {
  /** An index of `SLICES_MS`. It may fall during the slice, to `askedLevel`. */
  level: number;
  readonly askedLevel: number;
  /** The milliseconds of `level`, in a form that a thread can follow. */
  readonly allowedMs: Int32Array;
}

interface Waiter {
  readonly arrival: number;
  readonly expectedMs: number;
  begin(slice: TimeSlice): void;
}

/**
 * Shares out the quick threads: shorter slices first, and the longest never on all threads at once. While nobody waits,
 * any slice may go on as the longest.
 */
export class SliceScheduler {
  private readonly levels = SLICES_MS.map(() => ({ waiters: [] as Waiter[], isOldestNext: false }));
  private readonly open = new Set<TimeSlice>();

  constructor(private readonly threads: number) {}

  /** `arrival` orders the computations. `expectedMs` is what an earlier slice showed of the whole. */
  wait(level: number, arrival: number, expectedMs = UNFORESEEN_MS): Promise<TimeSlice> {
    return new Promise((begin) => {
      const waiters = this.levels[level]?.waiters;
      waiters?.push({ arrival, expectedMs, begin });
      waiters?.sort((a, b) => a.arrival - b.arrival);
      this.advance();
    });
  }

  end(slice: TimeSlice): void {
    this.open.delete(slice);
    this.advance();
  }

  private advance(): void {
    while (this.open.size < this.threads && this.beginNext());
    if (this.levels.every(({ waiters }) => waiters.length === 0)) return;
    for (const slice of this.open) setLevel(slice, slice.askedLevel);
  }

  private beginNext(): boolean {
    const longest = [...this.open].filter(({ level }) => level === LAST_LEVEL);
    const hasRoomForLongest = longest.length < this.threads - 1;
    const level = this.levels.findIndex(({ waiters }) => waiters.length > 0);
    const line = this.levels[level];
    if (!line || (level === LAST_LEVEL && !hasRoomForLongest)) return false;
    // Every other slice goes to the oldest, so that nobody waits for ever.
    const [waiter] = line.waiters.splice(line.isOldestNext ? 0 : indexOfLikeliest(line.waiters), 1);
    line.isOldestNext = !line.isOldestNext;
    const slice = { level, askedLevel: level, allowedMs: sharedCount(0) };
    setLevel(slice, hasRoomForLongest ? LAST_LEVEL : level);
    this.open.add(slice);
    waiter?.begin(slice);
    return true;
  }
}

/** Who is expected to finish soonest, and of equals the newest, who would otherwise stand behind a whole crowd. */
function indexOfLikeliest(waiters: readonly Waiter[]): number {
  const expected = waiters.map(({ expectedMs }) => expectedMs);
  return expected.lastIndexOf(Math.min(...expected));
}

function setLevel(slice: TimeSlice, level: number): void {
  slice.level = level;
  Atomics.store(slice.allowedMs, 0, SLICES_MS[level] ?? 0);
}
