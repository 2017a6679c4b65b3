/**
 * Mathematics as a tree of plain JSON. Build one with `math`. It keeps the spaces and brackets that it
 * was written with, so its Unicode is exactly what its author wrote, and can be parsed back.
 */
export type Formula =
  /** A `name` is a function's, such as `ln`. A `sign` is an operator, a relation or punctuation. */
  | { readonly kind: "number" | "letter" | "name" | "sign" | "space"; readonly text: string }
  | { readonly kind: "row"; readonly items: readonly Formula[] }
  /** `hasCaret` tells `2^t` from `2ᵗ`. */
  | { readonly kind: "power"; readonly base: Formula; readonly exponent: Formula; readonly hasCaret: boolean }
  | { readonly kind: "subscript"; readonly base: Formula; readonly index: Formula }
  | { readonly kind: "brackets"; readonly open: string; readonly inner: Formula; readonly close: string }
  | { readonly kind: "root"; readonly degree: number; readonly inner: Formula }
  | { readonly kind: "fraction" | "jacobi"; readonly top: Formula; readonly bottom: Formula }
  | { readonly kind: "function"; readonly name: Formula; readonly inner: Formula }
  /** `(mod n)` */
  | { readonly kind: "modulus"; readonly inner: Formula };

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ";
const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₖₘₙₚᵣₛₜₓ";
/** From the square root up. */
const ROOTS = "√∛∜";

const superscript = inAlphabet(SUPERSCRIPTS);
const subscript = inAlphabet(SUBSCRIPTS);

export function toUnicode(formula: Formula): string {
  switch (formula.kind) {
    case "row":
      return formula.items.reduce((text, item) => text + toUnicode(item), "");
    case "power": {
      const exponent = toUnicode(formula.exponent);
      return toUnicode(formula.base) + (formula.hasCaret ? `^${exponent}` : superscript(exponent));
    }
    case "subscript":
      return toUnicode(formula.base) + subscript(toUnicode(formula.index));
    case "brackets":
      return formula.open + toUnicode(formula.inner) + formula.close;
    case "root":
      return ROOTS.charAt(formula.degree - 2) + toUnicode(formula.inner);
    case "fraction":
      return `${toUnicode(formula.top)}/${toUnicode(formula.bottom)}`;
    case "jacobi":
      return `(${toUnicode(formula.top)}/${toUnicode(formula.bottom)})`;
    case "function":
      return `${toUnicode(formula.name)}(${toUnicode(formula.inner)})`;
    case "modulus":
      return `(mod ${toUnicode(formula.inner)})`;
    default:
      return formula.text;
  }
}

function inAlphabet(alphabet: string): (text: string) => string {
  const letters = new Map([...alphabet].map((letter) => [letter.normalize("NFKC"), letter]));
  return (text) => {
    let written = "";
    for (const character of text) written += letters.get(character) ?? character;
    return written;
  };
}

/** What can stand in a formula. A string cannot, since it may be a user's text. */
export type Term = Formula | bigint | number;

const NAMES = ["gcd", "lcm", "log", "ln", "ord", "min", "max", "НОД", "НОК"];
// Before a bracket these are functions, and any other letter is a factor.
const FUNCTION_LETTERS = [..."φλπUVC"];
const SIGNS = new Set([..."+−±∓·×/=≡≢≠≈<>≤≥→∤|!…,", "mod"]);
const BRACKETS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "⌊": "⌋", "⌈": "⌉" };
const ENDINGS = new Set(["", ...Object.values(BRACKETS)]);
// Three letters in a row are one token, so that a word is refused and not taken for a product.
const TOKEN = new RegExp(
  String.raw`\d+(?:[.,…]\d+)?| +|\(mod |[${SUPERSCRIPTS}]+|[${SUBSCRIPTS}]+|[A-Za-zА-Я]{3,}|ln|[^]`,
  "gu",
);
const RAISED = new RegExp(`^[${SUPERSCRIPTS}]+$`);
// Longer exponents are hard to read in superscript on a phone, and Unicode has none for q.
const FIT_TO_RAISE = /^[\d+−a-pr-z]{1,7}$/;

// Holds a term's place while a template is parsed.
const HOLE = "\uFDD2";

const templates = new Map<string, Formula>();

/** Stands for what is left out. */
export const DOTS: Formula = { kind: "sign", text: "…" };

/**
 * A formula in the notation of docs/architecture.md: math`${power(a, e)} ≡ ${value}  (mod ${n})`.
 * A term gets the brackets that it needs in a power, a root or a fraction, and no others.
 */
export function math(notation: readonly string[], ...terms: Term[]): Formula {
  return filled(template(notation.join(HOLE)), terms, false);
}

/** `2³⁵`, `aⁿ⁻¹`, `(−3)^123456789` or `a^((n−1)/2)`. */
export function power(base: Term, exponent: Term): Formula {
  const hasCaret = !FIT_TO_RAISE.test(termText(exponent));
  return { kind: "power", base: asOperand(base), exponent: (hasCaret ? asOperand : toFormula)(exponent), hasCaret };
}

/** The terms with a sign between them, such as `" → "`. `undefined` stands for those left out. */
export function joined(terms: readonly (Term | undefined)[], sign = ", "): Formula {
  const [between, items] = [template(sign), [] as Formula[]];
  for (const term of terms) items.push(between, toFormula(term ?? DOTS));
  return rowOf(items.slice(1));
}

