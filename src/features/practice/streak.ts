import type { ActionContext } from "../../chat/command.js";
import { userKeyOf } from "../../chat/settings.js";
import { DEFAULT_ZONE, dateAfter, dateAt } from "../daily/calendar.js";
import type { Streak } from "./tables.js";

/** The date on the person's own clock, which the bot knows only from their private `/daily`. */
export async function todayOf({ store, caller, receivedAtMs }: ActionContext): Promise<string> {
  const schedule = await store.dailies.get(caller.platform, userKeyOf(caller));
  return dateAt(receivedAtMs, schedule?.zone ?? DEFAULT_ZONE);
}

/** After an answer on that date. */
export function extended(streak: Streak | undefined, today: string): Streak {
  if (streak && streak.date >= today) return streak;
  const days = daysInRow(streak, today) + 1;
  return { date: today, days, best: Math.max(days, streak?.best ?? 0) };
}

/** A streak lasts until the end of the day after its last answer. */
export function daysInRow(streak: Streak | undefined, today: string): number {
  return streak && dateAfter(streak.date) >= today ? streak.days : 0;
}
