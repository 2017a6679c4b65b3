import type { Judgement, QuestionRef } from "../../teaching/questions/question.js";
import type { Topic } from "../../teaching/questions/topics.js";
import type { Skills } from "./schedule.js";

/** All that practice keeps of a person. No ranking or report reads it. */
export interface PracticeRecord {
  /** The seed of the request that wrote it. */
  readonly revision: string;
  readonly skills: Skills;
  readonly turn?: Turn;
}

/** The latest question. Its buttons carry its id, and work for nobody whose record has another. */
export interface Turn {
  readonly id: string;
  readonly ref: QuestionRef;
  /** Unset: all topics. */
  readonly topic?: Topic;
  readonly chatId: string;
  readonly shownAtMs: number;
  readonly hints: number;
  /** The options of a typed question were asked for. */
  readonly hasOptions: boolean;
  /** Unset while the question is open. */
  readonly result?: Judgement | "gave-up";
}
