import { numbersOf } from "../../algorithms/question-bank.js";
import { topicOf } from "../../algorithms/question-kinds.js";
import { isOwn, OWN } from "../../teaching/questions/own.js";
import type { StoredQuestion } from "../../teaching/questions/schema.js";
import type { Offer, QuizAnswer } from "./tables.js";

type Given = Pick<QuizAnswer, "gameId" | "index" | "userId" | "atMs" | "choice">;

/** The choice of an option, judged. */
export function answerTo(question: StoredQuestion, given: Given): QuizAnswer {
  const { options, correct } = numbersOf(question);
  const { choice } = given;
  const topic = isOwn(question) ? OWN : topicOf(question.kind);
  return { ...given, topic, isRight: choice === correct, mistake: options[choice]?.mistake };
}

export function offerOf(question: StoredQuestion): Offer {
  const { options, correct } = numbersOf(question);
  const wrong = options.filter((_, place) => place !== correct);
  return { kind: question.kind, mistakes: wrong.map(({ mistake = "" }) => mistake) };
}
