import { provingBases, trialBound } from "../../engine/primality/auto.js";
import { findStep, isRound } from "../../engine/primality/steps.js";
import { stageCues, workBpsw, writeStages } from "../bpsw/bpsw.js";
import { mr } from "../mr/mr.js";
import { workRounds } from "../primality/round-test.js";
import { type PrimalityTest, testDefinition } from "../primality/test.js";
import { trialCues, workDivisions, writeTrial } from "../trial/trial.js";

export const auto: PrimalityTest = {
  kind: "test",
  name: "auto",
  example: [1_234_577n, {}, "2^61-1"],
  definition: testDefinition("auto", {
    work(input, sheet) {
      const [{ n }, bound] = [input, trialBound(input.n)];
      if (workDivisions(n, bound, sheet)) return { verdict: "composite", rounds: [] };
      if ((bound + 1n) ** 2n > n) return { verdict: "prime", rounds: [] };
      const bases = provingBases(n)?.bases;
      if (!bases) return workBpsw(input, sheet);
      const rounds = workRounds(mr.form, { n, bases }, sheet);
      const witness = rounds.findIndex(({ passed }) => !passed);
      return witness < 0
        ? { verdict: "prime", rounds }
        : { verdict: "composite", rounds: rounds.slice(0, witness + 1) };
    },
  }),
  write(out, { steps, verdict }): void {
    const [division, bases] = [findStep(steps, "trial"), findStep(steps, "bases")];
    // For a large probable prime, the three stages would fill the screen with digits that tell nothing.
    if (verdict === "probable-prime" && !out.isDetailed) {
      out.writer.text("auto-probable", { bound: division?.bound ?? 0n, count: steps.filter(isRound).length - 1 });
    } else {
      if (division) writeTrial(out, division);
      writeStages(out, steps);
    }
    if (verdict === "prime" && bases?.source === "fixed") out.writer.text("sure-fixed", { bound: bases.provenBelow });
    if (verdict === "probable-prime") out.writer.text("sure-bpsw");
  },
  cues: (result, random) => [...trialCues(result, random), ...stageCues(result.n, result.steps, random)],
};
