import {
  Document,
  Footer,
  HeadingLevel,
  type ILevelsOptions,
  ImageRun,
  type IParagraphOptions,
  type IRunOptions,
  type IStylesOptions,
  Packer,
  PageNumber,
  Paragraph,
  type ParagraphChild,
  Table,
  TableCell,
  TableRow,
  TextRun,
} from "docx";
import { checkSlice } from "../../engine/time-slice.js";
import type { Language } from "../language.js";
import { type Formula, rowOf, toUnicode } from "../notation.js";
import { type Line, lineText, partsOf, type ReplyFile, spans } from "../reply.js";
import { type DocumentBlock, fitForFile, type PagedDocument } from "./document.js";
import { toEquation } from "./omml.js";
import {
  breakFormula,
  COLUMN_PADDING,
  type FittedTable,
  fitTable,
  isBetweenTerms,
  type LooseText,
  loose,
  PAGE_DIGITS,
} from "./page-fit.js";
import { WordParts, xmlOf } from "./word-parts.js";

// Lengths are in twentieths of a point, sizes of type in halves of one, and pictures in pixels at 96 to the inch.
const A4 = { width: 11_906, height: 16_838 };
const MARGIN = 1_134;
const DIGIT_WIDTH = (A4.width - 2 * MARGIN) / PAGE_DIGITS;
const INDENT = 400;
const MAX_PICTURE = { width: 480, height: 580 };
const FONT = "Times New Roman";
const CODE_FONT = "Courier New";

// LibreOffice never breaks a line inside an equation.
const MAX_EQUATION_WIDTH = 56;
const MAX_CELL_EQUATION_WIDTH = 36;
const MAX_UNSPLIT_ROWS = 8;
const FRAME_PACKED_MS = 50;
const BLOCKS_PACKED_PER_MS = 15;

const LOCALES: Readonly<Record<Language, string>> = { en: "en-GB", ru: "ru-RU" };
const HEADINGS = [HeadingLevel.TITLE, HeadingLevel.HEADING_1, HeadingLevel.HEADING_2, HeadingLevel.HEADING_3] as const;

/** A .docx file, with real equations, tables, lists and heading styles. */
export async function toWord({ language, blocks }: PagedDocument): Promise<Buffer> {
  const parts = new WordParts();
  const children = parts.withPlaceholders(blocks.flatMap(blockToWord));
  const [title] = blocks;
  const pageNumber = new Paragraph({
    alignment: "center",
    children: [new TextRun({ children: [PageNumber.CURRENT] })],
  });
  const page = { size: A4, margin: { top: MARGIN, right: MARGIN, bottom: MARGIN, left: MARGIN, footer: MARGIN / 2 } };
  const lines = blocks.reduce((sum, block) => sum + (block.kind === "table" ? block.rows.flat().length : 1), 0);
  checkSlice(FRAME_PACKED_MS + lines / BLOCKS_PACKED_PER_MS);
  const frame = await Packer.toBuffer(
    new Document({
      title: title?.kind === "section" ? fitForFile(lineText(title.text)) : undefined,
      creator: "primewitness",
      lastModifiedBy: "primewitness",
      styles: stylesFor(language),
      numbering: {
        config: [
          { reference: "sections", levels: outline(2, () => ({ left: 1.5 * INDENT, hanging: 1.5 * INDENT }), "") },
          { reference: "steps", levels: outline(5, stepIndent, ".") },
        ],
      },
      // An empty paragraph ends it, so that whoever writes on does so in the style of text.
      sections: [
        {
          properties: { page },
          footers: { default: new Footer({ children: [pageNumber] }) },
          children: [...children, new Paragraph({})] as Paragraph[],
        },
      ],
    }),
  );
  return parts.fill(frame);
}

function stylesFor(language: Language): IStylesOptions {
  const heading = (size: number, before: number, outlineLevel: number) => ({
    run: { font: FONT, size, bold: true, color: "000000" },
    paragraph: { keepNext: true, outlineLevel, spacing: { before, after: 100 } },
  });
  return {
    default: {
      document: {
        run: { font: FONT, size: 24, language: { value: LOCALES[language] } },
        paragraph: { spacing: { after: 100 } },
      },
      title: { run: { font: FONT, size: 40, bold: true }, paragraph: { alignment: "center", spacing: { after: 240 } } },
      heading1: heading(32, 360, 0),
      heading2: heading(28, 300, 1),
      heading3: heading(24, 200, 2),
    },
    paragraphStyles: [
      { id: "Normal", name: "Normal", quickFormat: true },
      { id: "Cell", name: "Table Text", run: { size: 22 }, paragraph: { spacing: { before: 30, after: 30 } } },
    ],
  };
}

/** Levels numbered as 1, 1.1, 1.1.1. */
function outline(
  depths: number,
  indent: (level: number) => { left: number; hanging: number },
  end: string,
): ILevelsOptions[] {
  return Array.from({ length: depths }, (_, level) => ({
    level,
    format: "decimal",
    text: Array.from({ length: level + 1 }, (_, above) => `%${above + 1}`).join(".") + end,
    style: { paragraph: { indent: indent(level) } },
  }));
}

/** A number starts under the text of the step that it belongs to, and a deeper one is longer. */
function stepIndent(level: number): { left: number; hanging: number } {
  const hanging = INDENT * (1 + level / 2);
  return { left: hanging + (level > 0 ? stepIndent(level - 1).left : 0), hanging };
}

