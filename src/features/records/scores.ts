import { RANGES } from "../quiz/tables.js";
import { joinedEvidence, withEvidence } from "./evidence.js";
import type { CountedAnswer, QuizAnswer, RunningTally, Score, Tally } from "./tables.js";

export interface Standing extends Score {
  readonly userId: string;
  readonly place: number;
}

interface MistakeCount {
  readonly mistake: string;
  readonly answers: number;
  readonly people: number;
}

const DAY_MS = 86_400_000;

// Twice the longest question: an older answer is to one that has closed.
const MAYBE_OPEN_MS = 2 * RANGES.time[1] * 1000;
// A game's own copy of its answers lasts a day from the first of them.
const RECENT_GAME_MS = 2 * DAY_MS;
// Older weeks are shown nowhere. The last one is kept in case the clock is set back.
const WEEKS_KEPT_MS = 7 * DAY_MS;

const NO_SCORE: Score = { right: 0, answered: 0 };

export function rank(answers: readonly QuizAnswer[]): Standing[] {
  return rankScores(scoresBy(answers, ({ userId }) => userId));
}

/** By right answers, never by speed. Equal counts share a place, and within it the more accurate come first. */
export function rankScores(byUser: Iterable<readonly [string, Score]>): Standing[] {
  const scores = Array.from(byUser, ([userId, { right, answered }]) => ({ userId, right, answered }));
  scores.sort((a, b) => b.right - a.right || a.answered - b.answered || (a.userId < b.userId ? -1 : 1));
  let place = 0;
  return scores.map(({ userId, right, answered }, position) => {
    if (right !== scores[position - 1]?.right) place = position + 1;
    return { userId, right, answered, place };
  });
}

export function scoresBy<Key>(answers: readonly QuizAnswer[], keyOf: (answer: QuizAnswer) => Key): Map<Key, Score> {
  const scores = new Map<Key, Score>();
  for (const answer of answers) scores.set(keyOf(answer), plus(scores.get(keyOf(answer)), scoreOf([answer])));
  return scores;
}

export function scoreOf(answers: readonly QuizAnswer[]): Score {
  return { right: answers.reduce((sum, { isRight }) => sum + Number(isRight), 0), answered: answers.length };
}

/** The smallest share of right answers first. */
export function weakestFirst<Key>(scores: ReadonlyMap<Key, Score>): (Score & { key: Key })[] {
  return [...scores]
    .map(([key, score]) => ({ key, ...score }))
    .sort(
      (a, b) =>
        a.right * b.answered - b.right * a.answered ||
        b.answered - a.answered ||
        String(a.key).localeCompare(String(b.key), "en", { numeric: true }),
    );
}

export function countMistakes(answers: readonly QuizAnswer[]): MistakeCount[] {
  const counts = Array.from(new Set(answers.flatMap(({ mistake }) => mistake || [])), (mistake) => {
    const own = answers.filter((answer) => answer.mistake === mistake);
    return { mistake, answers: own.length, people: new Set(own.map(({ userId }) => userId)).size };
  });
  return commonestFirst(counts);
}

/** The mistake that the most people made comes first: one keen student cannot put theirs on top. */
export function commonestFirst<Count extends MistakeCount>(counts: readonly Count[]): Count[] {
  return counts.toSorted((a, b) => b.people - a.people || b.answers - a.answers || (a.mistake < b.mistake ? -1 : 1));
}

/** Monday, 00:00 UTC. */
export function startOfWeek(atMs: number): number {
  const day = Math.floor(atMs / DAY_MS);
  // Day 0 was a Thursday.
  return (day - ((day + 3) % 7)) * DAY_MS;
}

/** Rounded down, so that 100% means no wrong answer. */
export function percentRight({ right, answered }: Score): number {
  return Math.floor((100 * right) / answered);
}

