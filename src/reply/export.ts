import type { Language } from "./language.js";
import type { Formula } from "./notation.js";
import { type Block, type Line, lineText, partsOf, type RichText, spans } from "./reply.js";
import { TEX_SYMBOLS, toTex } from "./tex.js";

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
  "[": "{[}",
  "*": "{*}",
  "✓": "$\\checkmark$",
  "✗": "$\\times$",
  "•": "\\textbullet{}",
  "\u00A0": "~",
};

// What the T2A and T1 fonts of a plain installation can set.
const SETTABLE = /[ -~А-яЁёáéíóúàèäöüç«»–—‘’“”„…№]/u;
const MAX_UNWRAPPED_ROW = 90;

/** A whole document for pdfLaTeX, XeLaTeX or LuaLaTeX. Pictures are included if they lie beside it. */
export function toLatex(blocks: readonly Block[], language: Language, pictures: readonly string[] = []): string {
  const body = blocks.map((block) => `${blockToLatex(block)}\n`);
  return [
    "\\documentclass[11pt]{article}",
    "\\usepackage{iftex}",
    "\\ifPDFTeX",
    `  \\usepackage[${language === "ru" || /[А-яЁё]/.test(body.join("")) ? "T2A" : "T1"}]{fontenc}`,
    "  \\usepackage[utf8]{inputenc}",
    "\\else",
    "  \\usepackage{fontspec}",
    "  \\setmainfont{cmunrm.otf}[BoldFont=cmunbx.otf]",
    "  \\setmonofont{cmuntt.otf}",
    "\\fi",
    `\\usepackage[${BABEL[language]}]{babel}`,
    "\\usepackage[a4paper,margin=2cm]{geometry}",
    "\\usepackage{amsmath,amssymb,array,graphicx,longtable}",
    "\\setlength{\\parindent}{0pt}",
    "\\setlength{\\parskip}{0.4em}",
    "\\begin{document}",
    "\\raggedright",
    "",
    ...body,
    ...pictures.map((name) => `\\IfFileExists{${name}}{\\includegraphics[width=0.7\\linewidth]{${name}}}{}\n`),
    "\\end{document}",
    "",
  ].join("\n");
}

function blockToLatex(block: Block): string {
  switch (block.kind) {
    case "verdict":
      return `{\\large\\bfseries\\boldmath ${lineToLatex(block.text)}\\par}`;
    case "heading":
      return `{\\bfseries\\boldmath ${lineToLatex(block.text)}\\par}\\nopagebreak`;
    case "text":
      return lineToLatex(block.text);
    case "formula":
      return `\\quad ${lineToLatex(block.text)}`;
    case "table":
      return tableToLatex(block.header, block.rows);
    case "gap":
      return "\\medskip";
  }
}

function lineToLatex(line: Line): string {
  return spans(line)
    .map((span) => {
      if (span.style === "code") return `\\texttt{${breakable(escapedForLatex(span.text))}}`;
      const latex = breakable(partsOf(span).map(partToLatex).join(""));
      return span.style === "bold" ? `\\textbf{${latex}}` : latex;
    })
    .join("");
}

function partToLatex(part: string | Formula): string {
  if (typeof part === "string") return part.split("\n").map(escapedForLatex).join("\\endgraf\n");
  return `$${toTex(part).replaceAll(", ", ",\\allowbreak ")}$`;
}

/** Gives a long number places to break. */
function breakable(tex: string): string {
  return tex.replace(/\d{46,}/g, (digits) => digits.replace(/\d{10}(?=\d)/g, "$&\\allowbreak\n"));
}

function tableToLatex(header: readonly Line[], rows: readonly (readonly Line[])[]): string {
  const widths: number[] = [];
  for (const cells of [header, ...rows]) {
    for (const [column, cell] of cells.entries()) widths[column] = Math.max(widths[column] ?? 0, lineText(cell).length);
  }
  const wideCount = widths.filter((width) => width > 20).length;
  const isWrapped = widths.reduce((sum, width) => sum + width, 0) > MAX_UNWRAPPED_ROW;
  const wrapped = `>{\\raggedright\\arraybackslash}p{${(0.75 / wideCount).toFixed(2)}\\linewidth}`;
  const line = (cells: readonly Line[]): string => `${cells.map(lineToLatex).join(" & ")} \\\\`;
  return [
    `\\begin{longtable}[l]{${widths.map((width) => (isWrapped && width > 20 ? wrapped : "l")).join("") || "l"}}`,
    ...(header.length > 0 ? [`${line(header)} \\hline \\endhead`] : []),
    ...rows.map(line),
    "\\end{longtable}",
  ].join("\n");
}

/** Text stays text. A symbol amid prose is set as mathematics, and an emoji is left out. */
function escapedForLatex(text: string): string {
  return text.replace(/[^A-Za-z\d .,]/gu, (character) => {
    if ("#$%&_{}".includes(character)) return `\\${character}`;
    const known = ESCAPES[character] ?? (SETTABLE.test(character) ? character : undefined);
    if (known) return known;
    if (TEX_SYMBOLS[character]) return `$${TEX_SYMBOLS[character]}$`;
    if (/[\p{Extended_Pictographic}\p{Cf}\p{Mn}]/u.test(character)) return "";
    return /\s/.test(character) ? " " : `{[}U+${character.codePointAt(0)?.toString(16).toUpperCase()}]`;
  });
}

/** GitHub-flavoured Markdown. Formulas stay in Unicode, which every viewer shows. */
export function toMarkdown(blocks: readonly Block[], pictures: readonly string[] = []): string {
  const paragraphs = [...blocks.map(blockToMarkdown), ...pictures.map((name) => `![](${name})`)];
  return `${paragraphs.filter(Boolean).join("\n\n")}\n`;
}

function blockToMarkdown(block: Block): string {
  switch (block.kind) {
    case "verdict":
      return `## ${block.mark} ${spansToMarkdown(block.text)}`;
    case "heading":
      return `### ${spansToMarkdown(block.text)}`;
    case "text":
      return spansToMarkdown(block.text).replaceAll("\n", "  \n");
    case "formula":
      return escapedForMarkdown(lineText(block.text));
    case "table": {
      const columns = block.rows.reduce((most, cells) => Math.max(most, cells.length), block.header.length);
      const line = (cells: readonly Line[]): string =>
        `| ${Array.from({ length: columns }, (_, column) => escapedForMarkdown(lineText(cells[column] ?? ""))).join(" | ")} |`;
      return [line(block.header), `|${" --- |".repeat(columns)}`, ...block.rows.map(line)].join("\n");
    }
    case "gap":
      return "";
  }
}

function spansToMarkdown(spans: RichText): string {
  return spans
    .map(({ text, style }) => {
      if (style !== "code") return style === "bold" ? `**${escapedForMarkdown(text)}**` : escapedForMarkdown(text);
      // A fence longer than any run of backticks inside cannot be closed from inside.
      const fence = "`".repeat(1 + Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length)));
      const padding = fence.length > 1 ? " " : "";
      return fence + padding + text.replaceAll("\n", " ") + padding + fence;
    })
    .join("");
}

function escapedForMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<>|~$&#]|^[-+=]/gm, "\\$&").replace(/^(\d+)([.)])(?= |$)/gm, "$1\\$2");
}
