import { type Log, StartupError } from "../chat/ports.js";
import { FEATURES } from "../features/list.js";
import { UnreadableRowError } from "../store/storage.js";
import type { Store } from "../store/store.js";

/** Brings the tables that are made from others up to date. It runs before a worker starts, and after a restore. */
export async function mendStore(store: Store, log: Log): Promise<void> {
  try {
    for (const feature of FEATURES) {
      const damaged = await feature.mend?.(store);
      if (damaged) log.error({ damaged }, "left damaged rows out of the tables that are made from them");
    }
  } catch (error) {
    if (!(error instanceof UnreadableRowError)) throw error;
    throw new StartupError("startup-later-row", { table: error.table, version: String(error.laterVersion) });
  }
}
