import * as z from "zod";
import { OWNED_BY_ID } from "../table.js";
import { collections, records } from "./define.js";

export const PEOPLE_TABLES = {
  forgetRequests: records({
    name: "forgetting",
    id: "<user>",
    holds: "The `/forgetme` that awaits its confirmation",
    version: 1,
    schema: z.object({ requestId: z.string() }),
    keptSeconds: 10 * 60,
  }),
  forgotten: collections({
    name: "forgotten",
    id: "<digest of a user>",
    field: "<time>",
    holds: "Nothing. `restore` leaves out what that person had before then",
    version: 1,
    schema: z.object({}),
  }),
  purges: collections({
    name: "purges",
    field: "<time>",
    holds: "Nothing. What was erased then may still be in the database's files",
    until: "the files are rewritten",
    version: 1,
    schema: z.object({}),
    isLocal: true,
  }),
  /** A trace is added before the row that it leads to. */
  traces: collections({
    name: "person",
    id: "<user>",
    field: "<chat or game>",
    holds: "Where `/forgetme` has to look",
    version: 1,
    schema: z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("chat"), chatKey: z.string(), isPrivate: z.boolean() }),
      z.object({ kind: z.literal("game"), gameId: z.string(), stageKey: z.string() }),
    ]),
    owner: OWNED_BY_ID,
  }),
};
