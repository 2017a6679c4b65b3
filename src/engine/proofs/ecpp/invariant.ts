import { mod } from "../../arithmetic/bits.js";
import type { Run } from "../../run.js";
import { discriminantOf, type Form } from "./class-group.js";
import { type Complex, type FixedPoint, plus } from "./fixed-point.js";
import type { PrimeField } from "./prime-field.js";

// |j − 1728| is at most |1/q| + 3807.
const SMALL_J_BITS = 12;

/**
 * Whether ±√D·γ₃ or ±√−D·γ₃ can stand for j, where γ₃² = j − 1728 (Weber). It is half as long, and its sign tells a
 * curve from its twist.
 */
export function usesGamma3(D: number): boolean {
  return -D % 8 !== 4;
}

/** The j of a root of D's class polynomial. */
export function jOfInvariant(root: bigint, D: number, field: PrimeField): bigint {
  if (!usesGamma3(D)) return root;
  return mod(root * root * field.inverse(BigInt(D % 2 === 0 ? -D : D)) + 1728n, field.n);
}

/** A bound on the size of the form's invariant. */
export function invariantBits(form: Form): number {
  const D = discriminantOf(form);
  const jBits = nomeBits(form) + SMALL_J_BITS;
  return usesGamma3(D) ? (jBits + Math.log2(-D)) / 2 : jBits;
}

/** The roots of the class polynomial that belong to these forms. Those of (a, b, c) and (a, −b, c) are conjugate. */
export function classInvariants(forms: readonly Form[], numbers: FixedPoint, run: Run): Complex[] {
  const known = new Map<string, Complex>();
  return forms.map(({ a, b, c }) => {
    run.checkTime();
    const key = `${a} ${c}`;
    const value = known.get(key) ?? classInvariant({ a, b: Math.abs(b), c }, numbers);
    known.set(key, value);
    return b < 0 ? { re: value.re, im: -value.im } : value;
  });
}

/** For b ≥ 0. */
function classInvariant(form: Form, numbers: FixedPoint): Complex {
  const D = discriminantOf(form);
  const value = gamma3(form, numbers);
  if (!usesGamma3(D)) return plus(numbers.multiply(value, value), { re: numbers.one, im: 0n }, 1728n);
  const root = isNegated(form) ? -numbers.sqrt(-D) : numbers.sqrt(-D);
  return numbers.multiply(value, D % 2 === 0 ? { re: root, im: 0n } : { re: 0n, im: root });
}

/**
 * The conjugates are the values at forms with a odd and b ≡ 0 or 1 (mod 4), times (−1/a) if D is even. Each of the
 * moves τ + 1 and −1/τ that lead to such a form changes the sign of γ₃.
 */
function isNegated({ a, b, c }: Form): boolean {
  const shifts = b >> 1;
  if (b % 2 === 1) return (shifts + Number(a % 2 === 0 && c % 2 === 0)) % 2 === 1;
  return (shifts + (a % 2 === 1 ? a >> 1 : 1 + (c >> 1))) % 2 === 1;
}

/** About log₂ |1/q| for the form's q = e^(2πiτ), which is also the size of j in bits. */
function nomeBits(form: Form): number {
  return (Math.PI * Math.sqrt(-discriminantOf(form))) / form.a / Math.LN2;
}

/** γ₃ at τ = (−b + √D)/2a, as 8(A + B)(A + C)(B − C)/ABC, where A, B and C are the fourth powers of θ₃, θ₄ and θ₂. */
function gamma3(form: Form, numbers: FixedPoint): Complex {
  const { pi, bits } = numbers;
  const one = { re: numbers.one, im: 0n };
  const twiceA = BigInt(2 * form.a);
  // The series are in Q = √q.
  const inverseQ = numbers.exp({
    re: ((pi * numbers.sqrt(-discriminantOf(form))) >> bits) / twiceA,
    im: (pi * BigInt(form.b)) / twiceA,
  });
  const Q = numbers.divide(one, inverseQ);
  const maxExponent = (2 * Number(bits)) / nomeBits(form);
  // θ₂⁴ is 16Q times the fourth power of `oblong`, the sum of Q^(k² + k).
  let [theta3, theta4, oblong, term, qToK] = [one, one, one, one, one];
  for (let k = 1; k * k <= maxExponent; k++) {
    qToK = numbers.multiply(qToK, Q);
    term = numbers.multiply(term, qToK);
    theta3 = plus(theta3, term, 2n);
    theta4 = plus(theta4, term, k % 2 === 1 ? -2n : 2n);
    term = numbers.multiply(term, qToK);
    oblong = plus(oblong, term);
  }
  const [A, B] = [numbers.fourthPower(theta3), numbers.fourthPower(theta4)];
  const C = plus(A, B, -1n);
  const above = numbers.multiply(numbers.multiply(plus(A, B), plus(A, C)), plus(B, C, -1n));
  const below = numbers.multiply(numbers.multiply(plus(A, A), B), numbers.fourthPower(oblong));
  return numbers.multiply(inverseQ, numbers.divide(above, below));
}
