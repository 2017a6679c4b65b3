import type { Language } from "../language.js";
import type { Formula } from "../notation.js";
import { type Line, partsOf, spans } from "../reply.js";
import { MAX_UNBROKEN, TEX_SYMBOLS, toTex } from "../tex.js";
import { type DocumentBlock, outlineCounter, type PseudocodeStep } from "./document.js";
import { type FittedTable, fitTable } from "./page-fit.js";

const BABEL: Readonly<Record<Language, string>> = { en: "english", ru: "english,russian" };

const ESCAPES: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  // Russian babel makes a command of this one.
  '"': "\\textquotedbl{}",
  "`": "\\textasciigrave{}",
  "[": "{[}",
  "*": "{*}",
  "✓": "$\\checkmark$",
  // Before a number, a plain cross would be read as a product.
  "✗": "$\\boxtimes$",
  "↳": "$\\hookrightarrow$",
  µ: "$\\mu$",
  "⇒": "$\\Rightarrow$",
  "√": "$\\surd$",
  "•": "\\textbullet{}",
  "\u00A0": "~",
};

// What the T2A and T1 fonts of a plain installation can set.
const SETTABLE = /[ -~А-яЁёáéíóúàèäöüç«»–—‘’“”„…№]/u;
const SUBSCRIPT = /[₀-ₜᵢ-ᵥⱼ]/u;
const SUPERSCRIPT = /[²³¹⁰-ⁿ\p{Lm}]/u;
// XeLaTeX's own font has no Cyrillic, and a small installation of TeX has no other, so the system's come next.
const UNICODE_FONTS = String.raw`  \IfFontExistsTF{cmunrm.otf}{
    \setmainfont{cmunrm.otf}[BoldFont=cmunbx.otf]\setmonofont{cmuntt.otf}[BoldFont=cmuntb.otf]
  }{\IfFontExistsTF{Times New Roman}{
    \setmainfont{Times New Roman}\setmonofont{Courier New}
  }{\IfFontExistsTF{Liberation Serif}{
    \setmainfont{Liberation Serif}\setmonofont{Liberation Mono}
  }{
    \setmainfont{DejaVu Serif}[Scale=0.85]\setmonofont{DejaVu Sans Mono}[Scale=0.85]
  }}}`;
const MAX_UNSPLIT_ROWS = 24;
const SECTIONS = ["", "section", "subsection", "subsubsection*"];

/** A whole document for pdfLaTeX, XeLaTeX or LuaLaTeX. Pictures are included if they lie beside it. */
export function toLatex(blocks: readonly DocumentBlock[], language: Language): string {
  const body = blocks.map((block) => `${blockToLatex(block)}\n`);
  return [
    "\\documentclass[11pt]{article}",
    "\\usepackage{iftex}",
    "\\ifPDFTeX",
    `  \\usepackage[${language === "ru" || /[А-яЁё«»„]/.test(body.join("")) ? "T2A" : "T1"}]{fontenc}`,
    "  \\usepackage[utf8]{inputenc}",
    "\\else",
    "  \\usepackage{fontspec}",
    UNICODE_FONTS,
    "\\fi",
    `\\usepackage[${BABEL[language]}]{babel}`,
    "\\usepackage[a4paper,margin=2cm]{geometry}",
    "\\usepackage{amsmath,amssymb,array,graphicx,longtable}",
    "\\setlength{\\parindent}{0pt}",
    "\\setlength{\\parskip}{0.4em}",
    "\\setlength{\\extrarowheight}{2pt}",
    "\\begin{document}",
    "\\raggedright",
    "",
    ...body,
    "\\end{document}",
    "",
  ].join("\n");
}

function blockToLatex(block: DocumentBlock): string {
  switch (block.kind) {
    case "section":
      if (block.level === 0) return `{\\centering\\LARGE\\bfseries ${lineToLatex(block.text)}\\par}`;
      return `\\${SECTIONS[block.level]}{${lineToLatex(block.text)}}`;
    case "verdict":
    case "heading":
      return `{\\bfseries\\boldmath ${lineToLatex(block.text)}\\par}\\nopagebreak`;
    case "text":
      return lineToLatex(block.text);
    case "formula":
      return `\\hangindent=2em\\quad ${lineToLatex(block.text)}`;
    case "pseudocode":
      return pseudocodeToLatex(block.steps);
    case "table":
      return fitTable(block).map(tableToLatex).join("\n");
    case "picture": {
      const { name } = block.file;
      const size = "width=0.75\\linewidth,height=0.6\\textheight,keepaspectratio";
      return `\\IfFileExists{${name}}{\\begin{center}\\includegraphics[${size}]{${name}}\\end{center}}{}`;
    }
    case "gap":
      return "\\medskip";
  }
}

