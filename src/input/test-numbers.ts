import { Calculator } from "./arithmetic.js";
import { excerpt } from "./excerpt.js";
import { InputError } from "./input-error.js";
import { MAX_LIST_LENGTH } from "./limits.js";
import { evaluateAll, isPlain, joinGroups, joinWrappedLines, splitAt, splitAtGaps, unwrapList } from "./pieces.js";
import { quote, spotOf, type Token, type Tokens, unexpected } from "./tokens.js";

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
export function readTestNumbers(runs: readonly Tokens[], roundsMayFollow: boolean): TestNumbers {
  const [first, ...later] = runs;
  if (!first) throw new InputError("usage", "input-no-number");
  if (roundsMayFollow && later.length === 0) refuseMinusOrRounds(first);
  const items = splitAt(joinGroups(joinWrappedLines(unwrapList(first))), [",", ";"])
    .flatMap(splitAtLines)
    .map((item) => splitAtGaps(item, () => false));
  const pieces = items.map(([piece = []]) => piece);
  const numbers = evaluateAll(pieces, new Calculator(), { limit: MAX_LIST_LENGTH, messageId: "input-list-too-long" });
  if (numbers.length === 0) throw new InputError("usage", "input-no-number");
  const misplaced = items.slice(0, -1).find((item) => item.length > 1)?.[1];
  const [rounds, extra] = [...(items.at(-1)?.slice(1) ?? []), ...later.map((run) => joinGroups(run))];
  const stray = (misplaced ?? extra ?? (rounds && !couldCountRounds(rounds) ? rounds : undefined))?.[0];
  if (stray) throw stray.kind === "number" ? extraNumber(stray) : unexpected(stray);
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
  const [operator, head, tail] = run.slice(-3);
  if (!operator || !head || tail?.kind !== "number") return;
  if (
    run.length === 3 &&
    operator.kind === "number" &&
    head.text === "-" &&
    head.gap === "space" &&
    tail.gap === "none"
  ) {
    throw new InputError("bad-option", "input-minus-or-rounds", { first: quote([operator]), second: quote([tail]) });
  }
}

function extraNumber(token: Token): InputError {
  return new InputError("bad-number", "input-extra-number", { spot: spotOf(token) });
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
export function refuseGroupOrRounds(run: Tokens, { takesRounds, method, a, limit, seed }: RestOfLine): void {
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
