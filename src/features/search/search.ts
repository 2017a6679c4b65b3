import type { Answer, Computation, JsonFields } from "../../chat/command.js";
import { progressJson, readTimedNumbers, startRun } from "../../chat/timed.js";
import { log2 } from "../../engine/arithmetic/bits.js";
import { isProven } from "../../engine/primality/auto.js";
import { randomRoute, routeAbove, routeBelow, type Search, searchPrime } from "../../engine/search/search.js";
import { InputError } from "../../input/input-error.js";
import { readPrimeSize } from "../../input/prime-size.js";
import { type Formula, math } from "../../reply/notation.js";
import { roughDuration } from "../../reply/progress-text.js";
import type { Writer } from "../../reply/writer.js";

const SAFE_WORD = /(?<![\p{L}\d])(?:--)?(?:safe|безопасное|безопасный)(?![\p{L}\d]|\s?=)/giu;

type SearchGoal =
  | { readonly kind: "next" | "previous"; readonly n: bigint }
  /** The seed is one that the user typed. */
  | { readonly kind: "random"; readonly bits: number; readonly seed?: string };

export interface Found {
  readonly goal: SearchGoal;
  readonly search: Search;
  readonly isProven: boolean;
}

// With the rest of the reply, this many digits still fit one message on Discord. They hold 2048 bits.
const FITS_MESSAGE_BELOW = 10n ** 700n;
// The laws of density say nothing about the first few primes.
const FORECAST_FROM = 11n;
const CELL_BELOW = 10n ** 13n;
const TESTED_IN_STEPS = 12;

export const nextprime = nearestPrime("next", ["10^100", "113", "2^64"]);
export const prevprime = nearestPrime("previous", ["2^255", "127", "10^9"]);

export const genprime: Computation = {
  group: "factoring",
  argument: { name: "bits", required: true },
  examples: ["256", "64 safe", "1024 seed=7", "64 pocklington"],
  compute({ text }, context): Answer {
    const line = text.replace(SAFE_WORD, "\t");
    const isSafe = line !== text;
    const { bits, seed, limit } = readPrimeSize(line, isSafe);
    const run = startRun(context, limit, seed);
    // The request's own seed has 64 bits, which would leave most primes out of reach.
    const route = randomRoute(bits, isSafe, seed === undefined ? undefined : run.random);
    return searchAnswer({ kind: "random", bits, seed }, searchPrime(route, run), { bits, safe: isSafe, seed });
  },
};

function nearestPrime(kind: "next" | "previous", examples: readonly string[]): Computation {
  return {
    group: "factoring",
    argument: { name: "n", required: true },
    examples,
    compute({ text }, context): Answer {
      const { numbers, run } = readTimedNumbers(text, ["n"], context);
      const { n } = numbers;
      if (kind === "previous" && n < 3n) throw new InputError("bad-number", "prevprime-none", { n });
      const route = kind === "next" ? routeAbove(n) : routeBelow(n);
      return searchAnswer({ kind, n }, searchPrime(route, run), { n: String(n) });
    },
  };
}

/** The answer of /nextprime, /prevprime and /genprime. `asked` goes into its JSON. */
function searchAnswer(goal: SearchGoal, search: Search, asked: JsonFields): Answer {
  const { prime } = search;
  const isLong = prime !== undefined && prime >= FITS_MESSAGE_BELOW;
  const found: Found = { goal, search, isProven: prime !== undefined && isProven(prime) };
  return {
    // Nothing can draw the same start from `node:crypto` again, so such an answer is kept for its buttons too.
    isTimeBound: prime === undefined || (goal.kind === "random" && goal.seed === undefined),
    json: () => ({ ...asked, ...resultJson(found) }),
    explain: (writer) => writeSearch(writer, found, false),
    steps: search.tested.length > 0 ? (writer): void => writeSearch(writer, found, true) : undefined,
    files: isLong ? [{ name: "prime.txt", mediaType: "text/plain", encoding: "utf8", content: `${prime}\n` }] : [],
  };
}

function resultJson({ search, isProven }: Found): JsonFields {
  const { prime, tally, forecast, stopped } = search;
  const { candidates, ...fell } = tally;
  const counts = { candidates, fell, expectedCandidates: Math.round(forecast.candidates) };
  if (!stopped) return { value: String(prime), verdict: isProven ? "prime" : "probable-prime", ...counts };
  const log10EstimateSeconds = stopped.averageSeconds && Math.log10(stopped.averageSeconds);
  const progress = progressJson({ ...stopped.outOfTime.progress, log10EstimateSeconds });
  return { value: null, verdict: "unfinished", ...counts, progress };
}

