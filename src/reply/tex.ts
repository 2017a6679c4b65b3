import { type Formula, toUnicode } from "./notation.js";

/** TeX's own spelling of each symbol of the notation that is not ASCII. */
export const TEX_SYMBOLS: Readonly<Record<string, string>> = {
  "−": "-",
  "±": "\\pm ",
  "∓": "\\mp ",
  "·": "\\cdot ",
  "×": "\\times ",
  "≡": "\\equiv ",
  "≢": "\\not\\equiv ",
  "≠": "\\neq ",
  "≈": "\\approx ",
  "≤": "\\leq ",
  "≥": "\\geq ",
  "→": "\\to ",
  "⌊": "\\lfloor ",
  "⌋": "\\rfloor ",
  "⌈": "\\lceil ",
  "⌉": "\\rceil ",
  "∤": "\\nmid ",
  "…": "\\ldots ",
  "½": "\\frac{1}{2}",
  "¼": "\\frac{1}{4}",
  φ: "\\varphi ",
  λ: "\\lambda ",
  π: "\\pi ",
};

// TeX cannot break a line inside an exponent, a root or a fraction, so longer ones are written on the line.
export const MAX_UNBROKEN = 45;

/** `isRaised` is for an exponent, where a stacked fraction would be too small to read. */
export function toTex(formula: Formula, maxUnbroken = MAX_UNBROKEN, isRaised = false): string {
  const tex = (part: Formula): string => toTex(part, maxUnbroken, isRaised);
  const isLong = (part: Formula): boolean => toUnicode(part).length > maxUnbroken;
  switch (formula.kind) {
    case "row":
      return formula.items.map(tex).join("");
    case "power": {
      const { base, exponent } = formula;
      return (
        tex(base) + (isLong(exponent) ? `\\uparrow ${tex(exponent)}` : `^{${toTex(bare(exponent), maxUnbroken, true)}}`)
      );
    }
    case "subscript":
      return `${tex(formula.base)}_{${tex(formula.index)}}`;
    case "brackets":
      return symbols(formula.open) + tex(formula.inner) + symbols(formula.close);
    case "root": {
      const { degree, inner } = formula;
      if (isLong(inner)) return `${degree > 2 ? `{}^{${degree}}\\!` : ""}\\surd ${tex(inner)}`;
      return `\\sqrt${degree > 2 ? `[${degree}]` : ""}{${tex(bare(inner))}}`;
    }
    case "fraction":
    case "jacobi": {
      const { kind, top, bottom } = formula;
      const isFlat = isRaised || isLong(formula);
      const quotient = isFlat ? `${tex(top)}/${tex(bottom)}` : `\\frac{${tex(bare(top))}}{${tex(bare(bottom))}}`;
      if (kind === "fraction") return quotient;
      return isFlat ? `(${quotient})` : `\\left(${quotient}\\right)`;
    }
    case "function":
      return `${tex(formula.name)}(${tex(formula.inner)})`;
    case "modulus":
      return isLong(formula.inner) ? `\\quad(\\bmod ${tex(formula.inner)})` : `\\pmod{${tex(formula.inner)}}`;
    case "name":
      return `\\operatorname{\\text{${formula.text}}}`;
    case "number":
      // Braces keep a decimal comma from being spaced as punctuation.
      return symbols(formula.text).replace(",", "{,}");
    default:
      return formula.text === "mod" ? "\\bmod " : symbols(formula.text);
  }
}

function symbols(text: string): string {
  return text.replace(/[^ -~]/gu, (symbol) => TEX_SYMBOLS[symbol] ?? symbol);
}

/** Without the brackets that only a line of Unicode needs. */
export function bare(formula: Formula): Formula {
  return formula.kind === "brackets" && formula.open === "(" ? formula.inner : formula;
}
