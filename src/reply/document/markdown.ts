import { type Formula, toUnicode } from "../notation.js";
import { type Line, partsOf, type Span, spans } from "../reply.js";
import { toTex } from "../tex.js";
import { type DocumentBlock, fitForFile, outlineCounter } from "./document.js";
import { breakFormula, type LooseText } from "./page-fit.js";

// A viewer does not wrap a formula.
const MAX_FORMULA_WIDTH = 70;

// GitHub refuses `\operatorname`, and takes the others for a table's border or for HTML.
const SAFER_TEX: Readonly<Record<string, string>> = {
  "\\operatorname": "\\mathop",
  "|": "\\mid ",
  "<": "\\lt ",
  ">": "\\gt ",
};

/** GitHub-flavoured Markdown, with formulas in `$…$`. Pictures are shown if they lie beside it. */
export function toMarkdown(blocks: readonly DocumentBlock[]): string {
  const nextNumber = outlineCounter();
  // Under a report's sections, an answer's own headings are only bold lines.
  const hasSections = blocks.some(({ kind }) => kind === "section");
  const paragraph = (block: DocumentBlock): string => {
    switch (block.kind) {
      case "section": {
        const number = block.level === 1 || block.level === 2 ? `${nextNumber(block.level - 1)} ` : "";
        return `${"#".repeat(block.level + 1)} ${number}${lineToMarkdown(block.text)}`;
      }
      case "verdict":
        return hasSections ? boldLine(block.text) : `## ${block.mark} ${lineToMarkdown(block.text)}`;
      case "heading":
        return hasSections ? boldLine(block.text) : `### ${lineToMarkdown(block.text)}`;
      case "text":
      case "formula":
        return lineToMarkdown(block.text).replaceAll("\n", "  \n");
      case "pseudocode":
        return block.steps.map(stepWriter()).join("\n");
      case "table":
        return tableToMarkdown(block.header, block.rows);
      case "picture":
        return `![](${block.file.name})`;
      case "gap":
        return "";
    }
  };
  return `${blocks.map(paragraph).filter(Boolean).join("\n\n")}\n`;
}

function stepWriter(): (step: { depth: number; text: Line }) => string {
  const nextNumber = outlineCounter();
  return ({ depth, text }) => `${"    ".repeat(depth)}${nextNumber(depth).split(".").at(-1)}. ${lineToMarkdown(text)}`;
}

function tableToMarkdown(header: readonly Line[], rows: readonly (readonly Line[])[]): string {
  const columns = rows.reduce((most, cells) => Math.max(most, cells.length), header.length);
  // Inside a table, a bar ends the cell even in code.
  const cell = (line: Line = ""): string =>
    spans(line)
      .map((span) => spanToMarkdown(span.style === "code" ? { ...span, text: span.text.replaceAll("|", "\\|") } : span))
      .join("")
      .replaceAll("\n", " ");
  const row = (cells: readonly Line[]): string =>
    `| ${Array.from({ length: columns }, (_, column) => cell(cells[column])).join(" | ")} |`;
  return [row(header), `|${" --- |".repeat(columns)}`, ...rows.map(row)].join("\n");
}

function boldLine(line: Line): string {
  const plain = spans(line).map((span) => (span.style === "bold" ? { ...span, style: undefined } : span));
  return `**${lineToMarkdown(plain).trim()}**`;
}

function lineToMarkdown(line: Line): string {
  return spans(line).map(spanToMarkdown).join("");
}

function spanToMarkdown(span: Span): string {
  if (span.style === "code") return codeToMarkdown(fitForFile(span.text));
  const parts = partsOf(span).flatMap((part): (string | Formula | LooseText)[] =>
    typeof part === "string" ? [part] : breakFormula(part, MAX_FORMULA_WIDTH),
  );
  // Two formulas side by side would open a displayed one, and a digit after a dollar keeps it from closing.
  const markdown = parts
    .map(partToMarkdown)
    .filter(Boolean)
    .reduce((text, part) => text + (/(?<!\\)\$$/.test(text.slice(-2)) && /^[$\d]/.test(part) ? " " : "") + part, "");
  return span.style === "bold" ? `**${markdown}**` : markdown;
}

function partToMarkdown(part: string | Formula | LooseText): string {
  if (typeof part === "string") return escaped(part);
  if (part.kind === "loose") return part.isRaised ? `<sup>${escaped(part.text)}</sup>` : escaped(part.text);
  if (part.kind === "number" && /^\d+$/.test(part.text)) return toUnicode(part);
  const tex = toTex(part, MAX_FORMULA_WIDTH).replace(/\\operatorname|[|<>]/g, (found) => SAFER_TEX[found] ?? found);
  return `$${tex.trim().replace(/ +/g, " ")}$`;
}

/** A fence longer than any run of backticks inside cannot be closed from inside. */
function codeToMarkdown(text: string): string {
  const fence = "`".repeat(1 + Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length)));
  const padding = fence.length > 1 ? " " : "";
  return fence + padding + text.replaceAll("\n", " ") + padding + fence;
}

function escaped(text: string): string {
  return fitForFile(text)
    .replace(/[\\`*_[\]<>|~$&#]|^[-+=]/gm, "\\$&")
    .replace(/^(\d+)([.)])(?= |$)/gm, "$1\\$2");
}
