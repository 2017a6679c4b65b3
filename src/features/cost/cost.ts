import type { Answer, Computation, JsonFields } from "../../chat/command.js";
import { startRun } from "../../chat/timed.js";
import { pngFile } from "../../reply/pictures/png.js";
import { type Costs, measureCosts } from "./measure.js";
import { fitSlopes, TEXTBOOK_EXPONENTS } from "./model.js";
import { type CostRequest, readCostRequest } from "./request.js";
import { type CostReport, plottedSeries, writeCosts, writeMeasurements } from "./writing.js";

// With no `limit=`, a slow method stops before one size takes this long, so that the answer comes in seconds.
const UNASKED_SECONDS_EACH = 1.5;

export const cost: Computation = {
  group: "coursework",
  argument: { name: "methods", required: false },
  examples: ["fermat ss mr bits=64..512", "trial mr bits=8..32", "miller bpsw bits=16..64"],
  async compute({ text }, context): Promise<Answer> {
    const { words } = context;
    const request = readCostRequest(text);
    // /help loads every command, and must not load a plotting library with this one.
    const { costSvg } = await import("../../reply/pictures/cost-plot.js");
    const run = startRun(context, request.limit, request.seed);
    const costs = measureCosts(request, run, request.limit === undefined ? UNASKED_SECONDS_EACH : run.limitSeconds);
    const { seed } = run.random;
    const limit = request.limit === undefined ? Math.floor(run.limitSeconds) || 1 : 2 * run.limitSeconds;
    const longerLimit = limit <= context.limits.maxSeconds ? limit : undefined;
    const report: CostReport = { ...request, ...costs, seed, longerLimit };
    const hasPoints = costs.series.some(({ points }) => points.length > 0);
    return {
      isTimeBound: true,
      topics: request.methods,
      json: () => toJson(request, costs, seed),
      explain: (writer) => writeCosts(writer, report),
      steps: (writer) => writeMeasurements(writer, report),
      files: hasPoints ? [pngFile("cost.png", () => costSvg(plottedSeries(report, words), words))] : [],
    };
  },
};

function toJson({ sizes, rounds }: CostRequest, { series, primes }: Costs, seed: string): JsonFields {
  return {
    seed,
    rounds,
    table: {
      columns: ["method", "bits", "multiplications", "seconds"],
      rows: series.flatMap(({ method, points }) =>
        points.map(({ bits, multiplications, seconds }) => [
          method,
          bits,
          multiplications,
          Number(seconds.toPrecision(4)),
        ]),
      ),
    },
    methods: series.map(({ method, points }) => ({
      method,
      slopes: fitSlopes(points) ?? null,
      textbook: TEXTBOOK_EXPONENTS[method] ?? null,
      complete: points.length === sizes.length,
    })),
    primes: Object.fromEntries([...primes].map(([bits, prime]) => [bits, String(prime)])),
  };
}
