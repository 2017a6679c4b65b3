// How a session ends: what improved, what is due and when, and the streak.
import type { Writer } from "../../reply/writer.js";
import { daysUntilDue, isMiss } from "./schedule.js";
import type { Outcome, PracticeCourse, SessionStep, Skills, Streak } from "./tables.js";

const MARKS: Readonly<Record<Outcome, string>> = { solved: "✅", helped: "☑️", shown: "💡", failed: "❌" };
const CHANGES = ["improved", "learned"] as const;
const DUE_LINES = 3;
const NAMES_IN_LINE = 3;

/** Gives a skill's name for people. */
export type SkillTitle = (name: string) => string;

export function writeSessionSummary(
  writer: Writer,
  { skills, session = [] }: PracticeCourse,
  title: SkillTitle,
  nowMs: number,
): void {
  writeScore(writer, session);
  const names = [...new Set(session.map(({ name }) => name))];
  const changeIn = (name: string): (typeof CHANGES)[number] | undefined => {
    const steps = session.filter((step) => step.name === name);
    if (isMiss(skills[name]?.last ?? "failed")) return undefined;
    if (steps.some(({ isImproved }) => isImproved)) return "improved";
    return steps.some(({ isNew }) => isNew) ? "learned" : undefined;
  };
  for (const change of CHANGES) {
    const changed = names.filter((name) => changeIn(name) === change);
    if (changed.length > 0) writer.text(`practice-${change}`, { skills: changed.map(title).join("; ") });
  }
  writer.gap();
  writeDue(writer, skills, title, nowMs);
}

export function writeScore(writer: Writer, session: readonly SessionStep[]): void {
  const marks = session.map(({ outcome }) => MARKS[outcome]).join("");
  const right = session.filter(({ outcome }) => !isMiss(outcome)).length;
  writer.verdict("🏁", "practice-summary", { right, asked: session.length, marks });
}

/** The nearest days on which something is due. Within a day, the weakest skills come first. */
export function writeDue(writer: Writer, skills: Skills, title: SkillTitle, nowMs: number): void {
  const byDay = new Map<number, string[]>();
  const due = Object.entries(skills).map(([name, { card }]) => ({ name, card, days: daysUntilDue(card, nowMs) }));
  for (const { name, days } of due.sort((a, b) => a.days - b.days || a.card.stability - b.card.stability)) {
    byDay.set(days, [...(byDay.get(days) ?? []), name]);
  }
  for (const [days, names] of [...byDay].slice(0, DUE_LINES)) {
    const shown = names.slice(0, NAMES_IN_LINE).map(title).join("; ");
    writer.text("practice-due", { days, skills: shown, more: Math.max(0, names.length - NAMES_IN_LINE) });
  }
}

export function writeStreak(writer: Writer, { days, best }: Pick<Streak, "days" | "best">): void {
  writer.gap();
  writer.text(best > days ? "practice-streak-under-best" : "practice-streak", { days, best });
}
