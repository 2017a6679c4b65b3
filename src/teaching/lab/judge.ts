// Which of a program's answers are failures. docs/lab.md states the chance of accusing a right program.
import { isAnswer, type ProgramAnswer } from "../../input/program/output.js";
import {
  HUGE_FROM,
  isRightAnswer,
  type LabTask,
  mayBeSlow,
  type Observation,
  type ProgramInput,
  sizeOf,
} from "./task.js";

export interface Judging {
  /** The fewest rounds that the program makes. */
  readonly rounds: number;
  /**
   * Whether each run is known to draw new bases. A command may not: with `srand(time(0))`, runs within one second all
   * get the same, so only the first run on each composite counts.
   */
  readonly drawsAfresh: boolean;
  /** The student chose the inputs, and is told of every composite that passed. */
  readonly isPasted?: boolean;
}

export interface FailedInput {
  readonly input: ProgramInput;
  readonly answer: ProgramAnswer;
  readonly expected: string;
  readonly wrongRuns: number;
  readonly runs: number;
}

/** The message `remark-<kind>` words each. */
export type RemarkKind = "one-prime" | "one-composite" | "refused" | "broke" | "slow" | "lucky" | "unread";

export interface ProgramJudgement {
  /** Smallest first. */
  readonly failures: readonly FailedInput[];
  readonly remarks: ReadonlyMap<RemarkKind, readonly { input: ProgramInput; answer: ProgramAnswer }[]>;
  /** More composites passed than usual, or far more, though not so many that a right program could not have done it. */
  readonly doubt?: "slight" | "strong";
}

// Odd composites and even ones each have a share of the one chance in a million.
const CONVICTING_ODDS = 2e6;
/** Each large composite has to be factored, and so many say enough. */
const [LARGE_FROM, MAX_PASTED_LARGE] = [10n ** 7n, 80];
const EVEN_CHANCE = 4e-7;
const DOUBTING_ODDS = { slight: 2, strong: 200 };
/** A `rand()` that ends at 32,767 draws the base 1, which always passes, far more often than a fair one. */
const LEAST_SHARE = 1e-4;
/** A composite that passes every one of runs so unlikely gets a remark, even where they cannot convict. */
const REMARKED_BELOW = 1e-7;
/** Once a program is known to pass too much, a composite is listed if its own passes are this unlikely. */
const LISTED_BELOW = 1e-4;

export function judge(task: LabTask, observations: readonly Observation[], judging: Judging): ProgramJudgement {
  const failures: FailedInput[] = [];
  const remarks = new Map<RemarkKind, { input: ProgramInput; answer: ProgramAnswer }[]>();
  const passes = judgePasses(task, observations, judging);
  // A Python function that falls off its end returns None, which is as false as False.
  const isSilenceNo = !observations.some(({ answers }) => answers.some(({ got }) => got === "composite"));
  for (const observation of observations) {
    const { input, answers } = observation;
    const kindOf = (answer: ProgramAnswer): RemarkKind | "failure" | undefined => {
      const isComposite = task.expected(input) === "composite";
      if (isComposite && answer.got === "none" && isSilenceNo) return undefined;
      if (!isComposite || answer.got !== "prime" || !task.liarShare) return findingOf(task, input, answer);
      if (passes.failing.has(observation)) return "failure";
      return passes.unlikely.has(observation) ? "lucky" : undefined;
    };
    const wrong = answers.filter((answer) => kindOf(answer) === "failure");
    const answer = wrong[0] ?? answers.find(kindOf);
    const kind = answer && kindOf(answer);
    if (!answer || !kind) continue;
    const expected = task.expected(input) ?? "";
    if (kind === "failure") failures.push({ input, answer, expected, wrongRuns: wrong.length, runs: answers.length });
    else remarks.set(kind, [...(remarks.get(kind) ?? []), { input, answer }]);
  }
  // A program that turns down so much has hardly been tried, or its verdict was taken for a refusal.
  const refused = remarks.get("refused") ?? [];
  const unjudged = refused.filter(({ input }) => !task.edge?.(input));
  if (unjudged.length > Math.max(2, observations.length / 4)) {
    remarks.set("unread", [...unjudged, ...(remarks.get("unread") ?? [])]).delete("refused");
  }
  return { failures, remarks, doubt: passes.doubt };
}

function findingOf(
  task: LabTask,
  input: ProgramInput,
  { got, shown = "" }: ProgramAnswer,
): RemarkKind | "failure" | undefined {
  const expected = task.expected(input);
  if (expected === "neither" && got === "prime") return "one-prime";
  // "False" and "not prime" are true of 1.
  if (expected === "neither" && got === "composite")
    return /composite|complex|составн/i.test(shown) ? "one-composite" : undefined;
  if (expected === undefined || isRightAnswer(task, input, got)) return undefined;
  if (isAnswer(got)) return "failure";
  const edge = task.edge?.(input);
  if (got === "refusal" || (edge && ["none", "unread", "ambiguous"].includes(got)))
    return expected === "neither" ? undefined : "refused";
  if (got === "unread" || got === "ambiguous") return "unread";
  if (edge === "optional") return "broke";
  return mayBeSlow(task, input) && (got === "hang" || got === "flood") ? "slow" : "failure";
}

