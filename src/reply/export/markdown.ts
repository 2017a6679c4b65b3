import type { Block, Line, RichText } from "../reply.js";
import { lineText } from "../spans.js";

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
      return escaped(lineText(block.text));
    case "table": {
      const columns = block.rows.reduce((most, cells) => Math.max(most, cells.length), block.header.length);
      const line = (cells: readonly Line[]): string =>
        `| ${Array.from({ length: columns }, (_, column) => escaped(lineText(cells[column] ?? ""))).join(" | ")} |`;
      return [line(block.header), `|${" --- |".repeat(columns)}`, ...block.rows.map(line)].join("\n");
    }
    case "gap":
      return "";
  }
}

function spansToMarkdown(spans: RichText): string {
  return spans
    .map(({ text, style }) => {
      if (style !== "code") return style === "bold" ? `**${escaped(text)}**` : escaped(text);
      // A fence longer than any run of backticks inside cannot be closed from inside.
      const fence = "`".repeat(1 + Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length)));
      const padding = fence.length > 1 ? " " : "";
      return fence + padding + text.replaceAll("\n", " ") + padding + fence;
    })
    .join("");
}

function escaped(text: string): string {
  return text.replace(/[\\`*_[\]<>|~$&#]|^[-+=]/gm, "\\$&").replace(/^(\d+)([.)])(?= |$)/gm, "$1\\$2");
}
