/** One person's answer to one question of one game. Every score is derived from these. */
export interface QuizAnswer {
  readonly gameId: string;
  readonly index: number;
  readonly userId: string;
  readonly atMs: number;
  readonly topic: string;
  readonly choice: number;
  readonly isRight: boolean;
  readonly mistake?: string;
}

export interface Score {
  readonly right: number;
  readonly answered: number;
}

export interface Standing extends Score {
  readonly userId: string;
  readonly place: number;
}

export interface MistakeCount {
  readonly mistake: string;
  readonly answers: number;
  readonly people: number;
}

const DAY_MS = 86_400_000;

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
  return new Map([...groupBy(answers, keyOf)].map(([key, group]) => [key, scoreOf(group)]));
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
  const mistaken = answers.filter(({ mistake }) => mistake);
  return commonestFirst(
    [...groupBy(mistaken, ({ mistake }) => String(mistake))].map(([mistake, own]) => ({
      mistake,
      answers: own.length,
      people: new Set(own.map(({ userId }) => userId)).size,
    })),
  );
}

/** The mistake that the most people made comes first: one keen student cannot put theirs on top. */
export function commonestFirst(counts: readonly MistakeCount[]): MistakeCount[] {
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

function groupBy<Key>(answers: readonly QuizAnswer[], keyOf: (answer: QuizAnswer) => Key): Map<Key, QuizAnswer[]> {
  const groups = new Map<Key, QuizAnswer[]>();
  for (const answer of answers) {
    const key = keyOf(answer);
    const group = groups.get(key);
    if (group) group.push(answer);
    else groups.set(key, [answer]);
  }
  return groups;
}
