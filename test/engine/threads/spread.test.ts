import { setTimeout as delay } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { describe, expect, it, vi } from "vitest";
import { testPrimality } from "../../../src/engine/primality/test-primality.js";
import { OutOfTime, Run, sharedCount } from "../../../src/engine/run.js";
import { HelperPool, spread } from "../../../src/engine/threads/spread.js";
import { ThreadBudget } from "../../../src/queue/lanes/thread-pool.js";
import { HELPER_BEATS, HELPER_ITEMS, squaresTask } from "./squares-task.js";
import { withHelpers } from "./with-helpers.js";

vi.mock("node:worker_threads", async (importOriginal) => {
  const real = await importOriginal();
  function startWorker(file, options) {
    return new real.Worker(file, options);
  }
  return { ...real, Worker: vi.fn(startWorker) };
});

const SQUARES = Array.from({ length: 40 }, (_, index) => index * index);
const PATIENT = { timeout: 60_000 };
const beats = ({ input }) => Atomics.load(input.counts, HELPER_BEATS);

async function expectSilence(task) {
  expect(beats(task)).toBeGreaterThan(0);
  await vi.waitFor(async () => {
    const before = beats(task);
    await delay(200);
    expect(beats(task)).toBe(before);
  }, PATIENT);
}

describe("spread", () => {
  it("gives every result in order", () => {
    const results = withHelpers(() => [...spread(squaresTask("works"), new Run({ threads: 3 }))]);
    expect(results.map(({ square }) => square)).toEqual(SQUARES);
    expect(results.some(({ isHelper }) => isHelper)).toBe(true);
  });

  it("starts helpers before the first item when it is told what an item takes, and stops them after it", async () => {
    const task = { ...squaresTask("never ends", 1e6), itemMs: 5 };
    const results = spread(task, new Run({ threads: 2 }));
    expect(results.next().value).toEqual({ square: 0, isHelper: false });
    await vi.waitFor(() => expect(beats(task)).toBeGreaterThan(0), PATIENT).finally(() => results.return());
    await expectSilence(task);
  });

  it("gives every result in order when helpers begin at once", () => {
    const results = [...spread({ ...squaresTask("works"), itemMs: 5 }, new Run({ threads: 2 }))];
    expect(results.map(({ square }) => square)).toEqual(SQUARES);
  });

  it.each(["throws", "exits", "hoards", "never ends"])("loses no item to a helper that %s", (fault) => {
    const results = [...spread(squaresTask(fault), new Run({ threads: 2 }))];
    expect(results).toEqual(SQUARES.map((square) => ({ square, isHelper: false })));
  });

  it.each([
    ["a module that is not there", { module: new URL("gone.js", import.meta.url).href }, /Cannot find .*gone\.js/],
    ["a module without prepare", { module: "node:os" }, /node:os does not export prepare/],
    ["a prepare that throws", squaresTask("cannot start", 1e6), /Error: no start/],
  ])("fails, naming the cause, when a helper is given %s", (_, fault, cause) => {
    const task = { ...squaresTask("works", 1e6), ...fault };
    task.input.counts[HELPER_ITEMS] = 1;
    // The limit only ends a hang.
    const results = spread(task, new Run({ threads: 2, limitSeconds: 60 }));
    expect(() => [...results]).toThrow(new RegExp(`^a helper thread for .* failed to load: .*${cause.source}`));
  });

  it("fails when the input cannot be sent to a helper", () => {
    const task = squaresTask("works");
    Object.assign(task.input, { method() {} }).counts[HELPER_ITEMS] = 1;
    expect(() => [...spread(task, new Run({ threads: 2 }))]).toThrow("could not be cloned");
  });

  it("works alone when the system refuses a thread", async () => {
    // Loaded afresh, it has no spare thread.
    vi.resetModules();
    const { spread } = await import("../../../src/engine/threads/spread.js");
    const task = squaresTask("works");
    task.input.counts[HELPER_ITEMS] = 1;
    vi.mocked(Worker).mockImplementationOnce(
      class {
        constructor() {
          throw Object.assign(new Error("EAGAIN"), { code: "ERR_WORKER_INIT_FAILED" });
        }
      },
    );
    const results = [...spread(task, new Run({ threads: 2 }))];
    expect(results).toEqual(SQUARES.map((square) => ({ square, isHelper: false })));
    expect(vi.mocked(Worker).mock.results.at(-1).value).toMatchObject({ code: "ERR_WORKER_INIT_FAILED" });
  });

  it("starts no helper for short work, or when it has one thread", () => {
    const grow = vi.spyOn(HelperPool.prototype, "grow");
    Array.from(spread(squaresTask("works", 2), new Run({ threads: 8 })));
    const alone = squaresTask("works");
    alone.input.counts[HELPER_ITEMS] = 1;
    Array.from(spread(alone, new Run()));
    expect(grow).not.toHaveBeenCalled();
    grow.mockRestore();
  });

  it("stops its helpers when the loop is left", async () => {
    const task = squaresTask("never ends", 1e6);
    for (const _ of spread(task, new Run({ threads: 2 }))) if (beats(task) > 0) break;
    await expectSilence(task);
  });

  it("stops its helpers at the deadline", async () => {
    const task = squaresTask("never ends", 1e6);
    const run = new Run({ threads: 2, limitSeconds: 1, now: () => (beats(task) > 0 ? 1000 : 0) });
    expect(() => [...spread(task, run)]).toThrow(OutOfTime);
    await expectSilence(task);
  });

  it("stops its helpers when the watch throws", async () => {
    const task = squaresTask("never ends", 1e6);
    const watch = () => {
      if (beats(task) > 0) throw new Error("cancelled");
    };
    expect(() => [...spread(task, new Run({ threads: 2, watch }))]).toThrow("cancelled");
    await expectSilence(task);
  });

  it("leaves no helper behind a thread that is ended", async () => {
    const task = squaresTask("never ends");
    const parent = new Worker(new URL("parent-thread.js", import.meta.url), { workerData: task.input.counts });
    await vi.waitFor(() => expect(beats(task)).toBeGreaterThan(0), PATIENT).finally(() => parent.terminate());
    await expectSilence(task);
  });

  it("follows an allowance that shrinks and grows", async () => {
    const task = squaresTask("never ends", 1e6);
    const threads = sharedCount(2);
    const results = spread(task, new Run({ threads }));
    while (beats(task) === 0) results.next();
    Atomics.store(threads, 0, 1);
    await expectSilence(task);
    Atomics.store(threads, 0, 2);
    while (Atomics.load(task.input.counts, HELPER_ITEMS) < 2) results.next();
    results.return();
  });
});

