import { excerpt } from "../excerpt.js";
import { InputError } from "../input-error.js";
import { MAX_BITS, MAX_CERTIFICATE_STEPS } from "../limits.js";

export type Base = 10 | 16 | 62;

const DIGITS = { 10: /^\d+$/, 16: /^[\da-f]+$/i, 62: /^[\da-z]+$/i };
// GMP's order.
const BASE_62 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

export function isDigits(text: string, base: Base): boolean {
  return DIGITS[base].test(text);
}

/** One integer of a certificate. Its size is bounded before it is converted. */
export function readField(text: string, base: Base = 10): bigint {
  const digits = text.replace(/^[-+]/, "");
  if (!isDigits(digits, base)) throw new InputError("bad-number", "certificate-bad-number", { typed: excerpt(text) });
  const significant = digits.replace(/^0+(?=.)/, "");
  const mayFit = (significant.length - 1) * Math.log2(base) <= MAX_BITS;
  const value = mayFit ? convert(significant, base) : undefined;
  if (value === undefined || value >> BigInt(MAX_BITS) > 0n) {
    throw new InputError("too-large", "certificate-number-too-large", { limit: MAX_BITS });
  }
  return text.startsWith("-") ? -value : value;
}

function convert(digits: string, base: Base): bigint {
  if (base !== 62) return BigInt(base === 16 ? `0x${digits}` : digits);
  if (digits.length === 1) return BigInt(BASE_62.indexOf(digits));
  const middle = digits.length >> 1;
  const [high, low] = [digits.slice(0, middle), digits.slice(middle)];
  return convert(high, base) * 62n ** BigInt(low.length) + convert(low, base);
}

export function checkStepCount(count: number): void {
  if (count <= MAX_CERTIFICATE_STEPS) return;
  throw new InputError("too-large", "certificate-too-many-steps", { limit: MAX_CERTIFICATE_STEPS });
}

/** Steps are numbered 1, 2, 3…, so that a step's place is also the number that its file gives it. */
export function checkStepNumber(typed: string, step: number): void {
  if (Number(typed) !== step)
    throw new InputError("bad-number", "certificate-step-order", { step, typed: excerpt(typed) });
}
