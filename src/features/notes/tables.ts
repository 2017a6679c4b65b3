import * as z from "zod";
import type { RowsOf } from "../../store/store.js";
import { collections, OWNED_BY_ID } from "../../store/table.js";

/** A run is written before its note and deleted after it, so a note always has its run. */
export const NOTES_TABLES = {
  notes: collections({
    name: "notes",
    id: "<user>",
    field: "<run's digest>",
    holds: "The problem of a kept run, its size, and when it was kept",
    until: "they remove it",
    schema: z.object({ line: z.string(), size: z.number(), keptAtMs: z.number() }),
    owner: OWNED_BY_ID,
  }),
  noteRuns: collections({
    name: "note-runs",
    id: "<user>",
    field: "<run's digest>",
    holds: "Its answer, working and pictures: JSON, deflated, in Base64",
    until: "they remove it",
    schema: z.object({ packed: z.string() }),
    owner: OWNED_BY_ID,
  }),
};

declare module "../../store/store.js" {
  interface Store extends RowsOf<typeof NOTES_TABLES> {}
}
