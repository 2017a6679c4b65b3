// Formulas in Office Math Markup, as Word's own equation editor writes them.
import { BuilderElement, Math as Equation, StringContainer, type XmlComponent } from "docx";
import { type Formula, toUnicode } from "../notation.js";
import { bare } from "../tex.js";

const THIN_SPACE = "\u2009";
const HALVES: Readonly<Record<string, string>> = { "½": "2", "¼": "4" };
// LibreOffice reads an equation's text as its own language, in which these are commands or errors.
const SIGNS_AS_TEXT: Readonly<Record<string, string>> = { mod: " mod ", ",": ", ", "|": " | ", "!": "!", "…": "…" };

export function toEquation(formula: Formula): Equation {
  return new Equation({ children: toOmml(formula, false) });
}

/** `isRaised` is for an exponent, where a stacked fraction would be too small to read. */
function toOmml(formula: Formula, isRaised: boolean): XmlComponent[] {
  const omml = (part: Formula): XmlComponent[] => toOmml(part, isRaised);
  switch (formula.kind) {
    case "row":
      return formula.items.flatMap((item, index, items) =>
        item.kind === "space" && !isSpacedBySign(items[index - 1], items[index + 1]) ? [text(THIN_SPACE)] : omml(item),
      );
    case "power": {
      const { base, exponent } = formula;
      const raised = element("sup", toOmml(bare(exponent), true));
      if (base.kind !== "subscript") return [element("sSup", [element("e", omml(base)), raised])];
      return [element("sSubSup", [element("e", omml(base.base)), element("sub", omml(base.index)), raised])];
    }
    case "subscript":
      return [element("sSub", [element("e", omml(formula.base)), element("sub", omml(formula.index))])];
    case "brackets":
      return enclosed(formula.inner, omml(formula.inner), formula.open, formula.close);
    case "root": {
      const isSquare = formula.degree === 2;
      const settings = element("radPr", isSquare ? [setting("degHide", "1")] : []);
      const degree = element("deg", isSquare ? [] : [run(String(formula.degree))]);
      return [element("rad", [settings, degree, element("e", omml(bare(formula.inner)))])];
    }
    case "fraction":
    case "jacobi": {
      const { kind, top, bottom } = formula;
      const quotient = isRaised
        ? fraction(omml(top), omml(bottom), "lin")
        : fraction(omml(bare(top)), omml(bare(bottom)));
      return [kind === "jacobi" ? brackets([quotient]) : quotient];
    }
    case "function":
      return [...omml(formula.name), ...enclosed(formula.inner, omml(formula.inner))];
    case "modulus":
      return [text(" (mod "), ...omml(formula.inner), text(")")];
    case "name":
      return [text(formula.text)];
    case "number": {
      const below = HALVES[formula.text];
      if (below) return [fraction([run("1")], [run(below)])];
      return [/^\d+$/.test(formula.text) ? run(formula.text) : text(formula.text)];
    }
    case "space":
      return [];
    default: {
      const asText = SIGNS_AS_TEXT[formula.text];
      return [asText ? text(asText) : run(toUnicode(formula))];
    }
  }
}

/** The editor puts its own space round a sign, but not in `2 ln n`. */
function isSpacedBySign(...neighbours: (Formula | undefined)[]): boolean {
  return neighbours.some((item) => !item || item.kind === "sign" || item.kind === "modulus");
}

function fraction(top: XmlComponent[], bottom: XmlComponent[], type = "bar"): XmlComponent {
  return element("f", [element("fPr", [setting("type", type)]), element("num", top), element("den", bottom)]);
}

/** LibreOffice draws a bracket that can grow as a hairline, so only a fraction gets one. */
function enclosed(inner: Formula, content: XmlComponent[], open = "(", close = ")"): XmlComponent[] {
  return toUnicode(inner).includes("/") ? [brackets(content, open, close)] : [text(open), ...content, text(close)];
}

function brackets(inner: XmlComponent[], open = "(", close = ")"): XmlComponent {
  return element("d", [element("dPr", [setting("begChr", open), setting("endChr", close)]), element("e", inner)]);
}

function run(content: string): XmlComponent {
  return element("r", [new StringContainer("m:t", content)]);
}

/** Upright, with its spaces. */
function text(content: string): XmlComponent {
  return element("r", [
    element("rPr", [element("nor")]),
    new StringContainer("m:t", content.replaceAll(" ", "\u00A0")),
  ]);
}

function element(name: string, children: readonly XmlComponent[] = []): XmlComponent {
  return new BuilderElement({ name: `m:${name}`, children });
}

function setting(name: string, value: string): XmlComponent {
  return new BuilderElement<{ value: string }>({ name: `m:${name}`, attributes: { value: { key: "m:val", value } } });
}
