import type { Invocation } from "../../reply/reply.js";

/** How the parameters of the links to a private chat begin. Links stay in chats for good. */
export const START = { join: "join-", staff: "staff-", homework: "homework-", grades: "grades" } as const;

/** What `/start` stands for with such a parameter. A course's id may hold a hyphen, so it comes last. */
export function invocationOfStart(parameter: string): Invocation | undefined {
  if (parameter === START.grades) return { name: "mygrades", text: "" };
  const [, kind, chat = "0", course = ""] = /^([a-z]+-)(?:(?<=join-)(\d+)-)?([\w-]*)$/.exec(parameter) ?? [];
  if (kind === START.join) return { name: "join", text: "", options: { move: "begin", course, chat } };
  if (kind === START.staff) return { name: "course", text: "", options: { move: "show", course } };
  return kind === START.homework ? { name: "homework", text: "", options: { move: "begin", course } } : undefined;
}
