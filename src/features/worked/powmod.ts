import { writePower } from "../../algorithms/powmod/write.js";
import type { Answer, Computation } from "../../chat/command.js";
import { orUnfinished, readTimedNumbers } from "../../chat/timed.js";
import { workedPower } from "../../engine/arithmetic/binary-power.js";
import { abs, mod } from "../../engine/arithmetic/bits.js";
import { gcd, modInverse } from "../../engine/arithmetic/gcd.js";
import type { Run } from "../../engine/run.js";
import { InputError } from "../../input/input-error.js";
import { power } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";

const ROWS_IN_BRIEF = 12;
const ROWS_IN_STEPS = 40;

export const powmod: Computation = {
  kind: "computation",
  name: "powmod",
  group: "lab",
  argument: { name: "numbers", required: true },
  examples: ["3 13 23", "2 560 561", "7 -1 26"],
  compute({ text }, context): Answer {
    const { numbers, run } = readTimedNumbers(text, ["a", "e", "n"], context);
    if (numbers.n <= 0n) throw new InputError("bad-number", "modulus-not-positive", { n: numbers.n });
    return orUnfinished(() => answer(numbers.a, numbers.e, numbers.n, run));
  },
};

function answer(a: bigint, e: bigint, n: bigint, run: Run): Answer {
  const base = e < 0n ? modInverse(a, n, run) : mod(a, n);
  if (base === undefined) throw new InputError("bad-number", "powmod-no-inverse", { a, n, gcd: gcd(a, n) });
  run.begin("steps", 1);
  const working = workedPower(base, abs(e), n, run);
  const write = (writer: Writer, rows: number): void => {
    const left = power(writer.number(a), writer.number(e));
    writer.verdict("🧮", "powmod-title", { power: left, value: writer.counted(working.value), n: writer.counted(n) });
    if (e < 0n) writer.text("powmod-inverse", { a, inverse: base, exponent: -e });
    else if (e > 0n && base !== a) writer.text("powmod-reduced", { a, base });
    if (e === 0n) writer.text(n === 1n ? "powmod-modulo-one" : "powmod-zero-exponent");
    else writePower(writer, base, abs(e), working, rows);
  };
  return {
    json: () => ({ a: String(a), e: String(e), n: String(n), value: String(working.value) }),
    explain: (writer) => write(writer, ROWS_IN_BRIEF),
    steps: (writer) => write(writer, ROWS_IN_STEPS),
  };
}
