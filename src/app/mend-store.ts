import { mendTallies } from "../commands/study/records/recount.js";
import { StartupError } from "../queue/ports.js";
import { UnreadableRowError } from "../store/format.js";
import type { Store } from "../store/store.js";

/** Brings the tables that are made from others up to date. It runs before a worker starts, and after a restore. */
export async function mendStore(store: Store): Promise<void> {
  try {
    await mendTallies(store);
  } catch (error) {
    if (!(error instanceof UnreadableRowError)) throw error;
    const { table, laterVersion } = error;
    throw new StartupError(laterVersion ? "startup-later-row" : "startup-damaged-row", {
      table,
      version: String(laterVersion),
    });
  }
}
