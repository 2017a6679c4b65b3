// Neither a formula nor a table wraps by itself in every program, so both are cut to the page here.
import { type Formula, rowOf, toUnicode } from "../notation.js";
import { type Block, type Line, lineText } from "../reply.js";
import { bare } from "../tex.js";

/** The width of a table on A4 with margins of 2 cm, in digits of 11 points. */
export const PAGE_DIGITS = 86;
/** What a column takes beside its text. */
export const COLUMN_PADDING = 2.4;

const NARROWEST_WRAPPED = 12;
const STRIP_ROWS = 24;
const MIN_STRIPS = 3;
const SPACED_SIGNS = /[=≡≢≠≈<>≤≥→·×+−±]/g;
const WIDE_LETTERS = /[A-ZА-Яmwжмфшщыю%…✓✗]/g;

export interface FittedTable {
  readonly header: readonly Line[];
  readonly rows: readonly (readonly Line[])[];
  /** In digits, without the padding. */
  readonly columns: readonly { readonly width: number; readonly isWrapped: boolean }[];
}

/**
 * The table with its widest columns wrapped. One of too many columns becomes several, which repeat the first, and a
 * long narrow one is set in strips side by side.
 */
export function fitTable({ header, rows }: Extract<Block, { kind: "table" }>): FittedTable[] {
  const natural: number[] = [];
  for (const cells of [header, ...rows]) {
    for (const [column, cell] of cells.entries()) natural[column] = Math.max(natural[column] ?? 1, widthOf(cell));
  }
  const needs = (columns: readonly number[], widest: number): number =>
    columns.reduce((sum, column) => sum + Math.min(natural[column] ?? 0, widest) + COLUMN_PADDING, 0);
  const strips = Math.floor(PAGE_DIGITS / needs([...natural.keys()], PAGE_DIGITS));
  if (strips >= MIN_STRIPS && rows.length > 2 * STRIP_ROWS && header.length > 0) {
    return inStrips({ header, rows, columns: natural.map((width) => ({ width, isWrapped: false })) }, strips);
  }
  const groups: number[][] = [];
  for (const column of natural.keys()) {
    const last = groups.at(-1);
    if (last && needs([...last, column], NARROWEST_WRAPPED) <= PAGE_DIGITS) last.push(column);
    else groups.push(last ? [0, column] : [column]);
  }
  return groups.map((group) => {
    let widest = PAGE_DIGITS;
    while (needs(group, widest) > PAGE_DIGITS) widest--;
    const pick = (cells: readonly Line[]): Line[] => group.map((column) => cells[column] ?? "");
    const widths = group.map((column) => natural[column] ?? 0);
    return {
      header: header.length > 0 ? pick(header) : [],
      rows: rows.map(pick),
      columns: widths.map((width) => ({ width: Math.min(width, widest), isWrapped: width > widest })),
    };
  });
}

/** Each table is read down its first strip, then down the next. */
function inStrips({ header, rows, columns }: FittedTable, perTable: number): FittedTable[] {
  const cells = (row: readonly Line[] = []): Line[] => columns.map((_, column) => row[column] ?? "");
  return inChunks(inChunks(rows, STRIP_ROWS), perTable).map((strips) => ({
    header: strips.flatMap(() => cells(header)),
    rows: (strips[0] ?? []).map((_, index) => strips.flatMap((strip) => cells(strip[index]))),
    columns: strips.flatMap(() => columns),
  }));
}

function inChunks<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

/** Roughly, in digits, once it is typeset. */
export function widthOf(line: Line): number {
  const text = lineText(line);
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return Math.ceil(text.length + 1.2 * count(SPACED_SIGNS) + 0.7 * count(WIDE_LETTERS));
}

/** A part of a formula that is set as ordinary text, where a line can break. */
export interface LooseText {
  readonly kind: "loose";
  readonly text: string;
  readonly isRaised?: boolean;
}

/** The formula as formulas no wider than `width`, with the signs between them and any longer number as text. */
export function breakFormula(formula: Formula, width: number): (Formula | LooseText)[] {
  const fits = (part: Formula): boolean => widthOf(toUnicode(part)) <= width;
  const broken = (part: Formula): (Formula | LooseText)[] => breakFormula(part, width);
  if (fits(formula)) return [formula];
  switch (formula.kind) {
    case "row":
      return breakRow(formula.items, fits).flatMap((part) => (part.kind === "loose" ? [part] : broken(part)));
    case "power":
      return [...broken(formula.base), { ...loose(toUnicode(bare(formula.exponent))), isRaised: true }];
    case "brackets":
      return [loose(formula.open), ...broken(formula.inner), loose(formula.close)];
    case "function":
      return [formula.name, loose("("), ...broken(formula.inner), loose(")")];
    case "modulus":
      return [loose("(mod "), ...broken(formula.inner), loose(")")];
    default:
      return [loose(toUnicode(formula))];
  }
}

/** Between terms, so that each part is a formula by itself. */
function breakRow(items: readonly Formula[], fits: (part: Formula) => boolean): (Formula | LooseText)[] {
  const parts: (Formula | LooseText)[] = [];
  let [taken, between]: [Formula[], Formula[]] = [[], []];
  const close = (): void => {
    if (taken.length > 0) parts.push(rowOf(taken));
    if (between.length > 0) parts.push(loose(toUnicode(rowOf(between))));
  };
  for (const item of items) {
    if (isBetweenTerms(item)) {
      between.push(item);
      continue;
    }
    const longer = [...taken, ...between, item];
    const isFull = !fits(rowOf(longer));
    if (isFull) close();
    [taken, between] = [isFull ? [item] : longer, []];
  }
  close();
  return parts;
}

export function isBetweenTerms({ kind }: Formula): boolean {
  return kind === "sign" || kind === "space";
}

export function loose(text: string): LooseText {
  return { kind: "loose", text };
}
