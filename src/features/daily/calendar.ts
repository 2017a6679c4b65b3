// A chat's clock. A date is written as in 2027-01-31, so dates compare as text.
import { DateTime } from "luxon";

export const DEFAULT_ZONE = "UTC";

export interface Clock {
  /** Since midnight. */
  readonly minute: number;
  readonly zone: string;
}

export interface Occasion {
  readonly date: string;
  readonly atMs: number;
}

export function dateAt(atMs: number, zone: string): string {
  return DateTime.fromMillis(atMs, { zone }).toISODate() as string;
}

export function dateAfter(date: string, days = 1): string {
  return DateTime.fromISO(date, { zone: "UTC" }).plus({ days }).toISODate() as string;
}

/** The first time from `fromMs` on at which the clock shows its minute, on a date after `lastDate`. */
export function nextOccasion(clock: Clock, fromMs: number, lastDate = ""): Occasion {
  for (let date = dateAfter(dateAt(fromMs, clock.zone), -1); ; date = dateAfter(date)) {
    const atMs = timeOn(date, clock);
    if (atMs >= fromMs && date > lastDate) return { date, atMs };
  }
}

/** A minute that daylight saving skips comes as much later, and one that it repeats counts the first time. */
function timeOn(date: string, { minute, zone }: Clock): number {
  const local = DateTime.fromISO(`${date}T${timeText(minute)}`, { zone });
  return Math.min(...local.getPossibleOffsets().map((time) => time.toMillis()));
}

/** `09:00` */
export function timeText(minute: number): string {
  return [Math.floor(minute / 60), minute % 60].map((part) => String(part).padStart(2, "0")).join(":");
}

export function timeAt(atMs: number, zone: string): string {
  const { hour, minute } = DateTime.fromMillis(atMs, { zone });
  return timeText(hour * 60 + minute);
}
