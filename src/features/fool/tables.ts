import * as z from "zod";
import { LANGUAGE } from "../../chat/tables.js";
import { ROUND_METHODS } from "../../engine/primality/test-primality.js";
import type { RowsOf } from "../../store/store.js";
import { after, collections, DAY_SECONDS, type Footprint, records } from "../../store/table.js";

/** What is fixed when a contest starts. */
const CONTEST = z.object({
  id: z.string(),
  language: LANGUAGE,
  test: z.enum(ROUND_METHODS),
  bases: z.array(z.number()).readonly(),
  /** The least valid entry, where that is certain. */
  least: z.number().optional(),
  seconds: z.number(),
  /** When the command that started it was sent. */
  askedAtMs: z.number(),
  /** The one player of a private chat. */
  soloId: z.string().optional(),
});

const ENTRY = z.object({
  contestId: z.string(),
  userId: z.string(),
  name: z.string(),
  n: z.number(),
  factors: z.array(z.number()),
  isValid: z.boolean(),
  sentAtMs: z.number(),
  receivedAtMs: z.number(),
  requestId: z.string(),
});

export type Contest = Readonly<z.infer<typeof CONTEST>>;
export type ContestEntry = Readonly<z.infer<typeof ENTRY>>;

// A player's trace names the chat or the forum topic, so what is personal is kept by that and not by the contest.
const PLACE = "<chat or topic>";
const idsOf = ({ chats }: Footprint): readonly string[] => chats;

export const FOOL_TABLES = {
  contests: records({
    name: "contest",
    id: PLACE,
    holds: "The latest `/fool`: its test, bases and time; in a private chat, its user's id",
    schema: CONTEST,
    keptSeconds: DAY_SECONDS,
    owner: { idsOf, userOf: (_, contest) => contest?.soloId },
  }),
  contestStarters: records({
    name: "contest-starter",
    id: PLACE,
    holds: "The id of whoever started the contest that is running there",
    until: "its end",
    schema: z.object({ contestId: z.string(), userId: z.string() }),
    keptSeconds: DAY_SECONDS,
    owner: { idsOf, userOf: (_, starter) => starter?.userId },
  }),
  contestEntries: collections({
    name: "contest-entries",
    id: PLACE,
    field: "<contest> <number> <user id>",
    holds: "The display name, the number's factors, whether it is valid, and when it came",
    until: "the next contest there",
    schema: ENTRY,
    keptSeconds: DAY_SECONDS,
    owner: { idsOf, userOf: ({ field }) => after(field, " ", 2) },
  }),
  contestEvents: collections({
    name: "contest-events",
    id: "<contest>",
    field: "<event>",
    holds: "When it is due, was stopped, or ended",
    schema: z.object({ atMs: z.number() }),
    keptSeconds: DAY_SECONDS,
  }),
};

declare module "../../store/store.js" {
  interface Store extends RowsOf<typeof FOOL_TABLES> {}
}
