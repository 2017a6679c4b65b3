import pTimeout, { type Options } from "p-timeout";

const STILL_WAITING = Symbol("still waiting");

/** Stops waiting for `work`, which itself goes on: a call to an absent Redis can still land later. */
export function withDeadline<T>(work: Promise<T>, milliseconds: number): Promise<T> {
  return timed(work, { milliseconds, message: `no answer within ${milliseconds} ms` });
}

/** Gives `late`, or nothing, if `work` takes longer. */
export function ifSoon<T, const Late = undefined>(
  work: Promise<T>,
  milliseconds: number,
  late?: Late,
): Promise<T | Late> {
  return timed<T, Late>(work, { milliseconds, fallback: () => late as Late });
}

/** A deadline for calls that stand in one line. It counts from the last answer to any of them, up to `maxMs` in all. */
export class LineDeadline {
  private answeredAtMs = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly silenceMs: number,
    private readonly maxMs: number,
  ) {}

  noteAnswer(): void {
    this.answeredAtMs = performance.now();
  }

  async wait<T>(work: Promise<T>): Promise<T> {
    const startMs = performance.now();
    for (let leftMs = this.silenceMs; leftMs > 0; ) {
      const result = await ifSoon(work, leftMs, STILL_WAITING);
      if (result !== STILL_WAITING) return result;
      leftMs = Math.min(this.answeredAtMs + this.silenceMs, startMs + this.maxMs) - performance.now();
    }
    throw new Error(`no answer within ${this.silenceMs} ms`);
  }
}

/** p-timeout makes its error in advance, and the unused stack traces would cost a busy gateway a twelfth of its time. */
function timed<T, Late = T>(work: Promise<T>, options: Options<Late>): Promise<T | Late> {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  const result = pTimeout(work, options);
  Error.stackTraceLimit = stackTraceLimit;
  return result as Promise<T | Late>;
}

/** Skips a call while the last is unfinished, so that calls do not pile up when the store is away or full. */
export function every(ms: number, work: () => Promise<void>, onError: (error: unknown) => void): NodeJS.Timeout {
  let isBusy = false;
  return setInterval(async () => {
    if (isBusy) return;
    isBusy = true;
    await work().catch(onError);
    isBusy = false;
  }, ms);
}
