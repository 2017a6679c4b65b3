// What piscina runs in each thread.
import { parentPort } from "node:worker_threads";
import type { Computed } from "../../chat/command.js";
import type { Progress } from "../../engine/run.js";
import { beginSlice, SliceOver } from "../../engine/time-slice.js";
import { computeInThread } from "../../features/execute.js";
import { loadCommand } from "../../features/list.js";
import { wordsFor } from "../../reply/words.js";
import type { Report, ThreadInput, Yielded } from "./thread-pool.js";

export { warmUp } from "../../features/execute.js";

export default async function compute(input: ThreadInput): Promise<Computed | Yielded> {
  const { invocation, language, seed, limits, botName, id, sliceMs } = input;
  // Loading comes before the clock starts, so that a new thread does not make quick work look heavy.
  const words = wordsFor(language);
  await loadCommand(invocation.name);
  const report = (progress?: Progress): void => parentPort?.postMessage({ id, progress } satisfies Report);
  report();
  let yieldedAt: Progress | undefined;
  const watch = (progress: Progress): void => {
    yieldedAt = progress;
    report(progress);
  };
  beginSlice(sliceMs);
  try {
    return await computeInThread(invocation, { words, seed, limits, botName, watch, threads: input.threads ?? 1 });
  } catch (error) {
    if (error instanceof SliceOver) return { yieldedAt };
    throw error;
  } finally {
    beginSlice();
  }
}
