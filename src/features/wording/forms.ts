import { splitAt, unwrapped } from "../../input/number.js";
import { type Tokens, tokenize } from "../../input/tokens.js";

const PLAIN = /^\d{1,30}$/;
const FRACTION = /^\\[dt]?frac\s?(\{.*\})\s?(\{.*\})$/;

function textOf(tokens: Tokens): string {
  return tokens[0]?.source.slice(tokens[0].start, tokens.at(-1)?.end) ?? "";
}

function operand(text: string): string {
  return PLAIN.test(text) ? text : `(${text})`;
}

/** `(97/131)`, `(97|131)` or a fraction in LaTeX, as two numbers. */
function symbol(text: string): string | undefined {
  const inner = unwrapped(tokenize(text));
  const stacked = inner[0]?.kind === "prefix" ? FRACTION.exec(textOf(inner))?.slice(1) : undefined;
  const halves = stacked?.map((half) => half.slice(1, -1)) ?? splitAt(inner, ["/", "|"]).map(textOf);
  return halves.length === 2 ? halves.join(", ") : undefined;
}

/** The base and the exponent, if the whole expression is one power. */
function power(text: string): readonly [Tokens, Tokens] | undefined {
  const tokens = unwrapped(tokenize(text));
  const [base = [], ...tower] = splitAt(tokens, ["^"]);
  const exponent = tokens.slice(base.length + 1);
  const isWhole = (part: Tokens): boolean => splitAt(part, ["+", "-", "*", "/", "<<"])[0]?.length === part.length;
  const isPower = tower.length > 0 && isWhole(base) && isWhole(exponent.slice(exponent[0]?.text === "-" ? 1 : 0));
  return isPower ? [base, exponent] : undefined;
}

function shifted(text: string, step: 1n | -1n): string {
  return PLAIN.test(text) ? String(BigInt(text) + step) : `(${operand(text)}${step > 0n ? "+" : "-"}1)`;
}

const when =
  (holds: (text: string) => boolean) =>
  (text: string): string | undefined =>
    holds(text) ? text : undefined;

/** Each rewrites a number's text for its place in a line, or gives nothing if it is not of that form. */
export const FORMS: Readonly<Record<string, (text: string) => string | undefined>> = {
  symbol,
  /** With no name before it, `(10^19-1)/9` and `(21/7)` are quotients. */
  bareSymbol(text) {
    const [, a, sign, n] =
      /^\(\s?(-?\d+)\s?([/|])\s?(\d+)\s?\)$/.exec(text.replace(/\\[dt]?frac\{(.*)\}\{(.*)\}/, "$1|$2")) ?? [];
    return a && n && (sign === "|" || (BigInt(n) > 0n && BigInt(a) % BigInt(n) !== 0n)) ? `${a}, ${n}` : undefined;
  },
  power: when((text) => power(text) !== undefined),
  inverted(text) {
    if (/^1\s?\/\s?\d+$/.test(text)) return text.replace(/^1\s?\/\s?/, "");
    const [base, exponent = []] = power(text) ?? [];
    return base && textOf(unwrapped(exponent)) === "-1" ? textOf(base) : undefined;
  },
  operand,
  /** `14, 30` as the two sides of 14x ≡ 30. */
  linear: (text) => (/^-?\d+, -?\d+$/.test(text) ? text.replace(", ", "x = ") : undefined),
  /** The line's answer covers this, as it covers every test, or a list from its start. */
  unsaid: () => "",
  /** A size in bits whose numbers all have so many digits. */
  asBits: (text) => (/^[1-9]\d{0,3}$/.test(text) ? String(Math.floor(Number(text) * Math.log2(10))) : undefined),
  power10: (text) => (/^[1-9]\d?$/.test(text) ? `10^${text}` : undefined),
  less: (text) => shifted(text, -1n),
  more: (text) => shifted(text, 1n),
  plain: when((text) => PLAIN.test(text)),
  expression: when((text) => /\d.*[-+*/^!#]|\\/.test(text) || /^pow/i.test(text)),
  pair: when((text) => /[\d)]\s?[,;\s]\s?[-\d(]/.test(text)),
  several: when((text) => text.split(/[,;\s]+/).length > 2),
  notRange: when((text) => !text.includes("..")),
  dots: (text) => (/\.\.|^\d+-\d+$/.test(text) ? text.replace(/^(\d+)-(\d+)$/, "$1, $2") : undefined),
  /** A range, where `1000-1` would be a difference. */
  ascending(text) {
    const [, low, high] = /^(\d{1,30})\s?(?:-|\.\.)\s?(\d{1,30})$/.exec(text) ?? [];
    return low && high && BigInt(low) < BigInt(high) ? `${low}, ${high}` : undefined;
  },
  /** `100 200` is one number or two. */
  groupsOrEnds: (text) => (/^\d{1,3} [1-9]\d\d$/.test(text) ? FORMS.ascending?.(text.replace(" ", "-")) : undefined),
  /** No base of an exercise is as large as its bound. */
  baseAndBound: (text) =>
    /^\d\d?,? (?:\d{4,}|10\^\d)$/.test(text) ? text.replace(/^(\d+),? (.*)/, "$2 a=$1") : undefined,
  joined: (text) => text.replace(" ", ""),
  range: (text) => text.replace(/^(\d+)\s?-\s?(\d+)$/, "$1, $2"),
};
