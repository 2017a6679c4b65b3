import { isDeepStrictEqual } from "node:util";
import { isRoundMethod, type Method, ROUND_METHODS } from "../engine/primality/test-primality.js";
import { excerpt } from "./excerpt.js";
import { checkLine } from "./guard.js";
import { InputError } from "./input-error.js";
import { splitKeyValues } from "./key-values.js";
import { MAX_LIST_LENGTH, MAX_ROUNDS, type TimeLimits } from "./limits.js";
import { readMethod } from "./method-name.js";
import {
  evaluateAll,
  isPlain,
  joinGroups,
  joinWrappedLines,
  numberText,
  splitAt,
  splitAtGaps,
  unwrapList,
} from "./number.js";
import { readBases, readLimit, readOption, readSeed, TEST_OPTIONS } from "./options.js";
import { takeMethod, withPhrasesAsOptions } from "./test-words.js";
import { quote, spotOf, type Token, type Tokens, tokenize, unexpected } from "./tokens.js";

export interface TestLine {
  readonly numbers: readonly bigint[];
  readonly isList: boolean;
  readonly method?: Method;
  readonly rounds?: number;
  readonly bases?: readonly bigint[];
  readonly limitSeconds?: number;
  readonly seed?: string;
}

/**
 * Reads `<n> [method] [rounds] [a=] [k=] [limit=] [seed=]`, with the options that a platform names apart: `method`,
 * `rounds`, `bases` and `limit`. What was not typed is left out: the defaults are the command's.
 */
export function readTestLine(text: string, named: Readonly<Record<string, string>>, limits: TimeLimits): TestLine {
  for (const value of Object.values(named)) checkLine(value);
  const line = withPhrasesAsOptions(numberText(text, true).replace(/(?<!\p{L})(?:method|метод|test|тест)\s?=/giu, " "));
  const { stretches, values } = splitKeyValues(line, TEST_OPTIONS);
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

// People ask for 100 or 250 rounds, and hardly ever for 983.
const ROUND_COUNT_STEP = 50;
const FIRST_GROUP = /^[1-9]\d{0,2}$/;

interface TestNumbers {
  readonly numbers: readonly bigint[];
  readonly isList: boolean;
  /** The text of a last number that counts the rounds. */
  readonly rounds: string | undefined;
}

/** Reads the runs of a test line that are neither words nor options: a number or a list, then perhaps the rounds. */
function readTestNumbers(runs: readonly Tokens[], roundsMayFollow: boolean): TestNumbers {
  const [first, ...later] = runs;
  if (!first) throw new InputError("usage", "input-no-number");
  if (roundsMayFollow && later.length === 0) refuseMinusOrRounds(first);
  const items = splitAt(joinGroups(joinWrappedLines(unwrapList(first))), [",", ";"])
    .flatMap(splitAtLines)
    .map((item) => splitAtGaps(item, () => false));
  const pieces = items.map(([piece = []]) => piece);
  const numbers = evaluateAll(pieces, MAX_LIST_LENGTH, "input-list-too-long");
  if (numbers.length === 0) throw new InputError("usage", "input-no-number");
  const misplaced = items.slice(0, -1).find((item) => item.length > 1)?.[1];
  const [rounds, extra] = [...(items.at(-1)?.slice(1) ?? []), ...later.map((run) => joinGroups(run))];
  const stray = (misplaced ?? extra ?? (rounds && !couldCountRounds(rounds) ? rounds : undefined))?.[0];
  if (stray?.kind === "number") throw new InputError("bad-number", "input-extra-number", { spot: spotOf(stray) });
  if (stray) throw unexpected(stray);
  const isList = pieces.length > 1 || first.some((token) => token.text === "..");
  return { numbers, isList, rounds: rounds && quote(rounds) };
}

/** A column or a row from a spreadsheet is a list. */
function splitAtLines(item: Tokens): Tokens[] {
  const lines: Token[][] = [];
  for (const piece of splitAtGaps(item, isPlain)) {
    const line = lines.at(-1);
    const startsLine = piece[0]?.gap === "line" || piece[0]?.gap === "cell";
    if (line && !startsLine) for (const token of piece) line.push(token);
    else lines.push([...piece]);
  }
  return lines;
}

/** The 0003 of `1 000 0003` is a slip in the number, and the 2^5 of `3 2^5` lacks a sign before it. */
function couldCountRounds(piece: Tokens): boolean {
  return isPlain(piece) && !/^0\d/.test(piece[0]?.text ?? "") && (piece.at(-1)?.text.length ?? 0) <= 20;
}

/** `97 -5` may be 92. */
function refuseMinusOrRounds(run: Tokens): void {
  const [first, sign, second, more] = run;
  if (first?.kind !== "number" || second?.kind !== "number" || more) return;
  if (sign?.text === "-" && sign.gap === "space" && second.gap === "none") {
    throw new InputError("bad-option", "input-minus-or-rounds", { first: quote([first]), second: quote([second]) });
  }
}

interface RestOfLine {
  /** Whether a count of rounds would go with the method and the bases. */
  readonly takesRounds: boolean;
  readonly method?: string;
  readonly a?: string;
  readonly limit?: string;
  readonly seed?: string;
}

/** Refuses `999 300` and `2^61-1 123`, whose last three digits may end the number or count the rounds. */
function refuseGroupOrRounds(run: Tokens, { takesRounds, method, a, limit, seed }: RestOfLine): void {
  const [first, before, head, tail] = [run[0], run.at(-3), run.at(-2), run.at(-1)];
  if (!first || !head || tail?.gap !== "space" || !FIRST_GROUP.test(head.text) || !/^[1-9]\d\d$/.test(tail.text))
    return;
  const endsExpression = run.length > 3 && /^[-+*/^]$/.test(before?.text ?? "");
  const isRoundCount = takesRounds && !isEarlierGroup(before, head) && Number(tail.text) % ROUND_COUNT_STEP === 0;
  if (!endsExpression && !isRoundCount) return;
  const start = first.source.slice(first.start, head.end);
  const line = (...words: (string | undefined)[]): string =>
    [...words, a && `a=${a}`, limit && `limit=${limit}`, seed && `seed=${seed}`].filter(Boolean).join(" ");
  const [whole, count] = [start + tail.text, `k=${tail.text}`];
  const args = {
    last: tail.text,
    asNumber: excerpt(whole),
    asRounds: `${excerpt(start)} ${count}`,
  };
  throw new InputError("ambiguous-number", "input-group-or-rounds", args, [
    { labelId: "button-read-as-number", args: { n: excerpt(whole) }, text: line(whole, method) },
    {
      labelId: "button-read-as-rounds",
      args: { n: excerpt(start), count: Number(tail.text) },
      text: line(start, method, count),
    },
  ]);
}

function isEarlierGroup(before: Token | undefined, head: Token): boolean {
  return before?.kind === "number" && (head.gap === "space" || head.gap === "thin");
}
