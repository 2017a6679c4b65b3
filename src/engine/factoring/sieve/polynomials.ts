import { log2 } from "../../arithmetic/bits.js";
import { Random } from "../../random.js";
import { type FactorBase, smallPower } from "./factor-base.js";

/**
 * The polynomials (2Ax + B)² − D that share an A, which is a product of primes q of the base. B is any sum of ± the
 * terms. Each has B² ≡ D (mod 4A), so that 4A divides every value.
 */
export interface Family {
  readonly a: bigint;
  /** For each q: its place in the base, and the term γ·A/q, which is a root of D modulo q and 0 modulo the others. */
  readonly factors: readonly { readonly index: number; readonly gamma: number; readonly term: bigint }[];
}

// Smaller primes in A give more polynomials for each A, but are missed in the sieve.
const GREATEST_TYPICAL_FACTOR = 2_000;
const MIN_FACTORS = 3;
const CHOICES_PER_FACTOR = 8;
const DRAW = (1n << 256n) - 1n;

/** Numbers the families. The same number gives the same family in every thread. */
export class Families {
  readonly factorCount: number;
  /** −B gives the same values as B, so the last term keeps its sign. */
  readonly polynomialCount: number;
  /** Of the A that makes the values least over the sieve's length. */
  readonly #bits: number;
  readonly #usable: readonly number[];
  readonly #choices: readonly number[];

  constructor(
    private readonly base: FactorBase,
    length: number,
  ) {
    const { primes, roots, discriminant } = base;
    this.#bits = (log2(discriminant) + 1) / 2 - Math.log2(length);
    const typical = Math.min(GREATEST_TYPICAL_FACTOR, primes[primes.length >> 1] as number);
    this.factorCount = Math.max(MIN_FACTORS, Math.ceil(this.#bits / Math.log2(typical)));
    this.polynomialCount = 2 ** (this.factorCount - 1);
    this.#usable = [...primes.subarray(0, typical).keys()].filter((index) => roots[index] !== 0);
    const width = CHOICES_PER_FACTOR * this.factorCount;
    const middle = this.#usable.indexOf(this.#leastFrom(this.#bits / this.factorCount, []));
    const first = Math.max(0, middle - width / 2);
    this.#choices = this.#usable.slice(first, first + width);
  }

  at(number: number): Family {
    const { primes, roots, discriminant } = this.base;
    const indexes = this.#choose(number);
    const a = indexes.reduce((product, index) => product * BigInt(primes[index] as number), 1n);
    const factors = indexes.map((index, place) => {
      const q = primes[index] as number;
      const others = a / BigInt(q);
      const root = ((roots[index] as number) * smallPower(Number(others % BigInt(q)), q - 2, q)) % q;
      // B must have the parity of D, whatever the signs.
      const parity = place === 0 ? Number(discriminant & 1n) : 0;
      const gamma = root % 2 === parity ? root : q - root;
      return { index, gamma, term: BigInt(gamma) * others };
    });
    return { a, factors };
  }

  /** All but the last are drawn, and the last brings the product up to the best A. */
  #choose(number: number): number[] {
    const choices = [...this.#choices];
    const chosen: number[] = [];
    let draw = new Random("sieve", number).between(0n, DRAW);
    let bitsLeft = this.#bits;
    while (chosen.length < this.factorCount - 1) {
      const count = BigInt(choices.length);
      const index = choices.splice(Number(draw % count), 1)[0] as number;
      draw /= count;
      chosen.push(index);
      bitsLeft -= Math.log2(this.base.primes[index] as number);
    }
    return [...chosen, this.#leastFrom(bitsLeft, chosen)];
  }

  #leastFrom(bits: number, taken: readonly number[]): number {
    const size = 2 ** bits;
    const isFree = (index: number): boolean => !taken.includes(index);
    const above = this.#usable.find((index) => (this.base.primes[index] as number) >= size && isFree(index));
    return above ?? (this.#usable.findLast(isFree) as number);
  }
}

/** 2Ax + B. The bits of Gray's code for the polynomial's number tell which terms of B are negative. */
export function rootOfValue({ a, factors }: Family, polynomial: number, x: number): bigint {
  const signs = polynomial ^ (polynomial >> 1);
  return factors.reduce((sum, { term }, place) => ((signs >> place) & 1 ? sum - term : sum + term), BigInt(2 * x) * a);
}
