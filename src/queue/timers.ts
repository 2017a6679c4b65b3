import pTimeout, { type Options } from "p-timeout";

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
