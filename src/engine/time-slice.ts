/** The thread is wanted for other work. Only whoever began the time slice catches this. */
export class SliceOver extends Error {
  override readonly name = "SliceOver";
}

interface TimeSlice {
  readonly beganAtMs: number;
  readonly allowedMs: Int32Array;
  checkedAtMs: number;
  longestPauseMs: number;
}

// The longest pause between two checks is not counted, up to this: on a busy machine the thread may not have run in it.
const MAX_PAUSE_MS = 100;

// A thread does one piece of work at a time, so this belongs to the thread, and no caller has to pass it on.
let slice: TimeSlice | undefined;

/** Lets this thread's work go on for a `sharedCount` of milliseconds, which may change, or without end. */
export function beginSlice(allowedMs?: Int32Array): void {
  const nowMs = performance.now();
  slice = allowedMs && { beganAtMs: nowMs, allowedMs, checkedAtMs: nowMs, longestPauseMs: 0 };
}

/** Throws `SliceOver` if the time slice has ended, or would end during a step of about `stepMs` that cannot be stopped. */
export function checkSlice(stepMs = 0): void {
  if (!slice) return;
  const nowMs = performance.now();
  slice.longestPauseMs = Math.max(slice.longestPauseMs, Math.min(nowMs - slice.checkedAtMs, MAX_PAUSE_MS));
  slice.checkedAtMs = nowMs;
  const usedMs = nowMs - slice.beganAtMs - slice.longestPauseMs;
  if (usedMs + stepMs > Atomics.load(slice.allowedMs, 0)) throw new SliceOver();
}
