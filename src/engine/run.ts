import { log10 } from "./arithmetic/bits.js";
import { freshSeed, Random } from "./random.js";
import { checkSlice } from "./time-slice.js";

/** What a long loop counts. */
export type ProgressUnit =
  | "rounds"
  | "bases"
  | "divisors"
  | "checks"
  | "multiplications"
  | "numbers"
  | "steps"
  | "curves"
  | "relations"
  | "candidates"
  | "digits";

/** How far a computation has come. Plain JSON, so that it can leave its thread. */
export interface Progress {
  readonly elapsedSeconds: number;
  readonly limitSeconds: number;
  /** Absent until the work is in a loop of known length. Counts are decimal strings: they can be huge. */
  readonly count?: { readonly done: string; readonly total: string; readonly unit: ProgressUnit };
  /** The time that the whole work would take, as a power of ten of seconds. Absent while there is nothing to go by. */
  readonly log10EstimateSeconds?: number;
}

/** Called about ten times a second from inside long loops. Whatever it throws ends the computation. */
export type Watch = (progress: Progress) => void;

export interface RunOptions {
  /** Default: no limit. */
  readonly limitSeconds?: number;
  /** Replays the random choices of an earlier run. Default: a fresh one from `node:crypto`. */
  readonly seed?: string | number | bigint;
  /** The most threads to keep busy, the calling one included, or a `sharedCount` that may change. Default: 1. */
  readonly threads?: number | Int32Array;
  readonly watch?: Watch;
  /** The clock, in milliseconds. */
  readonly now?: () => number;
}

/** The time limit has passed, or the work plainly cannot fit it. */
export class OutOfTime extends Error {
  override readonly name = "OutOfTime";

  constructor(
    readonly progress: Progress,
    /** It stopped before the limit, because going on was pointless. */
    readonly isEarly: boolean,
  ) {
    super("out of time");
  }
}

/** Counts a loop's items for the user on another scale than that of their cost. */
export interface Scale {
  readonly total: bigint;
  done(): bigint;
  /** The finished share of the time, for work that ends when it has enough and gives nothing before that. */
  share?(): number;
}

interface Loop {
  readonly unit: ProgressUnit;
  readonly total: bigint;
  readonly startedAtMs: number;
  /** A search may end at any item, so it is never hopeless. */
  readonly isSearch: boolean;
  /** The work may go on past `total`, so it has no estimate. */
  readonly isOpenEnded: boolean;
  readonly scale?: Scale;
  done: bigint;
  /** Items finished out of turn, which `done` does not count yet. */
  ahead: number;
  threads: number;
  /** The time that helpers had spent by `sharedAtMs`, when their number was last told. */
  helperMs: number;
  sharedAtMs: number;
}

const MAX_THREADS = 1024;
const WATCH_INTERVAL_MS = 100;
// A speed measured over less than this is too noisy to give up on.
const MIN_SAMPLE_MS = 500;
// One item that needs this many times the limit, or a loop that needs this many times the limit or half a minute,
// is hopeless. Anything less runs to its deadline, so that the user sees how far it gets.
const HOPELESS_ITEM_FACTOR = 3;
const HOPELESS_LOOP_FACTOR = 100;
const HOPELESS_LOOP_FLOOR_SECONDS = 30;
// Work that gives nothing before its end is hopeless sooner. Its pace is less even, so it gets a longer sample.
const HOPELESS_SHARE_FACTOR = 2;
const MIN_SHARE_SAMPLE_MS = 1500;

/** The time and the chance of one computation. Timers cannot fire during arithmetic, so long loops call `checkTime`. */
export class Run {
  readonly limitSeconds: number;
  readonly #options: RunOptions;
  readonly #now: () => number;
  readonly #startedAtMs: number;
  #watchedAtMs: number;
  #random: Random | undefined;
  #loop: Loop | undefined;
  #fraction = 0;

  constructor(options: RunOptions = {}) {
    this.#options = options;
    this.limitSeconds = options.limitSeconds ?? Number.POSITIVE_INFINITY;
    if (!(this.limitSeconds > 0)) throw new RangeError(`limitSeconds must be positive, got ${this.limitSeconds}`);
    const { threads = 1 } = options;
    if (!(threads instanceof Int32Array || (Number.isInteger(threads) && threads >= 1 && threads <= MAX_THREADS))) {
      throw new RangeError(`threads must be a whole number from 1 to ${MAX_THREADS}, got ${threads}`);
    }
    this.#now = options.now ?? (() => performance.now());
    this.#startedAtMs = this.#now();
    this.#watchedAtMs = this.#startedAtMs;
  }

  get random(): Random {
    this.#random ??= new Random(String(this.#options.seed ?? freshSeed()));
    return this.#random;
  }

  /** How many threads the work may keep busy at this moment. */
  get threads(): number {
    const { threads = 1 } = this.#options;
    return typeof threads === "number" ? threads : Atomics.load(threads, 0);
  }

  /** `threads`, in a form that other threads can follow. */
  get threadAllowance(): Int32Array {
    const { threads = 1 } = this.#options;
    return typeof threads === "number" ? sharedCount(threads) : threads;
  }

