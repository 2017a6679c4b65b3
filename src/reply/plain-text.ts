import { type Block, lineText, type Reply, type ReplyFile } from "./reply.js";

/** Blocks with no markup, for the terminal and for files. */
export function toPlainText(blocks: readonly Block[]): string {
  return blocks.map(blockToPlainText).join("\n");
}

/** The whole of a reply as an attachment, for a renderer that has had to cut it. */
export function asTextFile(reply: Pick<Reply, "blocks">, name = "answer.txt"): ReplyFile {
  // Without the byte order mark, some phone viewers take UTF-8 for a legacy code page.
  return { name, mediaType: "text/plain", encoding: "utf8", content: `\uFEFF${toPlainText(reply.blocks)}\n` };
}

/** A table's lines for a monospaced font: the header first, columns padded to one width. */
export function tableLines({ header, rows }: Extract<Block, { kind: "table" }>): string[] {
  const lines = (header.length > 0 ? [header, ...rows] : rows).map((cells) => cells.map(lineText));
  const widths: number[] = [];
  for (const cells of lines) {
    for (const [column, cell] of cells.entries()) widths[column] = Math.max(widths[column] ?? 0, cell.length);
  }
  return lines.map((cells) =>
    cells
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join("  ")
      .trimEnd(),
  );
}

function blockToPlainText(block: Block): string {
  switch (block.kind) {
    case "verdict":
      return `${block.mark} ${lineText(block.text)}`;
    case "heading":
    case "text":
    case "formula":
      return lineText(block.text);
    case "table":
      return tableLines(block).join("\n");
    case "gap":
      return "";
  }
}
