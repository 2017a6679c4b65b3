import { kindsOf } from "../../algorithms/question-kinds.js";
import { titleOf } from "../../algorithms/question-subjects.js";
import { commandButton } from "../../chat/buttons.js";
import type { Reply } from "../../reply/reply.js";
import { Writer } from "../../reply/writer.js";
import { TOPICS } from "../../teaching/questions/question.js";
import type { Learner } from "./learner.js";
import { practiceButton } from "./moves.js";
import { daysInRow, todayOf } from "./streak.js";
import { writeDue, writeStreak } from "./summary.js";
import type { Skill } from "./tables.js";

const WEAKEST_SHOWN = 3;

/** A line for each topic, with a mark for each of its skills. */
export async function progressReply({ record, context }: Learner): Promise<Reply> {
  const { skills, turn, streak } = record;
  const { words, receivedAtMs } = context;
  const writer = new Writer(words);
  const title = (name: string): string => titleOf(words, name);
  writer.heading("practice-progress");
  for (const name of TOPICS) {
    const own = kindsOf(name).map((kind) => skills[kind]);
    const total = (field: "asked" | "right"): number => own.reduce((sum, skill) => sum + (skill?.[field] ?? 0), 0);
    const counts = { asked: total("asked"), right: total("right") };
    writer.text("practice-progress-topic", { topic: title(name), name, marks: own.map(markOf).join(""), ...counts });
  }
  writer.gap();
  writer.text("practice-progress-legend");
  const weakest = Object.entries(skills)
    .filter(([, skill]) => skill.last !== "solved")
    .sort(([, a], [, b]) => a.card.stability - b.card.stability)
    .slice(0, WEAKEST_SHOWN)
    .map(([kind]) => title(kind));
  writer.gap();
  if (weakest.length > 0) writer.text("practice-progress-weakest", { skills: weakest.join("; ") });
  writeDue(writer, skills, title, receivedAtMs);
  const today = await todayOf(context);
  const days = daysInRow(streak, today);
  if (streak?.date === today) writeStreak(writer, streak);
  else if (days > 0) writer.text("practice-streak-at-risk", { days });
  if (writer.blocks.at(-1)?.kind === "gap") writer.blocks.pop();
  const button = turn
    ? practiceButton(words.plain("button-practice-continue"), turn, "next")
    : commandButton(words.plain("button-practice-start"), "practice");
  return { language: words.language, blocks: writer.blocks, buttons: [[button]] };
}

function markOf(skill: Skill | undefined): string {
  if (!skill) return "○";
  return skill.last === "solved" ? "●" : "◐";
}
