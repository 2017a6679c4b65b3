import { scaleLog } from "d3-scale";
import * as shapes from "d3-shape";
import { power, termText } from "../notation.js";
import type { Words } from "../words.js";
import { shortDuration } from "./short-duration.js";
import { MARGIN, svg, text, WIDTH } from "./svg.js";

type Panel = (typeof PANELS)[number];

/** One test's line in both panels. It has a point at least. */
export interface PlottedSeries {
  readonly name: string;
  readonly points: readonly Readonly<Record<Panel | "bits", number>>[];
  readonly slopes: Readonly<Record<Panel, string>>;
}

const PANELS = ["multiplications", "seconds"] as const;

// Okabe and Ito's colours less the yellow, and two of Paul Tol's. Each line has a marker of its own too. The markers
// are hollow, and of several sizes, so that tests of one cost show through each other.
const STYLES = [
  { colour: "#000000", symbol: shapes.symbolTimes, area: 420 },
  { colour: "#e69f00", symbol: shapes.symbolSquare, area: 700 },
  { colour: "#0072b2", symbol: shapes.symbolCircle, area: 300 },
  { colour: "#d55e00", symbol: shapes.symbolPlus, area: 480 },
  { colour: "#009e73", symbol: shapes.symbolTriangle, area: 340 },
  { colour: "#cc79a7", symbol: shapes.symbolDiamond, area: 420 },
  { colour: "#56b4e9", symbol: shapes.symbolStar, area: 340 },
  { colour: "#882255", symbol: shapes.symbolWye, area: 340 },
  { colour: "#777777", symbol: shapes.symbolAsterisk, area: 620 },
] as const;

const LEFT = 170;
const RIGHT = WIDTH - MARGIN - 20;
const FIRST_PANEL_TOP = 210;
const PANEL_HEIGHT = 470;
const PANEL_STEP = PANEL_HEIGHT + 140;
const LEGEND_LINE = 56;
const LEGEND_COLUMNS: Readonly<Record<Panel, number>> = { multiplications: 815, seconds: WIDTH - MARGIN };
const MAX_DECADES_LABELLED = 6;
const MIN_LABEL_DISTANCE = 90;
const LABEL = 'font-size="34" fill="#333333"';

/** Multiplications above time, against the size in bits, with the slopes in the legend. */
export function costSvg(series: readonly PlottedSeries[], words: Words): string {
  const legendTop = FIRST_PANEL_TOP + 2 * PANEL_STEP + 30;
  const height = legendTop + (series.length + 1) * LEGEND_LINE + 20;
  const axisTitle = words.plain("cost-plot-bits");
  return svg({ title: words.plain("cost-plot-title"), subtitle: words.plain("cost-plot-scales"), height }, [
    ...PANELS.flatMap((name, index) => panel(name, FIRST_PANEL_TOP + index * PANEL_STEP, series, words)),
    text((LEFT + RIGHT) / 2, legendTop - 72, axisTitle, `${LABEL} text-anchor="middle"`),
    ...legend(series, legendTop, words),
  ]);
}

function panel(name: Panel, top: number, series: readonly PlottedSeries[], words: Words): string[] {
  const bottom = top + PANEL_HEIGHT;
  const all = series.flatMap(({ points }) => points);
  const sizes = [...new Set(all.map(({ bits }) => bits))].sort((a, b) => a - b);
  const values = all.map((point) => point[name]);
  const x = scaleLog([sizes[0] as number, sizes.at(-1) as number], [LEFT + 30, RIGHT - 10]);
  const y = scaleLog([Math.min(...values) / 1.1, Math.max(...values) * 1.1], [bottom, top]).nice();
  const [lowest = 0, highest = 0] = y.domain().map((value) => Math.round(Math.log10(value)));
  const step = Math.ceil((highest - lowest + 1) / MAX_DECADES_LABELLED);
  const decades = Array.from({ length: highest - lowest + 1 }, (_, index) => lowest + index);
  const valueLabel = (decade: number): string =>
    name === "seconds" ? shortDuration(10 ** decade, words) : termText(decade < 2 ? 10 ** decade : power(10, decade));
  return [
    text(MARGIN, top - 30, words.plain(`cost-plot-${name}`), 'font-size="40" font-weight="bold"'),
    ...decades.map((decade) => rule(`M${LEFT} ${y(10 ** decade)}H${RIGHT + 20}`)),
    ...decades
      .filter((decade) => decade % step === 0)
      .map((decade) => text(LEFT - 14, y(10 ** decade) + 11, valueLabel(decade), `${LABEL} text-anchor="end"`)),
    ...labelledSizes(sizes, x).flatMap((bits) => [
      rule(`M${x(bits)} ${top}V${bottom}`),
      text(x(bits), bottom + 46, String(bits), `${LABEL} text-anchor="middle"`),
    ]),
    ...series.map(({ points }, index) => {
      const places = points.map((point): [number, number] => [x(point.bits), y(point[name])]);
      return line(places, places, index);
    }),
  ];
}

/** As many as have room, the powers of two first. */
function labelledSizes(sizes: readonly number[], x: (bits: number) => number): number[] {
  const labelled: number[] = [];
  for (const bits of [...sizes.filter((size) => Number.isInteger(Math.log2(size))), ...sizes])
    if (labelled.every((other) => Math.abs(x(other) - x(bits)) >= MIN_LABEL_DISTANCE)) labelled.push(bits);
  return labelled;
}

function legend(series: readonly PlottedSeries[], top: number, words: Words): string[] {
  const columns = (y: number, cell: (name: Panel) => string, style: string): string[] =>
    PANELS.map((name) => text(LEGEND_COLUMNS[name], y, cell(name), `font-size="36" text-anchor="end" ${style}`));
  return [
    text(MARGIN, top + 12, words.plain("cost-plot-slopes"), 'font-size="36" font-weight="bold"'),
    ...columns(top + 12, (name) => words.plain(`cost-column-${name}`), 'font-weight="bold"'),
    rule(`M${MARGIN} ${top + 28}H${WIDTH - MARGIN}`),
    ...series.flatMap(({ name, slopes }, index) => {
      const y = top + 8 + (index + 1) * LEGEND_LINE;
      const at = (x: number): [number, number] => [MARGIN + x, y];
      return [
        line([at(0), at(70)], [at(35)], index),
        text(MARGIN + 86, y + 12, name, 'font-size="36"'),
        ...columns(y + 12, (measure) => slopes[measure], ""),
      ];
    }),
  ];
}

function line(places: [number, number][], marked: readonly [number, number][], index: number): string {
  const { colour, symbol, area } = STYLES[index % STYLES.length] as (typeof STYLES)[number];
  const marker = shapes.symbol(symbol, area)();
  const markers = marked.map((place) => `<path d="${marker}" transform="translate(${place.join(" ")})"/>`);
  return `<g fill="none" stroke="${colour}" stroke-width="4"><path d="${shapes.line()(places)}"/>${markers.join("")}</g>`;
}

function rule(path: string): string {
  return `<path d="${path}" stroke="#d5d8dd" stroke-width="2"/>`;
}
