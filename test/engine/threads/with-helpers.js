import { expect, vi } from "vitest";
import { HelperPool } from "../../../src/engine/threads/spread.js";

// It only ends a hang, which vitest cannot do to a blocked thread.
const GIVE_UP_MS = 60_000;

/**
 * The result of a computation on several threads, some of whose items a helper must have worked. The speed of the
 * machine plays no part: all work looks long enough to share, and the caller takes no item until a helper gives one.
 */
export function withHelpers(compute) {
  const { claim, collect, isClaimed } = HelperPool.prototype;
  const now = performance.now.bind(performance);
  const startedAtMs = now();
  const helped = new Set();
  const replace = (name, method) => vi.spyOn(HelperPool.prototype, name).mockImplementation(method);
  const spies = [
    replace("collect", function () {
      const finished = [...collect.call(this)];
      if (finished.length > 0) helped.add(this);
      if (!helped.has(this) && now() - startedAtMs > GIVE_UP_MS) throw new Error("no helper gave a result");
      return finished;
    }),
    replace("claim", function () {
      return helped.has(this) ? claim.call(this) : undefined;
    }),
    replace("isClaimed", function (index) {
      return helped.has(this) && isClaimed.call(this, index);
    }),
  ];
  // A spy would record millions of calls.
  performance.now = () => now() * 10_000;
  try {
    const result = compute();
    expect(helped.size, "tasks that a helper worked on").toBeGreaterThan(0);
    return result;
  } finally {
    delete performance.now;
    for (const spy of spies) spy.mockRestore();
  }
}
