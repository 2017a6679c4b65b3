// Which faulty programs would have answered as the student's did.
import { checkSlice } from "../../engine/time-slice.js";
import { isAnswer, isFloatError, type ProgramAnswer } from "../../input/program/output.js";
import { type Evidence, evidenceOf, isExplained, likelihoodOf, likelihoodOfAnyBug, wrongChance } from "./fit.js";
import type { FailedInput, ProgramJudgement } from "./judge.js";
import { behindFilter, type Suspect, withFamilies, withTwoBugs } from "./suspects.js";
import {
  type FaultyProgram,
  HUGE_FROM,
  inOrder,
  isSettledFirst,
  type LabTask,
  type Observation,
  type ProgramInput,
  SMALL_BELOW,
  sizeOf,
} from "./task.js";

export interface Diagnosis {
  /** Likeliest first, one for each cause. None, if no faulty program fits. */
  readonly suspects: readonly Suspect[];
  /** The first is well ahead of all the others together. */
  readonly isSure?: boolean;
  /** The cause of its other failures, on the inputs that its first lines settle. */
  readonly second?: string;
}

interface Hypothesis extends Suspect {
  readonly rounds: number;
  /** Both are logarithms. The fit includes the chance of the rounds and of a filter of small primes. */
  readonly fit: number;
  readonly prior: number;
}

const MAX_CAUSES = 3;
/** A cause is named if it is at least this likely, against the likeliest. */
const RIVAL_SHARE = 0.12;
const SURE_SHARE = 0.7;
/** How far a faulty program's fit may be under that of a bug of any kind, which is fitted to the answers. */
const FIT_MARGIN = 5;
/** A faulty program's chances are sampled, which costs it more the more random the answers are. */
const FIT_SLACK = 0.08;
/** A fit this far under the best is not worked out. */
const HOPELESS = 40;
const USUAL_ROUNDS = [1, 2, 3, 5, 10, 20, 40];
const SECOND_BUG = Math.log(0.1);
const FILTER = Math.log(0.02);
const MAX_FILTER = 2_000n;
/** So many of the causes that fit best are tried with a second bug. */
const PAIRED = 2;
const PAIRED_ROUNDS = [1, 3, 5, 10];

export function diagnose(
  task: LabTask,
  observations: readonly Observation[],
  judgement: ProgramJudgement,
  rounds: number | undefined,
): Diagnosis {
  const { failures, remarks } = judgement;
  const excused = new Set([...remarks].flatMap(([kind, runs]) => (kind === "lucky" ? [] : runs.map(keyOfInput))));
  const among = (keeps: (input: ProgramInput) => boolean): Diagnosis => {
    const kept = observations.filter((seen) => keeps(seen.input) && !excused.has(keyOfInput(seen)));
    const own = failures.filter(({ input }) => keeps(input));
    return own.length > 0 ? diagnosisFrom(task, evidenceOf(task, kept, keyOfAnswer), own, rounds) : { suspects: [] };
  };

  const isApart = (input: ProgramInput): boolean => isSettledFirst(task, input) && sizeOf(input) < HUGE_FROM;
  const isSmall = (input: ProgramInput): boolean => !isApart(input) && sizeOf(input) < SMALL_BELOW;
  const whole = among((input) => !isApart(input) && sizeOf(input) < HUGE_FROM);
  // A second bug that no faulty program has may still leave the first plain on the small inputs.
  const isRetried = whole.suspects.length === 0 && failures.filter(({ input }) => isSmall(input)).length > 2;
  const main = isRetried ? { ...among(isSmall), isSure: false } : whole;
  if (failures.every(({ input }) => isApart(input))) return among(isApart);
  const [likeliest] = main.suspects;
  const isCovered = ({ input, expected }: FailedInput): boolean =>
    !isApart(input) || !likeliest || wrongChance(likeliest.predict(input), expected) > 0.5;
  if (failures.every(isCovered)) return main;
  return { ...main, second: among(isApart).suspects[0]?.fault.cause };
}

const keyOfInput = ({ input }: { input: ProgramInput }): string => String(input);

function keyOfAnswer({ got, shown }: ProgramAnswer): string | undefined {
  if (got === "crash" && isFloatError(shown)) return "crash-float";
  if (got === "flood") return "hang";
  return isAnswer(got) || ["crash", "hang", "none"].includes(got) ? got : undefined;
}

