import { writeOrder } from "../../algorithms/phi/write.js";
import type { Answer, Computation } from "../../chat/command.js";
import { orUnfinished, readTimedNumbers } from "../../chat/timed.js";
import { mod } from "../../engine/arithmetic/bits.js";
import { gcd } from "../../engine/arithmetic/gcd.js";
import { workedOrder } from "../../engine/factoring/worked-totient.js";
import type { Run } from "../../engine/run.js";
import { InputError } from "../../input/input-error.js";
import type { Writer } from "../../reply/writer.js";

const ROWS_IN_BRIEF = 10;
const ROWS_IN_STEPS = 24;

export const order: Computation = {
  kind: "computation",
  name: "order",
  group: "lab",
  argument: { name: "numbers", required: true },
  examples: ["2 561", "17 23", "10 999983"],
  compute({ text }, context): Answer {
    const { numbers, run } = readTimedNumbers(text, ["a", "n"], context);
    if (numbers.n <= 0n) throw new InputError("bad-number", "modulus-not-positive", { n: numbers.n });
    return orUnfinished(() => answer(numbers.a, numbers.n, run));
  },
};

function answer(a: bigint, n: bigint, run: Run): Answer {
  const shared = gcd(a, n, run);
  if (shared !== 1n) throw new InputError("bad-number", "order-none", { a, n, gcd: shared });
  const reduced = mod(a, n);
  const working = workedOrder(reduced, n, run);
  const write = (writer: Writer, rows: number): void => {
    const value = writer.counted(working.value);
    writer.verdict("🧮", "order-title", { a: writer.counted(a), n: writer.counted(n), value });
    if (n === 1n) {
      writer.text("lab-modulo-one");
      return;
    }
    if (reduced !== a) writer.text("lab-reduced", { a, reduced, n });
    writeOrder(writer, reduced, n, working, rows);
  };
  return {
    json: () => ({ a: String(a), n: String(n), value: String(working.value) }),
    explain: (writer) => write(writer, ROWS_IN_BRIEF),
    steps: (writer) => write(writer, ROWS_IN_STEPS),
  };
}
