import { partOptions } from "../input/key-values.js";
import { normalize } from "../input/normalize.js";
import { readListed } from "../input/number-list.js";
import { LIMIT_ALIASES, readSeed, SEED_ALIASES } from "../input/options.js";
import { Writer } from "../reply/writer.js";
import type { Answer, Computation } from "./command.js";
import { startRun } from "./timed.js";

/** The command, which answers for each number of a list in turn, on one clock. */
export function withLists(command: Computation): Computation {
  if (!command.argument?.takesList) return command;
  return {
    ...command,
    async compute(invocation, context) {
      const { stretches, options } = partOptions(normalize(invocation.text));
      const list = readListed(stretches.join("\t"));
      if (!list) return command.compute(invocation, context);
      const given = (keys: readonly string[]): string | undefined =>
        options.find(({ key }) => keys.includes(key.toLowerCase()))?.value;
      const seed = given(SEED_ALIASES);
      const run = startRun(context, given(LIMIT_ALIASES), seed && readSeed(seed));
      const rest = [list.words, ...options.map(({ key, value }) => `${key}=${value}`)].join(" ");
      const answers = new Map<bigint, Answer>();
      // The small numbers go first, so that a large one cannot use up their time.
      for (const n of [...new Set(list.numbers)].sort((a, b) => (a < b ? -1 : 1))) {
        answers.set(n, await command.compute({ ...invocation, text: `${n} ${rest}`.trim() }, { ...context, run }));
      }
      return together(list.numbers.flatMap((n) => answers.get(n) ?? []));
    },
  };
}

function together(items: readonly Answer[]): Answer {
  return {
    isTimeBound: items.some(({ isTimeBound }) => isTimeBound),
    topics: [...new Set(items.flatMap(({ topics = [] }) => topics))],
    json: () => ({ items: items.map((item) => item.json()) }),
    explain(writer): void {
      for (const item of items) {
        const whole = new Writer(writer.words, writer.length);
        item.explain(whole);
        writer.blocks.push(...whole.blocks.filter(({ kind }) => kind === "verdict"));
        writer.hasShortened ||= whole.hasShortened;
      }
    },
    steps(writer): void {
      for (const item of items) {
        writer.gap();
        if (item.steps) item.steps(writer);
        else item.explain(writer);
      }
    },
  };
}
