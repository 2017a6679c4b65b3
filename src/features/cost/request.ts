import { DEFAULT_ROUNDS } from "../../engine/primality/rounds.js";
import { isRoundMethod, METHODS, type Method } from "../../engine/primality/test-primality.js";
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { MAX_ROUNDS } from "../../input/limits.js";
import { findMethod, readMethod } from "../../input/method-name.js";
import { normalize } from "../../input/normalize.js";
import { LIMIT_ALIASES, ROUNDS_ALIASES, readCount, readSeed, SEED_ALIASES, takeOptions } from "../../input/options.js";
import { withPhrasesAsOptions } from "../../input/test-words.js";

export interface CostRequest {
  readonly methods: readonly Method[];
  /** In bits, ascending. */
  readonly sizes: readonly number[];
  readonly rounds: number;
  readonly seed?: string;
  readonly limit?: string;
}

const OPTIONS = {
  bits: ["bit", "b", "size", "sizes", "бит", "биты", "битов", "размер", "длина"],
  k: ROUNDS_ALIASES,
  limit: LIMIT_ALIASES,
  seed: SEED_ALIASES,
} as const;

const DEFAULT_METHODS: readonly Method[] = ["trial", "fermat", "ss", "mr", "aks"];
const DEFAULT_FROM = 16;
const DEFAULT_TO = 1024;
// Finding one prime of the greatest size takes some seconds.
const BITS = { name: "bits", min: 8, max: 4096 };
// Trial division and AKS end below this, and need enough points for a slope.
const FINE_BELOW = 64;
const MIN_SIZES = 5;
const MAX_SIZES = 20;

// Agrawal Kayal Saxena
const MAX_NAME_WORDS = 3;
const DASH_BETWEEN_ENDS = /(?<=(?<![\d^])\d+)\s?-\s?(?=\d)/g;
const BETWEEN_ENDS = /(?<=\d)\s?(?:\.{2,3}|\s(?:to|до)\s)\s?(?=\d)/giu;
const UNIT = /(?<=\d)[\s-]?(?:bits?|бит(?:а|ов)?)(?!\p{L}|\s?=)/giu;
const BARE_SIZES = /(?<!\S)\d(?:[\d.,^\s]*\d)?(?![^\s,;])/u;
const BETWEEN_NAMES = /[,;&+/]|(?<!\S)(?:and|vs\.?|versus|against|и|против)(?!\S)/iu;
const FILLER = /^(?:of|the|for|from|up|to|tests?|methods?|тест(?:а|ы|ов)?|метод(?:а|ы|ов)?|для|от|до|-)$/iu;
const EVERY = /^(?:all|все|всех)$/iu;

export function readCostRequest(text: string): CostRequest {
  const line = normalize(text).replace(UNIT, "").replace(DASH_BETWEEN_ENDS, "..").replace(BETWEEN_ENDS, "..");
  const { rest, values } = takeOptions(withPhrasesAsOptions(line), OPTIONS);
  const bare = values.bits === undefined ? BARE_SIZES.exec(rest)?.[0] : undefined;
  const named = rest
    .replace(bare ?? "", " ")
    .split(BETWEEN_NAMES)
    .flatMap(methodsIn);
  const methods = named.length > 0 ? [...new Set(named)] : DEFAULT_METHODS;
  if (values.k !== undefined && !methods.some(isRoundMethod)) throw new InputError("bad-option", "cost-no-rounds");
  return {
    methods,
    sizes: readSizes(values.bits ?? bare),
    rounds: values.k === undefined ? DEFAULT_ROUNDS : readCount(values.k, { name: "k", min: 1, max: MAX_ROUNDS }),
    seed: values.seed === undefined ? undefined : readSeed(values.seed),
    limit: values.limit,
  };
}

/** The longest name wins, so `miller rabin` is one test. */
function methodsIn(phrase: string): Method[] {
  const words = phrase.split(/\s+/).filter((word) => word !== "" && !FILLER.test(word));
  const methods: Method[] = [];
  while (words.length > 0) {
    let length = Math.min(MAX_NAME_WORDS, words.length);
    while (length > 1 && !findMethod(words.slice(0, length).join("-"))) length--;
    const name = words.splice(0, length).join("-");
    if (/^-?\d/.test(name)) throw new InputError("bad-option", "cost-bad-sizes", { typed: excerpt(name) });
    methods.push(...(EVERY.test(name) ? METHODS : [readMethod(name)]));
  }
  return methods;
}

/** A range, its upper end alone, or a list. */
function readSizes(value: string | undefined): number[] {
  if (value === undefined) return sizesBetween(DEFAULT_FROM, DEFAULT_TO);
  const isRange = value.includes("..");
  const pieces = value.split(isRange ? ".." : /[,;\s]+/);
  const refusal = new InputError("bad-option", "cost-bad-sizes", { typed: excerpt(value) });
  if (pieces.includes("") || (isRange && pieces.length > 2)) throw refusal;
  if (pieces.length > MAX_SIZES) throw new InputError("too-large", "cost-too-many-sizes", { limit: MAX_SIZES });
  const given = pieces.map((piece) => readCount(piece, BITS));
  const [first = 0, second = 0] = given;
  if (isRange && first >= second) throw refusal;
  if (isRange) return sizesBetween(first, second);
  const sizes =
    given.length > 1
      ? [...new Set(given)].sort((x, y) => x - y)
      : sizesBetween(first > 2 * DEFAULT_FROM ? DEFAULT_FROM : BITS.min, first);
  if (sizes.length < 2) throw refusal;
  return sizes;
}

/** Both ends, and between them round sizes such as 96 and 128, or even steps on a log scale where those are too few. */
function sizesBetween(from: number, to: number): number[] {
  const round: number[] = [];
  for (let power = BITS.min; power < to; power *= 2) {
    const steps = power < FINE_BELOW && power >= DEFAULT_FROM ? [1, 1.25, 1.5, 1.75] : [1, 1.5];
    round.push(...steps.map((step) => step * power));
  }
  const inner = round.filter((bits) => bits > 1.1 * from && 1.1 * bits < to);
  if (inner.length + 2 >= MIN_SIZES) return [from, ...inner, to];
  const even = Array.from({ length: MIN_SIZES }, (_, step) => from * (to / from) ** (step / (MIN_SIZES - 1)));
  return [...new Set(even.map(Math.round))];
}
