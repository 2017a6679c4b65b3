import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { afterEach, describe, expect, it, vi } from "vitest";
import { testPrimality } from "../../../src/engine/primality/test-primality.js";
import { Run } from "../../../src/engine/run.js";
import { startSpareThreads } from "../../../src/engine/threads/helper-threads.js";
import { spread } from "../../../src/engine/threads/spread.js";
import { LINGERED, threadIdsTask } from "./thread-ids-task.js";
import { withHelpers } from "./with-helpers.js";

const exits = vi.hoisted(() => []);

vi.mock("node:worker_threads", async (importOriginal) => {
  const real = await importOriginal();
  function startWorker(file, options) {
    const worker = new real.Worker(file, options);
    exits.push(once(worker, "exit"));
    return worker;
  }
  return { ...real, Worker: vi.fn(startWorker) };
});

// This ends only because every spare thread ends by itself.
afterEach(async () => {
  await Promise.all(exits.splice(0));
  vi.mocked(Worker).mockClear();
});

/** The helper that works on a task. */
function helperOf(task) {
  const ids = new Set(spread(task, new Run({ threads: 2 })));
  ids.delete(task.input.callerId);
  expect(ids.size).toBe(1);
  return [...ids][0];
}

describe("a helper thread", () => {
  it("takes the next task when it has finished one", () => {
    expect(helperOf(threadIdsTask())).toBe(helperOf(threadIdsTask()));
  });

  it("is replaced once it has ended", async () => {
    const first = helperOf(threadIdsTask());
    await Promise.all(exits);
    expect(helperOf(threadIdsTask())).not.toBe(first);
  });

  it("is not kept with much memory", async () => {
    const task = threadIdsTask({ bytes: 2 ** 25 });
    helperOf(task);
    await Promise.all(exits);
    expect(task.input.counts[LINGERED]).toBe(0);
  });

  it("that was started ahead takes the task, and no other is started", () => {
    startSpareThreads(1);
    startSpareThreads(1);
    const { threadId } = vi.mocked(Worker).mock.results[0].value;
    expect(helperOf(threadIdsTask())).toBe(threadId);
    expect(Worker).toHaveBeenCalledTimes(1);
  });

  it("starts ahead of aks-fast only with a thread to spare", () => {
    const composite = 3n * (2n ** 89n - 1n);
    testPrimality(composite, { method: "aks-fast" });
    expect(Worker).not.toHaveBeenCalled();
    testPrimality(composite, { method: "aks-fast", threads: 2 });
    expect(Worker).toHaveBeenCalledTimes(1);
  });

  it("gives a second proof the steps that it has on one thread", () => {
    const primes = [2n ** 89n - 1n, 2n ** 61n - 1n];
    const prove = (threads) => primes.map((n) => testPrimality(n, { method: "aks-fast", threads }));
    expect(withHelpers(() => prove(2))).toEqual(prove(1));
  });
});
