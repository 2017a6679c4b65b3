import type { Run } from "../run.js";
import { bitLength, mod, splitPowerOfTwo } from "./bits.js";
import { modInverse } from "./gcd.js";
import { nativePower } from "./openssl-power.js";
import { foldingReducer, reducerFor } from "./reducer.js";
import { windowedPower } from "./windowed-power.js";

// Each switch is about where the two ways take the same time.
const NATIVE_FROM = 1n << 64n;
const FOLDING_WINS_FROM_BITS = 9_729;
// Below this size a whole power takes about a millisecond, and reading the clock inside it would only cost time.
const CLOCKED_FROM = 1n << 512n;

/** base^exponent modulo a positive modulus, in 0…modulus−1. The exponent is not negative, and 0⁰ is 1. */
export function modPow(base: bigint, exponent: bigint, modulus: bigint, run?: Run): bigint {
  if (modulus <= 0n) throw new RangeError(`modPow needs a positive modulus, got ${modulus}`);
  if (exponent < 0n) throw new RangeError(`modPow needs an exponent of 0 or more, got ${exponent}`);
  const a = mod(base, modulus);
  const clock = modulus >= CLOCKED_FROM || exponent >= CLOCKED_FROM ? run : undefined;
  if (modulus >= NATIVE_FROM && suitsOpenSsl(exponent, modulus)) {
    const value = (modulus & 1n ? nativePower : evenModulusPower)(a, exponent, modulus, clock);
    if (value !== undefined) return value;
  }
  return windowedPower(a, exponent, reducerFor(modulus), clock);
}

function suitsOpenSsl(exponent: bigint, modulus: bigint): boolean {
  const modulusBits = bitLength(modulus);
  if (modulusBits >= FOLDING_WINS_FROM_BITS && foldingReducer(modulus)) return false;
  // A call costs about 25 µs and a dozen multiplications before its first squaring.
  return bitLength(exponent) >= 12 + 20_000 / (modulusBits + 256);
}

/** OpenSSL needs an odd modulus, so the power is taken modulo d and modulo 2^s, and the two are joined. */
function evenModulusPower(base: bigint, exponent: bigint, modulus: bigint, run?: Run): bigint {
  const { s, d } = splitPowerOfTwo(modulus);
  const low = (x: bigint): bigint => BigInt.asUintN(s, x);
  // An odd number's order divides 2^s, and an even one's powers are 0 from the s-th on.
  const shortExponent = base & 1n ? low(exponent) : exponent < s ? exponent : BigInt(s);
  const evenPart = windowedPower(low(base), shortExponent, low, run);
  const oddPart = modPow(base, exponent, d, run);
  return oddPart + d * low((evenPart - oddPart) * (modInverse(d, 1n << BigInt(s), run) as bigint));
}

/** What square-and-multiply spends on an exponent: the leading bit is free. */
export function powerCost(exponent: bigint): { squarings: number; multiplications: number } {
  const rest = exponent.toString(2).slice(1);
  return { squarings: rest.length, multiplications: rest.replaceAll("0", "").length };
}
