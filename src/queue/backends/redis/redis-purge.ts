import type { Redis } from "ioredis";
import type { Store } from "../../../store/store.js";

// Rewriting takes a fork of the server, so the erasures of an hour share one. By then their own jobs are gone too.
const WAIT_MS = 3_600_000;

/** Has Redis write its append-only file anew after an erasure. Its snapshots follow by their own schedule. */
export async function purgeIfDue(redis: Redis, store: Store): Promise<void> {
  const due = [...(await store.purges.read("")).keys()].filter((atMs) => Number(atMs) < Date.now() - WAIT_MS);
  if (due.length === 0) return;
  try {
    if (/^aof_enabled:1/m.test(await redis.info("persistence"))) await redis.bgrewriteaof();
  } catch (error) {
    // A hosted server keeps its files to itself.
    if (!/NOPERM|unknown command/.test(String(error))) throw error;
  }
  await store.purges.deleteFields("", due);
}
