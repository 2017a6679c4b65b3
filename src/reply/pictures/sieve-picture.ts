import type { Sieved } from "../../engine/arithmetic/eratosthenes.js";
import type { Words } from "../words.js";
import { MARGIN, svg, text, WIDTH } from "./svg.js";

/** A longer sieve is drawn by its two ends. */
export const MAX_WHOLE_SIEVE = 300;

// From Paul Tol's light scheme, for 2, 3, 5, 7, 11, 13 and the rest. A cell also names its factor, and the primes
// alone are dark, so nothing depends on telling hues apart.
export const FACTOR_FILLS = ["#e8e8e8", "#99ddff", "#eedd88", "#ee8866", "#44bb99", "#ffaabb", "#77aadd"] as const;
export const PRIME_FILL = "#14213d";

/** Whole rows of consecutive numbers. */
interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly columns: number;
}

interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

const GRID_TOP = 150;
const GRID_WIDTH = WIDTH - 2 * MARGIN;
const MAX_IN_TEN_COLUMNS = 150;
const HEAD_LENGTH = 100;
const TAIL_ROWS = 4;
const ROW_HEIGHT = 76;
const BREAK_HEIGHT = 70;
const LEGEND_LINE = 54;

/** The numbers up to n ≥ 2 as cells, each composite coloured by, and marked with, the prime that struck it out. */
export function sieveSvg(sieved: Sieved, words: Words): string {
  const stretches = stretchesOf(sieved.n);
  const body: string[] = [];
  let top = GRID_TOP;
  for (const [index, { from, to, columns }] of stretches.entries()) {
    if (index > 0) {
      const skipped = words.plain("sieve-picture-skipped", { from: BigInt(HEAD_LENGTH + 1), to: BigInt(from - 1) });
      body.push(text(WIDTH / 2, top + 46, skipped, 'font-size="34" fill="#444444" text-anchor="middle"'));
      top += BREAK_HEIGHT;
    }
    const width = Math.floor(GRID_WIDTH / columns);
    for (let at = 0; from + at <= to; at++) {
      const [x, y] = [MARGIN + (at % columns) * width, top + Math.floor(at / columns) * ROW_HEIGHT];
      body.push(cell(from + at, { x, y, width, height: ROW_HEIGHT }, sieved));
    }
    top += Math.ceil((to - from + 1) / columns) * ROW_HEIGHT;
  }
  const lines = legend(sieved, top + 30, words);
  const title = words.plain("sieve-picture-title", { n: BigInt(sieved.n) });
  const subtitle = words.plain(sieved.passes.length > 0 ? "sieve-picture-key" : "sieve-picture-nothing");
  return svg({ title, subtitle, height: top + 50 + lines.length * LEGEND_LINE }, [...body, ...lines]);
}

function stretchesOf(n: number): Stretch[] {
  if (n <= MAX_WHOLE_SIEVE) return [{ from: 1, to: n, columns: n <= MAX_IN_TEN_COLUMNS ? 10 : 15 }];
  const columns = n < 100_000 ? 10 : 5;
  return [
    { from: 1, to: HEAD_LENGTH, columns: 10 },
    { from: (Math.ceil(n / columns) - TAIL_ROWS) * columns + 1, to: n, columns },
  ];
}

function cell(k: number, box: Box, { firstFactors, passes }: Sieved): string {
  const factor = firstFactors[k] ?? 0;
  const size = Math.min(42, Math.floor((1.64 * box.width) / Math.max(3, String(k).length)));
  const [middle, style] = [box.x + box.width / 2, `font-size="${size}" text-anchor="middle"`];
  const centred = (more: string): string =>
    text(middle, box.y + box.height / 2 + size / 3, String(k), `${style} ${more}`);
  if (k === 1) return centred('fill="#6b6b6b"');
  if (factor === 0) return rectangle(box, PRIME_FILL) + centred('fill="#ffffff" font-weight="bold"');
  const pass = passes.findIndex(({ prime }) => prime === factor);
  return [
    rectangle(box, fillOf(pass), k === factor * factor),
    text(middle, box.y + 38, String(k), style),
    text(middle, box.y + 66, String(factor), 'font-size="29" font-weight="bold" fill="#222222" text-anchor="middle"'),
  ].join("");
}

function legend({ primes, passes }: Sieved, top: number, words: Words): string[] {
  const own = passes.length > FACTOR_FILLS.length ? passes.slice(0, FACTOR_FILLS.length - 1) : passes;
  const rest = passes.slice(own.length);
  const entries: { fill: string; label: string; count?: number; isFramed?: boolean }[] = [
    { fill: PRIME_FILL, label: words.plain("sieve-legend-primes"), count: primes.length },
    ...own.map(({ prime, count }, pass) => ({
      fill: fillOf(pass),
      label: words.plain("sieve-legend-factor", { p: BigInt(prime) }),
      count,
    })),
  ];
  const [first, last] = [rest[0], rest.at(-1)];
  if (first && last) {
    const label = words.plain("sieve-legend-rest", { from: BigInt(first.prime), to: BigInt(last.prime) });
    entries.push({ fill: fillOf(own.length), label, count: rest.reduce((sum, { count }) => sum + count, 0) });
  }
  if (passes.length > 0) entries.push({ fill: "#ffffff", label: words.plain("sieve-legend-square"), isFramed: true });
  return entries.map(({ fill, label, count = "", isFramed }, line) => {
    const y = top + line * LEGEND_LINE;
    return [
      rectangle({ x: MARGIN, y, width: 46, height: 46 }, fill, isFramed),
      text(MARGIN + 64, y + 35, label, 'font-size="38"'),
      text(WIDTH - MARGIN, y + 35, String(count), 'font-size="38" font-weight="bold" text-anchor="end"'),
    ].join("");
  });
}

function fillOf(pass: number): string {
  return FACTOR_FILLS[Math.min(pass, FACTOR_FILLS.length - 1)] as string;
}

function rectangle({ x, y, width, height }: Box, fill: string, isFramed = false): string {
  const frame = isFramed ? ' stroke="#000000" stroke-width="4"' : "";
  return `<rect x="${x + 2}" y="${y + 2}" width="${width - 4}" height="${height - 4}" rx="6" fill="${fill}"${frame}/>`;
}
