import type { Answer, Computation } from "../../chat/command.js";
import { LIMIT_OPTION, startRun } from "../../chat/timed.js";
import { MIN_BITS, randomRoute, searchPrime } from "../../engine/search/search.js";
import { InputError } from "../../input/input-error.js";
import { MAX_BITS } from "../../input/limits.js";
import { readNumbers } from "../../input/number.js";
import { readSeed, SEED_ALIASES, takeOptions } from "../../input/options.js";
import { searchAnswer } from "./search-answer.js";

const OPTIONS = { bits: ["bit", "бит", "биты", "битов"], seed: SEED_ALIASES, ...LIMIT_OPTION } as const;
const SAFE_WORD = /(?<![\p{L}\d])(?:--)?(?:safe|безопасное|безопасный)(?![\p{L}\d]|\s?=)/giu;
// `2048 bits`, `2048-bit`.
const UNIT_WORD = /(?<=\d)[\s-]?(?:bits?|бит(?:а|ов|ное)?)(?![\p{L}\d])/iu;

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
