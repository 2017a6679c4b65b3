// What a helper thread runs. Whatever is thrown before its first item fails the computation: see spread.ts.
import { type MessagePort, workerData } from "node:worker_threads";
import { Run } from "../run.js";
import { claimItem, HelperState, type ThreadTask } from "./task.js";

/** What a helper thread starts with. */
export interface HelperData {
  readonly helperUrl: string;
  readonly moduleUrl: string;
  readonly input: unknown;
  readonly count: number;
  /** From 1. The helper leaves when the allowance is no greater than this. */
  readonly slot: number;
  readonly allowance: Int32Array;
  /** Holds the helper's `HelperState`. */
  readonly state: Int32Array;
  /** Holds the first item that nobody has taken. */
  readonly cursor: BigInt64Array;
  /** Holds the number of results posted by all helpers, to be waited on. */
  readonly posted: Int32Array;
  readonly port: MessagePort;
}

class NotNeeded extends Error {}

const { moduleUrl, input, count, slot, allowance, state, cursor, posted, port }: HelperData = workerData;

const { prepare }: Partial<ThreadTask<unknown, unknown>> = await import(moduleUrl);
if (!prepare) throw new TypeError(`${moduleUrl} does not export prepare`);
const work = prepare(input);
// The calling thread keeps the deadline, and ends this one.
const run = new Run({ watch: leaveIfNotNeeded });
Atomics.store(state, 0, HelperState.working);

try {
  for (;;) {
    leaveIfNotNeeded();
    const index = claimItem(cursor, count);
    if (index === undefined) break;
    port.postMessage({ index, result: work(index, run) });
    Atomics.add(posted, 0, 1);
    Atomics.notify(posted, 0);
  }
  Atomics.store(state, 0, HelperState.left);
} catch (error) {
  // The calling thread does this item again, and there a true fault shows itself.
  Atomics.store(state, 0, error instanceof NotNeeded ? HelperState.left : HelperState.failed);
}

function leaveIfNotNeeded(): void {
  if (Atomics.load(allowance, 0) <= slot) throw new NotNeeded();
}
