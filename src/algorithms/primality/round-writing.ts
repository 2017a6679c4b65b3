import { mod } from "../../engine/arithmetic/bits.js";
import { ROUND_TESTS } from "../../engine/primality/rounds.js";
import { type BasesStep, findStep, isRound, type MillerRound, type Round } from "../../engine/primality/steps.js";
import type { PrimalityResult, RoundMethod } from "../../engine/primality/test-primality.js";
import type { Truth } from "../../engine/primality/truth.js";
import { DOTS, type Formula, math, power } from "../../reply/notation.js";
import type { RichText } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";
import type { TestWriter } from "./test-writer.js";

/** A round of Fermat, Solovay–Strassen or Miller–Rabin. Miller's rounds are rows of a table instead. */
export type SingleRound = Exclude<Round, MillerRound>;

/** How one test of rounds writes them. */
export interface RoundWriting<R extends SingleRound = SingleRound> {
  readonly name: RoundMethod;
  /** A composite passes a random round once in so many times at the most. Absent, if there is no such bound. */
  readonly odds?: 2 | 4;
  /** What all rounds share. */
  writeOpening?(out: TestWriter, round: R): void;
  /** A round's arithmetic in one line, without the modulus. */
  line(out: TestWriter, round: R): Formula;
  /** A round's arithmetic, a line for each value. Default: its one line. */
  writeWorking?(out: TestWriter, round: R): void;
  /** Why its base passes or is a witness, where the messages `passes-<name>` and `witness-<name>` do not say it all. */
  writeReason?(out: TestWriter, round: R, args: { a: Formula; n: Formula }): void;
  /** What to say of these rounds, which all passed, in place of `all-pass-<name>`. */
  allPassMessage?(rounds: readonly R[]): string | undefined;
  /** What more there is to say of n, once it is known what n is. */
  writeRemark?(out: TestWriter, result: PrimalityResult, truth: Truth | undefined): void;
}

const ROUNDS_IN_BRIEF = 3;
const ROUNDS_IN_STEPS = 10;
const WORKED_ROUNDS_IN_FULL = 10;
// Below this, a message has room for two rounds with their tables of squares.
const TWO_TABLES_BELOW = 4_096n;
const BASES_IN_A_LINE = 13;

export function writeTest(
  form: RoundWriting,
  out: TestWriter,
  result: PrimalityResult,
  truth: Truth | undefined,
): void {
  const { writer } = out;
  const { steps, verdict } = result;
  const [bases, rounds] = [findStep(steps, "bases"), steps.filter(isRound)];
  if (bases) writeRounds(form, out, bases, rounds);
  else writer.text(`method-${form.name}`);
  form.writeRemark?.(out, result, truth);
  if (verdict !== "probable-prime") return;
  const [isFooled, isRandom, count] = [truth?.verdict === "composite", bases?.source === "random", rounds.length];
  if (isFooled) writer.text("fooled", { count });
  if (isRandom && form.odds) writer.text("sure-bound", { count, bound: errorBound(form.odds, count) });
  else if (!isFooled) writer.text(isRandom ? `sure-${form.name}` : "sure-chosen");
}

/** Rounds of one test on one set of bases, from their title down to the reason for the last word. */
export function writeRounds(form: RoundWriting, out: TestWriter, step: BasesStep, all: readonly Round[]): void {
  const { writer } = out;
  const rounds = all.filter((round) => round.kind !== "miller");
  writer.text("title-with-bases", { method: writer.phrase(`method-${form.name}`), bases: basesPhrase(writer, step) });
  if (!rounds[0]) return;
  form.writeOpening?.(out, rounds[0]);
  if (out.isDetailed) writeEveryRound(form, out, step, rounds);
  else writeDecisiveRounds(form, out, rounds);
  writeBaseNotes(out, step);
}

/** A round's arithmetic and what it shows. */
export function writeWholeRound(form: RoundWriting, out: TestWriter, round: SingleRound): void {
  if (form.writeWorking) form.writeWorking(out, round);
  else out.writer.formula(out.modulo(form.line(out, round)));
  writeRoundReason(form, out, round);
}

/** `base 2`, `bases 2, 3` or `10 random bases`. */
export function basesPhrase(writer: Writer, step: BasesStep): RichText {
  if (step.source === "random") return writer.phrase("bases-random", { count: step.count });
  const bases = step.source === "chosen" ? step.given : step.source === "fixed" ? step.bases : [2n];
  return writer.phrase(bases.length === 1 ? "bases-one" : "bases-several", { bases: listOf(writer, bases) });
}

