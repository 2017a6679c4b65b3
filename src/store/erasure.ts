import { createHash } from "node:crypto";
import * as z from "zod";
import type { RowsOf, Store } from "./store.js";
import { collections, type Footprint } from "./table.js";

export const ERASURE_TABLES = {
  forgotten: collections({
    name: "forgotten",
    id: "<digest of a user>",
    field: "<time>",
    holds: "Nothing. `restore` leaves out what that person had before then",
    schema: z.object({}),
  }),
  purges: collections({
    name: "purges",
    field: "<time>",
    holds: "Nothing. What was erased then may still be in the database's files",
    until: "the files are rewritten",
    schema: z.object({}),
    isLocal: true,
  }),
};

declare module "./store.js" {
  interface Store extends RowsOf<typeof ERASURE_TABLES> {}
}

type Person = Pick<Footprint, "platform" | "userId">;

/** Notes that all of a person's rows from before now are to stay erased. */
export async function noteForgotten(store: Store, person: Person): Promise<void> {
  await store.forgotten.add(digestOf(person), String(Date.now()), {});
}

/** Asks the backend to take what has been erased out of its files. */
export async function notePurge(store: Store): Promise<void> {
  await store.purges.add("", String(Date.now()), {});
}

/** When this person last asked to be forgotten, if ever. */
export async function forgottenAtMs(store: Store, person: Person): Promise<number | undefined> {
  const times = [...(await store.forgotten.read(digestOf(person))).keys()].map(Number);
  return times.length > 0 ? Math.max(...times) : undefined;
}

function digestOf({ platform, userId }: Person): string {
  return createHash("sha256").update(`forgotten ${platform} ${userId}`).digest("base64url");
}
