import { gcd, modPow } from "../arithmetic/modular.js";
import { isSmallPrime, primesUpTo, productOf } from "../arithmetic/sieve.js";
import type { Random } from "../random.js";
import type { Run } from "../run.js";

/** n = r · q + 1 for a proven prime q > √n − 1. It is prime, since 2ⁿ⁻¹ ≡ 1 and gcd(2ʳ − 1, n) = 1. */
export interface BuildStep {
  readonly n: bigint;
  readonly q: bigint;
  readonly r: bigint;
  /** 2ʳ mod n */
  readonly power: bigint;
  /** How many odd candidates it took. */
  readonly tried: number;
}

// A prime of this size is proven by a few divisions.
const FIRST_PRIME_BITS = 10;
const TRIAL_BOUND = 2_000;

/** A prime of so many bits, from 2 up, with the chain that proves it. The first step's q is a small prime. */
export function buildPrime(bits: number, random: Random, run: Run): BuildStep[] {
  const half = Math.max(2, Math.min(bits - 1, Math.ceil(bits / 2) + 1));
  for (;;) {
    const below = half > FIRST_PRIME_BITS ? buildPrime(half, random, run) : [];
    const step = stepFrom(below.at(-1)?.n ?? smallPrime(half, random), bits, random, run);
    if (step) return [...below, step];
  }
}

function smallPrime(bits: number, random: Random): bigint {
  const n = random.between(1n << BigInt(bits - 1), (1n << BigInt(bits)) - 1n);
  return isSmallPrime(Number(n)) ? n : smallPrime(bits, random);
}

/** Goes round all the r that give the size, from a random one. With few bits, none may give a prime. */
function stepFrom(q: bigint, bits: number, random: Random, run: Run): BuildStep | undefined {
  const [least, most] = [((1n << BigInt(bits - 1)) + q - 2n) / q, ((1n << BigInt(bits)) - 2n) / q];
  const count = most - least + 1n;
  const small = productOf(primesUpTo(TRIAL_BOUND).map(BigInt));
  const start = count > 0n ? random.between(0n, count - 1n) : 0n;
  run.begin("candidates", Math.ceil((bits * Math.LN2) / 2), { isSearch: true, isOpenEnded: true });
  for (let [offset, tried] = [0n, 0]; offset < count; offset++) {
    const r = least + ((start + offset) % count);
    const n = r * q + 1n;
    if (n % 2n === 0n) continue;
    run.advance(tried++);
    if (n > TRIAL_BOUND && gcd(n, small) > 1n) continue;
    const power = modPow(2n, r, n, run);
    if (modPow(power, q, n, run) === 1n && gcd(power - 1n, n) === 1n) return { n, q, r, power, tried };
  }
  return undefined;
}
