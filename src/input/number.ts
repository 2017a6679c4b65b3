import { Calculator } from "./arithmetic.js";
import { evaluate } from "./expression.js";
import { InputError } from "./input-error.js";
import { splitKeyValues } from "./key-values.js";
import { MAX_ROUNDS } from "./limits.js";
import { normalize } from "./normalize.js";
import {
  evaluateAll,
  isPlain,
  joinGroups,
  joinPaddedGroups,
  joinSureGroups,
  joinWrappedLines,
  type SignRule,
  splitAt,
  splitAtGaps,
  unwrapList,
} from "./pieces.js";
import { quote, type Tokens, tokenize, unexpected } from "./tokens.js";

const SEPARATORS = [",", ";", "→"];
const LABEL = /(?<![\p{L}\d])(?:[npqmxнрх]|number|число)\s?[=:](?!>)\s?/iu;
const FUNCTION_NAME = /^(?:gcd|нод|pow|powmod|powermod|jacobi|kronecker|j|inverse|order|ord)\s?(?=[([])/i;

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

/** Values parted by commas, spaces, semicolons or arrows. */
export function readNumberList(text: string): bigint[] {
  const pieces = listPieces(text);
  if (pieces.length === 0) throw new InputError("usage", "input-no-number");
  return evaluateAll(pieces, new Calculator(), { limit: MAX_ROUNDS, messageId: "input-list-too-long" });
}

/** The items of a list in which every comma separates. */
export function listPieces(text: string): Tokens[] {
  const tokens = joinSureGroups(unwrapList(tokenize(normalize(text), "separate")));
  return splitAt(tokens, SEPARATORS).flatMap((part) => splitAtGaps(part, () => true));
}

/** The normalized text of a line about one number, without a label such as `n =`. */
export function numberText(text: string): string {
  const line = normalize(text);
  // A web page's 2¹²⁷ − 1 loses its superscript when copied. Nobody types that minus sign by hand.
  const [, exponent] = /^\s*2([1-9]\d{1,8})\s−\s1(?![\d.,])/.exec(text) ?? [];
  if (exponent)
    throw new InputError("ambiguous-number", "input-lost-superscript", {
      exponent,
      plain: BigInt(`2${exponent}`) - 1n,
    });
  // After a number, as in `561 x=5`, it is no label but an unknown option.
  const followsNumber = (at: number): boolean => /^[^=\d]*\d|[^,=]\s\d+\s$/.test(line.slice(0, at));
  return line.replace(LABEL, (label, at: number) => (followsNumber(at) ? label : "\t")).trim();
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
  const left = tokens.slice(0, isBracketed || tokens[at - 1]?.text.toLowerCase() === "по" ? at - 1 : at);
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