function diagnosisFrom(
  task: LabTask,
  evidence: readonly Evidence[],
  failures: readonly FailedInput[],
  told: number | undefined,
): Diagnosis {
  const counts = task.liarShare && told === undefined ? USUAL_ROUNDS : [told ?? 1];
  const total = task.faults.reduce((sum, { weight = 1 }) => sum + weight, 0);
  const priorOf = ({ weight = 1 }: FaultyProgram): number => Math.log(weight / total);
  let bestFit = Number.NEGATIVE_INFINITY;
  const weigh = (suspect: Suspect, rounds: number, prior: number, extra = 0): Hypothesis => {
    checkSlice();
    const fit = likelihoodOf(evidence, suspect.predict, bestFit - HOPELESS) - Math.log(counts.length) + extra;
    bestFit = Math.max(bestFit, fit);
    return { ...suspect, rounds, prior, fit };
  };
  const failed = new Set(failures.map(keyOfInput));
  const failing = evidence.filter((seen) => seen.wrong.size > 0 && failed.has(keyOfInput(seen)));
  const isExplainedBy =
    ({ predict }: Suspect) =>
    (seen: Evidence) =>
      isExplained(seen, predict(seen.input, seen.rounds));

  const [first] = failures as [FailedInput];
  const filter = first.expected === "prime" && sizeOf(first.input) < MAX_FILTER ? sizeOf(first.input) - 1n : 0n;
  // Large inputs take the time, so those that do best on the small ones set the mark first.
  const small = evidence.filter(({ input }) => sizeOf(input) < SMALL_BELOW);
  const candidates = withFamilies(task.faults)
    .flatMap((fault) =>
      counts.map((rounds) => {
        const predict: Suspect["predict"] = (input, own = rounds) => fault.chances(input, own);
        return { fault, predict, rounds, start: likelihoodOf(small, predict) };
      }),
    )
    .sort((x, y) => y.start - x.start);
  const singles = candidates.flatMap(({ rounds, ...suspect }) => {
    const plain = weigh(suspect, rounds, priorOf(suspect.fault));
    if (filter < 5n || suspect.fault.isFlip || !task.liarShare) return [plain];
    return [plain, weigh(behindFilter(task, suspect, filter), rounds, plain.prior, FILTER)];
  });
  const anyBug = Math.max(...counts.map((rounds) => likelihoodOfAnyBug(task, evidence, first, rounds)));
  const fits = (hypothesis: Hypothesis): boolean =>
    hypothesis.fit >= anyBug * (1 + FIT_SLACK) - FIT_MARGIN &&
    2 * failing.filter(isExplainedBy(hypothesis)).length >= Math.max(1, failing.length);
  const isWhole = (hypothesis: Hypothesis): boolean => fits(hypothesis) && failing.every(isExplainedBy(hypothesis));

  const partial = singles.some(isWhole) ? [] : singles.filter((single) => failing.some(isExplainedBy(single)));
  const faults = [...new Set(partial.sort((x, y) => y.fit - x.fit || 0).map(({ fault }) => fault))];
  const leading = faults.filter((fault) => fault === faults.find(({ cause }) => cause === fault.cause));
  const couples = leading
    .slice(0, PAIRED)
    .flatMap((one) => faults.flatMap((other) => (other.cause === one.cause ? [] : [[one, other] as const])));
  const pairs = couples.flatMap(([one, other]) =>
    counts
      .filter((rounds) => counts.length === 1 || PAIRED_ROUNDS.includes(rounds))
      .map((rounds) =>
        weigh(withTwoBugs(task, one, other, first, rounds), rounds, priorOf(one) + priorOf(other), SECOND_BUG),
      ),
  );
  return likeliestCauses([...singles, ...pairs].filter(fits));
}

function likeliestCauses(hypotheses: readonly Hypothesis[]): Diagnosis {
  const ranked = hypotheses.toSorted((x, y) => y.fit + y.prior - x.fit - x.prior);
  const top = ranked[0] ? ranked[0].fit + ranked[0].prior : 0;
  const causes = new Map<string, { suspect: Suspect; share: number }>();
  for (const hypothesis of ranked) {
    const known = causes.get(hypothesis.fault.cause) ?? { suspect: hypothesis, share: 0 };
    known.share += Math.exp(hypothesis.fit + hypothesis.prior - top);
    causes.set(hypothesis.fault.cause, known);
  }
  const sorted = [...causes.values()].sort((x, y) => y.share - x.share);
  const least = RIVAL_SHARE * (sorted[0]?.share ?? 0);
  const total = sorted.reduce((sum, { share }) => sum + share, 0);
  return {
    suspects: sorted.flatMap(({ suspect, share }) => (share >= least ? [suspect] : [])).slice(0, MAX_CAUSES),
    isSure: (sorted[0]?.share ?? 0) >= SURE_SHARE * total,
  };
}

/** The inputs on which the likeliest suspect and another differ most. */
export function tellingInputs(
  task: LabTask,
  { suspects }: Diagnosis,
  candidates: readonly ProgramInput[],
  rounds?: number,
): ProgramInput[] {
  const picked = suspects.flatMap((one, at) =>
    suspects.slice(at + 1).flatMap((other) => {
      const gapOn = (input: ProgramInput): number => {
        const [x = {}, y = {}] = [one, other].map(({ predict }) => predict(input, rounds)[0]);
        const overlap = Object.entries(x).reduce((sum, [got, chance]) => sum + Math.sqrt(chance * (y[got] ?? 0)), 0);
        return Math.round((sizeOf(input) < SMALL_BELOW ? 1000 : 100) * (1 - overlap));
      };
      const gaps = candidates.map((input) => ({ input, gap: task.edge?.(input) ? 0 : gapOn(input) }));
      return gaps
        .filter(({ gap }) => gap > 0)
        .sort((x, y) => y.gap - x.gap)
        .slice(0, 2);
    }),
  );
  return inOrder(picked.map(({ input }) => input));
}
