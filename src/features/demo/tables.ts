import * as z from "zod";
import { BLOCKS, BUTTON, LANGUAGE } from "../../chat/tables.js";
import type { Language } from "../../reply/language.js";
import type { Block, Button } from "../../reply/reply.js";
import type { RowsOf } from "../../store/store.js";
import { collections, DAY_SECONDS, records } from "../../store/table.js";
import type { Slide } from "./slides.js";

/** A whole demo, computed and worded at its start, so that no press does arithmetic. */
export interface Lesson {
  readonly language: Language;
  readonly title: readonly Block[];
  readonly slides: readonly Slide[];
  readonly ending: readonly Block[];
  readonly endingButtons: readonly Button[];
}

export interface Demo extends Lesson {
  readonly starter: string;
}

const SLIDE = z.object({
  lead: BLOCKS,
  question: BLOCKS,
  options: z.array(z.object({ label: z.string(), why: BLOCKS.optional() })),
  right: z.number(),
  result: BLOCKS,
  reason: BLOCKS,
});

// As long as its buttons.
const DEMO_LIFE_SECONDS = 30 * DAY_SECONDS;

export const DEMO_TABLES = {
  demos: records<Demo>({
    name: "demo",
    id: "<demo>",
    holds: "The lesson, and its starter's digest",
    schema: z.object({
      language: LANGUAGE,
      title: BLOCKS,
      slides: z.array(SLIDE),
      ending: BLOCKS,
      endingButtons: z.array(BUTTON),
      starter: z.string(),
    }),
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
