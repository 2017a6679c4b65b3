import { isDeepStrictEqual } from "node:util";
import { isRoundMethod, type Method, ROUND_METHODS } from "../engine/primality/test-primality.js";
import { excerpt } from "./excerpt.js";
import { checkLine } from "./guard.js";
import { InputError } from "./input-error.js";
import { splitKeyValues } from "./key-values.js";
import { MAX_ROUNDS, type TimeLimits } from "./limits.js";
import { readMethod } from "./method-name.js";
import { numberText } from "./number.js";
import {
  BASES_ALIASES,
  LIMIT_ALIASES,
  ROUNDS_ALIASES,
  readBases,
  readLimit,
  readOption,
  readSeed,
  SEED_ALIASES,
} from "./options.js";
import { readTestNumbers, refuseGroupOrRounds } from "./test-numbers.js";
import { takeMethod, withPhrasesAsOptions } from "./test-words.js";
import { type Tokens, tokenize } from "./tokens.js";

export interface TestLine {
  readonly numbers: readonly bigint[];
  readonly isList: boolean;
  readonly method?: Method;
  readonly rounds?: number;
  readonly bases?: readonly bigint[];
  readonly limitSeconds?: number;
  readonly seed?: string;
}

const OPTIONS = { a: BASES_ALIASES, k: ROUNDS_ALIASES, limit: LIMIT_ALIASES, seed: SEED_ALIASES };

/**
 * Reads `<n> [method] [rounds] [a=] [k=] [limit=] [seed=]`, with the options that a platform names apart: `method`,
 * `rounds`, `bases` and `limit`. What was not typed is left out: the defaults are the command's.
 */
export function readTestLine(text: string, named: Readonly<Record<string, string>>, limits: TimeLimits): TestLine {
  for (const value of Object.values(named)) checkLine(value);
  const line = withPhrasesAsOptions(numberText(text).replace(/(?<!\p{L})(?:method|метод|test|тест)\s?=/giu, " "));
  const { stretches, values } = splitKeyValues(line, OPTIONS);
  let typedMethod: Method | undefined;
  const runs = stretches.flatMap((stretch): Tokens[] => {
    // Python prints a list as [101,103], never a number.
    const isBracketedList = /^\[[\d,\s]+\]/.test(stretch) && !/,0\d/.test(stretch);
    const taken = takeMethod(tokenize(stretch, isBracketedList ? "separate" : "group"), typedMethod);
    typedMethod = taken.method;
    return taken.runs;
  });
  const method = agreed("method", [typedMethod, named.method], readMethod);
  const roundsMayFollow = values.k === undefined && !named.rounds;
  if (roundsMayFollow && runs.length === 1) {
    const takesRounds = (!method || isRoundMethod(method)) && !values.a && !named.bases;
    refuseGroupOrRounds(runs[0] ?? [], { ...values, takesRounds, method: typedMethod });
  }
  const typed = readTestNumbers(runs, roundsMayFollow);
  const rounds = agreed("rounds", [typed.rounds, values.k, named.rounds], readRounds);
  const bases = agreed("bases", [values.a, named.bases], readBases);
  const limitSeconds = agreed("limit", [values.limit, named.limit], (value) => readLimit(value, limits));
  if (method && !isRoundMethod(method) && (rounds || bases)) {
    throw new InputError("bad-option", "input-method-takes-no-rounds", { method, methods: ROUND_METHODS.join(", ") });
  }
  if (rounds && bases && rounds !== bases.length) {
    throw new InputError("bad-option", "input-rounds-against-bases", { rounds, bases: bases.length });
  }
  return {
    numbers: typed.numbers,
    isList: typed.isList,
    ...(method && { method }),
    ...(rounds && { rounds }),
    ...(bases && { bases }),
    ...(limitSeconds && { limitSeconds }),
    ...(values.seed && { seed: readSeed(values.seed) }),
  };
}

function readRounds(value: string): number {
  const rounds = readOption("k", value);
  if (rounds < 1n) throw new InputError("bad-option", "input-no-rounds");
  if (rounds > MAX_ROUNDS) throw new InputError("too-large", "input-too-many-rounds", { limit: MAX_ROUNDS });
  return Number(rounds);
}

/** The value of an option that can be given in several ways, all of which must say the same. */
function agreed<Value extends string | number | bigint[]>(
  name: string,
  texts: readonly (string | undefined)[],
  read: (text: string) => Value,
): Value | undefined {
  const [first, ...others] = texts.flatMap((text) => (text?.trim() ? [{ text, value: read(text) }] : []));
  if (!first) return undefined;
  const other = others.find(({ value }) => !isDeepStrictEqual(value, first.value));
  if (!other) return first.value;
  throw new InputError("bad-option", "input-option-conflict", {
    name,
    first: excerpt(first.text),
    second: excerpt(other.text),
  });
}
