import type { Answer, Computation, JsonFields } from "../../chat/command.js";
import { LIMIT_OPTION, progressJson, readTimedNumbers } from "../../chat/timed.js";
import { abs } from "../../engine/arithmetic/bits.js";
import { type FactorWorking, multiplyOut, workedFactors } from "../../engine/factoring/worked-factors.js";
import { isProven } from "../../engine/primality/auto.js";
import { InputError } from "../../input/input-error.js";
import { readSeed, SEED_ALIASES, takeOptions } from "../../input/options.js";
import { type Factored, writeFactorSteps, writeFactors } from "./factors.js";

const OPTIONS = { n: [], seed: SEED_ALIASES, ...LIMIT_OPTION } as const;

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
