// What one person's answers say about each mistake, as their tally keeps it.
import { type CountedAnswer, type Offer, questionField, type StoredEvidence, type Tally } from "./tables.js";

/** A number of answers, and how many of them would have fitted the mistake if each had been a guess. */
interface Chances {
  readonly count: number;
  readonly expected: number;
}

/** From the questions that had an option for the mistake. */
export interface MistakeEvidence {
  readonly all: Chances;
  readonly wrong: Chances;
  readonly chosen: number;
  /** Where they last chose it, as `<game> <question>`. */
  readonly question?: string;
}

// A question has five options at most, so every chance is a whole number of these parts.
const PARTS = 60;

export function evidenceIn({ evidence = {} }: Tally): Map<string, MistakeEvidence> {
  const entries = Object.entries(evidence).map(([mistake, [all, allParts, wrong, wrongParts, chosen, , question]]) => {
    const chances = {
      all: { count: all, expected: allParts / PARTS },
      wrong: { count: wrong, expected: wrongParts / PARTS },
    };
    return [mistake, { ...chances, chosen, question }] as const;
  });
  return new Map(entries);
}

/** One person's evidence from two chats. */
export function joinedEvidence(first: Tally["evidence"], second: Tally["evidence"] = {}): Tally["evidence"] {
  const evidence = { ...first };
  for (const [mistake, own] of Object.entries(second)) {
    const other = evidence[mistake] ?? [0, 0, 0, 0, 0];
    const [, , , , , ...latest] = (own[5] ?? 0) >= (other[5] ?? 0) ? own : other;
    const sums = ([0, 1, 2, 3, 4] as const).map((place) => own[place] + other[place]);
    evidence[mistake] = [...sums, ...latest] as StoredEvidence;
  }
  return evidence;
}

/** A copy, with this answer weighed against each mistake that its question offered. */
export function withEvidence(before: Tally["evidence"], answer: CountedAnswer, { mistakes }: Offer): Tally["evidence"] {
  const evidence = { ...before };
  const isWrong = Number(!answer.isRight);
  for (const mistake of new Set(mistakes.filter(Boolean))) {
    const [all, allParts, wrong, wrongParts, chosen, ...latest] = evidence[mistake] ?? [0, 0, 0, 0, 0];
    const parts = PARTS * mistakes.filter((offered) => offered === mistake).length;
    const isChosen = answer.mistake === mistake;
    const isLatest = isChosen && answer.atMs >= (latest[0] ?? 0);
    evidence[mistake] = [
      all + 1,
      allParts + parts / (mistakes.length + 1),
      wrong + isWrong,
      wrongParts + (isWrong * parts) / mistakes.length,
      chosen + Number(isChosen),
      ...(isLatest ? [answer.atMs, questionField(answer)] : latest),
    ] as StoredEvidence;
  }
  return evidence;
}
