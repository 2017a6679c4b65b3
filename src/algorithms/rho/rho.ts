import { commandButton } from "../../chat/buttons.js";
import { abs, mod } from "../../engine/arithmetic/bits.js";
import { gcd } from "../../engine/arithmetic/modular.js";
import { integerRoot } from "../../engine/arithmetic/roots.js";
import type { Run } from "../../engine/run.js";
import { readOption } from "../../input/options.js";
import { math } from "../../reply/notation.js";
import type { Algorithm } from "../../teaching/algorithm.js";
import { asMethod, methodWord, subjectOf, valueIn } from "../../teaching/method.js";
import { type Cell, quantity, record, Sheet, type Slip } from "../../teaching/sheet.js";
import {
  answerDivisor,
  isHopeless,
  judgeSplit,
  readSplitting,
  rowsByHand,
  SplitOutcome,
  splitGivens,
  splitJson,
  tableOf,
  writeTable,
} from "../splitting/splitting.js";
import { type Polynomial, polynomialFormula, polynomialText, readPolynomial, valueAt } from "./polynomial.js";

interface RhoInput {
  readonly n: bigint;
  readonly f: Polynomial;
  /** Where the sequence starts. */
  readonly c: bigint;
}

/** Row i, before it is worked. */
interface Position {
  readonly i: bigint;
  readonly a: bigint;
  readonly b: bigint;
}

const METHOD = methodWord(
  ["factor"],
  "rho",
  "(?:pollard(?:['’]s)? )?(?:rho|ρ|ро)(?: метод\\p{L}*)?(?: полларда)?|pollard|полларда?",
);
const OPTIONS = { f: [], c: ["x0", "start", "начало"] } as const;
const ROWS_PER_GCD = 64;

/** Pollard's rho method, with Floyd's way to find the cycle. Nothing, if it meets n itself. */
export const rho: Algorithm<RhoInput, bigint | undefined> = asMethod(METHOD, {
  kind: "algorithm",
  name: "rho",
  command: { examples: ["8051 rho", "1359331 rho f=x^2+5 c=1"] },
  lines: { brief: 12, steps: 30 },
  spellings: [
    "pollard",
    "pollard rho",
    "pollard's rho",
    "floyd",
    "ро",
    "полларда",
    "метод полларда",
    "ро-метод полларда",
  ],
  work: floyd,
  conventions: [bySequence],
  givens: ({ n }) => ({ ...splitGivens(n), modulus: n }),
  judge: judgeSplit,
  draw(dice) {
    const input = {
      n: dice.prime([23, 97]) * dice.prime([101, 199]),
      f: [dice.between(1, 5), 0n, 1n],
      c: dice.between(1, 4),
    };
    return floyd(input, new Sheet()) ? input : rho.draw(dice);
  },
  print: ({ n, f, c }) => `factor ${n} rho f=${polynomialText(f)} c=${c}`,
  lineIn(opening) {
    const [n, f] = [subjectOf(METHOD, opening), /f(?:\(x\))? ?= ?([-+−·*^\d x²³⁴-⁹]+)/.exec(opening)?.[1]];
    return n && `factor ${n} rho f=${f?.replaceAll(" ", "") ?? "x^2+1"} c=${valueIn(opening, "(?:c|x[₀0])") ?? 2}`;
  },
  read(text, context) {
    const { n, values, run } = readSplitting(
      text.replace(/f\([xх]\)/iu, "f").replace(/[xх](?:₀|_0)/iu, "x0"),
      OPTIONS,
      context,
    );
    return { input: { n, f: readPolynomial(values.f ?? "x^2+1"), c: readOption("c", values.c ?? "2") }, run };
  },
  solve(input, run, words) {
    const { n, f, c } = input;
    const working = record(floyd, input, run);
    const table = tableOf(["i", "a", "b", "d"], working.rows<"i" | "a" | "b" | "d">("row"), ({ i, a, b, d }) => [
      i,
      a,
      b,
      d,
    ]);
    const outcome = new SplitOutcome(n, working.result, run);
    const isUnlucky = !outcome.isSplit && !outcome.isPrime;
    const other = f.with(0, (f[0] ?? 0n) + 1n);
    const retry = `${n} rho f=${polynomialText(other)} c=${c}`;
    return {
      json: () => splitJson("rho", n, working.result, table),
      write(writer, lines): void {
        outcome.writeTitle(writer);
        writer.text("rho-rule", { f: polynomialFormula(f, math`x`, writer.number), c });
        writeTable(writer, [math`i`, math`a`, math`b`, math`d`], table, lines);
        if (outcome.isSplit) writer.text("rho-found");
        if (isUnlucky) writer.text("rho-unlucky", { other: polynomialFormula(other, math`x`, writer.number) });
        outcome.writeEnd(writer);
      },
      buttons: [
        ...(isUnlucky ? [commandButton(words.plain("button-rho-again"), "factor", retry)] : []),
        ...outcome.buttons(words),
      ],
    };
  },
} satisfies Algorithm<RhoInput, bigint | undefined>);