interface Composite {
  readonly observation: Observation;
  readonly n: bigint;
  /** At most how likely a right program is to pass it in one run. */
  readonly chance: number;
  readonly verdicts: readonly boolean[];
}

/** Which composites a test in random rounds has passed too often. */
function judgePasses(
  task: LabTask,
  observations: readonly Observation[],
  { rounds, drawsAfresh, isPasted }: Judging,
): { failing: Set<Observation>; unlikely: Set<Observation>; doubt: ProgramJudgement["doubt"] } {
  const all = observations.filter(({ input }) => task.liarShare && task.expected(input) === "composite");
  const spare = new Set(isPasted ? all.filter(({ input }) => sizeOf(input) > LARGE_FROM).slice(MAX_PASTED_LARGE) : []);
  const seen = all.filter((observation) => !spare.has(observation));
  const hasPass = seen.some(({ answers }) => answers.some(({ got }) => got === "prime"));
  const composites = (hasPass ? seen : []).map((observation): Composite => {
    const [n = 0n] = observation.input;
    const chance = Math.max(Math.max(task.liarShare?.(n) ?? 1, isPasted ? 0 : LEAST_SHARE) ** rounds, 1e-300);
    const verdicts = observation.answers.flatMap(({ got }) => (isAnswer(got) ? [got === "prime"] : []));
    return { observation, n, chance, verdicts };
  });
  const [odd, even] = [composites.filter(({ n }) => n % 2n === 1n), composites.filter(({ n }) => n % 2n === 0n)];
  const counted = odd.map((seen) => ({ ...seen, verdicts: seen.verdicts.slice(0, drawsAfresh ? undefined : 1) }));
  const odds = oddsAgainst(task, counted, rounds);
  const passed = odd.filter(({ verdicts, chance }) => verdicts.includes(true) && chance < 1);
  const plain = passed.filter((composite) => tailOf(composite) <= LISTED_BELOW);
  const failing = [
    ...(odds >= CONVICTING_ODDS ? (plain.length > 0 ? plain : passed) : []),
    ...even.filter((seen) => !seen.verdicts.includes(false) && tailOf(seen) <= EVEN_CHANCE / even.length),
  ];
  const doubt =
    odds < DOUBTING_ODDS.slight || odds >= CONVICTING_ODDS
      ? undefined
      : odds < DOUBTING_ODDS.strong
        ? "slight"
        : "strong";
  const unlikely = [
    ...(odds >= CONVICTING_ODDS
      ? []
      : passed.filter((seen) => isPasted || doubt === "strong" || tailOf(seen) <= REMARKED_BELOW)),
    ...even.filter(({ verdicts }) => verdicts.includes(true)),
  ];
  const setOf = (list: readonly Composite[]): Set<Observation> => new Set(list.map(({ observation }) => observation));
  return { failing: setOf(failing), unlikely: setOf(unlikely), doubt };
}

const EXCESSES = [0.02, 0.1, 0.3, 0.6, 0.95];

/**
 * The mean likelihood ratio of some programs that pass too much, against one that passes as often as is allowed. For
 * a right program its expectation is at most 1 after any number of runs, so by Ville's inequality it ever reaches x
 * with a chance of at most 1/x.
 */
function oddsAgainst(task: LabTask, composites: readonly Composite[], rounds: number): number {
  if (!composites.some(({ verdicts }) => verdicts.includes(true))) return 0;
  const logRatio = ({ chance, verdicts }: Composite, share: number): number => {
    const passes = verdicts.filter(Boolean).length;
    return passes * Math.log(1 - share + share / chance) + (verdicts.length - passes) * Math.log(1 - share);
  };
  // The rival passes this share of the runs in which a right program finds a witness.
  const ratio = (shareOf: (composite: Composite) => number): number =>
    Math.exp(
      composites.reduce(
        (sum, composite) => sum + (composite.chance < 1 ? logRatio(composite, shareOf(composite)) : 0),
        0,
      ),
    );
  const ofFault = (fault: LabTask["faults"][number]): number =>
    ratio(({ n, chance }) => {
      const passing = n < HUGE_FROM ? (fault.chances([n], rounds)[0]?.prime ?? 0) : 0;
      return 0.95 * Math.max(0, (passing - chance) / (1 - chance));
    });
  const hasManyLiars = ({ n }: Composite): boolean => (task.liarShare?.(n) ?? 0) > 0.05;
  const ratios = [
    ...EXCESSES.map((share) => ratio(() => share)),
    ...EXCESSES.map((share) => ratio((composite) => (hasManyLiars(composite) ? share : 0))),
    ...task.faults.filter((fault) => fault.passesComposites).map(ofFault),
    // One that passes a single composite, as a slip in a table of primes does.
    composites.reduce((sum, composite) => sum + Math.exp(logRatio(composite, composite.chance < 1 ? 0.95 : 0)), 0) /
      composites.length,
  ];
  return ratios.reduce((sum, value) => sum + value, 0) / ratios.length;
}

/** The chance of so many passes or more. */
function tailOf({ chance, verdicts }: Composite): number {
  const passes = verdicts.filter(Boolean).length;
  // It is at most that of some `passes` of the runs all passing.
  let log = passes * Math.log(chance);
  for (let at = 0; at < passes; at++) log += Math.log((verdicts.length - at) / (at + 1));
  return Math.exp(log);
}
