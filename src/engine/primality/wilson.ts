import { bitLength } from "../arithmetic/bits.js";
import { OutOfTime } from "../run.js";
import type { TestState, Verdict, WilsonStep } from "./steps.js";

/** k! mod n. */
interface Product {
  readonly k: number;
  readonly value: bigint;
}

const KEPT_FIRST = 1_024;
const KEPT_LAST = 16;
// A stretch takes about a millisecond.
const BITS_PER_STRETCH = 2 ** 20;
const MIN_STRETCH = 512;
// These give a product of small primes its chance, and tell the pace.
const SAMPLED_STRETCHES = 16;
// Below this, a product by half of a factor's bits is exact in a double.
const DOUBLES_BELOW = 1n << 34n;
const HALF = 2 ** 17;

/** Wilson's theorem: n is prime exactly when (n − 1)! ≡ −1. The running product stops at 0, where it would stay. */
export function wilson(n: bigint, { run, steps }: TestState): Verdict {
  const multiply = n < DOUBLES_BELOW ? inDoubles : inBigints;
  const [last, stretch] = [Number(n - 1n), Math.max(MIN_STRETCH, Math.floor(BITS_PER_STRETCH / bitLength(n)))];
  let reached: Product = { k: 1, value: 1n };
  let [earlier, before] = [reached, reached];
  run.begin("steps", n - 1n);
  for (let stretches = 1; reached.k < last && reached.value !== 0n; stretches++) {
    if (stretches > 1) run.advance(reached.k);
    const progress = stretches === SAMPLED_STRETCHES ? run.progress() : undefined;
    if (progress && run.isUnbearable(progress.log10EstimateSeconds ?? 0)) throw new OutOfTime(progress, true);
    [earlier, before] = [before, reached];
    reached = multiply(n, reached, Math.min(last, reached.k + stretch));
  }
  steps.push({ kind: "wilson", products: productsUpTo(n, reached.k, earlier, multiply) });
  return reached.value === n - 1n ? "prime" : "composite";
}

/** The ends of the working, worked again one by one: the end from a product at least a stretch before it. */
function productsUpTo(n: bigint, last: number, earlier: Product, multiply: typeof inBigints): WilsonStep["products"] {
  const listed = (from: Product, to: number): bigint[] => {
    const values = [from.value];
    for (let product = from; product.k < to; values.push(product.value)) product = multiply(n, product, product.k + 1);
    return values;
  };
  const omitted = Math.max(0, last - KEPT_FIRST - KEPT_LAST);
  const head = listed({ k: 1, value: 1n }, omitted > 0 ? KEPT_FIRST : last);
  return { head, omitted, tail: omitted > 0 ? listed(multiply(n, earlier, last - KEPT_LAST + 1), last) : [] };
}

function inBigints(n: bigint, { k, value }: Product, to: number): Product {
  while (k < to && value !== 0n) value = (value * BigInt(++k)) % n;
  return { k, value };
}

function inDoubles(modulus: bigint, from: Product, to: number): Product {
  const n = Number(modulus);
  // Below 2⁵³ a quotient is never rounded up to an integer. This is several times faster than %.
  const reduce = (x: number): number => x - Math.floor(x / n) * n;
  let [k, value] = [from.k, Number(from.value)];
  while (k < to && value !== 0) {
    const high = Math.floor(++k / HALF);
    value = reduce(reduce(value * high) * HALF + value * (k - high * HALF));
  }
  return { k, value: BigInt(value) };
}
