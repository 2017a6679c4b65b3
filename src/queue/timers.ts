import pTimeout from "p-timeout";

/** Stops waiting for `work`, which itself goes on: a call to an absent Redis can still land later. */
export function withDeadline<T>(work: Promise<T>, milliseconds: number): Promise<T> {
  return pTimeout(work, { milliseconds, message: `no answer within ${milliseconds} ms` });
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
