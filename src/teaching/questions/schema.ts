import * as z from "zod";
import { LEVELS, type QuestionRef } from "./question.js";

export const LEVEL = z.literal(LEVELS);

export const QUESTION: z.ZodType<QuestionRef> = z.object({
  kind: z.string(),
  version: z.number(),
  seed: z.string(),
  level: LEVEL,
});