/** `3³`, and plain `3` for a first power. */
export function primePower(prime: Term, exponent: number): Formula {
  return exponent === 1 ? toFormula(prime) : power(prime, exponent);
}

/** `3³ · 37` from ascending factors with repeats. */
export function product(factors: readonly bigint[], show = (factor: bigint): Term => factor, times = " · "): Formula {
  const counts = new Map<bigint, number>();
  for (const factor of factors) counts.set(factor, (counts.get(factor) ?? 0) + 1);
  const powers = [...counts].map(([factor, count]) => primePower(show(factor), count));
  return joined(powers, times);
}

/** In Unicode, with a typographic minus. */
export function termText(term: Term): string {
  return typeof term === "object" ? toUnicode(term) : String(term).replace("-", "−");
}

/** Throws at anything that the notation does not know, so it is never given a user's text. */
export function parseFormula(source: string): Formula {
  const tokens = (source.match(TOKEN) ?? []).reverse();
  const next = (): string => tokens.at(-1) ?? "";
  const take = (): string => tokens.pop() ?? "";
  const skips = (token: string): boolean => next() === token && take() === token;
  const isAtSign = (): boolean => SIGNS.has(next()) || next().startsWith(" ");

  function row(close: string): Formula {
    const items: Formula[] = [];
    while (!skips(close)) {
      if (isAtSign()) {
        items.push({ kind: SIGNS.has(next()) ? "sign" : "space", text: take() });
      } else {
        const top = factors();
        items.push(skips("/") ? { kind: "fraction", top, bottom: factors() } : top);
      }
    }
    return rowOf(items);
  }

  function factors(): Formula {
    const items = [factor()];
    while (!isAtSign() && !ENDINGS.has(next())) items.push(factor());
    return rowOf(items);
  }

  function factor(): Formula {
    const script = (): Formula => parseFormula(take().normalize("NFKC"));
    let base = operand();
    if (SUBSCRIPTS.includes(next()[0] ?? " ")) base = { kind: "subscript", base, index: script() };
    if (skips("^")) return { kind: "power", base, exponent: operand(), hasCaret: true };
    return RAISED.test(next()) ? { kind: "power", base, exponent: script(), hasCaret: false } : orJacobi(base);
  }

  function operand(): Formula {
    const text = take();
    const close = Object.hasOwn(BRACKETS, text) && BRACKETS[text];
    if (/^[\d½¼]/.test(text)) return { kind: "number", text };
    if (close) return { kind: "brackets", open: text, inner: row(close), close };
    if (text === "(mod ") return { kind: "modulus", inner: row(")") };
    if (text && ROOTS.includes(text)) return { kind: "root", degree: ROOTS.indexOf(text) + 2, inner: operand() };
    const isName = NAMES.includes(text);
    if (!isName && text !== HOLE && !/^[A-Za-zφλπ]$/.test(text))
      throw new RangeError(`cannot read "${text}" in the formula ${source}`);
    const name: Formula = { kind: isName ? "name" : "letter", text };
    const isCalled = (isName || FUNCTION_LETTERS.includes(text)) && skips("(");
    return isCalled ? { kind: "function", name, inner: row(")") } : name;
  }

  return row("");
}

export function rowOf(items: readonly Formula[]): Formula {
  return (items.length === 1 && items[0]) || { kind: "row", items };
}

/** `(a/n)` and `(−a/n)` are Jacobi symbols. */
function orJacobi(formula: Formula): Formula {
  if (formula.kind !== "brackets" || formula.open !== "(") return formula;
  const items = formula.inner.kind === "row" ? formula.inner.items : [formula.inner];
  const [sign, last] = [items.slice(0, -1), items.at(-1)];
  if (last?.kind !== "fraction" || !["", "−"].includes(sign.map(toUnicode).join(""))) return formula;
  return { kind: "jacobi", top: rowOf([...sign, last.top]), bottom: last.bottom };
}

function template(source: string): Formula {
  const formula = templates.get(source) ?? parseFormula(source);
  templates.set(source, formula);
  return formula;
}

/** A copy in which each hole has taken the next of the terms. */
function filled(node: Formula, terms: Term[], isOperand: boolean): Formula {
  if ("text" in node) return node.text === HOLE ? (isOperand ? asOperand : toFormula)(terms.shift() as Term) : node;
  if (node.kind === "row") return { kind: "row", items: node.items.map((item) => filled(item, terms, false)) };
  const hasOperands = ["power", "subscript", "root", "fraction"].includes(node.kind);
  const copy: Record<string, unknown> = { ...node };
  for (const [key, part] of Object.entries(node)) {
    if (typeof part === "object") copy[key] = filled(part, terms, hasOperands);
  }
  return copy as Formula;
}

function toFormula(term: Term): Formula {
  if (typeof term === "object") return term;
  return term < 0 ? math`−${-term}` : { kind: "number", text: String(term) };
}

/** In brackets, unless it is one piece already. */
function asOperand(term: Term): Formula {
  const inner = toFormula(term);
  return ["row", "power", "fraction"].includes(inner.kind) ? { kind: "brackets", open: "(", inner, close: ")" } : inner;
}
