import { mod } from "../../engine/arithmetic/bits.js";
import type { BasesStep } from "../../engine/primality/steps.js";
import { power } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import type { Scene } from "../../teaching/scene.js";
import { roundLine, type SingleRound, writeRoundReason, writeRoundWorking } from "./round.js";

const ROUNDS_IN_BRIEF = 3;
const ROUNDS_IN_STEPS = 10;
const BASES_IN_A_LINE = 13;

/** `base 2`, `bases 2, 3` or `10 random bases`. */
export function basesPhrase(writer: Writer, step: BasesStep): string {
  if (step.source === "random") return writer.phrase("bases-random", { count: step.count });
  const bases = step.source === "chosen" ? step.given : step.source === "fixed" ? step.bases : [2n];
  return writer.phrase(bases.length === 1 ? "bases-one" : "bases-several", { bases: listOf(writer, bases) });
}

/** Rounds of one test on one set of bases, down to the reason for the last word. */
export function writeRounds(scene: Scene, step: BasesStep, rounds: readonly SingleRound[]): void {
  const { writer } = scene;
  const [first] = rounds;
  if (!first) return;
  if (first.kind === "mr") writer.formula(scene.split("−", first.s, first.d));
  if (scene.isDetailed) writeEveryRound(scene, step, first, rounds);
  else writeDecisiveRounds(scene, first, rounds);
  writeBaseNotes(scene, step);
}

/** What chosen bases need saying about them: that one was reduced, or that it cannot tell anything. */
export function writeBaseNotes({ writer, n, name }: Scene, step: BasesStep): void {
  if (step.source !== "chosen") return;
  const moved = step.given.find((base) => base !== mod(base, n));
  if (moved !== undefined) writer.text("base-reduced", { given: moved, base: mod(moved, n), n: name });
  const idle = step.given.filter((base) => [1n, n - 1n].includes(mod(base, n)));
  if (idle.length > 0) writer.text("base-tells-nothing", { bases: listOf(writer, idle) });
}

/** `4⁻¹⁰ = 1/1048576`, or `4⁻⁴⁰ < 10⁻²⁴`: a bound on the chance that a composite passes so many random rounds. */
export function errorBound(oddsPerRound: 2 | 4, rounds: number): string {
  const odds = BigInt(oddsPerRound) ** BigInt(rounds);
  const digits = String(odds).length;
  return `${power(oddsPerRound, -rounds)} ${digits <= 7 ? `= 1/${odds}` : `< ${power(10, 1 - digits)}`}`;
}

export function listOf(writer: Writer, values: readonly bigint[]): string {
  return writer
    .some(values, BASES_IN_A_LINE)
    .map((value) => (value === undefined ? "…" : writer.cell(value)))
    .join(", ");
}

function writeDecisiveRounds(scene: Scene, first: SingleRound, rounds: readonly SingleRound[]): void {
  const { writer } = scene;
  const witness = rounds.find((round) => !round.passed);
  const shown = witness ? [witness] : rounds.slice(0, scene.isSymbolic ? 1 : ROUNDS_IN_BRIEF);
  for (const round of shown) {
    if (scene.base(round.base) === "a") writer.formula(`a = ${writer.number(round.base)}`);
    writer.formula(roundLine(scene, round) + (round === shown.at(-1) ? scene.modulo : ""));
  }
  if (witness) {
    writeRoundReason(scene, witness);
    const liars = rounds.filter((round) => round.passed).map((round) => round.base);
    if (liars.length > 0) writer.text("liars-passed", { count: liars.length, bases: listOf(writer, liars) });
  } else if (rounds.length === 1) {
    writeRoundReason(scene, first);
  } else {
    if (shown.length < rounds.length) writer.text("rounds-more", { count: rounds.length - shown.length });
    writer.text(`all-pass-${first.kind}`);
  }
}

function writeEveryRound(scene: Scene, step: BasesStep, first: SingleRound, rounds: readonly SingleRound[]): void {
  const { writer } = scene;
  writer.text(`rule-${first.kind}`);
  if (step.source === "random") writer.text("bases-drawn", { seed: step.seed });
  for (const entry of writer.some([...rounds.entries()], scene.isSymbolic ? ROUNDS_IN_BRIEF : ROUNDS_IN_STEPS)) {
    writer.gap();
    if (entry) {
      const [index, round] = entry;
      writer.heading("round-heading", { index: BigInt(index + 1), a: round.base });
      writeRoundWorking(scene, round);
      writeRoundReason(scene, round);
    } else {
      writer.formula("…");
    }
  }
  writer.gap();
}