/** What chosen bases need saying about them: that one was reduced, or that it cannot tell anything. */
export function writeBaseNotes({ writer, n, name }: TestWriter, step: BasesStep): void {
  if (step.source !== "chosen") return;
  const moved = step.given.find((base) => base !== mod(base, n));
  if (moved !== undefined) writer.text("base-reduced", { given: moved, base: mod(moved, n), n: name });
  const idle = step.given.filter((base) => [1n, n - 1n].includes(mod(base, n)));
  // To an even n, −1 is a witness.
  if (idle.length > 0 && n % 2n === 1n) writer.text("base-tells-nothing", { bases: listOf(writer, idle) });
}

export function writeRoundReason(form: RoundWriting, out: TestWriter, round: SingleRound): void {
  const args = { a: out.base(round.base), n: out.name };
  if (round.sharedFactor) out.writer.text("witness-shared-factor", { ...args, factor: round.sharedFactor });
  else if (form.writeReason) form.writeReason(out, round, args);
  else out.writer.text(`${round.passed ? "passes" : "witness"}-${form.name}`, args);
}

function writeDecisiveRounds(form: RoundWriting, out: TestWriter, rounds: readonly SingleRound[]): void {
  const { writer } = out;
  const witness = rounds.find((round) => !round.passed);
  const shown = witness ? [witness] : rounds.slice(0, out.isSymbolic ? 1 : ROUNDS_IN_BRIEF);
  for (const round of shown) {
    if (out.namesBase(round.base)) writer.formula(math`a = ${writer.number(round.base)}`);
    const line = form.line(out, round);
    writer.formula(round === shown.at(-1) ? out.modulo(line) : line);
  }
  if (witness || rounds.length === 1) {
    writeRoundReason(form, out, shown[0] as SingleRound);
    const liars = witness ? rounds.filter((round) => round.passed).map((round) => round.base) : [];
    if (liars.length > 0) writer.text("liars-passed", { count: liars.length, bases: listOf(writer, liars) });
  } else {
    if (shown.length < rounds.length) writer.text("rounds-more", { count: rounds.length - shown.length });
    writer.text(form.allPassMessage?.(rounds) ?? `all-pass-${form.name}`);
  }
}

function writeEveryRound(form: RoundWriting, out: TestWriter, step: BasesStep, rounds: readonly SingleRound[]): void {
  const { writer } = out;
  writer.text(`rule-${form.name}`);
  if (step.source === "random") writer.text("bases-drawn", { seed: step.seed });
  const exponent = ROUND_TESTS[form.name].exponent(out.n);
  const workable = rounds.filter(({ base }) => out.isWorkable(base, exponent));
  const worked = workedRounds(out, workable);
  const room = out.isSymbolic || worked.size > 0 ? ROUNDS_IN_BRIEF : ROUNDS_IN_STEPS;
  const shown = new Set([...writer.some(rounds, room), ...worked]);
  for (const [index, round] of rounds.entries()) {
    if (shown.has(round)) {
      writer.gap();
      writer.heading("round-heading", { index: BigInt(index + 1), a: round.base });
      if (worked.has(round)) out.writeSquares(round.base, exponent);
      writeWholeRound(form, out, round);
    } else if (shown.has(rounds[index - 1])) {
      writer.gap();
      writer.formula(DOTS);
    }
  }
  writer.gap();
  if (worked.size === workable.length) return;
  writer.text("powers-alike");
  writer.hasShortened ||= writer.length === "short";
}

/** The rounds whose power gets its table of squares: the first witness, and the first rounds as far as there is room. */
function workedRounds({ writer, n, crowd }: TestWriter, rounds: readonly SingleRound[]): Set<SingleRound> {
  const inChat = n < TWO_TABLES_BELOW && rounds.length <= 2 ? 2 : 1;
  const room = crowd ? 1 : writer.length === "full" ? WORKED_ROUNDS_IN_FULL : inChat;
  const first = rounds.find(({ base }) => base === crowd?.squared) ?? rounds.find(({ passed }) => !passed);
  return new Set([...new Set(first ? [first, ...rounds] : rounds)].slice(0, room));
}

/** `4⁻¹⁰ = 1/1048576`, or `4⁻⁴⁰ < 10⁻²⁴`: a bound on the chance that a composite passes so many random rounds. */
function errorBound(oddsPerRound: 2 | 4, rounds: number): Formula {
  const odds = BigInt(oddsPerRound) ** BigInt(rounds);
  const digits = String(odds).length;
  const bound = power(oddsPerRound, -rounds);
  return digits <= 7 ? math`${bound} = 1/${odds}` : math`${bound} < ${power(10, 1 - digits)}`;
}

export function listOf(writer: Writer, values: readonly bigint[]): Formula {
  return writer.list(values, BASES_IN_A_LINE, writer.cell);
}
