import * as z from "zod";
import type { PracticeRecord } from "../../features/practice/record.js";
import { TOPICS } from "../../teaching/questions/topics.js";
import { DAY_SECONDS, OWNED_BY_ID } from "../table.js";
import { records } from "./define.js";
import { LEVEL, QUESTION } from "./shapes.js";

const SKILL = z.object({
  card: z.object({
    due: z.number(),
    last_review: z.number(),
    stability: z.number(),
    difficulty: z.number(),
    elapsed_days: z.number(),
    scheduled_days: z.number(),
    learning_steps: z.number(),
    reps: z.number(),
    lapses: z.number(),
    state: z.number(),
  }),
  level: LEVEL,
  asked: z.number(),
  right: z.number(),
  last: z.enum(["solved", "helped", "shown", "failed"]),
});

const JUDGEMENT = z.object({
  isRight: z.boolean(),
  mistake: z.string().optional(),
  answer: z.string(),
  remark: z.string().optional(),
});

const TURN = z.object({
  id: z.string(),
  ref: QUESTION,
  topic: z.enum(TOPICS).optional(),
  chatId: z.string(),
  shownAtMs: z.number(),
  hints: z.number(),
  hasOptions: z.boolean(),
  result: z.union([JUDGEMENT, z.literal("gave-up")]).optional(),
});

export const PRACTICE_TABLES = {
  practice: records<PracticeRecord>({
    name: "practice",
    id: "<user>",
    holds: "The schedule of each skill, and the latest question",
    version: 1,
    schema: z.object({ revision: z.string(), skills: z.record(z.string(), SKILL), turn: TURN.optional() }),
    keptSeconds: 365 * DAY_SECONDS,
    owner: OWNED_BY_ID,
  }),
  practiceClaims: records({
    name: "practice-claim",
    id: "<revision>",
    holds: "Which request may change that record",
    version: 1,
    schema: z.object({ by: z.string() }),
    // If a worker dies between its claim and its write, this is how long the person waits.
    keptSeconds: 60,
  }),
};
