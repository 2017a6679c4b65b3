import type { Run } from "../run.js";

/** Independent items, numbered from 0. The input and the results cross threads, so they are plain data. */
export interface ThreadTask<Input, Result> {
  /** The `import.meta.url` of the module that exports this `prepare` under that name. Helpers load it. */
  readonly module: string;
  /** Called once in each thread that takes part. An item may be worked twice and in any order, and must give the same result. */
  readonly prepare: (input: Input) => Work<Result>;
  readonly input: Input;
  readonly count: number;
  /** How long to work alone before judging whether helpers would pay. Items of one cost need less than the default. */
  readonly sampleMs?: number;
  /** About what an item takes, for a task whose first item is unlikely to decide. Helpers then begin at once. */
  readonly itemMs?: number;
}

/** A long item calls `run.checkTime`. It opens no loop of its own, and draws nothing from `run.random`. */
export type Work<Result> = (index: number, run: Run) => Result;

export interface Finished<Result> {
  readonly index: number;
  readonly result: Result;
}

/** `starting` is from when a helper is taken for a task until its first item. A `spare` one waits for a task. */
export const HelperState = { starting: 0, working: 1, left: 2, failed: 3, spare: 4 } as const;

/** Takes the next item for the calling thread, if one is left. */
export function claimItem(cursor: BigInt64Array, count: number): number | undefined {
  const index = Number(Atomics.add(cursor, 0, 1n));
  return index < count ? index : undefined;
}
