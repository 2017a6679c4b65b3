import { writeVerdict } from "../../algorithms/primality/test-writer.js";
import type { Answer, Computation, JsonFields } from "../../chat/command.js";
import { LIMIT_OPTION, progressJson, readTimedNumbers } from "../../chat/timed.js";
import { abs } from "../../engine/arithmetic/bits.js";
import {
  type Factor,
  type FactorMethod,
  type FactorWorking,
  multiplyOut,
  type Split,
  workedFactors,
} from "../../engine/factoring/factorize.js";
import { isProven } from "../../engine/primality/auto.js";
import { InputError } from "../../input/input-error.js";
import { readSeed, SEED_ALIASES, takeOptions } from "../../input/options.js";
import { DOTS, type Formula, math, power, primePower, type Term } from "../../reply/notation.js";
import { type RichText, spans } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";

const OPTIONS = { n: [], seed: SEED_ALIASES, ...LIMIT_OPTION } as const;

/** The working is of |n|. */
interface Factored extends FactorWorking {
  readonly n: bigint;
  /** The primes that are not proven. */
  readonly probable: readonly bigint[];
  readonly seed: string;
}

const METHODS: readonly FactorMethod[] = ["trial", "power", "rho", "p-1", "ecm", "cofactor"];
const FACTORS_IN_PRODUCT = 16;
const FACTORS_IN_LIST = 6;
const SPLITS_IN_STEPS = 8;

export const factor: Computation = {
  group: "factoring",
  argument: { name: "n", required: true, takesList: true },
  examples: ["2^67-1", "561", "100!", "2^128+1", "8051 rho"],
  compute({ text }, context): Answer {
    const seeded = takeSeed(text);
    const { numbers, run } = readTimedNumbers(seeded.rest, ["n"], { ...context, seed: seeded.seed ?? context.seed });
    const { n } = numbers;
    if (n === 0n) throw new InputError("bad-number", "factor-zero");
    const working = workedFactors(abs(n), run);
    const probable = working.primes.map(({ value }) => value).filter((p) => !isProven(p));
    const factored: Factored = { ...working, n, probable, seed: run.random.seed };
    return {
      isTimeBound: working.outOfTime !== undefined,
      json: () => factorsJson(factored),
      explain: (writer) => writeFactors(writer, factored),
      steps: abs(n) > 1n ? (writer): void => writeFactorSteps(writer, factored) : undefined,
    };
  },
};

/** A line with no seed stays as it was typed, since the reader of numbers takes hints from its spelling. */
function takeSeed(text: string): { rest: string; seed?: string } {
  if (!SEED_ALIASES.some((alias) => text.toLowerCase().includes(alias))) return { rest: text };
  const { rest, values } = takeOptions(text, OPTIONS);
  const { seed, ...others } = values;
  const named = Object.entries(others).map(([name, value]) => `${name}=${value}`);
  return { rest: [rest, ...named].join(" "), seed: seed && readSeed(seed) };
}

function factorsJson({ n, primes, probable, remaining, outOfTime }: Factored): JsonFields {
  const repeated = primes.flatMap(({ value, exponent }) => Array<string>(exponent).fill(String(value)));
  const found = {
    n: String(n),
    factors: n < 0n ? ["-1", ...repeated] : repeated,
    complete: remaining.length === 0,
    primes: primes.map(({ value, exponent, method }) => {
      return { value: String(value), exponent, method, verdict: probable.includes(value) ? "probable-prime" : "prime" };
    }),
  };
  if (!outOfTime || remaining.length === 0) return found;
  return {
    ...found,
    unfactored: String(multiplyOut(remaining)),
    remaining: remaining.map(({ value, exponent, isComposite }) => {
      return { value: String(value), exponent, verdict: isComposite ? "composite" : "unfinished" };
    }),
    verdict: "unfinished",
    progress: progressJson(outOfTime.progress),
  };
}

/** The product, which method found each factor, and how sure it all is. */
function writeFactors(writer: Writer, factored: Factored): void {
  const { n, primes } = factored;
  writeResult(writer, factored);
  if (abs(n) === 1n) return;
  if (!isOnePrime(factored)) {
    writer.gap();
    for (const method of METHODS) {
      const found = primes.filter((factor) => factor.method === method).map(({ value }) => value);
      if (found.length > 0) writer.text(`factor-by-${method}`, { factors: list(writer, found) });
    }
  }
  writeEnding(writer, factored);
}

/** Each split in turn, with the idea of its method when that first appears. */
function writeFactorSteps(writer: Writer, factored: Factored): void {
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

function writeSplit(writer: Writer, split: Split): void {
  const whole = writer.number(split.of);
  if (split.method === "power") {
    writer.formula(math`${whole} = ${power(writer.number(split.root), split.exponent)}`);
    return;
  }
  if (split.method === "p-1") writer.text(`factor-p-1-stage-${split.stage}`, { prime: BigInt(split.prime) });
  if (split.method === "ecm") {
    const { curve, sigma, stage, b1, b2 } = split;
    writer.text("factor-ecm-curve", { curve: BigInt(curve), sigma, stage, b1: BigInt(b1), b2: BigInt(b2) });
  }
  writer.formula(math`${whole} = ${writer.number(split.divisor)} · ${writer.number(split.of / split.divisor)}`);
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
  writer.text(outOfTime.isEarly ? "stopped-early" : "stopped-at-limit", { limit: outOfTime.progress.limitSeconds });
  const curves = remaining.reduce((sum, { effort }) => sum + effort.curves, 0);
  if (curves > 0) writer.text("factor-curves-tried", { count: curves });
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
