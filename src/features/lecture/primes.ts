import type { Answer, Computation, JsonFields } from "../../chat/command.js";
import { orUnfinished, progressJson, readTimedNumbers } from "../../chat/timed.js";
import { MAX_RANGE_WIDTH, type PrimeRange, primesInRange } from "../../engine/pseudoprimes/prime-range.js";
import { InputError } from "../../input/input-error.js";
import { writeStopped } from "../../reply/progress-text.js";
import { numberListFiles, writeNumberList } from "./number-list.js";

// `90..110`, `90 to 110` and `from 90 to 110`, in either language.
const BEFORE_ENDS = /^\s*(?:from|от)\s(?!\s?=)/iu;
const BETWEEN_ENDS = /(?<!\.)\.\.(?!\.)|\s(?:to|до)\s(?!\s?=)/iu;
const NO_LIST = { count: null, numbers: null };

export const primes: Computation = {
  kind: "computation",
  group: "lecture",
  argument: { name: "range", required: true },
  examples: ["1 100", "10^12 10^12+200", "1..10^6"],
  compute({ text }, context): Answer {
    const ends = text.replace(BEFORE_ENDS, "").replace(BETWEEN_ENDS, "; ");
    const { numbers, run } = readTimedNumbers(ends, ["from", "to"], context);
    const { from, to } = numbers;
    if (to < from) throw new InputError("bad-number", "primes-backwards");
    if (to - (from < 0n ? 0n : from) > MAX_RANGE_WIDTH)
      throw new InputError("too-large", "primes-too-wide", { limit: MAX_RANGE_WIDTH });
    return orUnfinished(() => answer(from, to, primesInRange(from, to, run)), NO_LIST);
  },
};

function answer(from: bigint, to: bigint, range: PrimeRange): Answer {
  const { primes, sievedTo, isTested, isProven, stopped } = range;
  const reached = stopped ? stopped.before - 1n : to;
  return {
    isTimeBound: stopped !== undefined,
    json(): JsonFields {
      const ends = { from: String(from), to: String(to) };
      const list = { count: primes.length, proven: isProven, numbers: primes.map(String) };
      if (!stopped) return { ...ends, ...list };
      // A part must not be taken for the whole, so it goes in a field of its own.
      const progress = progressJson(stopped.outOfTime.progress);
      return { ...ends, ...NO_LIST, verdict: "unfinished", progress, partial: { to: String(reached), ...list } };
    },
    explain(writer): void {
      const title = isProven ? "primes-title" : "primes-title-probable";
      const args = { from: writer.counted(from), to: writer.counted(reached), count: BigInt(primes.length) };
      if (stopped) {
        writer.verdict("⏱", "primes-unfinished");
        writeStopped(writer, stopped.outOfTime.progress, stopped.outOfTime.isEarly);
        writer.gap();
        writer.heading(title, args);
      } else {
        writer.verdict("📋", title, args);
      }
      writeNumberList(writer, primes);
      if (sievedTo < 2) return;
      writer.gap();
      writer.text(isTested ? "primes-sieved-and-tested" : "primes-sieved", { bound: BigInt(sievedTo) });
      if (isTested && primes.length > 0) writer.text(isProven ? "primes-test-exact" : "primes-test-probable");
    },
    files: numberListFiles("primes.txt", primes),
  };
}
