import { type Formula, rowOf, toUnicode } from "../../reply/notation.js";
import { type Block, type Line, partsOf, type Reply, spans } from "../../reply/reply.js";
import { toTex } from "../../reply/tex.js";
import { escapeHtml, printable } from "./html.js";

const MAX_CHARACTERS = 32_768;
// A table's rows count as blocks too.
const MAX_BLOCKS = 500;
const MAX_COLUMNS = 20;
// A formula does not wrap, so a wider one than a phone shows is cut at its relations, or left as text.
const MAX_FORMULA_WIDTH = 36;
const RELATIONS = ["→", "≡", "="];

/** A reply as a rich message with typeset formulas. Undefined if it has none, or is more than one can hold. */
export function toRichHtml({ blocks, files }: Reply<unknown>): string | undefined {
  const tables = blocks.filter((block) => block.kind === "table");
  const rows = tables.flatMap((table) => [table.header, ...table.rows]);
  if (files?.length || blocks.length + rows.length > MAX_BLOCKS) return undefined;
  if (rows.some((cells) => cells.length > MAX_COLUMNS)) return undefined;
  const html = blocks.map(blockToHtml).join("");
  return html.includes("<tg-math>") && html.length <= MAX_CHARACTERS ? html : undefined;
}

function blockToHtml(block: Block): string {
  switch (block.kind) {
    case "verdict":
      return `<h4>${lineToHtml(block.mark)} ${lineToHtml(block.text)}</h4>`;
    case "heading":
      return `<h5>${lineToHtml(block.text)}</h5>`;
    case "text":
    case "formula":
      return `<p>${lineToHtml(block.text)}</p>`;
    case "table": {
      const row = (cells: readonly Line[], tag: string): string =>
        cells.length === 0 ? "" : `<tr>${cells.map((cell) => `<${tag}>${lineToHtml(cell)}</${tag}>`).join("")}</tr>`;
      return `<table>${row(block.header, "th")}${block.rows.map((cells) => row(cells, "td")).join("")}</table>`;
    }
    case "gap":
      return "";
  }
}

function lineToHtml(line: Line): string {
  return spans(line)
    .map((span) => {
      if (span.style === "code") return `<code>${escapeHtml(printable(span.text))}</code>`;
      const html = partsOf(span).map(partToHtml).join("");
      return span.style === "bold" ? `<b>${html}</b>` : html;
    })
    .join("");
}

function partToHtml(part: string | Formula): string {
  if (typeof part === "string") return escapeHtml(printable(part)).replaceAll("\n", "<br>");
  if (part.kind !== "row" || toUnicode(part).length <= MAX_FORMULA_WIDTH) return typeset(part);
  const rows: Formula[][] = [];
  for (const item of part.items) {
    if (rows.length === 0 || item.kind === "modulus" || RELATIONS.includes(toUnicode(item))) rows.push([]);
    rows.at(-1)?.push(item);
  }
  return rows.map(rowOf).map(typeset).join("");
}

function typeset(formula: Formula): string {
  const text = toUnicode(formula);
  if (text.trim().length > MAX_FORMULA_WIDTH) return escapeHtml(text);
  // A line can break only at a space outside the formula.
  return `<tg-math>${escapeHtml(toTex(formula).trim())}</tg-math>${text.endsWith(" ") ? " " : ""}`;
}
