import type { Answer, JsonFields } from "../../chat/command.js";
import { progressJson } from "../../chat/timed.js";
import { isProven } from "../../engine/primality/auto.js";
import type { Search } from "../../engine/search/search.js";
import type { ReplyFile } from "../../reply/reply.js";
import { type Found, fitsMessage, type SearchGoal, writeSearch } from "./search.js";

/** The answer of /nextprime, /prevprime and /genprime. `asked` goes into its JSON. */
export function searchAnswer(goal: SearchGoal, search: Search, asked: JsonFields): Answer {
  const { prime } = search;
  const found: Found = { goal, search, isProven: prime !== undefined && isProven(prime) };
  return {
    // Nothing can draw the same start from `node:crypto` again, so such an answer is kept for its buttons too.
    isTimeBound: prime === undefined || (goal.kind === "random" && goal.seed === undefined),
    json: () => ({ ...asked, ...resultJson(found) }),
    explain: (writer) => writeSearch(writer, found, false),
    steps: search.tested.length > 0 ? (writer): void => writeSearch(writer, found, true) : undefined,
    files: prime === undefined || fitsMessage(prime) ? [] : [primeFile(prime)],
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

function primeFile(prime: bigint): ReplyFile {
  return { name: "prime.txt", mediaType: "text/plain", encoding: "utf8", content: `${prime}\n` };
}
