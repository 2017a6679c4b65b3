import type { Answer, Computation, JsonFields } from "../../chat/command.js";
import { LIMIT_OPTION, progressJson, readTimedNumbers, startRun } from "../../chat/timed.js";
import { isProven } from "../../engine/primality/auto.js";
import { MIN_BITS, randomRoute, routeAbove, routeBelow, type Search, searchPrime } from "../../engine/search/search.js";
import { InputError } from "../../input/input-error.js";
import { MAX_BITS } from "../../input/limits.js";
import { readNumbers } from "../../input/number.js";
import { readSeed, SEED_ALIASES, takeOptions } from "../../input/options.js";
import type { ReplyFile } from "../../reply/reply.js";
import { type Found, fitsMessage, type SearchGoal, writeSearch } from "./search.js";

const OPTIONS = { bits: ["bit", "бит", "биты", "битов"], seed: SEED_ALIASES, ...LIMIT_OPTION } as const;
const SAFE_WORD = /(?<![\p{L}\d])(?:--)?(?:safe|безопасное|безопасный)(?![\p{L}\d]|\s?=)/giu;
// `2048 bits`, `2048-bit`.
const UNIT_WORD = /(?<=\d)[\s-]?(?:bits?|бит(?:а|ов|ное)?)(?![\p{L}\d])/iu;

export const nextprime: Computation = {
  kind: "computation",
  name: "nextprime",
  group: "testing",
  argument: { name: "n", required: true },
  examples: ["10^100", "113", "2^64"],
  compute({ text }, context): Answer {
    const { numbers, run } = readTimedNumbers(text, ["n"], context);
    const { n } = numbers;
    return searchAnswer({ kind: "next", n }, searchPrime(routeAbove(n), run), { n: String(n) });
  },
};

export const prevprime: Computation = {
  kind: "computation",
  name: "prevprime",
  group: "testing",
  argument: { name: "n", required: true },
  examples: ["2^255", "127", "10^9"],
  compute({ text }, context): Answer {
    const { numbers, run } = readTimedNumbers(text, ["n"], context);
    const { n } = numbers;
    if (n < 3n) throw new InputError("bad-number", "prevprime-none", { n });
    return searchAnswer({ kind: "previous", n }, searchPrime(routeBelow(n), run), { n: String(n) });
  },
};

export const genprime: Computation = {
  kind: "computation",
  name: "genprime",
  group: "testing",
  argument: { name: "bits", required: true },
  examples: ["256", "64 safe", "1024 seed=7"],
  compute({ text }, context): Answer {
    const line = text.replace(SAFE_WORD, "\t");
    const isSafe = line !== text;
    const { rest, values } = takeOptions(line, OPTIONS);
    const bits = readBits(`${rest.replace(UNIT_WORD, "")}\t${values.bits ?? ""}`, isSafe);
    const seed = values.seed && readSeed(values.seed);
    const run = startRun(context, values.limit, seed);
    // The request's own seed has 64 bits, which would leave most primes out of reach.
    const route = randomRoute(bits, isSafe, seed === undefined ? undefined : run.random);
    return searchAnswer({ kind: "random", bits, seed }, searchPrime(route, run), { bits, safe: isSafe, seed });
  },
};

function readBits(text: string, isSafe: boolean): number {
  const [bits = 0n] = readNumbers(text, ["bits"]);
  if (bits > MAX_BITS) throw new InputError("too-large", "genprime-too-large", { limit: MAX_BITS });
  if (bits < MIN_BITS[isSafe ? "safe" : "plain"])
    throw new InputError("bad-number", isSafe ? "genprime-none-safe" : "genprime-none");
  return Number(bits);
}

/** The answer of /nextprime, /prevprime and /genprime. `asked` goes into its JSON. */
function searchAnswer(goal: SearchGoal, search: Search, asked: JsonFields): Answer {
  const { prime } = search;
  const found: Found = { goal, search, isProven: prime !== undefined && isProven(prime) };
  return {
    // Nothing can draw the same start from `node:crypto` again, so such an answer is kept for its buttons too.
    isTimeBound: prime === undefined || (goal.kind === "random" && goal.seed === undefined),
    json: () => ({ ...asked, ...resultJson(found) }),
    explain: (writer) => writeSearch(writer, found, false),
    steps: search.tested.length > 0 ? (writer): void => writeSearch(writer, found, true) : undefined,
    files: prime === undefined || fitsMessage(prime) ? [] : [primeFile(prime)],
  };
}

function resultJson({ search, isProven }: Found): JsonFields {
  const { prime, tally, forecast, stopped } = search;
  const { candidates, ...fell } = tally;
  const counts = { candidates, fell, expectedCandidates: Math.round(forecast.candidates) };
  if (!stopped) return { value: String(prime), verdict: isProven ? "prime" : "probable-prime", ...counts };
  const log10EstimateSeconds = stopped.averageSeconds && Math.log10(stopped.averageSeconds);
  const progress = progressJson({ ...stopped.outOfTime.progress, log10EstimateSeconds });
  return { value: null, verdict: "unfinished", ...counts, progress };
}

function primeFile(prime: bigint): ReplyFile {
  return { name: "prime.txt", mediaType: "text/plain", encoding: "utf8", content: `${prime}\n` };
}