function blockToWord(block: DocumentBlock, index: number, all: readonly DocumentBlock[]): (Paragraph | string)[] {
  checkSlice();
  const previous = all[index - 1]?.kind;
  const spacing = previous === "gap" || previous === "table" ? { before: 220, after: 100 } : undefined;
  switch (block.kind) {
    case "section": {
      const { level, text } = block;
      const numbering = level === 1 || level === 2 ? { reference: "sections", level: level - 1 } : undefined;
      return [paragraph(text, { heading: HEADINGS[level], numbering })];
    }
    case "verdict":
    case "heading":
      return [xmlOf(new Paragraph({ keepNext: true, spacing, children: lineToWord(block.text, { bold: true }) }))];
    case "text":
      return [xmlOf(paragraph(block.text, { spacing, keepNext: all[index + 1]?.kind === "table" || undefined }))];
    case "formula":
      return [xmlOf(paragraph(block.text, { spacing, indent: { left: INDENT } }))];
    case "pseudocode":
      return block.steps.map(({ depth, text }) =>
        paragraph(text, { numbering: { reference: "steps", level: depth, instance: index }, spacing: { after: 50 } }),
      );
    case "table": {
      // Two tables with nothing between them would become one.
      const followsTable = all[index - (previous === "gap" ? 2 : 1)]?.kind === "table";
      return [[...(followsTable ? [""] : []), ...fitTable(block).map(tableToWord)].join(xmlOf(new Paragraph({})))];
    }
    case "picture":
      return [new Paragraph({ alignment: "center", spacing, children: [pictureToWord(block.file, index)] })];
    case "gap":
      return [];
  }
}

function paragraph(line: Line, options: IParagraphOptions): Paragraph {
  return new Paragraph({ ...options, children: lineToWord(line) });
}

function tableToWord({ header, rows, columns }: FittedTable): string {
  const columnWidths = columns.map(({ width }) => Math.floor((width + COLUMN_PADDING) * DIGIT_WIDTH));
  const isShort = rows.length <= MAX_UNSPLIT_ROWS && !columns.some(({ isWrapped }) => isWrapped);
  const row = (cells: readonly Line[], isHeader: boolean, keepNext = isHeader): string => {
    checkSlice();
    const children = cells.map((line, column) => {
      const { width = 0, isWrapped } = columns[column] ?? {};
      // An equation is set a point larger than the cell's text.
      const content = lineToWord(
        line,
        isHeader ? { bold: true } : {},
        Math.min(isWrapped ? 0.9 * width : width, MAX_CELL_EQUATION_WIDTH),
      );
      return new TableCell({
        width: { size: columnWidths[column] ?? 0, type: "dxa" },
        verticalAlign: "center",
        children: [new Paragraph({ style: "Cell", keepNext, children: content })],
      });
    });
    return xmlOf(new TableRow({ children, tableHeader: isHeader || undefined }));
  };
  const frame = new Table({
    layout: "fixed",
    columnWidths,
    width: { size: columnWidths.reduce((sum, width) => sum + width, 0), type: "dxa" },
    margins: { left: 80, right: 40 },
    rows: [],
  });
  const body = rows.map((cells, index) => row(cells, false, isShort && index < rows.length - 1));
  return xmlOf(frame).replace("</w:tbl>", (end) => (header.length > 0 ? row(header, true) : "") + body.join("") + end);
}

function pictureToWord({ name, content, encoding }: ReplyFile, id: number): ImageRun {
  const data = Buffer.from(content, encoding);
  // A PNG file's header has them at fixed places.
  const [width, height] = [data.readUInt32BE(16), data.readUInt32BE(20)];
  const scale = Math.min(MAX_PICTURE.width / width, MAX_PICTURE.height / height);
  const transformation = { width: Math.round(width * scale), height: Math.round(height * scale) };
  return new ImageRun({ type: "png", data, transformation, altText: { name, id: String(id + 1) } });
}

function lineToWord(line: Line, look: IRunOptions = {}, width = MAX_EQUATION_WIDTH): ParagraphChild[] {
  const children = spans(line).flatMap((span) => {
    const style = span.style === "code" ? { font: CODE_FONT } : span.style === "bold" ? { bold: true } : {};
    return partsOf(span)
      .flatMap((part) => (typeof part === "string" ? [loose(part)] : breakFormula(part, width).flatMap(withLooseEnds)))
      .flatMap((part): ParagraphChild[] =>
        part.kind === "loose" ? textToWord(part, { ...look, ...style }) : [toEquation(part)],
      );
  });
  // An equation that is alone in its paragraph would be centred.
  return children.some((child) => child instanceof TextRun) ? children : [...children, new TextRun("\u200B")];
}

/** LibreOffice marks a sign that lacks an operand as an error, so `≡ 1` has its sign before the equation. */
function withLooseEnds(part: Formula | LooseText): (Formula | LooseText)[] {
  if (part.kind === "loose") return [part];
  const items = part.kind === "row" ? part.items : [part];
  const isTerm = (item: Formula): boolean => !isBetweenTerms(item) || /[!…]/.test(toUnicode(item));
  const [first, end] = [items.findIndex(isTerm), items.findLastIndex(isTerm) + 1];
  if (first < 0) return [loose(toUnicode(part))];
  const start = first > 0 && /^[−±∓]$/.test(toUnicode(items[first - 1] as Formula)) ? first - 1 : first;
  const edge = (from: number, to?: number): LooseText => loose(toUnicode(rowOf(items.slice(from, to))));
  return [edge(0, start), rowOf(items.slice(start, end)), edge(end)];
}

function textToWord({ text, isRaised }: LooseText, look: IRunOptions): TextRun[] {
  if (text === "") return [];
  return fitForFile(text)
    .split("\n")
    .map(
      (line, index) => new TextRun({ ...look, text: line, superScript: isRaised, break: index > 0 ? 1 : undefined }),
    );
}
