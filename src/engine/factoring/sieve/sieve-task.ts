import { log2 } from "../../arithmetic/bits.js";
import type { ThreadTask, Work } from "../../threads/task.js";
import type { FactorBase } from "./factor-base.js";
import { laidOut } from "./kernel-instance.js";
import type { SieveParameters } from "./parameters.js";
import { Families, rootOfValue } from "./polynomials.js";

export interface SieveInput {
  readonly base: FactorBase;
  readonly parameters: SieveParameters;
  /** The number of the family that item 0 sieves. */
  readonly first: number;
}

/** The exports of kernel/index.ts. A long number crosses as a double and its low 64 bits. */
interface SieveKernel {
  readonly output: { readonly value: number };
  layOut(length: number, small: number, medium: number, all: number, factors: number): number;
  setPrime(index: number, p: number, root: number, log: number): void;
  setNumber(d: number, dLow: bigint, largePrimeBound: number, bitsLeft: number): void;
  setFactor(place: number, index: number, gamma: number, term: number, termLow: bigint): void;
  beginFamily(a: number, aLow: bigint, b: number, bLow: bigint): void;
  sievePolynomial(polynomial: number, threshold: number): void;
  takeOutput(): number;
}

const POLYNOMIALS_PER_CLOCK_CHECK = 64;
// Logarithms are rounded, and higher powers of primes are not counted.
const SLACK_BITS = 3;
// A shorter sieving is over before a helper could join it.
const SAMPLE_MS = 40;

export function sieveTask(input: SieveInput, count: number): ThreadTask<SieveInput, Int32Array> {
  return { module: import.meta.url, prepare, input, count, sampleMs: SAMPLE_MS };
}

/** Each item is one family of polynomials. It gives their relations, as kernel/relations.ts writes them. */
export function prepare(input: SieveInput): Work<Int32Array> {
  // A helper that is refused memory for the kernel must fail in an item, which the calling thread then takes over.
  let work: Work<Int32Array> | undefined;
  return (item, run) => {
    work ??= loadKernel(input);
    return work(item, run);
  };
}

function loadKernel({ base, parameters, first }: SieveInput): Work<Int32Array> {
  const { primes, roots, discriminant } = base;
  const { length, unsieved, unsievedBits, largePrimeFactor } = parameters;
  const families = new Families(base, length);
  const medium = (primes.findLastIndex((p) => p < length) + 1) & ~7;
  const { exports: kernel, buffer } = laidOut<SieveKernel>((empty) =>
    empty.layOut(length, unsieved, medium, primes.length, families.factorCount),
  );
  for (let index = 0; index < primes.length; index++) {
    const p = primes[index] as number;
    kernel.setPrime(index, p, roots[index] as number, Math.round(Math.log2(p)));
  }
  const largePrimeBound = largePrimeFactor * (primes.at(-1) as number);
  const largeBits = Math.log2(largePrimeBound);
  kernel.setNumber(Number(discriminant), discriminant, largePrimeBound, Math.round(largeBits) + SLACK_BITS);
  // Once 4A is divided out, no value is above (length/2)·√(D/8).
  const valueBits = Math.log2(length / 2) + (log2(discriminant) - 3) / 2;
  const threshold = Math.round(valueBits - largeBits - unsievedBits);
  const output = new Int32Array(buffer, kernel.output.value);

  return (item, run) => {
    const family = families.at(first + item);
    for (const [place, { index, gamma, term }] of family.factors.entries()) {
      kernel.setFactor(place, index, gamma, Number(term), term);
    }
    const b = rootOfValue(family, 0, 0);
    kernel.beginFamily(Number(family.a), family.a, Number(b), b);
    for (let polynomial = 0; polynomial < families.polynomialCount; polynomial++) {
      kernel.sievePolynomial(polynomial, threshold);
      if ((polynomial + 1) % POLYNOMIALS_PER_CLOCK_CHECK === 0) run.checkTime();
    }
    return output.slice(0, kernel.takeOutput());
  };
}
