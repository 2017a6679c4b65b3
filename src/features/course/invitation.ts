import type { ActionContext } from "../../chat/command.js";
import type { Button, Reply } from "../../reply/reply.js";
import { Writer } from "../../reply/writer.js";
import type { Course } from "./course.js";
import { JOIN_MOVES } from "./moves.js";
import { privateButton } from "./privately.js";
import { START } from "./start-links.js";

/** The post with the Join button, for the course's chat at that place. */
export function invitation(course: Course, chat: number, context: ActionContext): Reply {
  const { words } = context;
  const group = course.row.chats[chat]?.group;
  const writer = new Writer(words);
  writer.verdict("🎓", group ? "course-title-group" : "course-title", { name: course.name, group: group ?? "" });
  writer.text("course-invitation");
  return { language: words.language, blocks: writer.blocks, buttons: [[joinButton(course, chat, context)]] };
}

export function joinButton(course: Course, chat: number, { caller, can, words }: ActionContext): Button {
  const label = words.plain("button-course-join");
  const begin = JOIN_MOVES.invocation("begin", { course: course.id, chat });
  // The button outlives the upload of a roster, so its form has to suit both cases.
  const form = {
    title: label,
    label: words.plain("join-form-label"),
    blocks: [{ kind: "text", text: words.rich("join-form-hint") }],
  } as const;
  return {
    ...privateButton(caller, label, begin, `${START.join}${chat}-${course.id}`),
    ...(can.openForms && { form }),
  };
}
