import { commandButton } from "../../chat/buttons.js";
import type { Answer, Computation } from "../../chat/command.js";
import { orUnfinished, readTimedNumbers } from "../../chat/timed.js";
import { type Sieved, sieveByFirstFactor } from "../../engine/arithmetic/eratosthenes.js";
import { InputError } from "../../input/input-error.js";
import { pngFile } from "../../reply/pictures/png.js";
import { MAX_WHOLE_SIEVE, sieveSvg } from "../../reply/pictures/sieve-picture.js";
import type { Words } from "../../reply/words.js";
import { BRIEF, MAX_PRIMES_WRITTEN, STEPS, writeSieve } from "./working.js";

const MAX_SIEVED = 10_000_000;
// `up to 100`, `2..100` and `от 1 до 100` all name the upper end.
const BEFORE_END =
  /^\s*(?:of eratosthenes\s|эратосфена\s)?(?:(?:from\s|от\s)?[012]\s?(?:\.{2,3}|…|\s(?:to|до)\s)|(?:up to|to|до)\s(?!\s?=))?/iu;
const RANGE = /\d\s?\.\.\s?\d|\d\s(?:to|до)\s\d/iu;

export const sieve: Computation = {
  group: "factoring",
  argument: { name: "n", required: true },
  examples: ["50", "120", "10^5"],
  compute({ text }, context): Answer {
    const end = text.replace(BEFORE_END, "");
    if (RANGE.test(end)) throw new InputError("usage", "sieve-no-range");
    const { numbers, run } = readTimedNumbers(end, ["n"], context);
    const { n } = numbers;
    if (n > MAX_SIEVED) throw new InputError("too-large", "sieve-too-far", { limit: MAX_SIEVED });
    const solve = (): Answer => answer(n, sieveByFirstFactor(n < 0n ? 0 : Number(n), run), context.words);
    return orUnfinished(solve, { n: String(n), count: null, numbers: null });
  },
};

function answer(n: bigint, sieved: Sieved, words: Words): Answer {
  const { primes } = sieved;
  const json: Answer["json"] = () => ({ n: String(n), count: primes.length, numbers: primes.map(String) });
  const topics = ["sieve"];
  if (n < 2n) {
    const explain: Answer["explain"] = (writer) => {
      writer.verdict("📋", "sieve-title", { n: writer.counted(n), count: 0n });
      writer.text("sieve-none");
    };
    return { json, topics, explain, steps: explain };
  }
  const write =
    (room: typeof BRIEF): Answer["explain"] =>
    (writer) => {
      writeSieve(writer, sieved, room);
      if (n > MAX_WHOLE_SIEVE) writer.text("sieve-picture-ends", { limit: BigInt(MAX_WHOLE_SIEVE) });
    };
  const isListed = primes.length <= MAX_PRIMES_WRITTEN;
  return {
    json,
    topics,
    explain: write(BRIEF),
    steps: write(STEPS),
    buttons: isListed ? [] : [commandButton(words.plain("button-sieve-list"), "primes", `1 ${n}`)],
    files: [pngFile(`sieve-${n}.png`, () => sieveSvg(sieved, words))],
  };
}
