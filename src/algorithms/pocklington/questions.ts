import { gcd, modPow } from "../../engine/arithmetic/modular.js";
import { type Formula, joined, math, power } from "../../reply/notation.js";
import { type Dice, isPrime, isSquaredInHead, type Range } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind } from "../../teaching/questions/kind.js";
import { around, type Mistaken, residues, valuesOf } from "../../teaching/questions/options.js";
import { message } from "../../teaching/questions/phrase.js";
import type { Level } from "../../teaching/questions/question.js";
import { type Pen, wrongLineKind } from "../../teaching/questions/wrong-line.js";
import { gcdLine } from "../../teaching/writing.js";
import { powerSlips } from "../powmod/slips.js";
import { writeSquares } from "../powmod/squares.js";

const PRIMES: ByLevel<Range> = { 1: [5, 89], 2: [13, 79], 3: [29, 97] };
/** (n − 1)/q, the highest base, and the highest n. */
const COFACTORS: ByLevel<readonly (readonly [r: bigint, base: number, n: number])[]> = {
  1: [
    [2n, 25, 180],
    [4n, 14, 175],
    [6n, 10, 140],
  ],
  2: [6n, 8n, 10n, 12n].map((r) => [r, 12, 700]),
  3: [14n, 16n, 18n, 20n, 22n, 24n].map((r) => [r, 12, 1999]),
};

export const pocklingtonCondition: Kind = {
  name: "pocklington",
  version: 2,
  draw(dice, level): Draft | undefined {
    const proof = drawProof(dice, level);
    if (!proof) return undefined;
    const { n, q, r, a, x } = proof;
    const mistaken: Mistaken[] = [
      [modPow(a, q, n), "pocklington-power-q"],
      [modPow(a, n / 2n, n), "pocklington-half"],
      [(a * r) % n, "power-as-product"],
    ];
    const show = (value: bigint): Formula => joined([value, gcd(value - 1n, n)]);
    return {
      facts: { n, q, r, a, x, less: x - 1n, whole: power(a, n - 1n), power: power(a, r) },
      ...around(dice, x, { mistaken, decoys: residues(dice, x, n), show }),
      typed: { fields: ["x", "d"] },
      writeWorking(writer): void {
        writeSquares(writer, { a, e: r, n }, Number(r));
        writer.formula(gcdLine(writer, x - 1n, n, gcd(x - 1n, n)));
      },
    };
  },
};

/** The exponent, the power and the gcd. */
export const pocklingtonWrongLine = wrongLineKind({
  name: "pocklington-wrong-line",
  lines: { 1: 3, 2: 3, 3: 3 },
  draw(dice, level) {
    const proof = drawProof(dice, level);
    if (!proof) return undefined;
    const { n, q, r, a } = proof;
    const work = (pen: Pen): void => {
      const halved: Mistaken[] = r > 2n ? [[n / 2n, "pocklington-half"]] : [];
      const e = pen({ right: r, slips: [[q, "pocklington-power-q"], ...halved], show: (value) => math`e = ${value}` });
      const right = modPow(a, e, n);
      const slips = valuesOf(powerSlips({ a, e, n }, right), ["power-as-product", "lost-sign"]);
      const x = pen({ right, slips, show: (value) => math`${power(a, e)} ≡ ${value}` });
      pen({
        right: x - 1n,
        slips: [
          [x, "pocklington-unshifted"],
          [x + 1n, "pocklington-plus"],
        ],
        show: (value) => message("gcd-title", { a: value, b: n, value: gcd(value, n) }),
      });
    };
    return { facts: { n, q, a }, work };
  },
});

/** A prime n = r · q + 1 with q > √n, and a base whose power x proves it. */
function drawProof(dice: Dice, level: Level): Record<"n" | "q" | "r" | "a" | "x", bigint> | undefined {
  const [q, [r, highestBase, highest]] = [dice.prime(PRIMES[level]), dice.pick(COFACTORS[level])];
  const n = r * q + 1n;
  if (q <= r || n > highest || !isPrime(n)) return undefined;
  const a = dice.base(n, BigInt(highestBase));
  if (level === 1 && !isSquaredInHead(modPow(a, r / 2n, n), n)) return undefined;
  const x = modPow(a, r, n);
  return x === 1n || a ** r < n ? undefined : { n, q, r, a, x };
}
