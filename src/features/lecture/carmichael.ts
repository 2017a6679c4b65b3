import { writeCarmichael } from "../../algorithms/fermat/korselt.js";
import { commandButton } from "../../chat/buttons.js";
import type { Answer, Computation } from "../../chat/command.js";
import { orUnfinished, readTimedNumbers } from "../../chat/timed.js";
import { type CarmichaelFinding, examineCarmichael } from "../../engine/pseudoprimes/carmichael.js";
import type { Words } from "../../reply/words.js";

export const carmichael: Computation = {
  group: "lecture",
  argument: { name: "n", required: true, takesList: true },
  examples: ["561", "341", "27087080174965444609"],
  compute({ text }, context): Answer {
    const { numbers, run } = readTimedNumbers(text, ["n"], context);
    const unfinished = { n: String(numbers.n), carmichael: null };
    return orUnfinished(() => answer(examineCarmichael(numbers.n, run), context.words), unfinished);
  },
};

function answer(finding: CarmichaelFinding, words: Words): Answer {
  const { n, isCarmichael } = finding;
  const factorization = finding.by === "korselt" ? finding.factorization : undefined;
  const isFactored = factorization?.unfactored === 1n;
  const hasWorking = factorization !== undefined || finding.by === "witness";
  return {
    isTimeBound: factorization?.outOfTime !== undefined,
    json: () => ({
      n: String(n),
      carmichael: isCarmichael,
      factors: isFactored ? factorization.factors.map(String) : undefined,
      witness: finding.by === "witness" ? String(finding.base) : undefined,
    }),
    explain: (writer) => writeCarmichael(writer, finding, false),
    steps: hasWorking ? (writer): void => writeCarmichael(writer, finding, true) : undefined,
    buttons: [
      ...(isFactored ? [commandButton(words.plain("button-count-liars"), "liars", String(n))] : []),
      commandButton(words.plain("button-about-carmichael"), "explain", "carmichael"),
    ],
  };
}
