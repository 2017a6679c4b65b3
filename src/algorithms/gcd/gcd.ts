import { commandButton } from "../../chat/buttons.js";
import { abs, bitLength, splitPowerOfTwo } from "../../engine/arithmetic/bits.js";
import { gcd as fastGcd } from "../../engine/arithmetic/modular.js";
import { excerptLength } from "../../engine/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { readNumberList } from "../../input/number.js";
import { DOTS, type Formula, math, power } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import type { Algorithm } from "../../teaching/algorithm.js";
import { takeLimit } from "../../teaching/method.js";
import { record, type WorkedRow, type Working } from "../../teaching/sheet.js";
import { gcdLine, placed, writeOmitted } from "../../teaching/writing.js";
import { type GcdInput, workGcd } from "./work.js";

interface Pair {
  readonly input: GcdInput;
  readonly working: Working<bigint>;
}

const LINES_PER_PAIR = 4;
const METHOD_WORD =
  /(?<![\p{L}\d])(?:(?:method|метод)\s?=\s?)?(?:(euclid(?:ean|['’]s)?|[еэ]вклида?)|binary|stein|бинарный|двоичный)(?![\p{L}\d])/giu;
// A row holds up to four numbers, and an eighth of the usual budget keeps a whole working within a chat's file.
const BUDGET_SHARES = 32;

export const gcd: Algorithm<GcdInput, bigint> = {
  kind: "algorithm",
  name: "gcd",
  command: {
    argument: { name: "numbers", required: true },
    examples: ["1071 462", "1071 462 binary", "3400 1260 extended", "84 126 210"],
  },
  lines: { brief: 12, steps: 40 },
  spellings: ["euclid", "нод", "евклид", "алгоритм евклида"],
  work: workGcd,
  conventions: [
    (input, sheet) => workGcd({ ...input, method: input.method === "euclid" ? "binary" : "euclid" }, sheet),
    (input, sheet) => workGcd({ ...input, method: "binary" }, sheet, true),
  ],
  fast: ({ a, b, more = [] }, run) => [b, ...more].reduce((x, y) => fastGcd(x, y, run), a),
  givens: () => ({}),
  judge: ({ finding, about }, result, { b, more = [] }) =>
    finding === "coprime" && (about ?? b) === b && more.length === 0 ? result === 1n : undefined,
  draw(dice) {
    const shared = dice.between(1, 24);
    return {
      a: shared * dice.between(20, 90),
      b: shared * dice.between(5, 60),
      more: dice.between(0, 4) > 0n ? [] : [dice.between(30, 400)],
      method: dice.pick(["euclid", "binary"]),
    };
  },
  print: ({ a, b, more = [], method }) =>
    `gcd ${[a, b, ...more].join(more.length > 0 ? ", " : " ")}${method === "binary" ? " binary" : ""}`,
  lineFor: ({ op, args }) =>
    op === "gcd" && args.length > 1 ? `gcd ${args.join(args.length > 2 ? ", " : " ")}` : undefined,
  read(text, context) {
    const [method = "euclid", second] = [...text.matchAll(METHOD_WORD)].map(([, euclid]) =>
      euclid ? "euclid" : "binary",
    );
    if (second) throw new InputError("bad-option", "gcd-second-method");
    const { rest, run } = takeLimit(text.replace(METHOD_WORD, "\t"), context);
    const [a = 0n, b = 0n, ...more] = readNumberList(rest);
    return { input: { a, b, more, method }, run };
  },
  solve({ a, b, more = [], method }, run, words) {
    const numbers = [a, b, ...more];
    const rowBits = BUDGET_SHARES * (numbers.length - 1) * Math.max(...numbers.map(bitLength));
    const pairs: Pair[] = [];
    for (const next of numbers.slice(1)) {
      const input = { a: pairs.at(-1)?.working.result ?? a, b: next, method };
      pairs.push({ input, working: record(workGcd, input, run, { division: rowBits, step: rowBits }) });
    }
    const value = (pairs.at(-1) as Pair).working.result;
    const other = method === "euclid" ? "binary" : "euclid";
    const hasWorking = a !== 0n && b !== 0n;
    return {
      json: () => ({
        a: String(a),
        b: String(b),
        ...(more.length > 0 && { numbers: numbers.map(String) }),
        method,
        value: String(value),
      }),
      write(writer, lines): void {
        const all = more.length > 0 && writer.list(numbers, lines, writer.number);
        if (all) writer.verdict("🧮", "gcd-title-several", { numbers: all, value: writer.counted(value) });
        else
          writer.verdict("🧮", "gcd-title", {
            a: writer.counted(a),
            b: writer.counted(b),
            value: writer.counted(value),
          });
        if (numbers.some((number) => number < 0n)) writer.text("gcd-signs");
        if (all) writePairs(writer, pairs, lines);
        else writePair(writer, pairs[0] as Pair, lines);
        if (value === 1n && !all) writer.text("gcd-coprime");
      },
      buttons: hasWorking
        ? [commandButton(words.plain(`button-gcd-${other}`), "gcd", `${other} ${numbers.join(", ")}`)]
        : [],
    };
  },
};

function writePair(writer: Writer, { input, working }: Pair, limit: number): void {
  if (input.a === 0n || input.b === 0n) writer.text(working.result === 0n ? "gcd-both-zero" : "gcd-one-zero");
  else if (input.method === "euclid") writeEuclid(writer, working, limit);
  else writeBinaryGcd(writer, input, limit, working);
}

function writePairs(writer: Writer, pairs: readonly Pair[], limit: number): void {
  writer.text("gcd-pair-by-pair");
  const shown = writer.some(pairs, limit / LINES_PER_PAIR);
  for (const pair of shown) {
    writer.gap();
    if (!pair) {
      writer.formula(DOTS);
      continue;
    }
    const { input, working } = pair;
    const room = Math.max(LINES_PER_PAIR, Math.floor(limit / shown.length));
    if (input.method === "euclid") writeDivisions(writer, working, room);
    else writePair(writer, pair, room);
    writer.formula(gcdLine(writer, abs(input.a), abs(input.b), working.result));
  }
}

export function writeEuclid(writer: Writer, working: Working<bigint>, limit: number): void {
  writer.text("euclid-rule");
  writeDivisions(writer, working, limit);
  writer.text("euclid-end", { value: working.result, count: excerptLength(working.rows("division")) });
}

function writeDivisions(writer: Writer, working: Working<bigint>, limit: number): void {
  const divisions = working.rows<"dividend" | "quotient" | "divisor" | "remainder">("division");
  const { number } = writer;
  for (const at of placed(writer, divisions, limit)) {
    const row = at?.item;
    writer.formula(
      row
        ? math`${number(row.dividend)} = ${number(row.quotient)} · ${number(row.divisor)} + ${number(row.remainder)}`
        : DOTS,
    );
  }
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