  get elapsedSeconds(): number {
    return (this.#now() - this.#startedAtMs) / 1000;
  }

  /** Opens a loop of known length, which progress and estimates then refer to. */
  begin(
    unit: ProgressUnit,
    total: bigint | number,
    { isSearch = false, isOpenEnded = false, scale }: Partial<Pick<Loop, "isSearch" | "isOpenEnded" | "scale">> = {},
  ): void {
    const startedAtMs = this.#now();
    const alone = { ahead: 0, threads: 1, helperMs: 0, sharedAtMs: startedAtMs };
    this.#loop = { unit, total: BigInt(total), done: 0n, startedAtMs, isSearch, isOpenEnded, scale, ...alone };
    this.#fraction = 0;
  }

  /** Says how many of the loop's items are finished, and checks the time. */
  advance(done: bigint | number): void {
    if (this.#loop) this.#loop.done = BigInt(done);
    this.checkTime(0);
  }

  /** Says how many threads work on the loop from now on, and how many items they have finished out of turn. */
  share(threads: number, ahead: number): void {
    const loop = this.#loop;
    if (!loop) return;
    const nowMs = this.#now();
    Object.assign(loop, { helperMs: helperMs(loop, nowMs), sharedAtMs: nowMs, threads, ahead });
  }

  end(): void {
    this.#loop = undefined;
  }

  /** Throws `OutOfTime` when due. `fraction` is the finished share of the loop's current item, where that is known. */
  checkTime(fraction = this.#fraction): void {
    checkSlice();
    this.#fraction = fraction;
    const nowMs = this.#now();
    if (nowMs - this.#startedAtMs >= this.limitSeconds * 1000) throw new OutOfTime(this.progress(), false);
    if (nowMs - this.#watchedAtMs < WATCH_INTERVAL_MS) return;
    this.#watchedAtMs = nowMs;
    const progress = this.progress();
    if (this.#isHopeless(progress, nowMs)) throw new OutOfTime(progress, true);
    this.#options.watch?.(progress);
  }

  progress(): Progress {
    const clock = { elapsedSeconds: this.elapsedSeconds, limitSeconds: this.limitSeconds };
    const loop = this.#loop;
    if (!loop) return clock;
    const count = {
      done: String(loop.scale?.done() ?? loop.done),
      total: String((loop.scale ?? loop).total),
      unit: loop.unit,
    };
    const estimate = this.#log10Estimate(loop);
    if (estimate === undefined) return { ...clock, count };
    return { ...clock, count, log10EstimateSeconds: Math.max(estimate, Math.log10(clock.elapsedSeconds)) };
  }

  /** Whether a loop that would take this long is not worth running to the deadline. */
  isUnbearable(log10Seconds: number): boolean {
    return log10Seconds > Math.log10(HOPELESS_LOOP_FACTOR * Math.max(this.limitSeconds, HOPELESS_LOOP_FLOOR_SECONDS));
  }

  #log10Estimate(loop: Loop): number | undefined {
    if (loop.isOpenEnded) return undefined;
    const share = loop.scale?.share?.();
    if (share === undefined) return log10LoopSeconds(loop, this.#fraction, this.#now());
    if (share === 0) return undefined;
    return Math.log10(loop.startedAtMs - this.#startedAtMs + (this.#now() - loop.startedAtMs) / share) - 3;
  }

  #isHopeless({ log10EstimateSeconds }: Progress, nowMs: number): boolean {
    const loop = this.#loop;
    if (!loop || loop.isSearch || log10EstimateSeconds === undefined) return false;
    const loopMs = nowMs - loop.startedAtMs;
    if (loop.scale?.share) {
      return loopMs >= MIN_SHARE_SAMPLE_MS && 10 ** log10EstimateSeconds > HOPELESS_SHARE_FACTOR * this.limitSeconds;
    }
    if (loopMs < MIN_SAMPLE_MS) return false;
    // The first item always gets its chance if it fits: it exposes nearly every composite.
    if (loop.done === 0n) return loopMs / 1000 / this.#fraction > HOPELESS_ITEM_FACTOR * this.limitSeconds;
    return this.isUnbearable(log10EstimateSeconds);
  }
}

/** The time so far, and the rest of the items at the pace of one thread, shared among the threads at work. */
function log10LoopSeconds(loop: Loop, fraction: number, nowMs: number): number | undefined {
  const loopMs = nowMs - loop.startedAtMs;
  const finished = Number(loop.done) + loop.ahead + fraction * loop.threads;
  if (finished === 0 || loopMs === 0) return undefined;
  const msPerItem = (loopMs + helperMs(loop, nowMs)) / finished / loop.threads;
  const wholeMs = loopMs + Math.max(0, Number(loop.total) - finished) * msPerItem;
  return (Number.isFinite(wholeMs) ? Math.log10(wholeMs) : Math.log10(msPerItem) + log10(loop.total)) - 3;
}

function helperMs(loop: Loop, nowMs: number): number {
  return loop.helperMs + (loop.threads - 1) * (nowMs - loop.sharedAtMs);
}

/** One integer that every thread sees, at index 0. */
export function sharedCount(value: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)).fill(value);
}
