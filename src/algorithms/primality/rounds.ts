import { mod } from "../../engine/arithmetic/bits.js";
import type { BasesStep } from "../../engine/primality/steps.js";
import type { Formula } from "../../reply/formula.js";
import { DOTS, math, power } from "../../reply/notation.js";
import type { RichText } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";
import type { TestContext } from "../../teaching/test-context.js";
import { roundLine, type SingleRound, writeRoundReason, writeRoundWorking } from "./round.js";

const ROUNDS_IN_BRIEF = 3;
const ROUNDS_IN_STEPS = 10;
const BASES_IN_A_LINE = 13;

/** `base 2`, `bases 2, 3` or `10 random bases`. */
export function basesPhrase(writer: Writer, step: BasesStep): RichText {
  if (step.source === "random") return writer.phrase("bases-random", { count: step.count });
  const bases = step.source === "chosen" ? step.given : step.source === "fixed" ? step.bases : [2n];
  return writer.phrase(bases.length === 1 ? "bases-one" : "bases-several", { bases: listOf(writer, bases) });
}

/** Rounds of one test on one set of bases, down to the reason for the last word. */
export function writeRounds(context: TestContext, step: BasesStep, rounds: readonly SingleRound[]): void {
  const { writer } = context;
  const [first] = rounds;
  if (!first) return;
  if (first.kind === "mr") writer.formula(context.split(-1n, first.s, first.d));
  if (context.isDetailed) writeEveryRound(context, step, first, rounds);
  else writeDecisiveRounds(context, first, rounds);
  writeBaseNotes(context, step);
}

/** What chosen bases need saying about them: that one was reduced, or that it cannot tell anything. */
export function writeBaseNotes({ writer, n, name }: TestContext, step: BasesStep): void {
  if (step.source !== "chosen") return;
  const moved = step.given.find((base) => base !== mod(base, n));
  if (moved !== undefined) writer.text("base-reduced", { given: moved, base: mod(moved, n), n: name });
  const idle = step.given.filter((base) => [1n, n - 1n].includes(mod(base, n)));
  if (idle.length > 0) writer.text("base-tells-nothing", { bases: listOf(writer, idle) });
}

/** `4⁻¹⁰ = 1/1048576`, or `4⁻⁴⁰ < 10⁻²⁴`: a bound on the chance that a composite passes so many random rounds. */
export function errorBound(oddsPerRound: 2 | 4, rounds: number): Formula {
  const odds = BigInt(oddsPerRound) ** BigInt(rounds);
  const digits = String(odds).length;
  const bound = power(oddsPerRound, -rounds);
  return digits <= 7 ? math`${bound} = 1/${odds}` : math`${bound} < ${power(10, 1 - digits)}`;
}

function listOf(writer: Writer, values: readonly bigint[]): Formula {
  return writer.list(values, BASES_IN_A_LINE, writer.cell);
}

function writeDecisiveRounds(context: TestContext, first: SingleRound, rounds: readonly SingleRound[]): void {
  const { writer } = context;
  const witness = rounds.find((round) => !round.passed);
  const shown = witness ? [witness] : rounds.slice(0, context.isSymbolic ? 1 : ROUNDS_IN_BRIEF);
  for (const round of shown) {
    if (context.namesBase(round.base)) writer.formula(math`a = ${writer.number(round.base)}`);
    const line = roundLine(context, round);
    writer.formula(round === shown.at(-1) ? context.modulo(line) : line);
  }
  if (witness) {
    writeRoundReason(context, witness);
    const liars = rounds.filter((round) => round.passed).map((round) => round.base);
    if (liars.length > 0) writer.text("liars-passed", { count: liars.length, bases: listOf(writer, liars) });
  } else if (rounds.length === 1) {
    writeRoundReason(context, first);
  } else {
    if (shown.length < rounds.length) writer.text("rounds-more", { count: rounds.length - shown.length });
    writer.text(`all-pass-${first.kind}`);
  }
}

function writeEveryRound(
  context: TestContext,
  step: BasesStep,
  first: SingleRound,
  rounds: readonly SingleRound[],
): void {
  const { writer } = context;
  writer.text(`rule-${first.kind}`);
  if (step.source === "random") writer.text("bases-drawn", { seed: step.seed });
  for (const entry of writer.some([...rounds.entries()], context.isSymbolic ? ROUNDS_IN_BRIEF : ROUNDS_IN_STEPS)) {
    writer.gap();
    if (entry) {
      const [index, round] = entry;
      writer.heading("round-heading", { index: BigInt(index + 1), a: round.base });
      writeRoundWorking(context, round);
      writeRoundReason(context, round);
    } else {
      writer.formula(DOTS);
    }
  }
  writer.gap();
}
