import { abs, mod } from "../../engine/arithmetic/bits.js";
import type {
  BezoutWorking,
  BinaryGcdStep,
  BinaryGcdWorking,
  Division,
  EuclidWorking,
} from "../../engine/arithmetic/worked-euclid.js";
import { type Excerpt, excerptLength } from "../../engine/excerpt.js";
import type { Formula } from "../../reply/formula.js";
import { DOTS, math, power } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import { placed } from "../../teaching/test-context.js";

/** A line for each division. At most `limit` lines where the writer shortens, here and below. */
export function writeEuclid(writer: Writer, { divisions, value }: EuclidWorking, limit: number): void {
  writer.text("euclid-rule");
  for (const at of placed(writer, divisions, limit)) {
    writer.formula(at ? division(writer, at.item) : DOTS);
  }
  writer.text("euclid-end", { value, count: excerptLength(divisions) });
  writeOmitted(writer, divisions);
}

export function writeBinaryGcd(writer: Writer, a: bigint, b: bigint, working: BinaryGcdWorking, limit: number): void {
  const { steps, sharedTwos, value } = working;
  writer.text("binary-gcd-rule");
  const rows = placed(writer, steps, limit).map((at) =>
    at ? [binaryRule(at.item), writer.cell(at.item.a), writer.cell(at.item.b)] : ["…"],
  );
  writer.table(
    [writer.phrase("binary-gcd-column-step"), math`a`, math`b`],
    [["", writer.cell(abs(a)), writer.cell(abs(b))], ...rows],
  );
  const odd = value >> BigInt(sharedTwos);
  writer.text(sharedTwos > 0 ? "binary-gcd-end-twos" : "binary-gcd-end", { odd, twos: powerOfTwo(sharedTwos), value });
  writeOmitted(writer, steps);
}

/** The table of the extended algorithm for a in 1…n−1 coprime to n, then Bézout's identity and the check. */
export function writeInverse(writer: Writer, a: bigint, n: bigint, working: BezoutWorking, limit: number): void {
  const { x, y } = working.identity;
  writer.text("bezout-rule", { a, n });
  const rows = placed(writer, working.rows, limit).map((at) => {
    if (!at) return ["…"];
    const { quotient, remainder, x, y } = at.item;
    return [quotient, remainder, x, y].map((number) => (number === undefined ? "" : writer.cell(number)));
  });
  writer.table([math`q`, math`r`, math`x`, math`y`], rows);
  writeOmitted(writer, working.rows);
  const factor = (number: bigint): Formula => (number < 0n ? math`(${writer.number(number)})` : writer.number(number));
  writer.text("bezout-identity", { identity: math`${factor(a)} · ${factor(x)} + ${factor(n)} · ${factor(y)} = 1` });
  const inverse = mod(x, n);
  writer.text(x < 0n ? "inverse-from-negative" : "inverse-from-positive", { x, n, inverse });
  writer.text("inverse-check", { a, inverse, product: a * inverse, quotient: (a * inverse) / n, n });
}

/** Owns up to the steps that even the full text lacks. */
export function writeOmitted(writer: Writer, { omitted }: Excerpt<unknown>): void {
  if (omitted > 0 && writer.length === "full") writer.text("lab-steps-omitted", { count: omitted });
}

function division({ number }: Writer, { dividend, quotient, divisor, remainder }: Division): Formula {
  return math`${number(dividend)} = ${number(quotient)} · ${number(divisor)} + ${number(remainder)}`;
}

function binaryRule({ rule, twos }: BinaryGcdStep): Formula {
  if (rule === "subtract-a") return math`a − b`;
  if (rule === "subtract-b") return math`b − a`;
  return math`${{ "halve-both": math`a, b`, "halve-a": math`a`, "halve-b": math`b` }[rule]} / ${powerOfTwo(twos)}`;
}

function powerOfTwo(twos: number): Formula {
  return twos <= 6 ? math`${2 ** twos}` : power(2, twos);
}
