import assert from "node:assert";
import { readTimedNumbers } from "../../chat/timed.js";
import { abs } from "../../engine/arithmetic/bits.js";
import { gcd } from "../../engine/arithmetic/modular.js";
import type { Algorithm } from "../../teaching/algorithm.js";
import { asMethod, methodWord } from "../../teaching/method.js";
import { type Procedure, quantity, record, type Sheet } from "../../teaching/sheet.js";
import { bezoutRowBits, bezoutRows, COEFFICIENTS, type Combination, writeBezoutTable, writeIdentity } from "./table.js";

interface Pair {
  readonly a: bigint;
  readonly b: bigint;
}

const METHOD = methodWord(
  ["gcd"],
  "extended",
  "ext(?:ended)?(?: euclid(?:ean)?)?|b[eé]zout|расширенн\\p{L}+(?: алгоритм\\p{L}*)?(?: [еэ]вклида?)?|безу",
);

/** gcd(a, b) = a · x + b · y */
export const egcd: Algorithm<Pair, Combination> = asMethod(METHOD, {
  kind: "algorithm",
  name: "egcd",
  command: { examples: ["3400 1260 extended", "291 252 extended"] },
  lines: { brief: 12, steps: 30 },
  spellings: [
    "xgcd",
    "gcdext",
    "extended euclid",
    "extended euclidean algorithm",
    "bezout",
    "bezout's identity",
    "безу",
    "соотношение безу",
    "расширенный алгоритм евклида",
  ],
  work: byTable(false, false),
  conventions: [byTable(true, false), byTable(false, true), byTable(true, true), byRecursion(false), byRecursion(true)],
  givens: (pair) => ({ isSolvedBy: (numbers) => hasBezoutPair(pair, numbers) }),
  judge: ({ finding }, [value]) => (finding === "coprime" ? value === 1n : undefined),
  draw(dice) {
    const shared = dice.pick([1n, 1n, 2n, 3n, 7n, 12n]);
    return { a: shared * dice.between(61, 300), b: shared * dice.between(17, 60) };
  },
  print: ({ a, b }) => `gcd ${a} ${b} extended`,
  lineIn(opening) {
    const [, pair] = /^\P{L}*(?:gcd|НОД)\((.*?)\)/iu.exec(opening) ?? [];
    return pair && opening.search(METHOD.pattern) >= 0 ? `gcd ${pair} extended` : undefined;
  },
  read(text, context) {
    const { numbers: input, run } = readTimedNumbers(text, ["a", "b"], context);
    return { input, run };
  },
  solve({ a, b }, run) {
    const working = record(egcd.work, { a, b }, run, bezoutRowBits(abs(a) + abs(b)));
    const [value, x, y] = working.result;
    assert(a * x + b * y === value);
    return {
      json: () => ({
        a: String(a),
        b: String(b),
        method: "extended",
        value: String(value),
        x: String(x),
        y: String(y),
      }),
      write(writer, lines): void {
        writer.verdict("🧮", "gcd-title", { a: writer.counted(a), b: writer.counted(b), value: writer.counted(value) });
        writeBezoutTable(writer, abs(a), abs(b), working.rows<"r" | "x" | "y">("row"), lines);
        if (a < 0n || b < 0n) writer.text("egcd-signs");
        writer.text("egcd-pair", { x, y });
        writeIdentity(writer, a, b, working.result);
      },
    };
  },
} satisfies Algorithm<Pair, Combination>);

/** `isSorted` puts the larger number first, which saves a row. */
function byTable(isQuotientAbove: boolean, isSorted: boolean): Procedure<Pair, Combination> {
  return (pair, sheet) => {
    const rows: [Combination, Combination] = [
      [abs(pair.a), 1n, 0n],
      [abs(pair.b), 0n, 1n],
    ];
    if (isSorted && rows[0][0] < rows[1][0]) rows.reverse();
    return answer(pair, bezoutRows(...rows, sheet, { isQuotientAbove, needsY: true }), sheet);
  };
}

/** The divisions go down and the coefficients come back up. A program prints its rows in either order. */
function byRecursion(isFromBottom: boolean): Procedure<Pair, Combination> {
  return (pair, sheet) => {
    const calls: Pair[] = [{ a: abs(pair.a), b: abs(pair.b) }];
    for (const { a, b } of calls) if (b !== 0n) calls.push({ a: b, b: a % b });
    let found: Combination = [gcd(pair.a, pair.b), 1n, 0n];
    const rows = calls.reverse().map(({ a, b }) => {
      if (b !== 0n) found = [found[0], found[2], found[1] - (a / b) * found[2]];
      return { a, b, found };
    });
    for (const {
      a,
      b,
      found: [d, x, y],
    } of isFromBottom ? rows : rows.reverse()) {
      sheet.row("call");
      for (const right of [a, b, d]) sheet.value({ id: "r", right, role: "extra", letters: "a b r d g gcd" });
      if (b !== 0n) sheet.value({ id: "q", right: a / b, role: "extra", letters: "q k quotient" });
      for (const right of [x, y]) sheet.value({ id: "coefficient", right, letters: COEFFICIENTS });
    }
    return answer(pair, found, sheet);
  };
}

/** Any x is right that has a y to go with it. */
function answer({ a, b }: Pair, [value, first, second]: Combination, sheet: Sheet): Combination {
  const sign = (number: bigint): bigint => BigInt(Math.sign(Number(number)));
  const hasPartner = (x: bigint): boolean => b !== 0n && (value - a * x) % b === 0n;
  const x = sheet.answer({ right: first * sign(a), letters: COEFFICIENTS, accepts: hasPartner });
  const y = sheet.alsoAnswer({ right: hasPartner(x) ? (value - a * x) / b : second * sign(b), letters: "y x t s v u" });
  sheet.alsoAnswer({ right: value, role: "extra", letters: "gcd d g", is: [quantity("gcd", a, b)] });
  return [value, x, y];
}

/** A minus that stands between two terms is no part of either number. */
function hasBezoutPair({ a, b }: Pair, numbers: readonly bigint[]): boolean {
  const [value, sizes] = [gcd(a, b), new Set(numbers.map(abs))];
  const isCoefficient = (x: bigint): boolean =>
    b !== 0n && (value - a * x) % b === 0n && [1n, ...sizes].includes(abs((value - a * x) / b));
  return (
    [a, b, value].every((given) => sizes.has(abs(given))) &&
    [1n, ...sizes].some((x) => isCoefficient(x) || isCoefficient(-x))
  );
}
