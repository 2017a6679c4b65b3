import assert from "node:assert";
import { abs, mod } from "../../arithmetic/bits.js";
import type { Run } from "../../run.js";
import { compose, genusOf, inCosets, primeFactorsOf, reducedForms } from "./class-group.js";
import { classNumber, type Discriminant } from "./discriminants.js";
import { type Complex, FixedPoint, plus } from "./fixed-point.js";
import { classInvariants, invariantBits } from "./invariant.js";
import { findRoot } from "./polynomial-root.js";
import type { PrimeField } from "./prime-field.js";

/** Integer coefficients, in the order of `towerOf`, that are to be multiplied by the square roots of `radicands`. */
interface Part {
  readonly radicands: readonly number[];
  readonly coefficients: readonly bigint[];
}

const GUARD_BITS = 128;
const CHECKED_BITS = 32n;
const KEPT = { count: 1_000, maxClasses: 64 };
const ZERO: Complex = { re: 0n, im: 0n };

// The same few discriminants serve most steps of most proofs.
const kept = new Map<number, Part[]>();

/**
 * A root modulo n of the class polynomial of D < −4, which has one for each class of forms. The roots of one genus
 * need only the square roots of D's prime discriminants, which the search has found. Within the genus, each step down
 * a chain of subgroups solves an equation of prime degree (Hanrot and Morain).
 */
export function classPolynomialRoot(discriminant: Discriminant, field: PrimeField, run: Run): bigint {
  const { n } = field;
  const parts = kept.get(discriminant.D) ?? genusParts(discriminant, run);
  if (kept.size < KEPT.count && classNumber(discriminant) <= KEPT.maxClasses) kept.set(discriminant.D, parts);
  const sums: bigint[] = [];
  for (const { radicands, coefficients } of parts) {
    const root = field.rootOfProduct(radicands);
    for (const [index, value] of coefficients.entries()) sums[index] = (sums[index] ?? 0n) + value * root;
  }
  let [y, cosets] = [0n, 1];
  for (const degree of stepDegrees(discriminant.degree)) {
    const equation = Array.from({ length: degree + 1 }, () =>
      sums.splice(0, cosets).reduceRight((high, low) => (high * y + low) % n, 0n),
    );
    const scale = field.inverse(equation[degree] as bigint);
    const monic = equation.map((value) => mod(value * scale, n));
    y = findRoot(monic, field, run);
    cosets *= degree;
  }
  return y;
}

/** From the whole genus down to one class. */
function stepDegrees(classes: number): number[] {
  return classes === 1 ? [1] : primeFactorsOf(classes).reverse();
}

/**
 * The principal genus's tower, times a power of 2. A sum of all the genera's towers, signed by the character of a
 * positive product d of the prime discriminants, is √d/2 times a list of integers.
 */
function genusParts({ D, factors }: Discriminant, run: Run): Part[] {
  const forms = reducedForms(D).map((form) => ({ form, genus: genusOf(form, factors) }));
  const principal = inCosets(forms.filter(({ genus }) => genus === 0).map(({ form }) => form));
  const oneOfEach = new Map(forms.map(({ form, genus }) => [genus, form]));
  const genera = [...oneOfEach].map(([genus, form]) => ({ genus, classes: principal.map((p) => compose(form, p)) }));
  const sizes = genera.map(({ classes }) => classes.reduce((sum, form) => sum + invariantBits(form), 0));
  const numbers = new FixedPoint(Math.ceil(Math.max(...sizes)) + GUARD_BITS);
  const towers = genera.map(({ genus, classes }) => ({
    genus,
    values: towerOf(classInvariants(classes, numbers, run), numbers, run),
  }));
  const parts: Part[] = [];
  for (let subset = 0; subset < 1 << factors.length; subset++) {
    const radicands = factors.filter((_, index) => (subset >> index) & 1);
    const negatives = radicands.filter((factor) => factor < 0).length;
    if (negatives % 2 === 1) continue;
    run.checkTime();
    // Each pair of imaginary roots multiplies to a negative number.
    const root = numbers.sqrt(radicands.reduce((d, factor) => d * factor, 1)) * (negatives % 4 === 0 ? 1n : -1n);
    const sums: bigint[] = [];
    for (const { genus, values } of towers) {
      const sign = hasOddWeight(genus & subset) ? -2n : 2n;
      for (const [index, value] of values.entries()) sums[index] = (sums[index] ?? 0n) + sign * value;
    }
    parts.push({ radicands, coefficients: sums.map((sum) => wholeQuotient(sum, root)) });
  }
  return parts;
}

/**
 * For each step, the coefficients of a real polynomial in X and Y, by rising powers of X and then of Y. With Y the sum
 * of the roots in one coset, X is the sum in any of the smaller cosets that make it up. It is the sum, over the cosets,
 * of the polynomial with those X as roots, times a product that is 0 at the Y of each other coset.
 */
function towerOf(roots: readonly Complex[], numbers: FixedPoint, run: Run): bigint[] {
  const one = [{ re: numbers.one, im: 0n }];
  const sumsOf = (values: readonly Complex[], count: number): Complex[] =>
    split(values, count).map((coset) => coset.reduce((sum, z) => plus(sum, z)));
  const withRoot = (polynomial: readonly Complex[], root: Complex): Complex[] =>
    [ZERO, ...polynomial].map((z, i) => plus(z, numbers.multiply(polynomial[i] ?? ZERO, root), -1n));

  const coefficients: bigint[] = [];
  let cosets = 1;
  for (const degree of stepDegrees(roots.length)) {
    let rows: Complex[][] = Array.from({ length: degree + 1 }, () => []);
    let earlier: Complex[] = one;
    for (const coset of split(roots, cosets)) {
      run.checkTime();
      const [y = ZERO] = sumsOf(coset, 1);
      const inX = sumsOf(coset, degree).reduce(withRoot, one);
      rows = rows.map((row, power) =>
        withRoot(row, y).map((z, i) => plus(z, numbers.multiply(inX[power] as Complex, earlier[i] as Complex))),
      );
      earlier = withRoot(earlier, y);
    }
    coefficients.push(...rows.flat().map(({ re }) => re));
    cosets *= degree;
  }
  return coefficients;
}

function split<Item>(items: readonly Item[], count: number): Item[][] {
  const size = items.length / count;
  return Array.from({ length: count }, (_, index) => items.slice(index * size, (index + 1) * size));
}

function hasOddWeight(mask: number): boolean {
  return mask !== 0 && !hasOddWeight(mask & (mask - 1));
}

function wholeQuotient(value: bigint, divisor: bigint): bigint {
  const fine = (value << CHECKED_BITS) / divisor;
  const whole = (fine + (1n << (CHECKED_BITS - 1n))) >> CHECKED_BITS;
  assert(abs(fine - (whole << CHECKED_BITS)) <= 1n, "a class polynomial's coefficient is not an integer");
  return whole;
}
