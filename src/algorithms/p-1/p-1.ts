import { commandButton } from "../../chat/buttons.js";
import { mod } from "../../engine/arithmetic/bits.js";
import { gcd, modPow } from "../../engine/arithmetic/modular.js";
import { integerRoot } from "../../engine/arithmetic/roots.js";
import { keptItems } from "../../engine/excerpt.js";
import type { Run } from "../../engine/run.js";
import { InputError } from "../../input/input-error.js";
import { BASES_ALIASES, readOption } from "../../input/options.js";
import { type Formula, math, power } from "../../reply/notation.js";
import type { Algorithm } from "../../teaching/algorithm.js";
import { asMethod, methodWord, subjectOf, valueIn } from "../../teaching/method.js";
import { quantity, record, Sheet, type Slip } from "../../teaching/sheet.js";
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

interface SmoothInput {
  readonly n: bigint;
  readonly a: bigint;
  /** The last j to try. */
  readonly bound?: bigint;
}

/** Row j, before it is worked. */
interface Position {
  readonly j: bigint;
  readonly a: bigint;
}

const METHOD = methodWord(
  ["factor"],
  "p-1",
  "(?:pollard(?:['’]s)? )?(?:\\(?[pр]\\s?[\\p{Pd}−]\\s?1\\)?|pm1)(?: метод\\p{L}*)?(?: полларда)?",
);
const OPTIONS = { a: BASES_ALIASES, b: ["bound", "граница"] } as const;
const ROWS_PER_GCD = 64n;
const MAX_FACTORIAL = 20n;

/** Pollard's p − 1 method, with the exponent j!. Nothing, if it meets n itself or its bound. */
export const pMinusOne: Algorithm<SmoothInput, bigint | undefined> = asMethod(METHOD, {
  kind: "algorithm",
  name: "p-1",
  command: { examples: ["220459 p-1", "13927189 p-1 a=2"] },
  lines: { brief: 14, steps: 30 },
  spellings: [
    "pm1",
    "pollard p-1",
    "pollard's p-1",
    "smooth numbers",
    "p-1 метод полларда",
    "метод p-1",
    "гладкие числа",
  ],
  work,
  givens: ({ n }) => ({ ...splitGivens(n), modulus: n }),
  judge: judgeSplit,
  draw(dice) {
    const input = {
      n: dice.pick([29n, 37n, 41n, 43n, 61n, 71n, 73n, 113n, 127n]) * dice.prime([101, 499]),
      a: dice.pick([2n, 2n, 3n]),
    };
    return work(input, new Sheet()) ? input : pMinusOne.draw(dice);
  },
  print: ({ n, a, bound }) => `factor ${n} p-1 a=${a}${bound ? ` b=${bound}` : ""}`,
  lineIn(opening) {
    const n = /pollard|поллард/iu.test(opening) && subjectOf(METHOD, opening);
    return n ? `factor ${n} p-1 a=${valueIn(opening, "a") ?? 2}` : undefined;
  },
  read(text, context) {
    const { n, values, run } = readSplitting(text, OPTIONS, context);
    const a = values.a ? readOption("a", values.a) : n === 2n ? 3n : 2n;
    const bound = values.b ? readOption("b", values.b) : undefined;
    if (a % n === 0n) throw new InputError("bad-option", "base-is-multiple", { base: a, n });
    if (bound !== undefined && bound < 2n)
      throw new InputError("bad-option", "input-option-too-small", { name: "b", min: 2n });
    return { input: { n, a, bound }, run };
  },
  solve(input, run, words) {
    const { n, a } = input;
    const working = record(work, input, run);
    const rows = working.rows<"j" | "a" | "d">("row");
    const table = tableOf(["j", "a", "d"], rows, (row) => [row.j, row.a, row.d]);
    const [outcome, last] = [new SplitOutcome(n, working.result, run), keptItems(rows).at(-1)];
    const isUnlucky = last?.d === n && !outcome.isPrime;
    return {
      json: () => splitJson("p-1", n, working.result, table),
      write(writer, lines): void {
        outcome.writeTitle(writer);
        writer.text("p-1-rule", { a });
        if (last) writeTable(writer, [math`j`, math`a`, math`d`], table, lines);
        else writer.text("p-1-shared", { a, n, divisor: gcd(a, n) });
        if (last && !outcome.isPrime)
          writer.text(`p-1-${outcome.isSplit ? "found" : isUnlucky ? "unlucky" : "bounded"}`, { j: last.j });
        outcome.writeEnd(writer);
      },
      buttons: [
        ...(isUnlucky && (a + 1n) % n !== 0n
          ? [commandButton(words.plain("button-p-1-again"), "factor", `${n} p-1 a=${a + 1n}`)]
          : []),
        ...outcome.buttons(words),
      ],
    };
  },
} satisfies Algorithm<SmoothInput, bigint | undefined>);