function pseudocodeToLatex(steps: readonly PseudocodeStep[]): string {
  const nextNumber = outlineCounter();
  return steps
    .map(({ depth, text }, index) => {
      const opening = depth > (steps[index - 1]?.depth ?? -1) ? "\\begin{enumerate}\\setlength{\\itemsep}{0pt}\n" : "";
      const closing = "\n\\end{enumerate}".repeat(Math.max(0, depth - (steps[index + 1]?.depth ?? -1)));
      return `${opening}\\item[${nextNumber(depth)}.] ${lineToLatex(text)}${closing}`;
    })
    .join("\n");
}

function tableToLatex({ header, rows, columns }: FittedTable): string {
  const isShort = rows.length <= MAX_UNSPLIT_ROWS && !columns.some(({ isWrapped }) => isWrapped);
  // A table that runs over pages needs its widths given, or else a second run of LaTeX to line them up.
  const formats = columns.map(({ width }) => (isShort ? "l" : `>{\\raggedright\\arraybackslash}p{${width / 2}em}`));
  const cell = (line: Line, column: number): string => {
    const { width = 0, isWrapped } = columns[column] ?? {};
    return lineToLatex(line, isWrapped ? Math.min(width - 2, MAX_UNBROKEN) : Number.MAX_SAFE_INTEGER);
  };
  const row = (cells: readonly Line[]): string => `${cells.map(cell).join(" & ")} \\\\ \\hline`;
  if (isShort) {
    const lines = [...(header.length > 0 ? [header] : []), ...rows].map(row);
    return [`\\begin{tabular}{|${formats.join("|")}|} \\hline`, ...lines, "\\end{tabular}\\par\\smallskip"].join("\n");
  }
  return [
    `\\begin{longtable}[l]{|${formats.join("|")}|}`,
    header.length > 0 ? `\\hline ${row(header)} \\endhead` : "\\hline",
    ...rows.map(row),
    "\\end{longtable}",
  ].join("\n");
}

/** `width` is the most characters that may stand with no place to break. */
function lineToLatex(line: Line, width = MAX_UNBROKEN): string {
  return spans(line)
    .map((span) => {
      if (span.style === "code") return `\\texttt{${codeToLatex(span.text, width)}}`;
      const latex = partsOf(span)
        .map((part) => partToLatex(part, width))
        .join("")
        .replace(/\d+/g, (digits) => inPieces(digits, width).join("\\allowbreak\n"));
      return span.style === "bold" ? `\\textbf{${latex}}` : latex;
    })
    .join("");
}

function partToLatex(part: string | Formula, width: number): string {
  if (typeof part !== "string") return `$${toTex(part, width).replaceAll(", ", ",\\allowbreak ")}$`;
  const prose = part.replace(/\p{Extended_Pictographic}|\p{Cf}|\p{Mn}/gu, "");
  return prose.split("\n").map(escaped).join("\\endgraf\n");
}

/** What a user typed loses nothing: a character that the fonts lack is named by its code. */
function codeToLatex(text: string, width: number): string {
  // Two of these side by side would be set as one sign.
  const word = (piece: string): string => escaped(piece).replace(/([-,'])(?=\1)/g, "$1{}");
  return text.replace(/\S+|\s/gu, (found) => inPieces(found, width).map(word).join("\\allowbreak\n"));
}

function inPieces(text: string, width: number): string[] {
  return text.length <= width ? [text] : (text.match(/.{1,5}/gsu) ?? []);
}

/** Text stays text. A symbol amid prose is set as mathematics. */
function escaped(text: string): string {
  return text.replace(/[^A-Za-z\d .,]/gu, (character) => {
    if ("#$%&_{}".includes(character)) return `\\${character}`;
    const known = ESCAPES[character] ?? (SETTABLE.test(character) ? character : undefined);
    if (known) return known;
    if (TEX_SYMBOLS[character]) return `$${TEX_SYMBOLS[character]}$`;
    const plain = character.normalize("NFKC");
    if (plain !== character && SUBSCRIPT.test(character)) return `\\textsubscript{${escaped(plain)}}`;
    if (plain !== character && SUPERSCRIPT.test(character)) return `\\textsuperscript{${escaped(plain)}}`;
    if (/\s/.test(character)) return " ";
    return `{[}U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}]\\allowbreak{}`;
  });
}