describe("a test on two threads", () => {
  function onThreads(threads, numbers, options) {
    const run = new Run({ threads, seed: 7 });
    return numbers.map((n) => testPrimality(n, options, run));
  }

  const prime = 2n ** 2203n - 1n;
  it.each([
    ["fermat", [prime], { rounds: 25 }],
    ["ss", [prime], { bases: Array.from({ length: 25 }, (_, index) => BigInt(index + 2)) }],
    ["mr", [prime, 561n, 999_983n], { rounds: 25 }],
    ["miller", [2n ** 130n - 5n], {}],
  ])("has the steps that it has on one: %s", (method, numbers, options) => {
    const one = onThreads(1, numbers, { method, ...options });
    expect(withHelpers(() => onThreads(2, numbers, { method, ...options }))).toEqual(one);
    expect(one[0].verdict).not.toBe("composite");
  });

  it.each([0, 1.5, "2", 2000])("refuses threads: %j", (threads) => {
    expect(() => testPrimality(97n, { threads })).toThrow("threads must be a whole number");
  });
});

it("estimates by the threads that are at work now", () => {
  let ms = 0;
  const run = new Run({ now: () => ms });
  run.begin("checks", 41);
  ms = 1000;
  run.share(4, 0);
  run.advance(1);
  expect(10 ** run.progress().log10EstimateSeconds).toBeCloseTo(11);
  ms = 3000;
  run.share(4, 2);
  run.advance(7);
  expect(10 ** run.progress().log10EstimateSeconds).toBeCloseTo(11);
});

it("divides a process's threads among its heavy jobs as they come and go", () => {
  const budget = new ThreadBudget(5);
  const counts = (...shares) => shares.map(([count]) => count);
  const first = budget.join();
  expect(counts(first)).toEqual([5]);
  const [second, third] = [budget.join(), budget.join()];
  expect(counts(first, second, third)).toEqual([2, 2, 1]);
  budget.leave(first);
  expect(counts(second, third)).toEqual([3, 2]);
});
