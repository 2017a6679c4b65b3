import { type BaseKind, type Liars, SHARES_FACTOR } from "../../engine/pseudoprimes/liars.js";
import { STRENGTH } from "../../engine/pseudoprimes/pseudoprime-list.js";
import { product, termText } from "../notation.js";
import type { Words } from "../words.js";
import { MARGIN, svg, text, WIDTH } from "./svg.js";

export const MAX_PICTURED = 100_000;

// Each fill is darker than the last, so the order survives any colour blindness and a monochrome print.
export const BASE_STYLES = [
  { kind: SHARES_FACTOR, name: "shared", fill: "#ffffff", ink: "#6b6b6b" },
  { kind: STRENGTH.none, name: "witness", fill: "#dcdfe4", ink: "#444444" },
  { kind: STRENGTH.fermat, name: "fermat", fill: "#f0a11c", ink: "#000000" },
  { kind: STRENGTH.ss, name: "ss", fill: "#1f6fd0", ink: "#ffffff" },
  { kind: STRENGTH.mr, name: "mr", fill: "#111111", ink: "#ffffff" },
] as const;

type Group = (typeof BASE_STYLES)[number] & { readonly indices: readonly number[] };

interface Grid {
  readonly columns: number;
  readonly rows: number;
  readonly cell: number;
  readonly left: number;
  readonly isNumbered: boolean;
}

const GRID_TOP = 150;
const ROW_LABEL_WIDTH = 100;
const LEGEND_LINE = 54;
const COLUMN_COUNTS = [5, 10, 15, 20, 25, 30, 50, 60, 75, 100, 150, 180, 225, 300];
const MAX_NUMBERED_COLUMNS = 25;
const MAX_ROW_LABELS = 10;
const MIN_RULED_CELL = 9;
// A few cells smaller than a dot would be lost, so they are drawn as dots. Many dots would hide the rest.
const DOT_RADIUS = 9;
const MAX_DOTS = 200;
const RULE_COLOUR = "#aab0b8";

/** Every base of n as a cell, in reading order, coloured by the strongest test that it passes. */
export function liarsSvg({ n, factors }: Liars, kinds: readonly BaseKind[], words: Words): string {
  const grid = layOut(kinds.length);
  const groups = BASE_STYLES.map((style): Group => {
    const indices = [...kinds.keys()].filter((index) => kinds[index] === style.kind);
    return { ...style, indices };
  }).filter(({ kind }) => n % 2n === 1n || kind <= STRENGTH.fermat);
  const dotted = groups.filter(
    ({ kind, indices }) => kind > STRENGTH.none && grid.cell < 2 * DOT_RADIUS && indices.length <= MAX_DOTS,
  );
  const legendTop = GRID_TOP + grid.rows * grid.cell + 30;
  const height = legendTop + groups.length * LEGEND_LINE + 20;
  const title = factors.length > 1 ? `${n} = ${termText(product(factors))}` : words.plain("verdict-prime", { n });
  const hasDots = dotted.some(({ indices }) => indices.length > 0);
  const subtitle = words.plain(hasDots ? "picture-bases-with-dots" : "picture-bases", { last: n - 1n });
  return svg({ title, subtitle, height }, [
    ...groups.map((group) => cells(group, grid)),
    ...(grid.isNumbered ? groups.flatMap((group) => cellNumbers(group, grid)) : rowLabels(grid)),
    ...dotted.flatMap((group) => dots(group, grid)),
    ...groups.toReversed().map((group, line) => legendLine(group, legendTop + line * LEGEND_LINE, words)),
  ]);
}

/** The fewest columns that keep the grid about square. Cells are whole pixels, so that their edges are sharp. */
function layOut(count: number): Grid {
  const columns = COLUMN_COUNTS.find((width) => count <= width * width) ?? (COLUMN_COUNTS.at(-1) as number);
  const isNumbered = columns <= MAX_NUMBERED_COLUMNS;
  const left = MARGIN + (isNumbered ? 0 : ROW_LABEL_WIDTH);
  const cell = Math.floor((WIDTH - MARGIN - left) / columns);
  return { columns, rows: Math.ceil(count / columns), cell, left, isNumbered };
}

function corner(index: number, { columns, cell, left }: Grid): [x: number, y: number] {
  return [left + (index % columns) * cell, GRID_TOP + Math.floor(index / columns) * cell];
}

function cells({ indices, fill }: Group, grid: Grid): string {
  const { cell } = grid;
  const squares = indices.map((index) => `M${corner(index, grid).join(" ")}h${cell}v${cell}h-${cell}z`);
  const rule = cell >= MIN_RULED_CELL ? ` stroke="${RULE_COLOUR}" stroke-width="${Math.ceil(cell / 50)}"` : "";
  return `<path d="${squares.join("")}" fill="${fill}"${rule} shape-rendering="crispEdges"/>`;
}

function cellNumbers({ indices, ink }: Group, grid: Grid): string[] {
  const size = Math.round(grid.cell * (grid.columns > 10 ? 0.55 : 0.45));
  return indices.map((index) => {
    const [x, y] = corner(index, grid);
    const style = `font-size="${size}" fill="${ink}" text-anchor="middle"`;
    return text(x + grid.cell / 2, y + grid.cell / 2 + size / 3, String(index + 1), style);
  });
}

/** The first base of every few rows. */
function rowLabels(grid: Grid): string[] {
  const step = [5, 10, 20, 50].find((rows) => grid.rows <= rows * MAX_ROW_LABELS) ?? grid.rows;
  return Array.from({ length: Math.ceil(grid.rows / step) }, (_, label) => {
    const index = label * step * grid.columns;
    const [x, y] = corner(index, grid);
    return text(x - 14, y + grid.cell / 2 + 10, String(index + 1), 'font-size="30" fill="#444444" text-anchor="end"');
  });
}

function dots({ indices, fill }: Group, grid: Grid): string[] {
  return indices.map((index) => {
    const [x, y] = corner(index, grid).map((edge) => edge + grid.cell / 2);
    return `<circle cx="${x}" cy="${y}" r="${DOT_RADIUS + 1}" fill="${fill}" stroke="#ffffff" stroke-width="2"/>`;
  });
}

function legendLine({ name, fill, indices }: Group, top: number, words: Words): string {
  return [
    `<rect x="${MARGIN}" y="${top}" width="42" height="42" fill="${fill}" stroke="${RULE_COLOUR}" stroke-width="2"/>`,
    text(MARGIN + 60, top + 33, words.plain(`picture-legend-${name}`), 'font-size="38"'),
    text(WIDTH - MARGIN, top + 33, String(indices.length), 'font-size="38" font-weight="bold" text-anchor="end"'),
  ].join("");
}