export function emptyTally(): RunningTally {
  return { counted: { topics: {}, weeks: {}, mistakes: {}, lastAtMs: 0 }, latest: [], recentGames: {} };
}

/** Changes the tally in place. */
export function addToTally(tally: RunningTally, answer: CountedAnswer, nowMs: number): void {
  const { gameId, index, atMs, topic, isRight, mistake, offer } = answer;
  if (atMs > nowMs - RECENT_GAME_MS) tally.recentGames[gameId] = atMs;
  if (mayBeOpen(answer, nowMs)) tally.latest.push({ gameId, index, atMs, topic, isRight, mistake, offer });
  else count(tally.counted, answer, nowMs);
}

/** A copy, with the answers that can no longer be open counted in, and without what is no longer needed. */
export function aged({ counted, latest, recentGames }: RunningTally, nowMs: number): RunningTally {
  const weeks = Object.entries(counted.weeks).filter(([mondayMs]) => isKeptWeek(Number(mondayMs), nowMs));
  const games = Object.entries(recentGames).filter(([, atMs]) => atMs > nowMs - RECENT_GAME_MS);
  const sums = { topics: { ...counted.topics }, mistakes: { ...counted.mistakes }, weeks: Object.fromEntries(weeks) };
  const tally = { counted: { ...counted, ...sums }, latest: [], recentGames: Object.fromEntries(games) };
  for (const answer of latest) addToTally(tally, answer, nowMs);
  return tally;
}

/** All of a running tally, but for the latest answers that `isWithheld` picks. */
export function settle(running: RunningTally, nowMs: number, isWithheld: (answer: CountedAnswer) => boolean): Tally {
  const { counted, latest } = aged(running, nowMs);
  for (const answer of latest) if (!isWithheld(answer)) count(counted, answer, nowMs);
  return counted;
}

/** One person's sums from two chats, for a report. */
export function joinedTallies(first: Tally, second: Tally): Tally {
  return {
    topics: summed(first.topics, second.topics, plus),
    weeks: summed(first.weeks, second.weeks, plus),
    mistakes: summed(first.mistakes, second.mistakes, (a = 0, b) => a + b),
    lastAtMs: Math.max(first.lastAtMs, second.lastAtMs),
    evidence: joinedEvidence(first.evidence, second.evidence),
  };
}

function summed<Value>(
  first: Record<string, Value>,
  second: Record<string, Value>,
  add: (a: Value | undefined, b: Value) => Value,
): Record<string, Value> {
  const sums = Object.entries(second).map(([key, value]) => [key, add(first[key], value)]);
  return { ...first, ...Object.fromEntries(sums) };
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

function count(tally: Tally, answer: CountedAnswer, nowMs: number): void {
  const { atMs, topic, isRight, mistake, offer } = answer;
  const score = { right: Number(isRight), answered: 1 };
  const mondayMs = startOfWeek(atMs);
  tally.topics[topic] = plus(tally.topics[topic], score);
  if (isKeptWeek(mondayMs, nowMs)) tally.weeks[mondayMs] = plus(tally.weeks[mondayMs], score);
  if (mistake) tally.mistakes[mistake] = (tally.mistakes[mistake] ?? 0) + 1;
  tally.lastAtMs = Math.max(tally.lastAtMs, atMs);
  if (!offer) return;
  // New objects, since a copy of a tally shares these with it.
  if (atMs >= (tally.kinds?.[offer.kind]?.atMs ?? 0)) tally.kinds = { ...tally.kinds, [offer.kind]: { atMs, isRight } };
  tally.evidence = withEvidence(tally.evidence, answer, offer);
}

function isKeptWeek(mondayMs: number, nowMs: number): boolean {
  return mondayMs >= startOfWeek(nowMs) - WEEKS_KEPT_MS;
}

function plus(first: Score = NO_SCORE, second: Score = NO_SCORE): Score {
  return { right: first.right + second.right, answered: first.answered + second.answered };
}
