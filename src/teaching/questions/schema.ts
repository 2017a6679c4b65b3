import * as z from "zod";
import type { PlainPhrase } from "./phrase.js";
import { LEVELS, type StoredQuestion } from "./question.js";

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

const OPTIONS = z.array(z.object({ text: PHRASE, mistake: z.string().optional() }));

const TYPED = z.object({
  fields: z.array(z.string()),
  modulus: z.string().optional(),
  prompt: PHRASE.optional(),
  unshown: OPTIONS,
  needsJudge: z.boolean(),
});

export const QUESTION: z.ZodType<StoredQuestion> = z.object({
  kind: z.string(),
  version: z.number(),
  seed: z.string(),
  level: LEVEL,
  drawn: z
    .object({ facts: z.record(z.string(), PHRASE), options: OPTIONS, correct: z.number(), typed: TYPED.optional() })
    .optional(),
});
