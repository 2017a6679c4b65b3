// Runs alone: it measures slices by the real clock.
import { setImmediate } from "node:timers/promises";
import { afterEach, describe, expect, it, vi } from "vitest";
import { modPow } from "../../src/engine/arithmetic/modular.js";
import { sharedCount } from "../../src/engine/run.js";
import { beginSlice, checkSlice, SliceOver } from "../../src/engine/time-slice.js";
import { computeReply } from "../../src/features/execute.js";
import { DEFAULT_TIME_LIMITS } from "../../src/input/limits.js";
import { Computations, SLICES_MS, SliceScheduler } from "../../src/queue/lanes/time-slices.js";
import { wordsFor } from "../../src/reply/words.js";
import { aside } from "../../src/reply/writer.js";

describe("the line for the quick threads", () => {
  function lineOf(threads, forecasts = {}) {
    const line = new SliceScheduler(threads);
    const slices = new Map();
    let arrivals = 0;
    return {
      slices,
      async join(level, ...names) {
        for (const name of names)
          line.wait(level, arrivals++, forecasts[name]).then((slice) => slices.set(name, slice));
        await setImmediate();
      },
      async end(...names) {
        for (const name of names) {
          line.end(slices.get(name));
          await setImmediate();
        }
      },
    };
  }

  it("lets a first slice go on as the longest, until somebody has to wait", async () => {
    const { slices, join } = lineOf(2);
    const allowed = () => [...slices.values()].map(({ allowedMs }) => allowedMs[0]);
    await join(0, "a", "b");
    expect(allowed()).toEqual([SLICES_MS[2], SLICES_MS[0]]);
    await join(0, "c");
    expect(allowed()).toEqual([SLICES_MS[0], SLICES_MS[0]]);
  });

  it("keeps a thread from the longest slices, and never cuts one short that was waited for", async () => {
    const { slices, join } = lineOf(2);
    await join(2, "long", "waits");
    await join(0, "quick");
    expect([...slices.keys()]).toEqual(["long", "quick"]);
    expect(slices.get("long").allowedMs[0]).toBe(SLICES_MS[2]);
  });

  it("serves shorter slices first, and each length from both ends", async () => {
    const { slices, join, end } = lineOf(2);
    await join(0, "busy", "first");
    await join(1, "a", "b", "c", "d");
    await join(0, "quick");
    await end("first", "quick", "d", "a", "c");
    expect([...slices.keys()].slice(2)).toEqual(["quick", "d", "a", "c", "b"]);
  });

  it("takes from the middle of a crowd what is forecast to fit its slice", async () => {
    const { slices, join, end } = lineOf(2, { moderate: 300, hopeless: 60_000 });
    await join(2, "first", "a", "b", "moderate", "c", "hopeless");
    await end("first", "a", "moderate", "b", "c");
    expect([...slices.keys()]).toEqual(["first", "a", "moderate", "b", "c", "hopeless"]);
  });
});

describe("a slice", () => {
  afterEach(() => {
    beginSlice();
    vi.restoreAllMocks();
  });

  /** Each reading is `stepMs` later than the last. */
  function useClock(stepMs) {
    const clock = { nowMs: 0 };
    vi.spyOn(performance, "now").mockImplementation(() => (clock.nowMs += stepMs));
    return clock;
  }
  const compute = async (name, text) => {
    const context = { words: wordsFor("en"), seed: "1", limits: DEFAULT_TIME_LIMITS, threads: 1 };
    return structuredClone(await computeReply({ name, text }, context));
  };

  it("does not count one pause, in which the thread may not have run", () => {
    const clock = useClock(0);
    beginSlice(sharedCount(10));
    clock.nowMs += 60;
    checkSlice();
    clock.nowMs += 20;
    expect(checkSlice).toThrow(SliceOver);
  });

  it("ends before a step that cannot be stopped and would not fit", async () => {
    useClock(0);
    beginSlice(sharedCount(10));
    const n = 2n ** 9689n - 1n;
    expect(() => modPow(3n, n - 1n, n)).toThrow(SliceOver);
    await expect(compute("liars", "561")).rejects.toThrow(SliceOver);
    await expect(compute("primes", "1 10^6")).rejects.toThrow(SliceOver);
    expect((await compute("isprime", "999983 mr 10")).blocks[0].kind).toBe("verdict");
  });

  it.each([
    ["isprime", "2^52-47 aks"],
    ["factor", "2^1277-1"],
    ["prove", "10^699+1279"],
    ["genprime", "3072 safe"],
    ["gcd", "3^4000 2^6535+3"],
    ["pseudoprimes", "fermat 10^7"],
  ])("ends /%s %s, and is not taken for its time limit", async (name, text) => {
    useClock(1);
    beginSlice(sharedCount(10));
    await expect(compute(name, text)).rejects.toThrow(SliceOver);
  });
});

describe("a computation whose sender already has a long one", () => {
  it("is refused though the longest slice never comes to it", async () => {
    const never = new Promise(() => {});
    const pool = { run: async ({ invocation }) => (invocation.line === "endless" ? never : undefined) };
    const computations = new Computations({ pool, threads: 2, heavy: { add: async () => "one-at-a-time" } });
    const words = wordsFor("en");
    void computations.run({ id: "first" }, { line: "endless" }, words);
    const reply = await computations.run({ id: "second" }, { line: "long" }, words);
    expect(reply).toEqual(aside(words, "queue-one-at-a-time"));
  });
});
