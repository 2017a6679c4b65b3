import type { Answer, Computation, ComputeContext, JsonFields } from "../../chat/command.js";
import { LIMIT_OPTION, progressJson, readTimedNumbers } from "../../chat/timed.js";
import { abs } from "../../engine/arithmetic/bits.js";
import { multiplyOut, workedFactors } from "../../engine/factoring/factorize.js";
import { isProven } from "../../engine/primality/auto.js";
import type { Run } from "../../engine/run.js";
import { InputError } from "../../input/input-error.js";
import { readSeed, SEED_ALIASES, takeOptions } from "../../input/options.js";
import { type Factored, writeFactorSteps, writeFactors } from "./factor-writer.js";
import { SIEVE_WORD, sieveAnswer } from "./sieve-method.js";

const OPTIONS = { n: [], seed: SEED_ALIASES, ...LIMIT_OPTION } as const;

export const factor: Computation = {
  group: "factoring",
  argument: { name: "n", required: true, takesList: true },
  examples: ["2^67-1", "561", "100!", "2^128+1", "8051 rho"],
  compute({ text }, context): Answer {
    const line = text.replace(SIEVE_WORD.pattern, "\t");
    const seeded = takeSeed(line === text ? text : line.trim());
    const { numbers, run } = readTimedNumbers(seeded.rest, ["n"], { ...context, seed: seeded.seed ?? context.seed });
    const { n } = numbers;
    if (n === 0n) throw new InputError("bad-number", "factor-zero");
    return line === text ? factorsAnswer(n, run, context) : sieveAnswer(n, run, context);
  },
};

function factorsAnswer(n: bigint, run: Run, { limits }: ComputeContext): Answer {
  const working = workedFactors(abs(n), run);
  const probable = working.primes.map(({ value }) => value).filter((p) => !isProven(p));
  const factored: Factored = { ...working, n, probable, seed: run.random.seed, maxSeconds: limits.maxSeconds };
  return {
    isTimeBound: working.outOfTime !== undefined,
    json: () => factorsJson(factored),
    explain: (writer) => writeFactors(writer, factored),
    steps: abs(n) > 1n ? (writer): void => writeFactorSteps(writer, factored) : undefined,
  };
}

/** A line with no seed stays as it was typed, since the reader of numbers takes hints from its spelling. */
function takeSeed(text: string): { rest: string; seed?: string } {
  if (!SEED_ALIASES.some((alias) => text.toLowerCase().includes(alias))) return { rest: text };
  const { rest, values } = takeOptions(text, OPTIONS);
  const { seed, ...others } = values;
  const named = Object.entries(others).map(([name, value]) => `${name}=${value}`);
  return { rest: [rest, ...named].join(" "), seed: seed && readSeed(seed) };
}

function factorsJson({ n, primes, probable, remaining, splits, outOfTime }: Factored): JsonFields {
  const squares = splits.flatMap((split) =>
    split.method === "siqs" && split.working
      ? [{ n: String(split.of), x: String(split.working.x), y: String(split.working.y) }]
      : [],
  );
  const repeated = primes.flatMap(({ value, exponent }) => Array<string>(exponent).fill(String(value)));
  const found = {
    n: String(n),
    factors: n < 0n ? ["-1", ...repeated] : repeated,
    complete: remaining.length === 0,
    primes: primes.map(({ value, exponent, method }) => {
      return { value: String(value), exponent, method, verdict: probable.includes(value) ? "probable-prime" : "prime" };
    }),
    ...(squares.length > 0 && { squares }),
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
