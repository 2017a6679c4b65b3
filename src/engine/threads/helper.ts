// What a helper thread runs. Whatever is thrown before a task's first item fails the computation: see spread.ts.
import type { MessagePort } from "node:worker_threads";
import { Run } from "../run.js";
import { claimItem, HelperState, type ThreadTask } from "./task.js";

/** A helper's part in one task. */
export interface HelperAssignment {
  readonly moduleUrl: string;
  /** The module with all that it imports, if the build has packed it. */
  readonly packedFile?: string;
  readonly input: unknown;
  readonly count: number;
  /** From 1. The helper leaves when the allowance is no greater than this. */
  readonly slot: number;
  readonly allowance: Int32Array;
  /** Holds the first item that nobody has taken. */
  readonly cursor: BigInt64Array;
  /** Holds the number of results posted by all helpers, to be waited on. */
  readonly posted: Int32Array;
  readonly port: MessagePort;
}

type TaskModule = Partial<ThreadTask<unknown, unknown>>;

// Long enough for the next of a series of computations.
const SPARE_MS = 1000;
// A waiting thread collects no garbage, so one that has more than this ends instead. A new one has about 5 MB.
const MAX_SPARE_BYTES = 16 * 2 ** 20;

class NotNeeded extends Error {}

/** Takes one assignment after another. The thread ends when `inbox` closes. */
export function serve(inbox: MessagePort, state: Int32Array, require: (file: string) => TaskModule): void {
  const leaveUnlessTaken = (): void => {
    const found = Atomics.compareExchange(state, 0, HelperState.spare, HelperState.left);
    if (found !== HelperState.starting) inbox.close();
  };
  let timer = setTimeout(leaveUnlessTaken, SPARE_MS);

  inbox.on("message", async (assignment: HelperAssignment) => {
    const { moduleUrl, packedFile, port } = assignment;
    clearTimeout(timer);
    try {
      help(packedFile ? require(packedFile) : await import(moduleUrl), assignment, state);
    } catch (error) {
      port.postMessage({ failure: String(error) });
    }
    port.close();
    const { heapUsed, external } = process.memoryUsage();
    const isKept = Atomics.load(state, 0) === HelperState.spare && heapUsed + external <= MAX_SPARE_BYTES;
    timer = setTimeout(leaveUnlessTaken, isKept ? SPARE_MS : 0);
  });
}

function help({ prepare }: TaskModule, assignment: HelperAssignment, state: Int32Array): void {
  const { moduleUrl, input, count, slot, allowance, cursor, posted, port } = assignment;
  if (!prepare) throw new TypeError(`${moduleUrl} does not export prepare`);
  const work = prepare(input);
  const isNeeded = (): boolean => Atomics.load(allowance, 0) > slot;
  // The calling thread keeps the deadline, and ends this one.
  const run = new Run({
    watch: () => {
      if (!isNeeded()) throw new NotNeeded();
    },
  });
  const claim = (): number | undefined => {
    const mayWork = isNeeded();
    const index = mayWork ? claimItem(cursor, count) : undefined;
    if (index === undefined) Atomics.store(state, 0, mayWork ? HelperState.spare : HelperState.left);
    return index;
  };
  Atomics.store(state, 0, HelperState.working);

  try {
    for (let index = claim(); index !== undefined; ) {
      const finished = { index, result: work(index, run) };
      // Before the result, so that whoever has the last one finds this thread spare.
      index = claim();
      port.postMessage(finished);
      Atomics.add(posted, 0, 1);
      Atomics.notify(posted, 0);
    }
  } catch (error) {
    // The calling thread does this item again, and there a true fault shows itself.
    Atomics.store(state, 0, error instanceof NotNeeded ? HelperState.left : HelperState.failed);
  }
}
