import * as z from "zod";
import type { RowsOf } from "../../store/store.js";
import { DAY_SECONDS, OWNED_BY_ID, records } from "../../store/table.js";
import { LEVEL, QUESTION } from "../../teaching/questions/schema.js";

/** `solved` is right with no help. `shown` is right, but after the full trace. */
const OUTCOME = z.enum(["solved", "helped", "shown", "failed"]);

const SKILL = z.object({
  /** ts-fsrs's card, with its dates in milliseconds. */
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
  /** Of its next question. */
  level: LEVEL,
  asked: z.number(),
  right: z.number(),
  last: OUTCOME,
});

const JUDGEMENT = z.object({
  isRight: z.boolean(),
  mistake: z.string().optional(),
  answer: z.string(),
  remark: z.string().optional(),
});

/** The latest question. Its buttons carry its id, and work for nobody whose record has another. */
const EXERCISE = z.object({
  id: z.string(),
  ref: QUESTION,
  /** Its session's subjects, with spaces between, or `mistakes`. Unset: what has been taught. */
  topic: z.string().optional(),
  chatId: z.string(),
  shownAtMs: z.number(),
  hints: z.number(),
  /** The options of a typed question were asked for. */
  hasOptions: z.boolean(),
  /** Its session is in a place where nothing can be typed, so options come unasked. */
  isByButtons: z.boolean().optional(),
  /** Unset while the question is open. */
  result: z.union([JUDGEMENT, z.literal("gave-up")]).optional(),
});

const STEP = z.object({ name: z.string(), outcome: OUTCOME, isNew: z.boolean(), isImproved: z.boolean() });

const COURSE = z.object({
  /** By the name of their kind, or of their oral question. A skill that was never asked about is absent. */
  skills: z.record(z.string(), SKILL),
  /** The answers of the latest session. */
  session: z.array(STEP).optional(),
});

const DEFENCE = COURSE.extend({
  /** Empty: what has been taught. */
  topics: z.array(z.string()),
  /** Unset once the session is over. `count` is the session's length. */
  turn: z.object({ id: z.string(), question: z.string(), count: z.number(), isRevealed: z.boolean() }).optional(),
});

/** The days in a row with an answer, up to `date`. */
const STREAK = z.object({ date: z.string(), days: z.number(), best: z.number() });

/** All that practice keeps of a person. No ranking or report reads it. */
const RECORD = COURSE.extend({
  /** The seed of the request that wrote it. */
  revision: z.string(),
  turn: EXERCISE.optional(),
  oral: DEFENCE.optional(),
  streak: STREAK.optional(),
});

export type Outcome = z.infer<typeof OUTCOME>;
export type SessionStep = Readonly<z.infer<typeof STEP>>;
export type PracticeCourse = Readonly<z.infer<typeof COURSE>>;
export type Defence = Readonly<z.infer<typeof DEFENCE>>;
export type Streak = Readonly<z.infer<typeof STREAK>>;
export type Skill = Readonly<z.infer<typeof SKILL>>;
export type Skills = PracticeRecord["skills"];
export type Exercise = Readonly<z.infer<typeof EXERCISE>>;
export type PracticeRecord = Readonly<z.infer<typeof RECORD>>;

export const PRACTICE_TABLES = {
  practice: records({
    name: "practice",
    id: "<user>",
    holds: "The schedule of each skill, the latest question and session, and the streak",
    schema: RECORD,
    keptSeconds: 365 * DAY_SECONDS,
    owner: OWNED_BY_ID,
  }),
  practiceClaims: records({
    name: "practice-claim",
    id: "<revision>",
    holds: "Which request may change that record",
    schema: z.object({ by: z.string() }),
    // If a worker dies between its claim and its write, this is how long the person waits.
    keptSeconds: 60,
  }),
};

declare module "../../store/store.js" {
  interface Store extends RowsOf<typeof PRACTICE_TABLES> {}
}