function floyd(input: RhoInput, sheet: Sheet): bigint | undefined {
  const { n } = input;
  let { i, a, b }: Position = { i: 1n, a: mod(input.c, n), b: mod(input.c, n) };
  sheet.row("start", { restated: [a, b] });
  for (const firstFar = rowsByHand(n) + 1n; ; i++) {
    if (i === firstFar) {
      if (isHopeless(n, sheet)) return undefined;
      ({ i, a, b } = sheet.once(`far from ${a} ${b}`, () => nearEnd(input, { i, a, b }, sheet.run)));
    }
    sheet.row("row");
    sheet.value({ id: "i", right: i, role: "aside", letters: "i k" });
    const row = workRow(input, { a, b }, sheet);
    if (row.d !== 1n) return row.d === n ? undefined : answerDivisor(n, row.d, sheet);
    ({ a, b } = row);
  }
}

/** The values of a row, from those of the row above. */
export function workRow(input: RhoInput, above: Omit<Position, "i">, sheet: Sheet): Record<"a" | "b" | "d", bigint> {
  const a = sheet.value(step(input, "a", above.a, "a x"));
  const half = sheet.value({ ...step(input, "half", above.b, "b y x"), role: "extra" });
  const far = step(input, "b", half, "b y x");
  const slips = (): Slip[] => [{ id: "rho-one-step", value: half }, ...(far.slips?.() ?? [])];
  const b = sheet.value({ ...far, slips, shows: () => math`f(f(${above.b}))` });
  return { a, b, d: workGcd(input.n, a, b, sheet) };
}

/** One list of the sequence, with a gcd at each of its even places. */
function bySequence(input: RhoInput, sheet: Sheet): bigint | undefined {
  const { n } = input;
  const terms = [mod(input.c, n)];
  sheet.row("start");
  sheet.value({ id: "start", right: mod(input.c, n), role: "extra", letters: "x a b y" });
  while (terms.length <= rowsByHand(n)) {
    sheet.row("term");
    const term = sheet.value(step(input, "a", terms.at(-1) ?? 0n, "x a b y"));
    if (terms.push(term) % 2 === 0) continue;
    const d = workGcd(n, terms[(terms.length - 1) / 2] ?? 0n, term, sheet, "extra");
    if (d !== 1n) return d === n ? undefined : answerDivisor(n, d, sheet);
  }
  return floyd(input, new Sheet(sheet.run));
}

function step({ n, f }: RhoInput, id: string, x: bigint, letters: string): Cell {
  const constant = f[0] ?? 0n;
  const slips = (): Slip[] => [
    { id: "rho-no-constant", value: valueAt(f, x, n) - constant },
    ...(f.length === 3 ? [{ id: "chain-doubled", value: 2n * x + constant, facts: { previous: x } }] : []),
  ];
  return {
    id,
    right: valueAt(f, x, n),
    modulus: n,
    letters,
    slips,
    shows: () => math`(${polynomialFormula(f, x)}) mod ${n}`,
  };
}

function workGcd(n: bigint, a: bigint, b: bigint, sheet: Sheet, role?: "extra"): bigint {
  for (const right of [a - b, b - a]) sheet.value({ id: "difference", right, modulus: n, role: "aside" });
  const [gap, right] = [abs(a - b), gcd(a - b, n, sheet.run)];
  return sheet.value({
    id: "d",
    right,
    role: right === n ? "needed" : role,
    letters: "d g p gcd",
    is: [quantity("gcd", gap, n)],
    slips: () => [{ id: "rho-sum", value: gcd(a + b, n) }],
    shows: () => math`gcd(${gap}, ${n})`,
  });
}

/** The same rows, with one gcd for the product of many differences. It stops at the start of the batch that finds one. */
function nearEnd({ n, f }: RhoInput, from: Position, run: Run): Position {
  run.begin("steps", integerRoot(n, 4), { isSearch: true, isOpenEnded: true });
  for (let start = from; ; ) {
    run.advance(start.i);
    let { a, b } = start;
    let product = 1n;
    for (let row = 0; row < ROWS_PER_GCD; row++) {
      [a, b] = [valueAt(f, a, n), valueAt(f, valueAt(f, b, n), n)];
      product = (product * (a - b)) % n;
    }
    if (gcd(product, n, run) !== 1n) return start;
    start = { i: start.i + BigInt(ROWS_PER_GCD), a, b };
  }
}
