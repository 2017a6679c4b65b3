import assert from "node:assert";
import { readTimedNumbers } from "../../chat/timed.js";
import { mod } from "../../engine/arithmetic/bits.js";
import { gcd } from "../../engine/arithmetic/modular.js";
import { type Excerpt, keptItems } from "../../engine/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { power } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import type { Algorithm } from "../../teaching/algorithm.js";
import { record } from "../../teaching/sheet.js";
import { type BezoutRow, bezoutRowBits, writeBezoutTable, writeIdentity } from "../egcd/table.js";
import { type InverseInput, inversion } from "./work.js";

export const inverse: Algorithm<InverseInput, bigint | undefined> = {
  ...inversion,
  kind: "algorithm",
  command: { argument: { name: "numbers", required: true }, examples: ["7 26", "17 3120", "-3 mod 11"] },
  lines: { brief: 12, steps: 30 },
  spellings: ["modinv", "modular inverse", "обратный", "обратный элемент"],
  givens: ({ n }) => ({ modulus: n }),
  judge: ({ finding }, result) => (finding === "none" ? result === undefined : undefined),
  draw(dice) {
    const [a, n] = [dice.between(5, 99), dice.between(101, 999)];
    return gcd(a, n) === 1n ? { a, n } : inverse.draw(dice);
  },
  print: ({ a, n }) => `inverse ${a} ${n}`,
  lineFor: ({ op, args: [a, e] }, n) => (op === "^" && n && e === -1n ? `inverse ${a} ${n}` : undefined),
  read(text, context) {
    const { numbers: input, run } = readTimedNumbers(text, ["a", "n"], context);
    if (input.n <= 0n) throw new InputError("bad-number", "modulus-not-positive", { n: input.n });
    return { input, run };
  },
  solve({ a, n }, run) {
    const working = record(inversion.work, { a, n }, run, bezoutRowBits(n));
    const [value, rows, reduced] = [working.result, working.rows<"r" | "x" | "y">("row"), mod(a, n)];
    const last = keptItems(rows).at(-1) as BezoutRow;
    assert(last.x * reduced + last.y * n === last.r);
    if (value === undefined) throw new InputError("bad-number", "inverse-none", { a, n, gcd: last.r });
    return {
      json: () => ({ a: String(a), n: String(n), value: String(value) }),
      write(writer, lines): void {
        const left = power(writer.number(a), -1);
        writer.verdict("🧮", "inverse-title", { power: left, value: writer.counted(value), n: writer.counted(n) });
        if (n > 1n && reduced !== a) writer.text("lab-reduced", { a, reduced, n });
        if (n > 1n) writeTable(writer, reduced, n, rows, lines);
        else writer.text("lab-modulo-one");
      },
    };
  },
};

/** The table for an a in 1…n−1 that is coprime to n, then Bézout's identity and the check. */
function writeTable(writer: Writer, a: bigint, n: bigint, rows: Excerpt<BezoutRow>, limit: number): void {
  const { x, y } = keptItems(rows).at(-1) as BezoutRow;
  writeBezoutTable(writer, a, n, rows, limit);
  writeIdentity(writer, a, n, [1n, x, y]);
  const value = mod(x, n);
  writer.text(x < 0n ? "inverse-from-negative" : "inverse-from-positive", { x, n, inverse: value });
  writer.text("inverse-check", { a, inverse: value, product: a * value, quotient: (a * value) / n, n });
}
