import { questionFor } from "../../algorithms/question-bank.js";
import type { Caller } from "../../chat/caller.js";
import type { ActionContext } from "../../chat/command.js";
import { InputError } from "../../input/input-error.js";
import type { Words } from "../../reply/words.js";
import type { Store } from "../../store/store.js";
import { optionLetter, optionLetters, readOptionLetter } from "../../teaching/questions/letters.js";
import type { Judgement, Question } from "../../teaching/questions/question.js";
import { readPractice } from "../records/stored/practice.js";
import type { Turn } from "./record.js";

// A number sent long after the question is more likely one to test.
const AWAITED_MS = 30 * 60_000;

/** Whether a message that is no command answers its sender's open question. */
export async function isPracticeAnswer(
  store: Store,
  {
    platform,
    user,
    chat,
    receivedAtMs,
    sentAtMs = receivedAtMs,
  }: Caller & Pick<ActionContext, "receivedAtMs" | "sentAtMs">,
  text: string,
  words: Words,
): Promise<boolean> {
  const turn = (await readPractice(store, { platform, userId: user.id }))?.turn;
  if (!turn || turn.result || turn.chatId !== chat.id || sentAtMs - turn.shownAtMs > AWAITED_MS) return false;
  try {
    return readAnswer(turn, text, words) !== undefined;
  } catch (error) {
    if (error instanceof InputError) return true;
    throw error;
  }
}

/** An option's letter, or a typed answer. A mistyped letter or number is an `InputError`; words are no answer at all. */
export function readAnswer(turn: Turn, text: string, words: Words): Judgement | undefined {
  const question = questionFor(turn.ref, words);
  const letters = optionLetters(words, question.options.length);
  const index = showsOptions(turn, question) ? readOptionLetter(text, letters) : undefined;
  if (index !== undefined) return judgeChoice(question, index, words);
  try {
    return question.typed?.check(text);
  } catch (error) {
    if (error instanceof InputError && /\p{L}{2}/u.test(text)) return undefined;
    throw error;
  }
}

export function judgeChoice({ options, correct }: Question, index: number, words: Words): Judgement {
  const option = options[index];
  if (!option) throw new RangeError(`the question has no option ${index}`);
  return { isRight: index === correct, mistake: option.mistake, answer: optionLetter(words, index) };
}

export function showsOptions(turn: Turn, question: Question): boolean {
  return turn.hasOptions || !question.typed;
}
