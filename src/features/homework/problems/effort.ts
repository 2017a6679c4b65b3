// How much hand work a problem takes. Variants are equally hard because these stay in a narrow band.
import type { Range } from "../../../teaching/questions/dice.js";

export function isInBand(count: number, [low, high]: Range): boolean {
  return count >= low && count <= high;
}

/** The squarings and multiplications of square-and-multiply. */
export function productsFor(exponent: bigint): number {
  const bits = exponent.toString(2);
  return bits.length + bits.replaceAll("0", "").length - 2;
}

/** The powers of a, from the square on, that either order of square-and-multiply meets before aᵉ. n is below 2²⁶. */
export function powersOnTheWay(a: bigint, e: bigint, n: bigint): Map<number, number> {
  const [base, exponent, modulus] = [Number(a), Number(e), Number(n)];
  const powers = new Map<number, number>();
  for (let [k, value] = [2, (base * base) % modulus]; k < exponent; k *= 2, value = (value * value) % modulus)
    powers.set(k, value);
  let [k, value] = [1, base];
  for (const bit of exponent.toString(2).slice(1)) {
    [k, value] = [2 * k, (value * value) % modulus];
    powers.set(k, value);
    if (bit === "0") continue;
    [k, value] = [k + 1, (value * base) % modulus];
    powers.set(k, value);
  }
  powers.delete(exponent);
  return powers;
}

/** Whether the way to aᵉ has no short cut: it meets no 0, ±1 or a. `result` is none of these, and is not met earlier. */
export function hasNoShortCut(a: bigint, e: bigint, n: bigint, result?: bigint): boolean {
  const [plain, met] = [[0, 1, Number(n) - 1, Number(a)], [...powersOnTheWay(a, e, n).values()]];
  const isNew = result === undefined || ![...plain, ...met].includes(Number(result));
  return isNew && new Set(plain).size === plain.length && !met.some((value) => plain.includes(value));
}

/** The divisions of Euclid's algorithm, for a > b. */
export function divisionsFor(a: bigint, b: bigint): number {
  return b === 0n ? 0 : 1 + divisionsFor(b, a % b);
}

/** How often (a/n) is turned over, for coprime a < n. Infinity, if a square on top gives a short cut. */
export function flipsFor(a: bigint, n: bigint): number {
  let [top, bottom, flips] = [Number(a), Number(n), 0];
  for (; top > 0; flips++) {
    while (top % 2 === 0) top /= 2;
    if (top === 1) return flips;
    if (Number.isInteger(Math.sqrt(top))) break;
    [top, bottom] = [bottom % top, top];
  }
  return Number.POSITIVE_INFINITY;
}

/** Ascending, with repeats. For numbers of a few digits this is many times faster than `factorize`. */
export function smallFactors(n: bigint): bigint[] {
  const factors: bigint[] = [];
  let rest = Number(n);
  for (let p = 2; p * p <= rest; p++) for (; rest % p === 0; rest /= p) factors.push(BigInt(p));
  return rest > 1 ? [...factors, BigInt(rest)] : factors;
}
