import type { Calculator } from "./arithmetic.js";
import { CLOSER_OF, evaluate } from "./expression.js";
import { InputError } from "./input-error.js";
import { quote, type Token, type Tokens } from "./tokens.js";

const CLOSERS = new Set(CLOSER_OF.values());
// No editor wraps at fewer digits than this.
const MIN_WRAPPED_LINE = 30;
// A command or a label may take this much of the first line.
const MAX_LEAD = 16;

/** Splits at the given symbols, outside brackets. Empty parts are dropped. */
export function splitAt(tokens: Tokens, separators: readonly string[]): Tokens[] {
  const isSeparator = (token: Token | undefined): boolean => separators.includes(token?.text ?? "");
  return splitBefore(tokens, isSeparator)
    .map((part) => (isSeparator(part[0]) ? part.slice(1) : part))
    .filter((part) => part.length > 0);
}

/** Whether the minus of `67 -1`, spaced on its left only, begins a new number, given the piece before it. */
export type SignRule = (before: Tokens) => boolean;

/** Splits where a gap parts one value from the next, so `2 2^61 - 1` is two pieces. */
export function splitAtGaps(tokens: Tokens, signSplits: SignRule): Tokens[] {
  return splitBefore(tokens, (token, piece, following) => {
    if (token.gap === "none" || !endsValue(piece.at(-1))) return false;
    if (token.text === "-" || token.text === "+") return following?.gap === "none" && signSplits(piece);
    // The second half of a LaTeX fraction may stand after a space.
    return (
      token.kind !== "symbol" || (CLOSER_OF.has(token.text) && !(token.text === "{" && piece.at(-1)?.text === "}"))
    );
  });
}

/** Drops one pair of brackets that holds everything, as in `(6, 12)` and `[561, 1105]`, if it holds a separator. */
export function unwrapList(tokens: Tokens): Tokens {
  if (CLOSER_OF.get(tokens[0]?.text ?? "") !== tokens.at(-1)?.text) return tokens;
  const isOnePair = splitBefore(tokens, () => true).length === 1;
  const inner = tokens.slice(1, -1);
  return isOnePair && inner.some((token) => /^(?:[,;→]|\.\.)$/.test(token.text)) ? inner : tokens;
}

/** The values of expressions and of ranges such as `90..110`. Past `limit` values, `messageId` is the refusal. */
export function evaluateAll(
  pieces: readonly Tokens[],
  calculator: Calculator,
  { limit, messageId }: { limit: number; messageId: string },
): bigint[] {
  const tooMany = (): InputError => new InputError("too-large", messageId, { limit });
  if (pieces.length > limit) throw tooMany();
  const values: bigint[] = [];
  for (const piece of pieces) {
    const dots = piece.findIndex((token, index) => token.text === ".." && index > 0 && index < piece.length - 1);
    const from = evaluate(dots < 0 ? piece : piece.slice(0, dots), calculator);
    const to = dots < 0 ? from : evaluate(piece.slice(dots + 1), calculator);
    if (to < from) throw new InputError("bad-number", "input-backward-range", { text: quote(piece) });
    if (to - from >= limit - values.length) throw tooMany();
    for (let value = from; value <= to; value++) values.push(value);
  }
  return values;
}

/** A number with at most a sign, and no operator. */
export function isPlain(piece: Tokens): boolean {
  return piece.length === (piece[0]?.text === "-" ? 2 : 1);
}

function endsValue(token: Token | undefined): boolean {
  return token !== undefined && (token.kind === "number" || token.kind === "word" || /^[)\]}!#]$/.test(token.text));
}

function splitBefore(tokens: Tokens, starts: (token: Token, piece: Tokens, following?: Token) => boolean): Tokens[] {
  const pieces: Token[][] = [];
  let depth = 0;
  tokens.forEach((token, index) => {
    const piece = pieces.at(-1);
    if (piece && !(depth === 0 && starts(token, piece, tokens[index + 1]))) piece.push(token);
    else pieces.push([token]);
    if (CLOSER_OF.has(token.text)) depth++;
    else if (CLOSERS.has(token.text) && depth > 0) depth--;
  });
  return pieces;
}

/** Joins the digits that spaces part into groups of three. */
export function joinGroups(tokens: Tokens): Tokens {
  return runsOf(tokens, continuesGroups).flatMap(joined);
}

/** Where spaces also part numbers: joins only a run such as `1 000 003`, whose groups cannot stand alone. */
export function joinPaddedGroups(tokens: Tokens): Tokens {
  return runsOf(tokens, continuesGroups).flatMap((run) =>
    run.some((group) => group.text.startsWith("0")) ? joined(run) : run,
  );
}

/** Like `joinPaddedGroups`, and trusts a thin space too. */
export function joinSureGroups(tokens: Tokens): Tokens {
  return joinPaddedGroups(
    runsOf(tokens, (run, next) => next.gap === "thin" && continuesGroups(run, next)).flatMap(joined),
  );
}

/** Joins the lines of a long number. Discord turns a pasted line break into a space, so spaces count too. */
export function joinWrappedLines(tokens: Tokens): Tokens {
  const continues = (run: Tokens, next: Token): boolean => {
    const last = run.at(-1)?.text ?? "";
    if (last.length < MIN_WRAPPED_LINE || !/^\d+$/.test(last) || !/^\d+$/.test(next.text)) return false;
    // A short number after a space is the rounds, unless spaces stand for the line breaks.
    return next.gap === "line" || (next.gap === "space" && (next.text.length > 4 || run[1]?.gap === "space"));
  };
  return runsOf(tokens, continues).flatMap((run) => {
    if (run.length === 1 || isWrapped(run)) return joined(run);
    throw new InputError("ambiguous-number", "input-wrapped-or-list", { text: quote(run) });
  });
}

function continuesGroups(run: Tokens, next: Token): boolean {
  const isWrapping = next.gap === "line" && 3 * run.length >= MIN_WRAPPED_LINE;
  const isSpaced = next.gap === "space" || next.gap === "thin" || isWrapping;
  return isSpaced && /^\d{3}$/.test(next.text) && /^[1-9]\d{0,2}$/.test(run[0]?.text ?? "");
}

function isWrapped(run: Tokens): boolean {
  const [first = 0, ...others] = run.map((line) => line.text.length);
  const last = others.pop() ?? 0;
  if (run.at(-1)?.gap === "space" && (last <= 4 || (others.length === 0 && last >= first))) return false;
  const width = others[0] ?? Math.max(first, last);
  return others.every((length) => length === width) && last <= width && first <= width && first + MAX_LEAD >= width;
}

function runsOf(tokens: Tokens, continues: (run: Tokens, next: Token) => boolean): Tokens[] {
  const runs: Token[][] = [];
  for (const token of tokens) {
    const run = runs.at(-1);
    if (run && continues(run, token)) run.push(token);
    else runs.push([token]);
  }
  return runs;
}

function joined(run: Tokens): Tokens {
  if (run.length === 1) return run;
  const [first, last] = [run[0], run.at(-1)];
  return first && last ? [{ ...first, text: run.map((token) => token.text).join(""), end: last.end }] : [];
}
