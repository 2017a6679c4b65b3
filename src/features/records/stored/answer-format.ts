import type { StoredAnswer } from "../../../store/tables/quiz.js";
import type { Answer } from "../../quiz/rules/scores.js";

export function fieldOf({ gameId, index, userId }: Answer): string {
  return `${gameId} ${index} ${userId}`;
}

export function toStored({ atMs, topic, choice, isRight, mistake }: Answer): StoredAnswer {
  const stored = [atMs, topic, choice, isRight ? 1 : 0] as const;
  return mistake ? [...stored, mistake] : stored;
}

export function fromStored([field, [atMs, topic, choice, isRight, mistake]]: readonly [string, StoredAnswer]): Answer {
  // A user's id may hold spaces.
  const first = field.indexOf(" ");
  const second = field.indexOf(" ", first + 1);
  const [gameId, userId] = [field.slice(0, first), field.slice(second + 1)];
  return {
    gameId,
    index: Number(field.slice(first + 1, second)),
    userId,
    atMs,
    topic,
    choice,
    isRight: isRight === 1,
    mistake,
  };
}
