/**
 * Mathematics as a tree of plain JSON. Build one with `math` from notation.ts. It keeps the spaces and brackets that it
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

export const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ";
export const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₖₘₙₚᵣₛₜₓ";
/** From the square root up. */
export const ROOTS = "√∛∜";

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
