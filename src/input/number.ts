import { Calculator } from "./arithmetic.js";
import { excerpt } from "./excerpt.js";
import { CLOSER_OF, evaluate } from "./expression.js";
import { InputError } from "./input-error.js";
import { splitKeyValues } from "./key-values.js";
import { MAX_LIST_LENGTH } from "./limits.js";
import { normalize } from "./normalize.js";
import { quote, type Token, type Tokens, tokenize, unexpected } from "./tokens.js";

const SEPARATORS = [",", ";", "→"];
const LABEL = /(?<![\p{L}\d])(?:[npqmxнрх]|number|число)\s?[=:](?!>)\s?/iu;
const FUNCTION_NAME =
  /^(?:gcd|нод|pow(?=\s?\([^,]*,[^,]*,[^,]*$)|powmod|powermod|jacobi|kronecker|j|inverse|order|ord)\s?(?=[([])/i;
const SIXES = /(?<![\w.,']|\d[ \u202F])[1-9]\d{5}(?:[ \u202F]\d{6})+(?![\w]|[.,']\d)/;

/** One number or expression. */
export function readNumber(text: string): bigint {
  return evaluateText(numberText(text), new Calculator());
}

/** Exactly one number for each name: in order, or as `name=value`. Spaces part numbers before they group digits. */
export function readNumbers(text: string, names: readonly string[]): bigint[] {
  if (names.length === 1) return [readOnlyNumber(text, names)];
  const line = normalize(text).replace(FUNCTION_NAME, "");
  const { stretches, values } = splitKeyValues(line, Object.fromEntries(names.map((name) => [name, []])));
  const wanted = names.filter((name) => values[name] === undefined).length;
  const pieces = splitInto(wanted, stretches.join("\t"));
  const calculator = new Calculator();
  if (pieces.length !== wanted) throw wrongCount(pieces, names, names.length - wanted);
  return names.map((name) => {
    const value = values[name];
    return value === undefined ? evaluate(pieces.shift() ?? [], calculator) : evaluateText(value, calculator);
  });
}

/** Two or more numbers, as in `-30 -90 90` and `(6, 10, 15)`. What can be read as two numbers is. */
export function readNumberList(text: string): bigint[] {
  const line = normalize(text).replace(FUNCTION_NAME, "");
  const plainest = line.includes("=") ? [] : splitInto(2, line);
  const parts = splitAt(unwrapList(tokenize(line)), SEPARATORS);
  // Where commas part the numbers, spaces group digits.
  const parted = parts.length > 2 ? parts.flatMap((part) => splitAtGaps(joinGroups(part), isPlain)) : plainest;
  const pieces = plainest.length === 1 && !/,0\d/.test(line) ? listPieces(line) : parted;
  if (plainest.length === 0 || plainest.length === 2 || pieces.length < 3) return readNumbers(text, ["a", "b"]);
  return evaluateAll(pieces, MAX_LIST_LENGTH, "input-list-too-long");
}

/** The items of a list in which every comma separates. */
export function listPieces(text: string): Tokens[] {
  const tokens = joinSureGroups(unwrapList(tokenize(normalize(text), "separate")));
  return splitAt(tokens, SEPARATORS).flatMap((part) => splitAtGaps(part, () => true));
}

/** The normalized text of a line about one number, without a label such as `n =`. */
export function numberText(text: string, takesList = false): string {
  const line = normalize(text);
  // A web page's 2¹²⁷ − 1 loses its superscript when copied. Nobody types that minus sign by hand.
  const [, exponent] = /^\s*2([1-9]\d{1,8})\s−\s1(?![\d.,])/.exec(text) ?? [];
  if (exponent)
    throw new InputError("ambiguous-number", "input-lost-superscript", {
      exponent,
      plain: BigInt(`2${exponent}`) - 1n,
    });
  refuseSixes(line, takesList);
  // After a number, as in `561 x=5`, it is no label but an unknown option.
  const followsNumber = (at: number): boolean => /^[^=\d]*\d|[^,=]\s\d+\s$/.test(line.slice(0, at));
  return line.replace(LABEL, (label, at: number) => (followsNumber(at) ? label : "\t")).trim();
}

/** Alpertron prints a number in groups of six digits. If the first has six too, they may as well be a list. */
function refuseSixes(line: string, takesList: boolean): void {
  const [groups] = SIXES.exec(line) ?? [];
  if (!groups) return;
  const [whole, list] = [groups.replace(/\s/g, ""), groups.replace(/\s/g, ", ")];
  const args = { text: excerpt(groups), whole: excerpt(whole), list: excerpt(list) };
  const readings = [
    { labelId: "button-read-as-one", args: {}, text: line.replace(SIXES, whole) },
    { labelId: "button-read-as-list", args: {}, text: line.replace(SIXES, list) },
  ];
  throw new InputError("ambiguous-number", "input-sixes", args, readings.slice(0, takesList ? 2 : 1));
}

function evaluateText(line: string, calculator: Calculator): bigint {
  return evaluate(joinGroups(joinWrappedLines(tokenize(line))), calculator);
}

function readOnlyNumber(text: string, names: readonly string[]): bigint {
  const line = numberText(text);
  const label = /^(\p{L}+)\s?=/u.exec(line);
  const tokens = tokenize(label?.[1]?.toLowerCase() === names[0] ? line.slice(label?.[0].length) : line);
  const parts = splitAt(joinGroups(joinWrappedLines(tokens)), SEPARATORS);
  const pieces = parts.flatMap((part) => splitAtGaps(part, isPlain));
  if (pieces.length !== 1) throw wrongCount(pieces, names, 0);
  return evaluate(pieces[0] ?? [], new Calculator());
}

/** The first reading that gives `count` numbers, or else the plainest one. */
function splitInto(count: number, line: string): Tokens[] {
  const tokens = unwrapList(tokenize(line));
  const modular = splitModular(count, tokens);
  if (modular) return modular;
  const parts = splitAt(tokens, SEPARATORS);
  const split = (join: (part: Tokens) => Tokens, signSplits: SignRule): Tokens[] =>
    parts.flatMap((part) => splitAtGaps(join(part), signSplits));
  const plainest = split(joinPaddedGroups, () => true);
  const readings = [
    (): Tokens[] => plainest,
    (): Tokens[] => split(joinSureGroups, isPlain),
    (): Tokens[] => parts.flatMap((part) => (parts.length > 1 ? splitAtGaps(joinGroups(part), isPlain) : [])),
    (): Tokens[] => (plainest.length === 1 && !/,0\d/.test(line) ? listPieces(line) : []),
    (): Tokens[] => (line.includes("\n") ? splitAtGaps(joinWrappedLines(tokens), isPlain) : []),
  ];
  for (const read of readings) {
    const pieces = read();
    if (pieces.length === count && (count > 0 || pieces === plainest)) return pieces;
  }
  return plainest;
}

/** `3 mod 7`, `3^13 mod 23` and `3^13 (mod 23)`. */
function splitModular(count: number, tokens: Tokens): Tokens[] | undefined {
  const at = tokens.findIndex((token) => /^(?:mod|modulo|мод|модулю|%)$/i.test(token.text));
  if (at < 1) return undefined;
  const isBracketed = tokens[at - 1]?.text === "(" && tokens.at(-1)?.text === ")";
  const left = unwrapped(tokens.slice(0, isBracketed || tokens[at - 1]?.text.toLowerCase() === "по" ? at - 1 : at));
  const modulus = joinGroups(tokens.slice(at + 1, isBracketed ? -1 : undefined));
  if (count === 2) return [joinGroups(left), modulus];
  const apart = splitAt(left, SEPARATORS).flatMap((part) => splitAtGaps(part, isPlain));
  if (apart.length === count - 1) return [...apart, modulus];
  const [base = [], ...tower] = splitAt(left, ["^"]);
  const exponent = left.slice(base.length + 1);
  // In 2*3^5, -3^2 and 3^13-1 the power is not the whole, so there is no base and exponent to take.
  const hasOperator = (part: Tokens): boolean => splitAt(part, ["+", "-", "*", "/", "<<"])[0]?.length !== part.length;
  const unsigned = exponent[0]?.text === "-" ? exponent.slice(1) : exponent;
  if (count !== 3 || tower.length === 0) return [...apart, modulus];
  if (hasOperator(base) || hasOperator(unsigned))
    throw new InputError("ambiguous-number", "input-not-a-power", { text: quote(left) });
  return [joinGroups(base), joinGroups(exponent), modulus];
}

function wrongCount(pieces: readonly Tokens[], names: readonly string[], named: number): InputError {
  const word = pieces.flat().find((token) => token.kind === "word");
  if (word) return unexpected(word);
  return new InputError("usage", "input-wrong-count", {
    wanted: names.length,
    found: pieces.length + named,
    names: names.join(" "),
    example: ["3", "13", "23"].slice(-names.length).join(" "),
  });
}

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
type SignRule = (before: Tokens) => boolean;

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
  const inner = unwrapped(tokens);
  return inner.some((token) => /^(?:[,;→]|\.\.)$/.test(token.text)) ? inner : tokens;
}

/** Drops one pair of brackets that holds everything. */
export function unwrapped(tokens: Tokens): Tokens {
  if (CLOSER_OF.get(tokens[0]?.text ?? "") !== tokens.at(-1)?.text) return tokens;
  return splitBefore(tokens, () => true).length === 1 ? tokens.slice(1, -1) : tokens;
}

/** The values of expressions and of ranges such as `90..110`. Past `limit` values, `messageId` is the refusal. */
export function evaluateAll(pieces: readonly Tokens[], limit: number, messageId: string): bigint[] {
  const calculator = new Calculator();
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

/** Joins the digits that spaces part into groups of three, or of six as Alpertron prints them. */
export function joinGroups(tokens: Tokens): Tokens {
  const sixesJoined = runsOf(tokens, continuesSixes).flatMap((run) => (run.length > 2 ? joined(run) : run));
  return runsOf(sixesJoined, continuesGroups).flatMap(joined);
}

/** Where spaces also part numbers: joins only a run such as `1 000 003`, whose groups cannot stand alone. */
function joinPaddedGroups(tokens: Tokens): Tokens {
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

function continuesSixes(run: Tokens, next: Token): boolean {
  const isSpaced = next.gap === "space" || next.gap === "thin" || (next.gap === "line" && run.length > 2);
  return isSpaced && /^\d{6}$/.test(next.text) && /^[1-9]\d{0,4}$/.test(run[0]?.text ?? "");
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
