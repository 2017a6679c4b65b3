import { kindsOf, TOPICS } from "../../algorithms/question-bank.js";
import { commandButton } from "../../chat/buttons.js";
import type { ActionContext } from "../../chat/command.js";
import type { Reply } from "../../reply/reply.js";
import { Writer } from "../../reply/writer.js";
import { practiceButton } from "./practice-view.js";
import type { Turn } from "./record.js";
import type { Skill, Skills } from "./schedule.js";

const WEAKEST_SHOWN = 3;

/** A line for each topic, with a mark for each of its skills. */
export function progressReply(
  skills: Skills,
  turn: Turn | undefined,
  { words, receivedAtMs }: Pick<ActionContext, "words" | "receivedAtMs">,
): Reply {
  const writer = new Writer(words);
  writer.heading("practice-progress");
  for (const name of TOPICS) {
    const own = kindsOf(name).map((kind) => skills[kind]);
    const total = (field: "asked" | "right"): number => own.reduce((sum, skill) => sum + (skill?.[field] ?? 0), 0);
    const counts = { asked: total("asked"), right: total("right") };
    const topic = words.plain(`quiz-topic-${name}`);
    writer.text("practice-progress-topic", { topic, name, marks: own.map(markOf).join(""), ...counts });
  }
  writer.gap();
  writer.text("practice-progress-legend");
  const weakest = Object.entries(skills)
    .filter(([, skill]) => skill.last !== "solved")
    .sort(([, a], [, b]) => a.card.stability - b.card.stability)
    .slice(0, WEAKEST_SHOWN)
    .map(([kind]) => words.plain(`quiz-kind-${kind}`));
  if (weakest.length > 0) writer.text("practice-progress-weakest", { skills: weakest.join("; ") });
  const count = Object.values(skills).filter(({ card }) => card.due <= receivedAtMs).length;
  if (count > 0) writer.text("practice-progress-due", { count });
  const button = turn
    ? practiceButton(words.plain("button-practice-continue"), turn, "next")
    : commandButton(words.plain("button-practice-start"), "practice");
  return { language: words.language, blocks: writer.blocks, buttons: [[button]] };
}

function markOf(skill: Skill | undefined): string {
  if (!skill) return "○";
  return skill.last === "solved" ? "●" : "◐";
}
