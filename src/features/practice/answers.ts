import { questionFor } from "../../algorithms/question-bank.js";
import { InputError } from "../../input/input-error.js";
import type { Words } from "../../reply/words.js";
import {
  type Judgement,
  optionLetter,
  optionLetters,
  type Question,
  readOptionLetter,
} from "../../teaching/questions/question.js";
import type { Exercise } from "./tables.js";

/** An option's letter, or a typed answer. A mistyped letter or number is an `InputError`; words are no answer at all. */
export function readAnswer(exercise: Exercise, text: string, words: Words): Judgement | undefined {
  const question = questionFor(exercise.ref, words);
  const letters = optionLetters(words, question.options.length);
  const index = showsOptions(exercise, question) ? readOptionLetter(text, letters) : undefined;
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

export function showsOptions(exercise: Exercise, question: Question): boolean {
  return exercise.hasOptions || !question.typed;
}
