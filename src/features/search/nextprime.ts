import type { Answer, Computation } from "../../chat/command.js";
import { readTimedNumbers } from "../../chat/timed.js";
import { routeAbove, searchPrime } from "../../engine/search/search.js";
import { searchAnswer } from "./search-answer.js";

export const nextprime: Computation = {
  kind: "computation",
  name: "nextprime",
  group: "testing",
  argument: { name: "n", required: true },
  examples: ["10^100", "113", "2^64"],
  compute({ text }, context): Answer {
    const { numbers, run } = readTimedNumbers(text, ["n"], context);
    const { n } = numbers;
    return searchAnswer({ kind: "next", n }, searchPrime(routeAbove(n), run), { n: String(n) });
  },
};
