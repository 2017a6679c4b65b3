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
