import { abs, mod } from "../../engine/arithmetic/bits.js";
import type {
  BezoutWorking,
  BinaryGcdStep,
  BinaryGcdWorking,
  EuclidWorking,
} from "../../engine/arithmetic/worked-euclid.js";
import { type Excerpt, excerptLength } from "../../engine/excerpt.js";
import { power } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import { placed } from "../../teaching/scene.js";

/** A line for each division. At most `limit` lines where the writer shortens, here and below. */
export function writeEuclid(writer: Writer, { divisions, value }: EuclidWorking, limit: number): void {
  writer.text("euclid-rule");
  for (const at of placed(writer, divisions, limit)) {
    if (at) {
      const { dividend, quotient, divisor, remainder } = at.item;
      const [a, q, b, r] = [dividend, quotient, divisor, remainder].map((number) => writer.number(number));
      writer.formula(`${a} = ${q} · ${b} + ${r}`);
    } else {
      writer.formula("…");
    }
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
    [writer.phrase("binary-gcd-column-step"), "a", "b"],
    [["", writer.cell(abs(a)), writer.cell(abs(b))], ...rows],
  );
  const odd = value >> BigInt(sharedTwos);
  writer.text(sharedTwos > 0 ? "binary-gcd-end-twos" : "binary-gcd-end", { odd, twos: twosText(sharedTwos), value });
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
  writer.table(["q", "r", "x", "y"], rows);
  writeOmitted(writer, working.rows);
  const factor = (number: bigint): string => (number < 0n ? `(${writer.number(number)})` : writer.number(number));
  writer.text("bezout-identity", { identity: `${factor(a)} · ${factor(x)} + ${factor(n)} · ${factor(y)} = 1` });
  const inverse = mod(x, n);
  writer.text(x < 0n ? "inverse-from-negative" : "inverse-from-positive", { x, n, inverse });
  writer.text("inverse-check", { a, inverse, product: a * inverse, quotient: (a * inverse) / n, n });
}

/** Owns up to the steps that even the full text lacks. */
export function writeOmitted(writer: Writer, { omitted }: Excerpt<unknown>): void {
  if (omitted > 0 && writer.length === "full") writer.text("lab-steps-omitted", { count: omitted });
}

function binaryRule({ rule, twos }: BinaryGcdStep): string {
  if (rule === "subtract-a") return "a − b";
  if (rule === "subtract-b") return "b − a";
  return `${{ "halve-both": "a, b", "halve-a": "a", "halve-b": "b" }[rule]} / ${twosText(twos)}`;
}

function twosText(twos: number): string {
  return twos <= 6 ? String(2 ** twos) : power(2, twos);
}
