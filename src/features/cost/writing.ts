import { isRoundMethod, type Method } from "../../engine/primality/test-primality.js";
import type { PlottedSeries } from "../../reply/pictures/cost-plot.js";
import { shortDuration } from "../../reply/pictures/short-duration.js";
import type { Words } from "../../reply/words.js";
import type { Writer } from "../../reply/writer.js";
import type { CostSeries, Costs } from "./measure.js";
import { type CostMeasure, fitSlopes, MEASURES, TEXTBOOK_EXPONENTS } from "./model.js";
import type { CostRequest } from "./request.js";

export interface CostReport extends CostRequest, Costs {
  readonly seed: string;
  /** A `limit=` that gives a slow method more time, if the operator allows one. */
  readonly longerLimit?: number;
}

// All steps has room for about so many rows of measurements on a phone.
const MAX_ROWS = 26;
const MIN_ROWS_EACH = 3;

// Below this OpenSSL's overhead is much of a power's time.
const CUBIC_FROM_BITS = 2048;
const MIN_FITTED_RATIO = 1.25;

const COUNTED_AS: Readonly<Record<Method, string>> = {
  auto: "auto",
  trial: "trial",
  fermat: "rounds",
  ss: "rounds",
  mr: "rounds",
  miller: "miller",
  bpsw: "bpsw",
  aks: "aks",
  "aks-fast": "aks",
  wilson: "wilson",
};

/** The slopes, and in short why they are not the textbook's. */
export function writeCosts(writer: Writer, report: CostReport): void {
  if (!writeSlopes(writer, report)) return;
  writer.text("cost-why-brief");
  const isFlat = ({ method, points }: CostSeries): boolean =>
    isRoundMethod(method) && points.length === report.sizes.length && (points.at(-1)?.bits ?? 0) < CUBIC_FROM_BITS;
  if (report.series.some(isFlat)) writer.text("cost-try-larger");
}

/** The slopes, every measurement behind them, and how each was made. */
export function writeMeasurements(writer: Writer, report: CostReport): void {
  const { series, methods, rounds, seed, primes } = report;
  if (!writeSlopes(writer, report)) return;
  const { words } = writer;
  const measured = series.filter(({ points }) => points.length > 0);
  const header = ["bits", ...MEASURES].map((column) => writer.phrase(`cost-column-${column}`));
  for (const { method, points } of measured) {
    writer.gap();
    writer.heading(`method-${method}`);
    const rows = writer
      .some(points, Math.max(MIN_ROWS_EACH, Math.floor(MAX_ROWS / measured.length)))
      .map((point) =>
        point ? [String(point.bits), String(point.multiplications), shortDuration(point.seconds, words)] : ["…"],
      );
    writer.table(header, rows);
    const fit = fitSlopes(points);
    if (fit) writer.text("cost-fitted", { from: BigInt(fit.fromBits), to: BigInt(fit.toBits) });
  }
  writer.gap();
  writer.heading("cost-how-heading");
  writer.text("cost-how", { seed });
  for (const kind of new Set(methods.map((method) => COUNTED_AS[method]))) writer.text(`cost-of-${kind}`, { rounds });
  writer.gap();
  writer.heading("cost-why-heading");
  writer.text("cost-why");
  if (writer.length === "short") return;
  writer.gap();
  writer.heading("cost-primes-heading");
  for (const [bits, n] of [...primes].sort(([x], [y]) => x - y)) writer.text("cost-prime", { bits: BigInt(bits), n });
}

export function plottedSeries({ series }: Costs, words: Words): PlottedSeries[] {
  return series
    .filter(({ points }) => points.length > 0)
    .map((one) => ({
      name: words.plain(`method-${one.method}`),
      points: one.points,
      slopes: { multiplications: slopeText(one, "multiplications", words), seconds: slopeText(one, "seconds", words) },
    }));
}

/** Whether anything was measured. */
function writeSlopes(writer: Writer, { series, sizes, rounds, longerLimit }: CostReport): boolean {
  const { words } = writer;
  const measured = series.filter(({ points }) => points.length > 0);
  const [from, to] = [BigInt(sizes[0] as number), BigInt(sizes.at(-1) as number)];
  if (measured.length === 0) {
    writer.verdict("⏱", "computation-unfinished");
  } else {
    writer.verdict("📈", "cost-title", { from, to });
    writer.text("cost-slopes");
    writer.table(
      ["test", ...MEASURES].map((column) => writer.phrase(`cost-column-${column}`)),
      measured.map((one) => [one.method, ...MEASURES.map((measure) => slopeText(one, measure, words))]),
    );
    const inRounds = measured.map(({ method }) => method).filter(isRoundMethod);
    if (inRounds.length > 0) writer.text("cost-rounds", { methods: inRounds.join(", "), rounds });
    if (measured.some(({ method }) => !TEXTBOOK_EXPONENTS[method])) writer.text("cost-exponential-note");
    const fits = measured.map(({ points }) => fitSlopes(points));
    if (fits.some((fit) => !fit || fit.seconds < 0 || fit.toBits < MIN_FITTED_RATIO * fit.fromBits))
      writer.text("cost-too-close");
  }
  const stops = measured
    .filter(({ points }) => points.length < sizes.length)
    .map(({ method, points }) => words.plain("cost-stop", { method, bits: BigInt(points.at(-1)?.bits ?? 0) }));
  const unmeasured = series.filter(({ points }) => points.length === 0).map(({ method }) => method);
  if (stops.length > 0) writer.text("cost-stopped", { stops: stops.join(", ") });
  if (stops.length > 0 && longerLimit) writer.text("cost-longer", { limit: BigInt(longerLimit) });
  if (unmeasured.length > 0) writer.text("cost-unmeasured", { methods: unmeasured.join(", "), bits: from });
  return measured.length > 0;
}

/** `2.4 (3)`: as measured, and as the textbook has it. */
function slopeText({ method, points }: CostSeries, measure: CostMeasure, words: Words): string {
  const digits = { minimumFractionDigits: 1, maximumFractionDigits: 1 };
  const slope = fitSlopes(points)?.[measure];
  // Adding zero drops the sign of a slope that rounds to −0.
  const measured = slope === undefined ? "—" : (Math.round(10 * slope) / 10 + 0).toLocaleString(words.language, digits);
  return `${measured.replace("-", "−")} (${TEXTBOOK_EXPONENTS[method]?.[measure] ?? words.plain("cost-exponential")})`;
}
