import * as z from "zod";
import type { RowsOf } from "../../store/store.js";
import { collections } from "../../store/table.js";

const OWN_QUESTION = z.object({
  text: z.string(),
  options: z.array(z.string()).readonly(),
  correct: z.number(),
  explanation: z.string().optional(),
});

const QUESTION_SET = z.object({
  name: z.string(),
  count: z.number(),
  /** The request that stored it, and the length of the set that it replaced. If that runs again, it says the same. */
  upload: z.string(),
  replacedCount: z.number().optional(),
});

export type QuestionSet = Readonly<z.infer<typeof QUESTION_SET>>;

export const QUESTION_SET_TABLES = {
  questionSets: collections({
    name: "question-sets",
    id: "<course>",
    field: "<name>",
    holds: "The name and length of a set of the lecturer's own questions",
    schema: QUESTION_SET,
  }),
  /** Apart, so that a list of the sets does not read megabytes. */
  ownQuestions: collections({
    name: "own-questions",
    id: "<course>",
    field: "<name>",
    holds: "That set's questions, with their keys",
    schema: z.object({ questions: z.array(OWN_QUESTION).readonly() }),
  }),
};

declare module "../../store/store.js" {
  interface Store extends RowsOf<typeof QUESTION_SET_TABLES> {}
}
