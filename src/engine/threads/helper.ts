// What a helper thread runs. Whatever is thrown before its first item fails the computation: see spread.ts.
import { workerData } from "node:worker_threads";
import { Run } from "../run.js";
import { claimItem, type HelperData, HelperState, type ThreadTask } from "./task.js";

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
