import { mendTallies } from "../features/records/stored/recount.js";
import { type Log, StartupError } from "../queue/ports.js";
import { UnreadableRowError } from "../store/format.js";
import type { Store } from "../store/store.js";

/** Brings the tables that are made from others up to date. It runs before a worker starts, and after a restore. */
export async function mendStore(store: Store, log: Log): Promise<void> {
  try {
    for (const chatKey of await store.answers.ids()) {
      const { damaged } = (await mendTallies(store, chatKey)) ?? {};
      if (damaged) log.error({ damaged }, "left damaged answers out of a chat's scores");
    }
  } catch (error) {
    if (!(error instanceof UnreadableRowError)) throw error;
    throw new StartupError("startup-later-row", { table: error.table, version: String(error.laterVersion) });
  }
}
