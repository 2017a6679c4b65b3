import type { Answer, Computation } from "../../chat/command.js";
import { readTimedNumbers } from "../../chat/timed.js";
import { routeBelow, searchPrime } from "../../engine/search/search.js";
import { InputError } from "../../input/input-error.js";
import { searchAnswer } from "./search-answer.js";

export const prevprime: Computation = {
  kind: "computation",
  name: "prevprime",
  group: "testing",
  argument: { name: "n", required: true },
  examples: ["2^255", "127", "10^9"],
  compute({ text }, context): Answer {
    const { numbers, run } = readTimedNumbers(text, ["n"], context);
    const { n } = numbers;
    if (n < 3n) throw new InputError("bad-number", "prevprime-none", { n });
    return searchAnswer({ kind: "previous", n }, searchPrime(routeBelow(n), run), { n: String(n) });
  },
};
