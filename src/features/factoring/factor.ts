import { writeVerdict } from "../../algorithms/primality/verdict.js";
import type { Answer, Computation, JsonFields } from "../../chat/command.js";
import { LIMIT_OPTION, progressJson, readTimedNumbers } from "../../chat/timed.js";
import { abs } from "../../engine/arithmetic/bits.js";
import {
  type Factor,
  type FactorMethod,
  type FactorWorking,
  multiplyOut,
  type Part,
  type Split,
  workedFactors,
} from "../../engine/factoring/factorize.js";
import { isProven } from "../../engine/primality/auto.js";
import { InputError } from "../../input/input-error.js";
import { readSeed, SEED_ALIASES, takeOptions } from "../../input/options.js";
import { DOTS, type Formula, math, power, primePower } from "../../reply/notation.js";
import type { RichText } from "../../reply/reply.js";
import { spans } from "../../reply/spans.js";
import type { Writer } from "../../reply/writer.js";

const OPTIONS = { n: [], seed: SEED_ALIASES, ...LIMIT_OPTION } as const;

interface Factored {
  readonly n: bigint;
  /** Of |n|. */
  readonly working: FactorWorking;
  /** The primes that are not proven. */
  readonly probable: readonly bigint[];
  readonly seed: string;
}

const METHODS: readonly FactorMethod[] = ["trial", "power", "rho", "p-1", "ecm", "cofactor"];
const FACTORS_IN_PRODUCT = 16;
const FACTORS_IN_LIST = 6;
const SPLITS_IN_STEPS = 8;

export const factor: Computation = {
  kind: "computation",
  name: "factor",
  group: "testing",
  argument: { name: "n", required: true },
  examples: ["2^67-1", "561", "100!", "2^128+1"],
  compute({ text }, context): Answer {
    const seeded = takeSeed(text);
    const { numbers, run } = readTimedNumbers(seeded.rest, ["n"], { ...context, seed: seeded.seed ?? context.seed });
    const { n } = numbers;
    if (n === 0n) throw new InputError("bad-number", "factor-zero");
    const working = workedFactors(abs(n), run);
    const probable = working.primes.map(({ value }) => value).filter((p) => !isProven(p));
    const factored: Factored = { n, working, probable, seed: run.random.seed };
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

function factorsJson({ n, working, probable }: Factored): JsonFields {
  const repeated = working.primes.flatMap(({ value, exponent }) => Array<string>(exponent).fill(String(value)));
  return {
    n: String(n),
    factors: n < 0n ? ["-1", ...repeated] : repeated,
    complete: working.remaining.length === 0,
    primes: working.primes.map(({ value, exponent, method }) => {
      return { value: String(value), exponent, method, verdict: probable.includes(value) ? "probable-prime" : "prime" };
    }),
    ...remainderJson(working),
  };
}

function remainderJson({ remaining, outOfTime }: FactorWorking): JsonFields {
  if (!outOfTime || remaining.length === 0) return {};
  return {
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
  const { n, working } = factored;
  writeResult(writer, factored);
  if (abs(n) === 1n) return;
  if (!isOnePrime(working)) {
    writer.gap();
    for (const method of METHODS) {
      const found = working.primes.filter((factor) => factor.method === method).map(({ value }) => value);
      if (found.length > 0) writer.text(`factor-by-${method}`, { factors: list(writer, found) });
    }
  }
  writeEnding(writer, factored);
}

/** Each split in turn, with the idea of its method when that first appears. */
function writeFactorSteps(writer: Writer, factored: Factored): void {
  const { primes, splits, trialBound } = factored.working;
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

function writeResult(writer: Writer, { n, working, probable }: Factored): void {
  const { primes, remaining } = working;
  if (abs(n) === 1n) {
    writer.verdict("⚪", "factor-unit", { n });
    writer.text(n > 0n ? "factor-one" : "factor-minus-one");
  } else if (n > 0n && isOnePrime(working)) {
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

function writeEnding(writer: Writer, { n, working, probable }: Factored): void {
  const { primes, remaining, outOfTime } = working;
  if (n > 0n && isOnePrime(working)) return;
  writer.gap();
  if (probable.length > 0) {
    writer.text("factor-probable", { factors: list(writer, probable) });
    if (probable.length < primes.length) writer.text("factor-others-proven");
  } else if (primes.length > 0) {
    writer.text(remaining.length > 0 ? "factor-found-proven" : "factor-all-proven");
  }
  if (!outOfTime) return;
  for (const part of writer.some(remaining, FACTORS_IN_LIST)) writeRemaining(writer, part);
  writer.text(outOfTime.isEarly ? "stopped-early" : "stopped-at-limit", { limit: outOfTime.progress.limitSeconds });
  const curves = remaining.reduce((sum, { effort }) => sum + effort.curves, 0);
  if (curves > 0) writer.text("factor-curves-tried", { count: curves });
}

function writeRemaining(writer: Writer, part: Part | undefined): void {
  if (!part) writer.formula(DOTS);
  else
    writer.text(part.isComposite ? "factor-left-composite" : "factor-left-untested", { n: writer.counted(part.value) });
}

function isOnePrime({ primes, remaining }: FactorWorking): boolean {
  return remaining.length === 0 && primes.length === 1 && primes[0]?.exponent === 1;
}

function productText(writer: Writer, factors: readonly Factor[]): Formula {
  return writer.list(
    factors,
    FACTORS_IN_PRODUCT,
    ({ value, exponent }) => primePower(writer.number(value), exponent),
    " · ",
  );
}

function list(writer: Writer, numbers: readonly bigint[]): RichText {
  const shown = writer.some(numbers, FACTORS_IN_LIST).map((n) => (n === undefined ? DOTS : writer.counted(n)));
  return spans(...shown.flatMap((n) => [", ", n]).slice(1));
}
