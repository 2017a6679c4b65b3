import * as z from "zod";
import type { RowsOf } from "../../store/store.js";
import { DAY_SECONDS, OWNED_BY_ID, records } from "../../store/table.js";

export const TOPIC_TABLES = {
  taught: records({
    name: "taught",
    id: "<group or user>",
    holds: "The topics that are ticked",
    schema: z.object({ topics: z.array(z.string()) }),
    owner: OWNED_BY_ID,
  }),
  seen: records({
    name: "seen",
    id: "<group or user>",
    holds: "Digests of the latest questions, so that none comes again",
    schema: z.object({ identities: z.array(z.string()) }),
    keptSeconds: 365 * DAY_SECONDS,
    owner: OWNED_BY_ID,
  }),
};

declare module "../../store/store.js" {
  interface Store extends RowsOf<typeof TOPIC_TABLES> {}
}
