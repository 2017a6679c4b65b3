import * as z from "zod";
import { commandButton, runButton } from "../../chat/buttons.js";
import type { Caller } from "../../chat/caller.js";
import { Moves } from "../../chat/moves.js";
import type { Button } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import { MISTAKES } from "./names.js";

/** It names a question and no person: whoever presses, their own record decides. `value` is an option, a hint or a grade. */
const PRESS = z.object({ turn: z.string(), value: z.coerce.number() });
const PLAIN = z.object({});

const ON_QUESTION = {
  answer: PRESS,
  hint: PRESS,
  options: PRESS,
  "give-up": PRESS,
  solution: PRESS,
  next: PRESS,
  progress: PRESS,
  reveal: PRESS,
  grade: PRESS,
};

export const MOVES = new Moves(
  "practice",
  { ...ON_QUESTION, "in-private": PLAIN, "sent-privately": PLAIN, "not-sent": PLAIN },
  "step",
);

export type PracticePress = z.infer<typeof PRESS>;
export type QuestionMove = keyof typeof ON_QUESTION;

/** Every button edits its own message, so that a refusal reaches only the presser. */
export function practiceButton(label: string, { id }: { readonly id: string }, step: QuestionMove, value = 0): Button {
  return runButton(label, "edit", MOVES.invocation(step, { turn: id, value }));
}

export function labelled(words: Words, question: { readonly id: string }, step: QuestionMove): Button {
  return practiceButton(words.plain(`button-practice-${step}`), question, step);
}

/** Opens a session that only the presser sees. */
export function mistakesButton(words: Words, { chat }: Caller): Button {
  const label = words.plain("button-practice-mistakes");
  if (chat.kind === "private") return commandButton(label, "practice", MISTAKES);
  return runButton(label, "toast", MOVES.invocation("in-private", {}));
}
