import * as z from "zod";
import type { PlainPhrase } from "./phrase.js";
import { LEVELS } from "./question.js";

export const LEVEL = z.literal(LEVELS);

const PHRASE: z.ZodType<PlainPhrase> = z.lazy(() =>
  z.union([
    z.object({ math: z.string() }),
    z.object({ id: z.string(), args: z.record(z.string(), PHRASE) }),
    z.string(),
    z.array(PHRASE),
    z.object({ decimal: z.string() }),
  ]),
);

const OPTION = z.object({ text: PHRASE, mistake: z.string().optional() });

const TYPED = z.object({
  fields: z.array(z.string()),
  /** In decimal. */
  modulus: z.string().optional(),
  prompt: PHRASE.optional(),
  /** Wrong answers that are no option, for naming the mistake of one who types them. */
  unshown: z.array(OPTION),
  /** Several answers are right, and only the kind's own code can tell which. */
  needsJudge: z.boolean(),
});

/** All that decides what is asked and what is right, so that no change in its kind can alter a running question. */
const DRAWN = z.object({
  form: z.string().optional(),
  facts: z.record(z.string(), PHRASE),
  /** In the order in which they are shown. */
  options: z.array(OPTION),
  correct: z.number(),
  typed: TYPED.optional(),
});

/** A question in no language, as a game, a practice record or a button holds it. */
export const QUESTION = z.object({
  kind: z.string(),
  version: z.number(),
  seed: z.string(),
  level: LEVEL,
  /** Where it is absent, the question is drawn from its seed, which only that version of its kind can do. */
  drawn: DRAWN.optional(),
});

export type StoredQuestion = z.infer<typeof QUESTION>;
export type DrawnQuestion = z.infer<typeof DRAWN>;
export type DrawnOption = z.infer<typeof OPTION>;
