import { expect, it, onTestFinished } from "vitest";
import { ThreadPool } from "../../src/queue/lanes/thread-pool.js";

// Node 20 aborts the whole process if a thread is ended while it requires a module. That takes a rare timing to show.
it("imports a thread's file, and never requires it", async () => {
  const pool = new ThreadPool(new URL("loaded-thread.js", import.meta.url), { minThreads: 0, maxThreads: 1 }, console);
  onTestFinished(() => pool.close());
  expect(await pool.run({}, { deadlineMs: () => 60_000, onProgress() {} })).toEqual({ isRequired: false });
});
