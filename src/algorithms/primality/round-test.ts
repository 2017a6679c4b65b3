import { gcd } from "../../engine/arithmetic/modular.js";
import { ROUND_TESTS } from "../../engine/primality/rounds.js";
import { isRound, type Round } from "../../engine/primality/steps.js";
import type { Random } from "../../engine/random.js";
import type { Writer } from "../../reply/writer.js";
import { askCell, type Cue, ends, shortened } from "../../teaching/cue.js";
import { type Cell, isMain, quantity, type Sheet, withSlip } from "../../teaching/sheet.js";
import { type RoundWriting, type SingleRound, writeRoundReason, writeTest } from "./round-writing.js";
import { type PrimalityTest, type TestInput, type TestOutcome, testDefinition } from "./test.js";
import { TestWriter } from "./test-writer.js";

/** Works one round, and says whether its base passes. `role` is for the cells that decide it. */
export type RoundWork = (base: bigint, role: "needed" | undefined) => boolean;

/** What one test of rounds has of its own. */
interface RoundForm<R extends SingleRound = SingleRound> extends RoundWriting<R>, Pick<PrimalityTest, "example"> {
  /** Does what all rounds on n share, and gives the work of each. */
  start(n: bigint, sheet: Sheet): RoundWork;
  /** The letters that all textbooks give alike, besides n and a. */
  letters?(n: bigint): Record<string, bigint>;
  /** Whether passing these bases proves n prime. */
  proves?(input: TestInput): boolean;
}

export interface TestInRounds extends PrimalityTest {
  readonly form: RoundForm;
}

export function testInRounds<R extends SingleRound>(own: RoundForm<R>): TestInRounds {
  const form = own as RoundForm;
  const { name, example } = form;
  const outcome = (input: TestInput, rounds: TestOutcome["rounds"]): TestOutcome => ({
    rounds,
    verdict: rounds.some(({ passed }) => !passed) ? "composite" : form.proves?.(input) ? "prime" : "probable-prime",
  });
  const definition = testDefinition(name, {
    work: (input, sheet) => outcome(input, workRounds(form, input, sheet)),
    fast(input, run) {
      const rounds = input.bases.map((base) => ({ base, passed: ROUND_TESTS[name].round(input.n, base, run).passed }));
      return outcome(input, rounds);
    },
    givens: ({ n, bases: [a, other] }) => ({
      letters: { n, ...(a && !other && { a }), ...form.letters?.(n) },
      modulus: n,
      tested: n,
    }),
    draw(dice) {
      const n = dice.odd([41, 2999]);
      return { n, bases: [dice.between(2, n - 2n)] };
    },
  });
  return {
    kind: "test",
    name,
    form,
    example,
    definition,
    write: (out, result, truth) => writeTest(form, out, result, truth),
    cues: ({ n, steps }, random) => [
      { says: `rule-${name}`, facts: {} },
      ...roundsCues(form, n, steps.filter(isRound), true, random),
    ],
  };
}

/** Every base runs, but the working is finished at the first witness. */
export function workRounds(form: RoundForm, { n, bases }: TestInput, sheet: Sheet): TestOutcome["rounds"] {
  const workRound = form.start(n, sheet);
  let isDecided = false;
  return bases.map((base) => {
    sheet.row("base");
    sheet.value({ id: "base", right: base, modulus: n, role: "aside", letters: "a b" });
    const right = sheet.once(`gcd ${base}`, () => gcd(base, n, sheet.run));
    sheet.value({ id: "shared", right, role: "aside", letters: "gcd d g", is: [quantity("gcd", base, n)] });
    const passed = workRound(base, isDecided ? undefined : "needed");
    isDecided ||= !passed;
    return { base, passed };
  });
}

/** Each value of each round, and then whether its base passes. Unless each is asked for, the first and last stand for all. */
export function roundsCues(
  form: RoundForm,
  n: bigint,
  rounds: readonly Round[],
  isEachTold: boolean,
  random: Random,
): Cue[] {
  const cellsOf = (...bases: bigint[]): Cell[] =>
    withSlip((input: TestInput, sheet) => workRounds(form, input, sheet), { n, bases }).cells;
  const [s, d] = ["s", "d"].map((name) => cellsOf().find(({ id }) => id === name));
  const opening = s && d ? [askCell(d, [], random, { even: n - 1n, s: s.right })] : [];
  const told = toldRounds(rounds, isEachTold, (round) => {
    const values = cellsOf(round.base).filter(isMain);
    return {
      cues: shortened(values.map((cell) => askCell(cell, [1n], random))),
      writeReason: (writer) => writeRoundReason(form, new TestWriter(writer, n, false), round as SingleRound),
    };
  });
  return [...opening, ...told];
}

/** Around the cues of each round that is told: its base, and the question whether it passes. */
export function toldRounds<R extends Round>(
  rounds: readonly R[],
  isEachTold: boolean,
  tell: (round: R) => { cues: Cue[]; writeReason(writer: Writer): void },
): Cue[] {
  const skipped = { from: rounds[1]?.base ?? 0n, to: rounds.at(-2)?.base ?? 0n };
  return (isEachTold ? rounds : ends(rounds, 1, 1)).flatMap((round): Cue[] => {
    if (!round) return [{ says: "also-pass", facts: skipped }];
    const [{ cues, writeReason }, facts] = [tell(round), { base: round.base }];
    const answer = round.passed ? "passes" : "witness";
    return [
      { says: "base", facts },
      ...cues,
      { asks: "outcome", facts, answer, options: ["passes", "witness"], writeReason },
    ];
  });
}
