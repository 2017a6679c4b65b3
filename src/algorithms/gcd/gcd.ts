import { commandButton } from "../../chat/buttons.js";
import { readTimedNumbers } from "../../chat/timed.js";
import { abs, bitLength, splitPowerOfTwo } from "../../engine/arithmetic/bits.js";
import { gcd as fastGcd } from "../../engine/arithmetic/modular.js";
import { excerptLength } from "../../engine/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { DOTS, type Formula, math, power } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import type { Algorithm } from "../../teaching/algorithm.js";
import { record, type WorkedRow, type Working } from "../../teaching/sheet.js";
import { placed, writeOmitted } from "../../teaching/writing.js";
import { type GcdInput, workGcd } from "./work.js";

const METHOD_WORD =
  /(?<![\p{L}\d])(?:(?:method|метод)\s?=\s?)?(?:(euclid(?:ean|['’]s)?|[еэ]вклида?)|binary|stein|бинарный|двоичный)(?![\p{L}\d])/giu;
// A row holds up to four numbers, and an eighth of the usual budget keeps a whole working within a chat's file.
const BUDGET_SHARES = 32;

export const gcd: Algorithm<GcdInput, bigint> = {
  kind: "algorithm",
  name: "gcd",
  command: { argument: { name: "numbers", required: true }, examples: ["1071 462", "1071 462 binary", "66 561"] },
  lines: { brief: 12, steps: 40 },
  spellings: ["euclid", "нод", "евклид", "алгоритм евклида"],
  work: workGcd,
  conventions: [
    (input, sheet) => workGcd({ ...input, method: input.method === "euclid" ? "binary" : "euclid" }, sheet),
    (input, sheet) => workGcd({ ...input, method: "binary" }, sheet, true),
  ],
  fast: ({ a, b }, run) => fastGcd(a, b, run),
  givens: () => ({}),
  judge: ({ finding, about }, result, { b }) =>
    finding === "coprime" && (about ?? b) === b ? result === 1n : undefined,
  draw(dice) {
    const shared = dice.between(1, 24);
    return {
      a: shared * dice.between(20, 90),
      b: shared * dice.between(5, 60),
      method: dice.pick(["euclid", "binary"]),
    };
  },
  print: ({ a, b, method }) => `gcd ${a} ${b}${method === "binary" ? " binary" : ""}`,
  lineFor: ({ op, args }) => (op === "gcd" && args.length === 2 ? `gcd ${args.join(" ")}` : undefined),
  read(text, context) {
    const [method = "euclid", second] = [...text.matchAll(METHOD_WORD)].map(([, euclid]) =>
      euclid ? "euclid" : "binary",
    );
    if (second) throw new InputError("bad-option", "gcd-second-method");
    const { numbers, run } = readTimedNumbers(text.replace(METHOD_WORD, "\t").trim(), ["a", "b"], context);
    return { input: { ...numbers, method }, run };
  },
  solve(input, run, words) {
    const { a, b, method } = input;
    const rowBits = BUDGET_SHARES * Math.max(bitLength(a), bitLength(b));
    const working = record(workGcd, input, run, { division: rowBits, step: rowBits });
    const value = working.result;
    const other = method === "euclid" ? "binary" : "euclid";
    const hasWorking = a !== 0n && b !== 0n;
    return {
      json: () => ({ a: String(a), b: String(b), method, value: String(value) }),
      write(writer, lines): void {
        writer.verdict("🧮", "gcd-title", { a: writer.counted(a), b: writer.counted(b), value: writer.counted(value) });
        if (a < 0n || b < 0n) writer.text("gcd-signs");
        if (!hasWorking) writer.text(value === 0n ? "gcd-both-zero" : "gcd-one-zero");
        else if (method === "euclid") writeEuclid(writer, working, lines);
        else writeBinaryGcd(writer, input, lines, working);
        if (value === 1n) writer.text("gcd-coprime");
      },
      buttons: hasWorking ? [commandButton(words.plain(`button-gcd-${other}`), "gcd", `${other} ${a}, ${b}`)] : [],
    };
  },
};

export function writeEuclid(writer: Writer, working: Working<bigint>, limit: number): void {
  const divisions = working.rows<"dividend" | "quotient" | "divisor" | "remainder">("division");
  const { number } = writer;
  writer.text("euclid-rule");
  for (const at of placed(writer, divisions, limit)) {
    const row = at?.item;
    writer.formula(
      row
        ? math`${number(row.dividend)} = ${number(row.quotient)} · ${number(row.divisor)} + ${number(row.remainder)}`
        : DOTS,
    );
  }
  writer.text("euclid-end", { value: working.result, count: excerptLength(divisions) });
  writeOmitted(writer, divisions);
}

export function writeBinaryGcd(writer: Writer, input: GcdInput, limit: number, working = record(workGcd, input)): void {
  const steps = working.rows<"twos" | "a" | "b">("step");
  writer.text("binary-gcd-rule");
  const rows = placed(writer, steps, limit).map((at) =>
    at ? [ruleOf(at.item), writer.cell(at.item.a), writer.cell(at.item.b)] : ["…"],
  );
  const header = [writer.phrase("binary-gcd-column-step"), math`a`, math`b`];
  writer.table(header, [["", writer.cell(abs(input.a)), writer.cell(abs(input.b))], ...rows]);
  const { s, d } = splitPowerOfTwo(working.result);
  const twos = powerOfTwo(BigInt(s));
  writer.text(s > 0 ? "binary-gcd-end-twos" : "binary-gcd-end", { odd: d, twos, value: working.result });
  writeOmitted(writer, steps);
}

function ruleOf({ rule, twos }: WorkedRow<"twos">): Formula {
  if (rule.startsWith("subtract")) return rule === "subtract-a" ? math`a − b` : math`b − a`;
  return math`${rule === "halve-both" ? math`a, b` : rule === "halve-a" ? math`a` : math`b`} / ${powerOfTwo(twos)}`;
}

function powerOfTwo(twos: bigint): Formula {
  return twos <= 6n ? math`${1n << twos}` : power(2, twos);
}
