import * as z from "zod";
import type { RowsOf } from "../../store/store.js";
import { collections } from "../../store/table.js";
import { LEVEL } from "../../teaching/questions/schema.js";
import { inCoursesOf } from "../course/tables.js";
import { VARIANT } from "./problems/schema.js";

const HOMEWORK = z.object({
  /** Its name can be used again once it is deleted, and this cannot. */
  id: z.string(),
  name: z.string(),
  problems: z.array(z.string()),
  level: LEVEL,
  tries: z.number(),
  /** For the numbers of those who join later. */
  seed: z.string(),
  setAtMs: z.number(),
  dueAtMs: z.number(),
  /** The request that last moved the deadline of the whole class. */
  movedBy: z.string().optional(),
});

const TRY = z.object({
  /** From 0. */
  problem: z.number(),
  requestId: z.string(),
  sentAtMs: z.number(),
  markedAtMs: z.number(),
  /** The start of what was sent. */
  text: z.string(),
  isRight: z.boolean(),
  mistake: z.string().optional(),
  /** It was wrong, but sent before its problem had been shown, and so used up no try. */
  isFree: z.boolean().optional(),
});

const WORK = z.object({
  userId: z.string().optional(),
  tries: z.array(TRY),
  /** For each problem, the tries that /forgetme has erased. */
  spent: z.array(z.number()).optional(),
  isReminded: z.boolean().optional(),
  hasSeenSolutions: z.boolean().optional(),
});

/** What the alarm clock has to know of a homework without reading its course. */
const AGENDA = z.object({
  course: z.string(),
  homework: z.string(),
  /** The places among the course's chats of those that have still to be told of it. */
  untold: z.array(z.number()),
  remindAtMs: z.number().optional(),
  /** The class's and each extension's, as they were set. */
  deadlines: z.array(z.number()),
  /** Staff know of the outages that had ended by then. */
  toldUntilMs: z.number(),
});

export type Homework = Readonly<z.infer<typeof HOMEWORK>>;
export type HomeworkTry = Readonly<z.infer<typeof TRY>>;
export type HomeworkWork = Readonly<z.infer<typeof WORK>>;
export type Agenda = Readonly<z.infer<typeof AGENDA>>;

export const HOMEWORK_TABLES = {
  homework: collections({
    name: "homework",
    id: "<course>",
    field: "<name>",
    holds: "Its problems, level, tries and deadline",
    schema: HOMEWORK,
  }),
  variants: collections({
    name: "variants",
    id: "<course>",
    field: "<homework> <batch>",
    holds: "The numbers of ten seats, written once",
    schema: z.object({ seats: z.array(z.array(VARIANT)) }),
  }),
  work: collections({
    name: "work",
    id: "<course>",
    field: "<homework> <member>",
    holds: "The student's id, and each try: when it was sent, the start of its text, and whether it was right",
    schema: WORK,
    owner: {
      idsOf: inCoursesOf,
      userOf: (_, row) => row?.userId,
      leaves({ tries, spent = [], isReminded, hasSeenSolutions }) {
        const length = Math.max(spent.length, ...tries.map(({ problem }) => problem + 1));
        const counts = Array.from({ length }, (_, problem) => triesUsed({ tries, spent }, problem));
        return { tries: [], spent: counts, isReminded, hasSeenSolutions };
      },
    },
  }),
  agendas: collections({
    name: "homework-agenda",
    id: "<platform>",
    field: "<homework>",
    holds: "Its deadlines, and what has still to be posted about it",
    schema: AGENDA,
  }),
};

declare module "../../store/store.js" {
  interface Store extends RowsOf<typeof HOMEWORK_TABLES> {}
}

export function triesUsed({ tries, spent }: Pick<HomeworkWork, "tries" | "spent">, problem: number): number {
  return (spent?.[problem] ?? 0) + tries.filter((one) => one.problem === problem && !one.isFree).length;
}
