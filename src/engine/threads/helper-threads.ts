// The helper threads of the calling thread. One that has no task is spare, and ends by itself unless it soon gets one.
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { builtFile } from "../built-file.js";
import { sharedCount } from "../run.js";
import { HelperState } from "./task.js";

export interface HelperThread {
  /** Absent if the system refused the thread. */
  readonly worker?: Worker;
  /** Holds its `HelperState`. */
  readonly state: Int32Array;
}

// A blocked thread hears no "error" event, so each helper starts from this script, which no missing file can break.
const START_SCRIPT = `
  const { parentPort, workerData } = require("node:worker_threads");
  try {
    require(workerData.helperFile).serve(parentPort, workerData.state, require);
  } catch (error) {
    parentPort.once("message", ({ port }) => port.postMessage({ failure: String(error) }));
  }`;
const HELPER_FILE = fileURLToPath(builtFile(new URL("helper.cjs", import.meta.url)));
// With these the system refuses a thread, and the calling one does the work.
const REFUSALS = ["ERR_WORKER_INIT_FAILED", "ERR_ACCESS_DENIED"];
const HEAP_LIMIT_MB = 256;

let spares: HelperThread[] = [];

/** Sees that this many threads are spare, for a task that is expected within moments. */
export function startSpareThreads(count: number): void {
  spares = spares.filter(isSpare);
  for (let missing = count - spares.length; missing > 0; missing--) releaseThread(startThread(HelperState.spare));
}

/** A spare thread, or else a new one. Give it a `HelperAssignment`, and in the end release it. */
export function takeThread(): HelperThread {
  for (let thread = spares.pop(); thread; thread = spares.pop()) {
    const found = Atomics.compareExchange(thread.state, 0, HelperState.spare, HelperState.starting);
    if (found === HelperState.spare) return thread;
  }
  return startThread(HelperState.starting);
}

/** Keeps a thread that has nothing to do, and ends any other. */
export function releaseThread(thread: HelperThread): void {
  if (isSpare(thread)) spares.push(thread);
  else void thread.worker?.terminate();
}

function isSpare({ worker, state }: HelperThread): boolean {
  return worker !== undefined && Atomics.load(state, 0) === HelperState.spare;
}

function startThread(firstState: number): HelperThread {
  const state = sharedCount(firstState);
  try {
    const worker = new Worker(START_SCRIPT, {
      eval: true,
      workerData: { helperFile: HELPER_FILE, state },
      resourceLimits: { maxOldGenerationSizeMb: HEAP_LIMIT_MB },
      execArgv: [],
      env: {},
    });
    // What is left to hear is a helper that ran out of memory, and the calling thread does its item again.
    worker.on("error", () => {}).unref();
    return { worker, state };
  } catch (error) {
    if (REFUSALS.includes(String((error as NodeJS.ErrnoException).code))) return { state };
    throw error;
  }
}
