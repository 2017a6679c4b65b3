import type { Invocation } from "../../reply/reply.js";

/** How the parameters of the links to a private chat begin. Links stay in chats for good. */
export const START = { join: "join-", staff: "staff-", homework: "homework", grades: "grades" } as const;

/** What `/start` stands for with such a parameter. A course's id may hold a hyphen, so the chat's place comes first. */
export function invocationOfStart(parameter: string): Invocation | undefined {
  if (parameter === START.homework) return { name: "homework", text: "" };
  if (parameter === START.grades) return { name: "mygrades", text: "" };
  const [, chat, joined] = new RegExp(`^${START.join}(\\d+)-([\\w-]+)$`).exec(parameter) ?? [];
  if (chat && joined) return { name: "join", text: "", options: { move: "begin", course: joined, chat } };
  const [, taught] = new RegExp(`^${START.staff}([\\w-]+)$`).exec(parameter) ?? [];
  return taught ? { name: "course", text: "", options: { move: "show", course: taught } } : undefined;
}
