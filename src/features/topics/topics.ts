import * as z from "zod";
import { topicOf } from "../../algorithms/question-kinds.js";
import { kindsIn, readSubjects, titleOf } from "../../algorithms/question-subjects.js";
import { inRows, runButton } from "../../chat/buttons.js";
import type { ActionContext } from "../../chat/command.js";
import { Moves } from "../../chat/moves.js";
import { mayManageChat, refuseNonAdmin } from "../../chat/refusals.js";
import { findSpelling } from "../../input/suggest.js";
import type { Reply } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import { Writer } from "../../reply/writer.js";
import { TOPICS, type Topic } from "../../teaching/questions/question.js";
import { Audience } from "./audience.js";

const KEYWORDS = { all: ["все", "всё"], none: ["off", "clear", "reset", "нет", "сброс", "ничего"] };

// A button says which way it sets its topic, so a double tap does not undo itself.
const TOPIC = z.object({ topic: z.enum(TOPICS) });
const MOVES = new Moves("topics", { tick: TOPIC, untick: TOPIC }, "move");

export const findMove = MOVES.doneBy(
  {
    tick: ({ topic }, context) => change(context, (taught) => [...taught, topic]),
    untick: ({ topic }, context) => change(context, (taught) => taught.filter((other) => other !== topic)),
  },
  ["tick", "untick"],
);

export async function act(text: string, context: ActionContext): Promise<Reply> {
  const { store, caller, words } = context;
  if (text.trim() === "") return checklist(await (await Audience.of(store, caller)).taught(), words);
  const keyword = findSpelling(text.trim(), KEYWORDS);
  const named = keyword ? { all: TOPICS, none: [] }[keyword] : kindsIn(readSubjects(text)).map(topicOf);
  return change(context, () => named);
}

async function change(context: ActionContext, edit: (taught: readonly Topic[]) => readonly Topic[]): Promise<Reply> {
  if (!mayManageChat(context)) {
    return { ...refuseNonAdmin(context, "topics-admins-only", "/topics basics fermat"), isAside: true };
  }
  const audience = await Audience.of(context.store, context.caller);
  const edited = edit(await audience.taught());
  const taught = TOPICS.filter((topic) => edited.includes(topic));
  await audience.setTaught(taught);
  return checklist(taught, context.words);
}

function checklist(taught: readonly Topic[], words: Words): Reply {
  const writer = new Writer(words);
  const markOf = (topic: Topic): string => (taught.includes(topic) ? "✅" : "▫️");
  writer.verdict("📚", "topics-title");
  for (const name of TOPICS) writer.text("topics-line", { mark: markOf(name), topic: titleOf(words, name), name });
  writer.gap();
  writer.text(taught.length > 0 ? "topics-some" : "topics-none");
  const buttons = TOPICS.map((topic) => {
    const run = MOVES.invocation(taught.includes(topic) ? "untick" : "tick", { topic });
    return runButton(`${markOf(topic)} ${words.plain(`button-topic-${topic}`)}`, "edit", run);
  });
  return { language: words.language, blocks: writer.blocks, buttons: inRows(buttons) };
}
