import { commandButton } from "../../chat/buttons.js";
import { readTimedNumbers } from "../../chat/timed.js";
import { bitLength, mod } from "../../engine/arithmetic/bits.js";
import { type Choice, leastCombinations } from "../../engine/arithmetic/combinations.js";
import { gcd } from "../../engine/arithmetic/modular.js";
import { BPSW_PROVEN_BELOW } from "../../engine/primality/bpsw.js";
import { InputError } from "../../input/input-error.js";
import { DOTS, math, primePower } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import type { Algorithm } from "../../teaching/algorithm.js";
import { Sheet } from "../../teaching/sheet.js";
import { writeRows } from "../../teaching/writing.js";
import { factorsOf } from "../phi/phi.js";
import { type LocalRoots, ROOT_LETTERS, workLocalRoots } from "./prime-power.js";
import { writeLocalRoots } from "./writing.js";

interface Square {
  readonly a: bigint;
  readonly n: bigint;
}

interface Roots {
  /** The least of them, ascending. */
  readonly roots: readonly bigint[];
  readonly count: bigint;
  /** Up to the first prime power that has no root. */
  readonly parts: readonly LocalRoots[];
}

const LEFT_SIDE = /^\s*(?:\p{L}\s?(?:²|\^2|\*\*2)\s?(?:≡|=+|\\equiv)|√)/u;
const MAX_LISTED = 1_000;
// Finding the least of 2ᵏ roots takes two lists of 2^(k/2) numbers as long as n. Together they may have so many bits.
const MAX_COMBINED_BITS = 2 ** 27;
const MAX_ROOTS_BY_HAND = 16;
// More columns do not fit a phone.
const MAX_COLUMNS = 4;
// Nobody lists the squares for a larger modulus.
const MAX_SQUARED_N = 100n;

