import { BPSW_PROVEN_BELOW } from "../../engine/primality/bpsw.js";
import { findStep, isRound, type Step } from "../../engine/primality/steps.js";
import type { Random } from "../../engine/random.js";
import type { Cue } from "../../teaching/cue.js";
import type { Sheet } from "../../teaching/sheet.js";
import { mr } from "../mr/mr.js";
import { roundsCues, workRounds } from "../primality/round-test.js";
import { writeRounds } from "../primality/round-writing.js";
import { type PrimalityTest, type TestInput, type TestOutcome, testDefinition } from "../primality/test.js";
import type { TestWriter } from "../primality/test-writer.js";
import { lucasCues, workLucas, writeLucas } from "./lucas.js";

export const bpsw: PrimalityTest = {
  kind: "test",
  name: "bpsw",
  example: [2047n, {}, "2^61-1 bpsw"],
  definition: testDefinition("bpsw", {
    work: workBpsw,
    // Most odd numbers never reach the Lucas test.
    draw: (dice) => ({
      n: dice.pick([dice.odd([9, 999]), dice.pick([97n, 199n, 409n, 1009n, 2047n, 3277n, 4033n])]),
      bases: [],
    }),
  }),
  write(out, { steps, verdict }): void {
    out.writer.text("method-bpsw");
    writeStages(out, steps);
    if (verdict.endsWith("prime")) out.writer.text(verdict === "prime" ? "sure-bpsw-proof" : "sure-bpsw");
  },
  cues: ({ n, steps }, random) => stageCues(n, steps, random),
};

export function workBpsw({ n }: TestInput, sheet: Sheet): TestOutcome {
  const rounds = workRounds(mr.form, { n, bases: [2n] }, sheet);
  if (!rounds[0]?.passed) return { verdict: "composite", rounds };
  const passed = workLucas(n, sheet);
  return {
    verdict: !passed ? "composite" : n < BPSW_PROVEN_BELOW ? "prime" : "probable-prime",
    rounds: [...rounds, { passed }],
  };
}

/** Each set of Miller–Rabin rounds among the steps, and the Lucas test. */
export function writeStages(out: TestWriter, steps: readonly Step[]): void {
  for (const [index, step] of steps.entries()) {
    if (step.kind === "lucas") writeLucas(out, step);
    if (step.kind !== "bases") continue;
    const rest = steps.slice(index + 1);
    const end = rest.findIndex((later) => !isRound(later));
    if (out.isDetailed) out.writer.gap();
    writeRounds(mr.form, out, step, (end < 0 ? rest : rest.slice(0, end)).filter(isRound));
  }
}

export function stageCues(n: bigint, steps: readonly Step[], random: Random): Cue[] {
  const [rounds, lucas] = [steps.filter(isRound), findStep(steps, "lucas")];
  return [
    ...(rounds.length > 0 ? roundsCues(mr.form, n, rounds, false, random) : []),
    ...(lucas ? lucasCues(n, lucas, random) : []),
  ];
}
