import { DateTime } from "luxon";
import type { Language } from "../../reply/language.js";

const LOCALES = { en: "en-GB", ru: "ru" } as const;

/** `Fri 15 Jan 2027, 18:00 (Europe/Moscow)`. Seconds are shown where it has any, since a deadline is kept to them. */
export function momentText(atMs: number, zone: string, language: Language): string {
  const time = DateTime.fromMillis(atMs, { zone, locale: LOCALES[language] });
  return `${time.toFormat(`ccc d MMM yyyy, HH:mm${time.second > 0 ? ":ss" : ""}`)} (${zone})`;
}

/** For a spreadsheet: `2027-01-15 18:00:00`. */
export function momentCell(atMs: number, zone: string): string {
  return DateTime.fromMillis(atMs, { zone }).toFormat("yyyy-MM-dd HH:mm:ss");
}
