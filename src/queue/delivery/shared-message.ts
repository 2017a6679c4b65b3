import { startOfText } from "../../reply/fit.js";
import type { Language } from "../../reply/language.js";
import type { Block, KeyedReply } from "../../reply/reply.js";
import { wordsFor } from "../../reply/words.js";
import type { Message } from "../jobs.js";
import type { PendingMessage } from "./deliverer.js";

const MAX_NAMES = 3;
const MAX_NAME_LENGTH = 24;
const BUTTONS_EACH = 2;

/** Messages with one and the same answer. */
type SameAnswer = readonly [PendingMessage, ...PendingMessage[]];

/** One message for as many of the messages as fit, the first among them. Equal answers are given once. */
export function share(
  batch: SameAnswer,
  fits: (reply: KeyedReply) => boolean,
): { message: Message; batch: readonly PendingMessage[] } {
  const byAnswer = new Map<string, SameAnswer>();
  for (const pending of batch) {
    const answer = JSON.stringify(pending.message.reply);
    const group = byAnswer.get(answer);
    byAnswer.set(answer, group ? [...group, pending] : [pending]);
  }
  const [first = batch, ...rest] = byAnswer.values();
  const { message } = first[0];
  const taken = [first];
  for (const group of rest) if (fits(together([...taken, group], message.reply.language))) taken.push(group);
  const reply = taken.length > 1 ? together(taken, message.reply.language) : once(first, fits);
  return { message: { ...message, reply }, batch: taken.flat() };
}

function together(answers: readonly SameAnswer[], language: Language): KeyedReply {
  const blocks: Block[] = [{ kind: "text", text: wordsFor(language).rich("shared-intro") }];
  for (const [index, group] of answers.entries()) {
    const heading = wordsFor(language).rich("shared-answer", { number: index + 1, names: namesOf(group) });
    blocks.push({ kind: "gap" }, { kind: "text", text: heading }, ...group[0].message.reply.blocks);
  }
  const buttons = answers.map(([{ message }], index) =>
    (message.reply.buttons ?? [])
      .flat()
      .slice(0, BUTTONS_EACH)
      .map(({ label, key }) => ({ label: `${index + 1} · ${label}`, key })),
  );
  return { language, blocks, buttons };
}

/** An answer with no room to spare stays as it is. */
function once(group: SameAnswer, fits: (reply: KeyedReply) => boolean): KeyedReply {
  const { reply } = group[0].message;
  if (group.length === 1) return reply;
  const text = wordsFor(reply.language).rich("shared-same-answer", { names: namesOf(group) });
  const named: KeyedReply = { ...reply, blocks: [...reply.blocks, { kind: "gap" }, { kind: "text", text }] };
  return fits(named) ? named : reply;
}

function namesOf(group: SameAnswer): string {
  const names = [...new Set(group.map(({ message }) => startOfText(message.asker?.trim() || "?", MAX_NAME_LENGTH)))];
  const shown = names.slice(0, MAX_NAMES).join(", ");
  return names.length > MAX_NAMES ? `${shown} +${names.length - MAX_NAMES}` : shown;
}
