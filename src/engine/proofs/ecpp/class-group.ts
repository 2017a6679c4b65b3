import assert from "node:assert";
import { gcd, jacobi } from "../../arithmetic/modular.js";

/** The reduced form ax² + bxy + cy². */
export interface Form {
  readonly a: number;
  readonly b: number;
  readonly c: number;
}

export function discriminantOf({ a, b, c }: Form): number {
  return b * b - 4 * a * c;
}

/** One for each class, the principal form first. */
export function reducedForms(D: number): Form[] {
  const forms: Form[] = [];
  for (let a = 1; 3 * a * a <= -D; a++) {
    for (let b = -D % 2; b <= a; b += 2) {
      const c = (b * b - D) / (4 * a);
      if (!Number.isInteger(c) || c < a) continue;
      forms.push({ a, b, c });
      if (b !== 0 && b !== a && a !== c) forms.push({ a, b: -b, c });
    }
  }
  return forms;
}

/** A bit for each prime discriminant whose character is −1 on the form. The principal genus is 0. */
export function genusOf({ a, c }: Form, factors: readonly number[]): number {
  // The Kronecker symbol (factor/m) is the same for every value m of the form that is coprime to the factor.
  const character = (factor: number): number =>
    factor % 2 === 0
      ? jacobi(BigInt(factor), BigInt(a % 2 === 0 ? c : a))
      : jacobi(BigInt(a % factor === 0 ? c : a), BigInt(Math.abs(factor)));
  return factors.reduce((mask, factor, index) => mask | (Number(character(factor) < 0) << index), 0);
}

/** With multiplicity, the least first. */
export function primeFactorsOf(size: number): number[] {
  let p = 2;
  while (p <= size && size % p !== 0) p++;
  return size === 1 ? [] : [p, ...primeFactorsOf(size / p)];
}

/**
 * A group's classes in an order that shows a chain of subgroups: for `primeFactorsOf` its size p₁, p₂, …, the first p₁
 * classes are one, the first p₁p₂ are the next, and every later run of such a length is a coset.
 */
export function inCosets(group: readonly Form[]): Form[] {
  let subgroup = group.slice(0, 1);
  for (const p of primeFactorsOf(group.length)) {
    const isInside = ({ a, b }: Form): boolean => subgroup.some((form) => form.a === a && form.b === b);
    const power = (form: Form, k: number): Form => (k === 1 ? form : compose(form, power(form, k - 1)));
    const step = group.find((form) => !isInside(form) && isInside(power(form, p)));
    assert(step, "a class group has no element of an order that divides its own");
    const cosets = Array.from({ length: p - 1 }, (_, k) => subgroup.map((form) => compose(power(step, k + 1), form)));
    subgroup = subgroup.concat(...cosets);
  }
  return subgroup;
}

/** Dirichlet's composition. The forms are small, so a search solves its congruences. */
export function compose(first: Form, second: Form): Form {
  const D = discriminantOf(first);
  const mean = (first.b + second.b) / 2;
  const e = Number(gcd(gcd(BigInt(first.a), BigInt(second.a)), BigInt(mean)));
  const a = (first.a * second.a) / (e * e);
  const wanted = (first.b * second.b + D) / 2;
  let b = first.b;
  while ((b - second.b) % ((2 * second.a) / e) !== 0 || (mean * b - wanted) % (2 * a * e) !== 0) b += (2 * first.a) / e;
  return reduce(a, b, D);
}

function reduce(a: number, anyB: number, D: number): Form {
  const b = anyB + 2 * a * Math.floor((a - anyB) / (2 * a));
  const c = (b * b - D) / (4 * a);
  return c < a || (c === a && b < 0) ? reduce(c, -b, D) : { a, b, c };
}