function work(input: SmoothInput, sheet: Sheet): bigint | undefined {
  const { n, bound } = input;
  const shared = gcd(input.a, n, sheet.run);
  if (shared > 1n) return answerDivisor(n, shared, sheet);
  let { j, a }: Position = { j: 2n, a: mod(input.a, n) };
  sheet.row("start");
  sheet.value({ id: "start", right: a, role: "extra", letters: "a b x" });
  for (let [firstFar, factorial] = [rowsByHand(n) + 2n, 1n]; !bound || j <= bound; j++) {
    if (j === firstFar) {
      if (isHopeless(n, sheet)) return undefined;
      ({ j, a } = sheet.once(`far from ${a}`, () => nearEnd(input, { j, a }, sheet.run)));
    }
    const [before, exponent] = [a, j];
    // A student may write the whole exponent, for as long as it is short.
    factorial = factorial > 0n && j <= MAX_FACTORIAL ? factorial * j : 0n;
    sheet.row("row", { restated: [before, factorial] });
    sheet.value({ id: "j", right: j, role: "aside", letters: "j i k" });
    const slips = (): Slip[] => [
      { id: "p-1-from-base", value: modPow(input.a, exponent, n) },
      { id: "power-as-product", value: before * exponent, facts: { a: before, exponent } },
    ];
    const is = [...(factorial ? [quantity("^", input.a, factorial)] : []), quantity("^", before, j)];
    const shows = (): Formula => math`${power(before, exponent)} mod ${n}`;
    a = sheet.value({
      id: "a",
      right: modPow(before, j, n, sheet.run),
      modulus: n,
      letters: "a b x",
      is,
      slips,
      shows,
    });
    sheet.value({ id: "less", right: a - 1n, modulus: n, role: "aside" });
    const right = gcd(a - 1n, n, sheet.run);
    const d = sheet.value({
      id: "d",
      right,
      role: right === n || j === bound ? "needed" : undefined,
      letters: "d g p gcd",
      is: [quantity("gcd", a - 1n, n)],
      shows: gcdOf(a - 1n, n),
    });
    if (d !== 1n) return d === n ? undefined : answerDivisor(n, d, sheet);
  }
  return undefined;
}

/** The same rows, with one gcd for many. It stops at the start of the batch that finds a divisor or holds the bound. */
function nearEnd({ n, bound }: SmoothInput, from: Position, run: Run): Position {
  run.begin("steps", bound ?? integerRoot(n, 2), { isSearch: true, isOpenEnded: !bound });
  for (let start = from; ; ) {
    run.advance(start.j);
    const j = start.j + ROWS_PER_GCD;
    let exponent = 1n;
    for (let factor = start.j; factor < j; factor++) exponent *= factor;
    const a = modPow(start.a, exponent, n, run);
    if ((bound && j > bound) || gcd(a - 1n, n, run) !== 1n) return start;
    start = { j, a };
  }
}

function gcdOf(value: bigint, n: bigint): () => Formula {
  return () => math`gcd(${value}, ${n})`;
}
