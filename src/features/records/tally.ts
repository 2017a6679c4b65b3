import { RANGES } from "../quiz/settings.js";
import { type MistakeCount, type QuizAnswer, type Score, startOfWeek } from "./scores.js";

// Twice the longest question: an older answer is to one that has closed.
const MAYBE_OPEN_MS = 2 * RANGES.time[1] * 1000;
// A game's own copy of its answers lasts a day from the first of them.
const RECENT_GAME_MS = 2 * 86_400_000;
// Older weeks are shown nowhere. The last one is kept in case the clock is set back.
const WEEKS_KEPT_MS = 7 * 86_400_000;

type Scores = Record<string, Score>;

/** The sums of one person's answers in one chat. Its size does not grow with their number. */
export interface Tally {
  topics: Scores;
  /** By the time of their Monday. */
  weeks: Scores;
  mistakes: Record<string, number>;
  lastAtMs: number;
}

export type CountedAnswer = Omit<QuizAnswer, "userId" | "choice">;

/** A tally that answers are added to. The latest stay apart, since their question may be open and its key secret. */
export interface RunningTally {
  counted: Tally;
  latest: CountedAnswer[];
  /** The time of an answer in each game that may still hold a copy of it. */
  recentGames: Record<string, number>;
}

export function emptyTally(): RunningTally {
  return { counted: { topics: {}, weeks: {}, mistakes: {}, lastAtMs: 0 }, latest: [], recentGames: {} };
}

/** Changes the tally in place. */
export function addToTally(tally: RunningTally, answer: CountedAnswer, nowMs: number): void {
  const { gameId, index, atMs, topic, isRight, mistake } = answer;
  if (atMs > nowMs - RECENT_GAME_MS) tally.recentGames[gameId] = atMs;
  if (mayBeOpen(answer, nowMs)) tally.latest.push({ gameId, index, atMs, topic, isRight, mistake });
  else count(tally.counted, answer, nowMs);
}

/** A copy, with the answers that can no longer be open counted in, and without what is no longer needed. */
export function aged({ counted, latest, recentGames }: RunningTally, nowMs: number): RunningTally {
  const weeks = Object.entries(counted.weeks).filter(([mondayMs]) => isKeptWeek(Number(mondayMs), nowMs));
  const tally = {
    counted: {
      ...counted,
      topics: { ...counted.topics },
      mistakes: { ...counted.mistakes },
      weeks: Object.fromEntries(weeks),
    },
    latest: [],
    recentGames: Object.fromEntries(Object.entries(recentGames).filter(([, atMs]) => atMs > nowMs - RECENT_GAME_MS)),
  };
  for (const answer of latest) addToTally(tally, answer, nowMs);
  return tally;
}

/** All of a running tally, but for the latest answers that `isWithheld` picks. */
export function settle(running: RunningTally, nowMs: number, isWithheld: (answer: CountedAnswer) => boolean): Tally {
  const { counted, latest } = aged(running, nowMs);
  for (const answer of latest) if (!isWithheld(answer)) count(counted, answer, nowMs);
  return counted;
}

export function mayBeOpen({ atMs }: CountedAnswer, nowMs: number): boolean {
  return atMs > nowMs - MAYBE_OPEN_MS;
}

export function answersIn({ counted, latest }: RunningTally): number {
  return totalOf(counted).answered + latest.length;
}

export function totalOf({ topics }: Tally): Score {
  return Object.values(topics).reduce(plus, NO_SCORE);
}

export function scoreOfWeek({ weeks }: Tally, nowMs: number): Score {
  const sinceMs = startOfWeek(nowMs);
  return Object.entries(weeks).reduce((sum, [at, score]) => (Number(at) >= sinceMs ? plus(sum, score) : sum), NO_SCORE);
}

export function scoresByTopic(tallies: Iterable<Tally>): Map<string, Score> {
  const scores = new Map<string, Score>();
  for (const { topics } of tallies) {
    for (const [topic, score] of Object.entries(topics)) scores.set(topic, plus(scores.get(topic), score));
  }
  return scores;
}

export function mistakesIn(tallies: Iterable<Tally>): MistakeCount[] {
  const counts = new Map<string, MistakeCount>();
  for (const { mistakes } of tallies) {
    for (const [mistake, own] of Object.entries(mistakes)) {
      const { answers = 0, people = 0 } = counts.get(mistake) ?? {};
      counts.set(mistake, { mistake, answers: answers + own, people: people + 1 });
    }
  }
  return [...counts.values()];
}

const NO_SCORE: Score = { right: 0, answered: 0 };

function count(tally: Tally, { atMs, topic, isRight, mistake }: CountedAnswer, nowMs: number): void {
  const score = { right: Number(isRight), answered: 1 };
  const mondayMs = startOfWeek(atMs);
  tally.topics[topic] = plus(tally.topics[topic], score);
  if (isKeptWeek(mondayMs, nowMs)) tally.weeks[mondayMs] = plus(tally.weeks[mondayMs], score);
  if (mistake) tally.mistakes[mistake] = (tally.mistakes[mistake] ?? 0) + 1;
  tally.lastAtMs = Math.max(tally.lastAtMs, atMs);
}

function isKeptWeek(mondayMs: number, nowMs: number): boolean {
  return mondayMs >= startOfWeek(nowMs) - WEEKS_KEPT_MS;
}

function plus(first: Score = NO_SCORE, second: Score = NO_SCORE): Score {
  return { right: first.right + second.right, answered: first.answered + second.answered };
}
