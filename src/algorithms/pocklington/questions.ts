import { gcd, modPow } from "../../engine/arithmetic/modular.js";
import { type Formula, joined, power } from "../../reply/notation.js";
import { isPrime, type Range } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind } from "../../teaching/questions/kind.js";
import { gcdLine } from "../../teaching/writing.js";
import { writeSquares } from "../powmod/squares.js";

const PRIMES: ByLevel<Range> = { 1: [7, 23], 2: [17, 53], 3: [37, 97] };
const COFACTORS: ByLevel<readonly bigint[]> = { 1: [4n, 6n], 2: [6n, 10n, 12n], 3: [14n, 18n, 20n] };

export const pocklingtonCondition: Kind = {
  name: "pocklington",
  draw(dice, level): Draft | undefined {
    const [q, r, a] = [dice.prime(PRIMES[level]), dice.pick(COFACTORS[level]), dice.between(2, 7)];
    const n = r * q + 1n;
    const x = modPow(a, r, n);
    if (!isPrime(n) || x === 1n) return undefined;
    const pair = (value: bigint): Formula => joined([value, gcd(value - 1n, n)]);
    return {
      facts: { n, q, r, a, x, less: x - 1n, whole: power(a, n - 1n), power: power(a, r) },
      right: pair(x),
      wrong: [
        [pair(modPow(a, q, n)), "pocklington-power-q"],
        [pair(modPow(a, n / 2n, n)), "pocklington-half"],
        [pair((a * r) % n), "power-as-product"],
      ],
      typed: { fields: ["x", "d"] },
      writeWorking(writer): void {
        writeSquares(writer, { a, e: r, n }, Number(r));
        writer.formula(gcdLine(writer, x - 1n, n, gcd(x - 1n, n)));
      },
    };
  },
};
