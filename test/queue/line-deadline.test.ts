import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { LineDeadline } from "../../src/queue/timers.js";

beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] }));
afterEach(() => void vi.useRealTimers());

/** When the wait for a call that takes `takesMs` ends, and how, while others are answered at these times. */
async function outcome(takesMs, othersAtMs) {
  const [deadline, startMs] = [new LineDeadline(3_000, 10_000), performance.now()];
  for (const atMs of othersAtMs) setTimeout(() => deadline.noteAnswer(), atMs);
  const ended = deadline
    .wait(new Promise((resolve) => setTimeout(resolve, takesMs, "answered")))
    .catch(() => "given up")
    .then((how) => [how, performance.now() - startMs]);
  await vi.runAllTimersAsync();
  return ended;
}

it.each([
  ["waits for its turn while the line moves", 7_000, [2_000, 4_500], ["answered", 7_000]],
  ["gives up on a backend that answers nobody", 7_000, [], ["given up", 3_000]],
  ["gives up once the line has stopped", 7_000, [2_000], ["given up", 5_000]],
  ["gives up in the end, though others are answered", 60_000, [2_000, 4_000, 6_000, 8_000], ["given up", 10_000]],
])("a call %s", async (_, takesMs, othersAtMs, expected) => {
  expect(await outcome(takesMs, othersAtMs)).toEqual(expected);
});
