import { abs } from "../arithmetic/bits.js";
import { gcd, modPow } from "../arithmetic/modular.js";
import type { Run } from "../run.js";
import { removePowers } from "./remove-powers.js";

/** The order of a modulo pᵏ, for a coprime to the prime p. `ofPMinusOne` is p − 1 as prime → exponent. */
export function orderModuloPrimePower(
  a: bigint,
  p: bigint,
  k: number,
  ofPMinusOne: ReadonlyMap<bigint, number>,
  run?: Run,
): bigint {
  if (k === 1) return orderModuloPrime(a, p, ofPMinusOne, run);
  // Lifting starts from 4 when p is 2: 7 ≡ 1 (mod 2), yet squaring it gains three more factors of 2, and not one.
  const low = p === 2n ? ((a & 3n) === 1n ? 1n : 2n) : orderModuloPrime(a, p, ofPMinusOne, run);
  return low * p ** BigInt(k - exponentHeld(a, low, p, k, run));
}

/** The greatest e ≤ k with aᵗ ≡ 1 (mod pᵉ). Each further factor p of the modulus multiplies the order by p. */
export function exponentHeld(a: bigint, t: bigint, p: bigint, k: number, run?: Run): number {
  const excess = modPow(a, t, p ** BigInt(k), run) - 1n;
  return excess === 0n ? k : removePowers(excess, p).count;
}

export function leastCommonMultiple(values: readonly bigint[], run?: Run): bigint {
  return values.reduce((multiple, value) => multiple * abs(value / gcd(multiple, value, run)), 1n);
}

/** One long power for each prime of p − 1, however often it divides it. */
function orderModuloPrime(a: bigint, p: bigint, ofPMinusOne: ReadonlyMap<bigint, number>, run?: Run): bigint {
  let order = p - 1n;
  for (const [q, count] of ofPMinusOne) {
    order /= q ** BigInt(count);
    let power = modPow(a, order, p, run);
    for (let restored = 0; restored < count && power !== 1n; restored++) {
      run?.checkTime();
      power = modPow(power, q, p, run);
      order *= q;
    }
  }
  return order;
}
