// How likely a program's answers are, as logarithms, under a faulty program and under a bug of any kind.
import type { ProgramAnswer } from "../../input/program/output.js";
import type { FailedInput } from "./judge.js";
import {
  type AnswerChances,
  byInput,
  isRightAnswer,
  type LabTask,
  type Observation,
  SMALL_BELOW,
  sizeOf,
} from "./task.js";

/** The student's program may be like any one of these. */
export type Forecast = readonly AnswerChances[];

/** The runs on one input, counted. */
export interface Evidence extends Pick<Observation, "input" | "rounds"> {
  readonly expected: string;
  readonly right: number;
  readonly wrong: ReadonlyMap<string, number>;
  /** Its likelihood under each of `RATES`. */
  readonly atRates: readonly number[];
}

/** How often a bug of no known kind may strike on one input. */
const RATES = [0.01, 0.08, 0.25, 0.5, 0.75, 0.93, 1];
/** The share of inputs on which a faulty program may differ from the student's, though they have one bug. */
const STRAYS = 0.01;
/** The chance that the same bug ends another way there, as with another wrong value. A crash says more, and is rarer. */
const OTHER_WRONG = 0.05;
const OTHER_BREAKDOWN = 0.002;
/** A bug of no known kind tells nothing of which wrong value it gives. */
const ANY_WRONG_VALUE = 0.4;
const FEW_KINDS = 4;
/** A faulty program explains the runs on an input if it makes them this likely, against the rate that suits them best. */
const EXPLAINED_FROM = 0.005;
/** More runs of one input would show how the two programs differ in detail, and not in kind. */
const MAX_RARER_RUNS = 24;
const MAX_SAMPLED_RUNS = 8;
/** Of large composites, and of other large inputs, about so many are fitted, and the rest add only time. */
const MAX_LARGE = 100;
const FITTED_WEIGHTS_COST = 1.5;

export function evidenceOf(
  task: LabTask,
  observations: readonly Observation[],
  keyOf: (answer: ProgramAnswer) => string | undefined,
): Evidence[] {
  const spare = new Set(
    [true, false].flatMap((isComposite) => {
      const large = observations.filter(
        ({ input }) => sizeOf(input) >= SMALL_BELOW && (task.expected(input) === "composite") === isComposite,
      );
      return large.filter((_, at) => at >= MAX_LARGE / 2 && at % Math.ceil(large.length / MAX_LARGE) > 0);
    }),
  );
  const kinds = new Set(observations.flatMap(({ answers }) => answers.map(({ got }) => got)));
  const guess = task.values > 0 && kinds.size > FEW_KINDS ? ANY_WRONG_VALUE : 1;
  return observations.flatMap((observation) => {
    const { input, rounds, answers } = observation;
    const expected = task.expected(input);
    const keys = answers.flatMap((answer) => keyOf(answer) ?? []);
    if (expected === undefined || expected === "neither" || keys.length === 0 || spare.has(observation)) return [];
    const wrongKeys = keys.filter((key) => !isRightAnswer(task, input, key));
    const rarer = Math.min(wrongKeys.length, keys.length - wrongKeys.length);
    const scale = Math.min(1, sizeOf(input) < SMALL_BELOW ? MAX_RARER_RUNS / rarer : MAX_SAMPLED_RUNS / keys.length);
    const wrong = new Map<string, number>();
    for (const key of wrongKeys) wrong.set(key, (wrong.get(key) ?? 0) + scale);
    const right = (keys.length - wrongKeys.length) * scale;

    const atRates = RATES.map((rate) => (1 - rate) ** right * (rate * guess) ** (wrongKeys.length * scale));
    return [{ input, rounds, expected, right, wrong, atRates }];
  });
}

export function wrongChance(prediction: Forecast, expected: string): number {
  return mean(prediction.map((chances) => 1 - (chances[expected] ?? 0)));
}

export function isExplained(seen: Evidence, prediction: Forecast): boolean {
  return mean(prediction.map((chances) => chanceOf(seen, chances))) >= EXPLAINED_FROM * Math.max(...seen.atRates);
}

/** It stops adding once it is under `floor`. */
export function likelihoodOf(
  evidence: readonly Evidence[],
  predict: (input: Evidence["input"], rounds?: number) => Forecast,
  floor = Number.NEGATIVE_INFINITY,
): number {
  let sum = 0;
  for (const seen of evidence) {
    if (sum < floor) return Number.NEGATIVE_INFINITY;
    const own = mean(predict(seen.input, seen.rounds).map((chances) => chanceOf(seen, chances)));
    sum += Math.log((1 - STRAYS) * own + STRAYS * mean(seen.atRates) + Number.MIN_VALUE);
  }
  return sum;
}

function chanceOf({ expected, right, wrong }: Evidence, chances: AnswerChances): number {
  const rightChance = chances[expected] ?? 0;
  let product = rightChance ** right;
  for (const [got, count] of wrong) {
    const exact = chances[got] ?? 0;
    const leeway = /^(?:crash|hang|none)/.test(got) ? OTHER_BREAKDOWN : OTHER_WRONG;
    product *= exact > 0 ? exact ** count : leeway * Math.max(0, 1 - rightChance) ** count;
  }
  return product;
}

/** The best that can be said with no cause: right below the first failure, and then wrong at rates that are fitted. */
export function likelihoodOfAnyBug(
  task: LabTask,
  evidence: readonly Evidence[],
  first: FailedInput,
  usualRounds: number,
): number {
  const groups = new Map<string, number[][]>();
  for (const seen of evidence) {
    const { input, expected, rounds = usualRounds, atRates } = seen;
    const passing = expected === "composite" ? (task.liarShare?.(input[0] ?? 0n) ?? 0) ** rounds : 0;
    const asRight = chanceOf(seen, { prime: passing, [expected]: 1 - passing });
    const group = `${task.values > 0 || expected} ${byInput(seen, first) < 0} ${seen.rounds}`;
    groups.set(group, [...(groups.get(group) ?? []), [asRight, ...atRates]]);
  }
  return [...groups.values()].reduce((sum, rows) => sum + bestMixture(rows), 0);
}

/** By expectation and maximisation. Each row is one input's likelihood under each of the parts. */
function bestMixture(rows: readonly (readonly number[])[]): number {
  let weights = (rows[0] ?? []).map((_, __, parts) => 1 / parts.length);
  const totalOf = (row: readonly number[]): number =>
    row.reduce((sum, value, at) => sum + value * (weights[at] ?? 0), Number.MIN_VALUE);
  for (let step = 0; step < 30; step++) {
    const totals = rows.map(totalOf);
    weights = weights.map((weight, at) =>
      mean(rows.map((row, index) => (weight * (row[at] ?? 0)) / (totals[index] ?? 1))),
    );
  }
  const used = weights.filter((weight) => weight * rows.length > 0.5).length;
  return rows.reduce((sum, row) => sum + Math.log(totalOf(row)), 0) - FITTED_WEIGHTS_COST * Math.max(0, used - 1);
}

function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
