import { writeVerdict } from "../../algorithms/primality/test-writer.js";
import { abs } from "../../engine/arithmetic/bits.js";
import type { Factor, FactorMethod, FactorWorking } from "../../engine/factoring/factorize.js";
import { MAX_SIEVED_DIGITS } from "../../engine/factoring/sieve/parameters.js";
import type { OutOfTime } from "../../engine/run.js";
import { DOTS, type Formula, math, primePower, type Term } from "../../reply/notation.js";
import { roughDuration, suggestLimit, writeProgress } from "../../reply/progress-text.js";
import { type RichText, spans } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";
import { writeSplit, writeSquares } from "./split-writer.js";

/** The working is of |n|. */
export interface Factored extends FactorWorking {
  readonly n: bigint;
  /** The primes that are not proven. */
  readonly probable: readonly bigint[];
  readonly seed: string;
  /** The longest `limit=` that the operator allows. */
  readonly maxSeconds: number;
}

const METHODS: readonly FactorMethod[] = ["trial", "power", "fermat", "rho", "p-1", "ecm", "siqs", "cofactor"];
const FACTORS_IN_PRODUCT = 16;
const FACTORS_IN_LIST = 6;
const SPLITS_IN_STEPS = 8;

/** The product, which method found each factor, and how sure it all is. */
export function writeFactors(writer: Writer, factored: Factored): void {
  const { n, primes, splits } = factored;
  writeResult(writer, factored);
  if (abs(n) === 1n) return;
  if (!isOnePrime(factored)) {
    writer.gap();
    for (const method of METHODS) {
      const found = primes.filter((factor) => factor.method === method).map(({ value }) => value);
      if (found.length > 0) writer.text(`factor-by-${method}`, { factors: list(writer, found) });
    }
  }
  for (const split of splits)
    if (split.method === "siqs" && split.working) writeSquares(writer, split.of, split.working);
  writeEnding(writer, factored);
}

/** Each split in turn, with the idea of its method when that first appears. */
export function writeFactorSteps(writer: Writer, factored: Factored): void {
  const { primes, splits, trialBound } = factored;
  writeResult(writer, factored);
  const small = primes.filter(({ method }) => method === "trial");
  if (trialBound > 1) {
    writer.gap();
    const args = { bound: BigInt(trialBound), factors: productText(writer, small) };
    writer.text(small.length > 0 ? "factor-trial-found" : "factor-trial-none", args);
  }
  const explained = new Set<FactorMethod>();
  for (const split of writer.some(splits, SPLITS_IN_STEPS)) {
    writer.gap();
    if (!split) {
      writer.formula(DOTS);
      continue;
    }
    writer.heading(`factor-method-${split.method}`);
    if (!explained.has(split.method)) writer.text(`factor-idea-${split.method}`);
    explained.add(split.method);
    writeSplit(writer, split);
  }
  if (explained.has("ecm")) writer.text("factor-seed", { seed: factored.seed });
  writeEnding(writer, factored);
}

function writeResult(writer: Writer, factored: Factored): void {
  const { n, primes, remaining, probable } = factored;
  if (abs(n) === 1n) {
    writer.verdict("⚪", "factor-unit", { n });
    writer.text(n > 0n ? "factor-one" : "factor-minus-one");
  } else if (n > 0n && isOnePrime(factored)) {
    writeVerdict(writer, n, probable.length > 0 ? "probable-prime" : "prime");
    writer.text(probable.length > 0 ? "factor-nothing-probably" : "factor-nothing");
  } else {
    const positive = productText(writer, [...primes, ...remaining]);
    const factors = n < 0n ? math`−1 · ${positive}` : positive;
    if (remaining.length === 0) {
      writer.verdict("🧩", "factor-title", { n: writer.counted(n), factors });
      return;
    }
    writer.verdict("⏱", "factor-unfinished", { n: writer.counted(n) });
    if (remaining[0]?.value !== abs(n)) writer.formula(math`${writer.number(n)} = ${factors}`);
  }
}

function writeEnding(writer: Writer, factored: Factored): void {
  const { n, primes, remaining, probable, outOfTime } = factored;
  if (n > 0n && isOnePrime(factored)) return;
  writer.gap();
  if (probable.length > 0) {
    writer.text("factor-probable", { factors: list(writer, probable) });
    if (probable.length < primes.length) writer.text("factor-others-proven");
  } else if (primes.length > 0) {
    writer.text(remaining.length > 0 ? "factor-found-proven" : "factor-all-proven");
  }
  if (!outOfTime) return;
  for (const part of writer.some(remaining, FACTORS_IN_LIST)) {
    if (part)
      writer.text(`factor-left-${part.isComposite ? "composite" : "untested"}`, { n: writer.counted(part.value) });
    else writer.formula(DOTS);
  }
  writeStop(writer, factored, outOfTime);
}

function writeStop(writer: Writer, { remaining, maxSeconds }: Factored, { progress, isEarly }: OutOfTime): void {
  const { limitSeconds: limit, log10EstimateSeconds, count } = progress;
  const curves = remaining.reduce((sum, { effort }) => sum + effort.curves, 0);
  const duration = log10EstimateSeconds === undefined ? undefined : roughDuration(writer.words, log10EstimateSeconds);
  // Only the sieve counts relations, and only a number beyond its range stops early with nothing counted.
  if (isEarly && duration && !count) {
    writer.text("factor-beyond-sieve", { digits: MAX_SIEVED_DIGITS, duration });
  } else if (isEarly && duration && count?.unit === "relations") {
    writer.text("factor-sieve-too-slow", { limit, duration });
  } else {
    writer.text(isEarly ? "stopped-early" : "stopped-at-limit", { limit });
    if (count?.unit === "relations") writeProgress(writer, progress);
  }
  if (count?.unit === "relations") suggestLimit(writer, progress, maxSeconds);
  if (curves > 0) writer.text("factor-curves-tried", { count: curves });
  if (curves > 0 && isEarly && limit < maxSeconds) writer.text("factor-more-curves");
}

function isOnePrime({ primes, remaining }: FactorWorking): boolean {
  return remaining.length === 0 && primes.length === 1 && primes[0]?.exponent === 1;
}

function productText(writer: Writer, factors: readonly Factor[]): Formula {
  const show = ({ value, exponent }: Factor): Term => primePower(writer.number(value), exponent);
  return writer.list(factors, FACTORS_IN_PRODUCT, show, " · ");
}

function list(writer: Writer, numbers: readonly bigint[]): RichText {
  const shown = writer.some(numbers, FACTORS_IN_LIST).map((n) => (n === undefined ? DOTS : writer.counted(n)));
  return spans(...shown.flatMap((n) => [", ", n]).slice(1));
}
