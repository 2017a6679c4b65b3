import { writeInverse } from "../../algorithms/gcd/write.js";
import type { Answer, Computation } from "../../chat/command.js";
import { orUnfinished, readTimedNumbers } from "../../chat/timed.js";
import { mod } from "../../engine/arithmetic/bits.js";
import { workedBezout } from "../../engine/arithmetic/worked-euclid.js";
import type { Run } from "../../engine/run.js";
import { InputError } from "../../input/input-error.js";
import { power } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";

const ROWS_IN_BRIEF = 12;
const ROWS_IN_STEPS = 30;

export const inverse: Computation = {
  kind: "computation",
  name: "inverse",
  group: "lab",
  argument: { name: "numbers", required: true },
  examples: ["7 26", "17 3120", "-3 mod 11"],
  compute({ text }, context): Answer {
    const { numbers, run } = readTimedNumbers(text, ["a", "n"], context);
    if (numbers.n <= 0n) throw new InputError("bad-number", "modulus-not-positive", { n: numbers.n });
    return orUnfinished(() => answer(numbers.a, numbers.n, run));
  },
};

function answer(a: bigint, n: bigint, run: Run): Answer {
  const working = workedBezout(a, n, run);
  const { remainder: gcd, x } = working.identity;
  if (gcd !== 1n) throw new InputError("bad-number", "inverse-none", { a, n, gcd });
  const [value, reduced] = [mod(x, n), mod(a, n)];
  const write = (writer: Writer, rows: number): void => {
    const left = power(writer.number(a), -1);
    writer.verdict("🧮", "inverse-title", { power: left, value: writer.counted(value), n: writer.counted(n) });
    if (n === 1n) {
      writer.text("lab-modulo-one");
      return;
    }
    if (reduced !== a) writer.text("lab-reduced", { a, reduced, n });
    writeInverse(writer, reduced, n, working, rows);
  };
  return {
    json: () => ({ a: String(a), n: String(n), value: String(value) }),
    explain: (writer) => write(writer, ROWS_IN_BRIEF),
    steps: (writer) => write(writer, ROWS_IN_STEPS),
  };
}
