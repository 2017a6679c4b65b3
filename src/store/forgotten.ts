import { createHash } from "node:crypto";
import type { Store } from "./store.js";

type Person = { readonly platform: string; readonly userId: string };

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
