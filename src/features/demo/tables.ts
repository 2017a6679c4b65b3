import * as z from "zod";
import { BLOCKS, BUTTON, LANGUAGE } from "../../chat/tables.js";
import type { RowsOf } from "../../store/store.js";
import { collections, DAY_SECONDS, records } from "../../store/table.js";

/** One question, worded. */
const SLIDE = z.object({
  /** What is stated before it. */
  lead: BLOCKS,
  question: BLOCKS,
  /** `why` names the mistake behind a wrong option. */
  options: z.array(z.object({ label: z.string(), why: BLOCKS.optional() })),
  right: z.number(),
  /** What stays on the board once the answer is out. */
  result: BLOCKS,
  reason: BLOCKS,
});

/** A whole demo, computed and worded at its start, so that no press does arithmetic. */
const LESSON = z.object({
  language: LANGUAGE,
  title: BLOCKS,
  slides: z.array(SLIDE),
  ending: BLOCKS,
  endingButtons: z.array(BUTTON),
});

export type Slide = Readonly<z.infer<typeof SLIDE>>;
export type Lesson = Readonly<z.infer<typeof LESSON>>;

// As long as its buttons.
const DEMO_LIFE_SECONDS = 30 * DAY_SECONDS;

export const DEMO_TABLES = {
  demos: records({
    name: "demo",
    id: "<demo>",
    holds: "The lesson, and its starter's digest",
    schema: LESSON.extend({ starter: z.string() }),
    keptSeconds: DEMO_LIFE_SECONDS,
  }),
  demoReveals: collections({
    name: "demo-revealed",
    id: "<demo>",
    field: "<slide>",
    holds: "The press that revealed it",
    schema: z.object({ requestId: z.string(), receivedAtMs: z.number() }),
    keptSeconds: DEMO_LIFE_SECONDS,
  }),
  demoVotes: collections({
    name: "demo-votes",
    id: "<demo>:<slide>",
    field: "<voter's digest>",
    holds: "The option",
    schema: z.object({ option: z.number() }),
    keptSeconds: DAY_SECONDS,
  }),
};

declare module "../../store/store.js" {
  interface Store extends RowsOf<typeof DEMO_TABLES> {}
}