/** All the x with x² ≡ a (mod n). */
export const sqrtmod: Algorithm<Square, Roots> = {
  kind: "algorithm",
  name: "sqrtmod",
  command: { argument: { name: "numbers", required: true }, examples: ["5 41", "1 561", "2 7"] },
  lines: { brief: 8, steps: 32 },
  spellings: [
    "modsqrt",
    "square root",
    "square roots",
    "tonelli",
    "tonelli-shanks",
    "hensel",
    "квадратный корень",
    "тонелли",
    "тонелли-шенкса",
    "лемма гензеля",
  ],
  work,
  conventions: [bySquares],
  givens: ({ a, n }) => ({ letters: { a, n }, modulus: n }),
  judge({ finding, about }, { count }, { a, n }) {
    if (finding === "none") return count === 0n;
    // Where n has no root, a may still be a square modulo one of its primes.
    const isOfProblem = finding.endsWith("square") && about !== undefined && mod(about - a, n) === 0n;
    return isOfProblem && count > 0n ? finding === "square" : undefined;
  },
  draw(dice) {
    const moduli = [
      dice.prime([29, 199]),
      dice.prime([29, 199]),
      dice.prime([5, 13]) * dice.prime([17, 31]),
      dice.pick([49n, 121n, 125n]),
    ];
    const n = dice.pick(moduli);
    const x = dice.between(12, n - 12n);
    return gcd(x, n) === 1n ? { a: (x * x) % n, n } : sqrtmod.draw(dice);
  },
  print: ({ a, n }) => `sqrtmod ${a} ${n}`,
  lineIn(opening) {
    const [, a, n] = /^[^\n\d]*[xх](?:²|\^2) ?[≡=] ?([-−]?\d+) *\(?mod (\d+)/u.exec(opening) ?? [];
    return n && `sqrtmod ${a} ${n}`;
  },
  read(text, context) {
    const { numbers: input, run } = readTimedNumbers(text.replace(LEFT_SIDE, ""), ["a", "n"], context);
    if (input.n <= 0n) throw new InputError("bad-number", "modulus-not-positive", { n: input.n });
    return { input, run };
  },
  solve({ a, n }, run, words) {
    const sheet = new Sheet(run);
    const { roots, count, parts } = work({ a, n }, sheet);
    const primes = [...factorsOf(n, sheet)];
    const strange = mod(a, n) === 1n && n % 2n === 1n && count > 2n ? roots[1] : undefined;
    return {
      json: () => ({ a: String(a), n: String(n), roots: roots.map(String), count: String(count) }),
      write(writer, lines): void {
        const { number } = writer;
        const problem = math`x² ≡ ${number(a)} (mod ${number(n)})`;
        if (count === 0n) writer.verdict("🚫", "sqrtmod-none", { problem });
        else writer.verdict("🧮", "sqrtmod-title", { problem, roots: writer.list(roots, lines, number) });
        if (count > roots.length) writer.text("sqrtmod-more", { total: count, count: roots.length });
        if (n > 1n && mod(a, n) !== a) writer.text("lab-reduced", { a, reduced: mod(a, n), n });
        if (n > 1n && primes[0]?.[0] !== n)
          writer.formula(
            math`${number(n)} = ${writer.list(primes, lines, ([p, k]) => primePower(number(p), k), " · ")}`,
          );
        for (const part of writer.some(count === 0n ? parts.slice(-1) : parts, lines / 2)) {
          if (part && primes.length > 1 && mod(a, part.power) !== 1n) {
            writer.gap();
            writer.heading("sqrtmod-modulo", { modulus: part.power });
          }
          if (part) writeLocalRoots(writer, part, lines);
          else writer.formula(DOTS);
        }
        if (count > 0n && parts.length > 1) writeCombined(writer, parts, roots, lines);
        if (strange) writer.text("sqrtmod-miller-rabin", { less: strange - 1n, n, divisor: gcd(strange - 1n, n) });
        if (primes.some(([p]) => p >= BPSW_PROVEN_BELOW)) writer.text("lab-probable-factors");
      },
      buttons: strange ? [commandButton(words.plain("button-sqrtmod-mr"), "explain", "mr")] : [],
    };
  },
};

function work({ a, n }: Square, sheet: Sheet): Roots {
  const parts: LocalRoots[] = [];
  for (const [p, k] of factorsOf(n, sheet)) {
    parts.push(workLocalRoots(a, p, k, p === n, sheet));
    if (!parts.at(-1)?.roots) return { roots: [], count: 0n, parts };
  }
  const choices = parts.flatMap(({ roots }): Choice[] =>
    roots ? [{ modulus: roots.modulus, residues: [...new Set([roots.root, mod(-roots.root, roots.modulus)])] }] : [],
  );
  const pairs = choices.filter(({ residues }) => residues.length > 1).length;
  if (2 ** (pairs / 2 + 1) * bitLength(n) > MAX_COMBINED_BITS)
    throw new InputError("too-large", "sqrtmod-too-many", { pairs: BigInt(pairs) });
  const roots = leastCombinations(choices, n, MAX_LISTED, sheet.run);
  const byHand = roots.slice(0, MAX_ROOTS_BY_HAND);
  for (const root of parts.length > 1 ? byHand : []) {
    sheet.row("combined");
    for (const { power } of parts)
      sheet.value({ id: "remainder", right: root % power, modulus: power, role: "extra", letters: "remainder" });
    sheet.value({ id: "combined", right: root, modulus: n, letters: "x", givesAnswer: true });
  }
  answer({ a, n }, byHand, sheet);
  return {
    roots,
    parts,
    count: choices.reduce((count, { modulus, residues }) => (count / modulus) * BigInt(residues.length), n),
  };
}

/** From the definition: the squares of 1, 2, … */
function bySquares({ a, n }: Square, sheet: Sheet): Roots {
  const found = sheet.once("roots", () => work({ a, n }, new Sheet(sheet.run)));
  for (let x = 1n; x < n && n <= MAX_SQUARED_N; x++) {
    sheet.row("square");
    sheet.value({ id: "x", right: x, role: "aside" });
    sheet.value({ id: "square", right: (x * x) % n, modulus: n, role: "extra", letters: "power", mustFollow: x > 1n });
  }
  if (found.count > 0n) answer({ a, n }, found.roots.slice(0, MAX_ROOTS_BY_HAND), sheet);
  return found;
}

/** Any one root finishes the working. */
function answer({ a, n }: Square, [least = 0n, ...others]: readonly bigint[], sheet: Sheet): void {
  const cell = { modulus: n, letters: ROOT_LETTERS, accepts: (x: bigint): boolean => mod(x * x - a, n) === 0n };
  sheet.answer({ ...cell, right: least });
  for (const right of others) sheet.alsoAnswer({ ...cell, right, role: "extra" });
}

function writeCombined(writer: Writer, parts: readonly LocalRoots[], roots: readonly bigint[], limit: number): void {
  writer.gap();
  writer.text("sqrtmod-combined");
  if (parts.length > MAX_COLUMNS) return;
  const header = [...parts.map(({ power }) => math`mod ${writer.cell(power)}`), math`x`];
  writeRows(writer, header, { head: roots, omitted: 0, tail: [] }, limit, (x) => [
    ...parts.map(({ power }) => x % power),
    x,
  ]);
}
