import { createEmptyCard, fsrs, Rating } from "ts-fsrs";
import { kindsOf } from "../../algorithms/question-bank.js";
import { LEVELS, TOPICS, type Topic } from "../../teaching/questions/question.js";
import type { PracticeRecord, Skill } from "./tables.js";

export type Skills = PracticeRecord["skills"];
export type Outcome = Skill["last"];

const GRADES = { solved: Rating.Good, helped: Rating.Hard, shown: Rating.Again, failed: Rating.Again } as const;
const LEVEL_STEPS: Readonly<Record<Outcome, number>> = { solved: 1, helped: 0, shown: -1, failed: -1 };

/** Skills that are due come first, then new ones, then the rest. The one just practised never comes twice running. */
export function nextSkill(skills: Skills, topic: Topic | undefined, nowMs: number, previous?: string): string {
  const scheduler = fsrs();
  const kinds = inCourseOrder(topic).filter((kind) => kind !== previous);
  const known = kinds
    .flatMap((kind) => (skills[kind] ? [{ kind, card: skills[kind].card }] : []))
    .map((entry) => ({ ...entry, recall: scheduler.get_retrievability(entry.card, nowMs, false) }))
    // Recall is reckoned in whole days, so within a day only stability tells the weak from the strong.
    .sort((a, b) => a.recall - b.recall || a.card.stability - b.card.stability);
  const due = known.find(({ card }) => card.due <= nowMs);
  return (due?.kind ?? kinds.find((kind) => !skills[kind]) ?? known[0]?.kind) as string;
}

export function reviewed(skill: Skill | undefined, outcome: Outcome, nowMs: number): Skill {
  // Another gateway's clock may run behind, and ts-fsrs refuses a review before the last one.
  const atMs = Math.max(nowMs, skill?.card.last_review ?? 0);
  const { card } = fsrs().next(skill?.card ?? createEmptyCard(atMs), atMs, GRADES[outcome]);
  const level = skill?.level ?? 1;
  return {
    card: { ...card, due: card.due.getTime(), last_review: atMs },
    level: LEVELS[level - 1 + LEVEL_STEPS[outcome]] ?? level,
    asked: (skill?.asked ?? 0) + 1,
    right: (skill?.right ?? 0) + (outcome === "failed" ? 0 : 1),
    last: outcome,
  };
}

function inCourseOrder(topic: Topic | undefined): string[] {
  return (topic ? [topic] : TOPICS).flatMap(kindsOf);
}