/** The prime with every digit, how sure it is, and where the candidates before it fell. */
function writeSearch(writer: Writer, found: Found, isDetailed: boolean): void {
  const { goal, search } = found;
  const { prime, tally } = search;
  if (prime === undefined) writeStopped(writer, search);
  else writePrime(writer, found, prime);
  if (tally.candidates > 0 && (prime ?? FORECAST_FROM) >= FORECAST_FROM) writeTally(writer, search);
  if (isDetailed) writeTested(writer, found);
  if (prime === undefined) return;
  writer.gap();
  if (goal.kind === "random") {
    writer.text(goal.seed === undefined ? "genprime-from-crypto" : "genprime-from-seed", { seed: goal.seed ?? "" });
    writer.text("genprime-no-secret");
  }
  // A terminal has no files and no limit. A chat that has no room drops this last line, and has the file.
  if (prime >= FITS_MESSAGE_BELOW && !isDetailed) writer.text("search-digits", { digits: String(prime) });
}

function writePrime(writer: Writer, { goal, search, isProven }: Found, prime: bigint): void {
  const { isSafe } = search.route;
  const mark = isProven ? "✅" : "🟡";
  const value = writer.counted(prime);
  if (goal.kind === "random") {
    writer.verdict(mark, isSafe ? "genprime-title-safe" : "genprime-title", { bits: goal.bits, value });
  } else {
    writer.verdict(mark, `search-title-${goal.kind}`, { n: writer.counted(goal.n), value });
  }
  if (writer.cuts(prime) && prime < FITS_MESSAGE_BELOW) writer.text("search-digits", { digits: String(prime) });
  if (goal.kind !== "random" && prime >= CELL_BELOW) writer.formula(math`p = n ${offset(prime - goal.n)}`);
  if (isSafe) writer.text("genprime-safe-half", { q: prime >> 1n });
  writer.text(`search-${isProven ? "proven" : "probable"}${isSafe ? "-safe" : ""}`);
}

function writeStopped(writer: Writer, { stopped }: Search): void {
  if (!stopped) return;
  const { outOfTime, averageSeconds } = stopped;
  writer.verdict("⏱", "search-unfinished");
  writer.text(outOfTime.isEarly ? "search-hopeless" : "stopped-at-limit", { limit: outOfTime.progress.limitSeconds });
  if (averageSeconds)
    writer.text("search-average", { duration: roughDuration(writer.words, Math.log10(averageSeconds)) });
}

function writeTally(writer: Writer, { prime, route, sievedTo, tally, forecast }: Search): void {
  const [all, tested] = [Math.round(forecast.candidates), Math.round(forecast.tested)];
  const rows = [
    ["candidates", tally.candidates, all],
    ["sieve", tally.sieve, all - tested],
    ["mr", tally.mr, tested - 1],
    ["lucas", tally.lucas, 0],
    ["passed", Number(prime !== undefined), 1],
  ] as const;
  writer.gap();
  writer.table(
    ["", writer.phrase("search-column-actual"), writer.phrase("search-column-forecast")],
    rows.map(([row, actual, average]) => [writer.phrase(`search-row-${row}`), String(actual), String(average)]),
  );
  writer.text(route.isSafe ? "search-stages-safe" : "search-stages");
  if (sievedTo > 2) writer.text("search-sieve-bound", { bound: BigInt(sievedTo) });
  const ln = Math.round(log2(route.first) * Math.LN2);
  if (route.isSafe) writer.text("search-forecast-safe", { count: BigInt(all) });
  else writer.text("search-forecast", { ln: BigInt(ln), count: BigInt(all) });
}

function writeTested(writer: Writer, { search }: Found): void {
  const { route, tested, tally, prime } = search;
  const isSmall = route.first < CELL_BELOW;
  writer.gap();
  writer.text(route.wrap ? "search-start-random" : "search-start", { start: route.first });
  const rows = writer.some(tested, TESTED_IN_STEPS).map((item) => {
    if (!item) return ["…", ""];
    const name = isSmall ? item.value : math`s ${offset(item.value - route.first)}`;
    return [name, writer.phrase(`search-row-${item.outcome}`)];
  });
  writer.table([writer.phrase("search-column-survivor"), writer.phrase("search-column-fate")], rows);
  const omitted = tally.mr + tally.lucas + Number(prime !== undefined) - tested.length;
  if (omitted > 0) writer.text("search-tested-omitted", { count: BigInt(omitted) });
}

function offset(distance: bigint): Formula {
  return distance < 0n ? math`− ${-distance}` : math`+ ${distance}`;
}
