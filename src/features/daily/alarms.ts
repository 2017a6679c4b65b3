import type { PlatformName } from "../../chat/caller.js";
import type { Alarm } from "../../chat/command.js";
import type { Store } from "../../store/store.js";
import { after } from "../../store/table.js";
import { MOVES } from "./moves.js";

/** The one that has waited longest comes first. A damaged schedule does not hold up the others. */
export async function dueAlarms(store: Store, platform: PlatformName, nowMs: number): Promise<Alarm[]> {
  const alarms: { atMs: number; alarm: Alarm }[] = [];
  for await (const page of store.dailies.scanSlots(platform)) {
    for (const [audience, { row }] of page) {
      if (!row?.due || row.due.atMs > nowMs) continue;
      const { chat, serverId, botName, language: locale, due } = row;
      const userId = chat.kind === "private" ? after(audience, ":", 1) : undefined;
      const run = MOVES.invocation("post", { audience, date: due.date });
      alarms.push({ atMs: due.atMs, alarm: { chat, serverId, botName, locale, userId, run } });
    }
  }
  return alarms.sort((a, b) => a.atMs - b.atMs).map(({ alarm }) => alarm);
}
