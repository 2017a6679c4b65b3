// Tells a misconception from guessing. docs/quizzes.md has the method.
import { evidenceIn, type MistakeEvidence } from "./evidence.js";
import type { Tally } from "./tables.js";

export interface Misconception {
  readonly mistake: string;
  readonly people: number;
  readonly answers: number;
  /** The question, as `<game> <question>`, on which most of those people last showed it. */
  readonly question: string;
}

const MIN_PEOPLE = 3;
/** The chance that a class which only guesses is told of any misconception. */
const FALSE_ALARMS = 0.02;
/** Without its two strongest cases, a misconception must still be this unlikely as a guess. */
const REST_BY_CHANCE = 0.15;
const TESTS_EACH = 2;

/** The surest first. */
export function findMisconceptions(tallies: Iterable<Tally>): Misconception[] {
  const byMistake = new Map<string, MistakeEvidence[]>();
  for (const tally of tallies) {
    for (const [mistake, own] of evidenceIn(tally)) {
      if (!byMistake.has(mistake)) byMistake.set(mistake, []);
      byMistake.get(mistake)?.push(own);
    }
  }
  const threshold = Math.log(FALSE_ALARMS / (TESTS_EACH * byMistake.size));
  return Array.from(byMistake, ([mistake, all]) => ({ mistake, all, logChance: logChanceOf(all) }))
    .filter(({ all, logChance }) => logChance < threshold && restsOnSeveral(all))
    .sort((a, b) => a.logChance - b.logChance || (a.mistake < b.mistake ? -1 : 1))
    .map(({ mistake, all }) => describe(mistake, all));
}

/** One keen student's habit, with two stray taps by others, is not the class's misconception. */
function restsOnSeveral(all: readonly MistakeEvidence[]): boolean {
  const excess = ({ chosen, wrong }: MistakeEvidence): number => chosen - wrong.expected;
  const rest = all.toSorted((a, b) => excess(b) - excess(a) || b.chosen - a.chosen).slice(MIN_PEOPLE - 1);
  return all.filter(({ chosen }) => chosen > 0).length >= MIN_PEOPLE && logChanceOf(rest) < Math.log(REST_BY_CHANCE);
}

/**
 * Guessing is tested twice. Among wrong answers, it shows a mistake in a class that is mostly right. Among all answers,
 * it shows one that has few other wrong options to be compared with.
 */
function logChanceOf(all: readonly MistakeEvidence[]): number {
  const chosen = sumOf(all, (own) => own.chosen);
  const tails = (["wrong", "all"] as const).map((among) => {
    const [trials, expected] = [sumOf(all, (own) => own[among].count), sumOf(all, (own) => own[among].expected)];
    // Unequal chances spread less than their mean does, so this errs on the side of guessing.
    return chosen > expected ? logBinomialTail(trials, expected / trials, chosen) : 0;
  });
  return Math.min(...tails);
}

/** The logarithm of the chance of `least` or more successes. `least` is above the mean, so the terms fall. */
export function logBinomialTail(trials: number, chance: number, least: number): number {
  let logFirst = least * Math.log(chance) + (least < trials ? (trials - least) * Math.log1p(-chance) : 0);
  for (let k = 1; k <= least; k++) logFirst += Math.log((trials - least + k) / k);
  let [sum, term] = [1, 1];
  for (let k = least; k < trials && term > sum * Number.EPSILON; k++) {
    term *= ((trials - k) * chance) / ((k + 1) * (1 - chance));
    sum += term;
  }
  return logFirst + Math.log(sum);
}

function describe(mistake: string, all: readonly MistakeEvidence[]): Misconception {
  const shownOn = new Map<string, number>();
  for (const { question } of all) if (question) shownOn.set(question, (shownOn.get(question) ?? 0) + 1);
  const [[question] = [""]] = [...shownOn].sort(([a, first], [b, second]) => second - first || (a < b ? -1 : 1));
  return {
    mistake,
    people: all.filter(({ chosen }) => chosen > 0).length,
    answers: sumOf(all, (own) => own.chosen),
    question,
  };
}

function sumOf(all: readonly MistakeEvidence[], part: (own: MistakeEvidence) => number): number {
  return all.reduce((sum, own) => sum + part(own), 0);
}
