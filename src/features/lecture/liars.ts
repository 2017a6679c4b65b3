import { commandButton } from "../../chat/buttons.js";
import type { Answer, Computation } from "../../chat/command.js";
import { LIMIT_OPTION, orUnfinished, startRun } from "../../chat/timed.js";
import { ROUND_METHODS } from "../../engine/primality/methods.js";
import { countLiars, sortBases } from "../../engine/pseudoprimes/liars.js";
import type { Run } from "../../engine/run.js";
import { InputError } from "../../input/input-error.js";
import { MAX_ROUNDS } from "../../input/limits.js";
import { readNumbers } from "../../input/number.js";
import { ROUNDS_ALIASES, readCount, takeOptions } from "../../input/options.js";
import { liarsSvg, MAX_PICTURED } from "../../reply/pictures/liars-picture.js";
import { pngFile } from "../../reply/pictures/png.js";
import type { Words } from "../../reply/words.js";
import { writeLiars, writeLiarsWorking } from "./write-liars.js";

const OPTIONS = { n: [], k: ROUNDS_ALIASES, ...LIMIT_OPTION } as const;
const DEFAULT_ROUND_COUNTS = [1, 2, 5, 10];

export const liars: Computation = {
  kind: "computation",
  name: "liars",
  group: "lecture",
  argument: { name: "n", required: true },
  examples: ["561", "1729 k=3", "2^67-1"],
  compute({ text }, context): Answer {
    const { rest, values } = text.includes("=") ? takeOptions(text, OPTIONS) : { rest: text, values: undefined };
    const [n] = readNumbers(values?.n ? `${rest}\t${values.n}` : rest, ["n"]) as [bigint];
    if (n < 2n) throw new InputError("bad-number", "liars-no-bases", { n });
    const k = values?.k === undefined ? undefined : readCount(values.k, { name: "k", min: 1, max: MAX_ROUNDS });
    const rounds = k === undefined ? DEFAULT_ROUND_COUNTS : [...new Set([1, k])];
    const run = startRun(context, values?.limit);
    const result = orUnfinished(() => answer(n, rounds, run, context.words), { n: String(n), counts: null });
    if (!result.isTimeBound) return result;
    return {
      ...result,
      explain(writer): void {
        result.explain(writer);
        writer.text("liars-needs-factors");
      },
    };
  },
};

function answer(n: bigint, rounds: readonly number[], run: Run, words: Words): Answer {
  const counted = countLiars(n, run);
  const { counts, factors } = counted;
  const kinds = n <= MAX_PICTURED ? sortBases(counted, run) : undefined;
  const isComposite = factors.length > 1;
  return {
    json: () => ({
      n: String(n),
      factors: factors.map(String),
      counts: Object.fromEntries(ROUND_METHODS.map((test) => [test, counts[test]?.toString() ?? null])),
    }),
    explain(writer): void {
      writeLiars(writer, counted, rounds);
      if (!kinds && isComposite) writer.text("liars-no-picture", { limit: MAX_PICTURED });
    },
    steps: isComposite ? (writer): void => writeLiarsWorking(writer, counted, kinds) : undefined,
    buttons: [commandButton(words.plain("button-witnesses"), "explain", "witness")],
    files: kinds ? [pngFile(`liars-${n}.png`, () => liarsSvg(counted, kinds, words))] : [],
  };
}
