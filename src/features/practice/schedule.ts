// Which skill comes next, and when each is due again.
import { createEmptyCard, fsrs, Rating } from "ts-fsrs";
import { LEVELS } from "../../teaching/questions/question.js";
import type { Outcome, Skill, Skills } from "./tables.js";

export const SESSION_LENGTH = 5;

// Intervals are whole days. With steps of minutes, all that a session had asked would be due again by its end.
const SCHEDULER = fsrs({ enable_short_term: false });
const DAY_MS = 86_400_000;
// A missed skill is due every day, so without these places a weak learner would never get past the first five.
const PLACES_FOR_NEW = [1, 3];
const GRADES = { solved: Rating.Good, helped: Rating.Hard, shown: Rating.Again, failed: Rating.Again } as const;
const LEVEL_STEPS: Readonly<Record<Outcome, number>> = { solved: 1, helped: 0, shown: -1, failed: -1 };

/**
 * Skills that are due come first, then new ones in their order, then the weakest of the rest. `asked` are those of this
 * session so far. One comes again only when the others have come as often, and twice running only if it is alone.
 */
export function nextSkill(skills: Skills, names: readonly string[], asked: readonly string[], nowMs: number): string {
  const others = names.length > 1 ? names.filter((name) => name !== asked.at(-1)) : names;
  const timesAsked = (name: string): number => asked.filter((earlier) => earlier === name).length;
  const fewest = Math.min(...others.map(timesAsked));
  const candidates = others.filter((name) => timesAsked(name) === fewest);
  const known = candidates
    .flatMap((name) => (skills[name] ? [{ name, card: skills[name].card }] : []))
    .map((entry) => ({ ...entry, recall: SCHEDULER.get_retrievability(entry.card, nowMs, false) }))
    // Recall is reckoned in whole days, so within a day only stability tells the weak from the strong.
    .sort((a, b) => a.recall - b.recall || a.card.stability - b.card.stability);
  // The longest overdue first: by weakness alone, the same few would fill every session of a learner who is often wrong.
  const [due] = known.filter(({ card }) => daysUntilDue(card, nowMs) === 0).sort((a, b) => a.card.due - b.card.due);
  const fresh = candidates.find((name) => !skills[name]);
  const preferred = PLACES_FOR_NEW.includes(asked.length) ? (fresh ?? due?.name) : (due?.name ?? fresh);
  return (preferred ?? known[0]?.name) as string;
}

/** Rounded, so that a person need not come back at the same hour. */
export function daysUntilDue({ due }: Skill["card"], nowMs: number): number {
  return Math.max(0, Math.round((due - nowMs) / DAY_MS));
}

export function reviewed(skill: Skill | undefined, outcome: Outcome, nowMs: number): Skill {
  // Another gateway's clock may run behind, and ts-fsrs refuses a review before the last one.
  const atMs = Math.max(nowMs, skill?.card.last_review ?? 0);
  const { card } = SCHEDULER.next(skill?.card ?? createEmptyCard(atMs), atMs, GRADES[outcome]);
  const level = skill?.level ?? 1;
  return {
    card: { ...card, due: card.due.getTime(), last_review: atMs },
    level: LEVELS[level - 1 + LEVEL_STEPS[outcome]] ?? level,
    asked: (skill?.asked ?? 0) + 1,
    right: (skill?.right ?? 0) + (outcome === "failed" ? 0 : 1),
    last: outcome,
  };
}

/** Whether it went better than the last time, or has reached a higher level. */
export function isImproved(before: Skill, after: Skill): boolean {
  return after.level > before.level || LEVEL_STEPS[after.last] > LEVEL_STEPS[before.last];
}

export function isMiss(outcome: Outcome): boolean {
  return LEVEL_STEPS[outcome] < 0;
}
