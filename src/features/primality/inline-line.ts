import type { Method } from "../../engine/primality/methods.js";
import { InputError } from "../../input/input-error.js";
import type { TestLine } from "../../input/test-line.js";

const FAST_METHODS: readonly Method[] = ["auto", "fermat", "ss", "mr", "bpsw"];
// With as long again for the truth, the answer stays in the quick lane.
const INLINE_SECONDS = 0.4;
// An inline result cannot carry a file, so its table must fit the message.
const MAX_INLINE_NUMBERS = 30;

/** Inline mode asks anew at each keystroke and cannot show progress, so it gets fast methods and little time. */
export function forInlineMode(line: TestLine): TestLine {
  if (line.method && !FAST_METHODS.includes(line.method)) {
    throw new InputError("bad-option", "inline-fast-only", { method: line.method, methods: FAST_METHODS.join(", ") });
  }
  if (line.numbers.length > MAX_INLINE_NUMBERS)
    throw new InputError("too-large", "inline-too-many", { limit: MAX_INLINE_NUMBERS });
  return { ...line, limitSeconds: INLINE_SECONDS };
}
