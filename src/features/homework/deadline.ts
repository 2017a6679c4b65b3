// Reading a deadline as a lecturer types it.
import { GB } from "chrono-node/en";
import { casual as russian } from "chrono-node/ru";
import { DateTime, type DurationLikeObject } from "luxon";
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";

const UNITS = {
  seconds: /^(?:s|secs?|seconds?|с|сек|секунд[аыу]?)$/,
  minutes: /^(?:m|mins?|minutes?|м|мин|минут[аыу]?)$/,
  hours: /^(?:h|hrs?|hours?|ч|час(?:а|ов)?)$/,
  days: /^(?:d|days?|д|дн|день|дня|дней|сут(?:ки|ок)?)$/,
  weeks: /^(?:w|wks?|weeks?|н|нед|недел[яиюь])$/,
};
const LEAD_IN = /^(?:by|until|till|on|in|for|до|к|ко|на|через)\s+|^\+/;
const SPAN = /^(?:\d+\s?\p{L}+\.?\s?)+$/u;
const SPAN_PART = /(\d+)\s?(\p{L}+)/gu;
const SLASHED = /(?<![\d/])(\d\d?)\/(\d\d?)(?![\d])/;
const DOTTED = /^(\d\d?)\.(\d\d?)(?:\.(\d{4}|\d\d))?\.?(?: ?г\.?)?(?=$|[\s,])/;
const MIDNIGHT = /\b(?:24:00|midnight)|(?:в )?полночь/;
// The library knows `до вторника`, but not `ко вторнику`.
const DATIVE = /(?<=ник|четверг)у/;
const END_OF_DAY = { hour: 23, minute: 59, second: 59 };

export interface DeadlineClock {
  readonly zone: string;
  readonly nowMs: number;
  /** What a span such as `3d` is added to. Default: now. */
  readonly fromMs?: number;
}

/** Nothing if the text, as a whole, is no deadline. A day with no time lasts to its end. */
export function findDeadline(typed: string, { zone, nowMs, fromMs = nowMs }: DeadlineClock): number | undefined {
  const text = typed
    .toLowerCase()
    .replace(/\p{Pd}/gu, "-")
    .replace(/["'«»“”]|,$/g, "")
    .trim()
    .replace(LEAD_IN, "");
  const span = spanOf(text);
  if (span)
    return DateTime.fromMillis(Math.ceil(fromMs / 1000) * 1000, { zone })
      .plus(span)
      .toMillis();
  const [, first = "", second = first] = SLASHED.exec(text) ?? [];
  if (Number(first) !== Number(second) && Math.max(Number(first), Number(second)) <= 12) {
    throw new InputError("bad-option", "homework-ambiguous-date", { typed: excerpt(typed) });
  }
  const now = DateTime.fromMillis(nowMs, { zone });
  return momentOf(withIsoDate(text, now).replace(MIDNIGHT, "23:59:59").replace(DATIVE, ""), now);
}

function spanOf(text: string): DurationLikeObject | undefined {
  if (!SPAN.test(text)) return undefined;
  const span: Record<string, number> = {};
  for (const [, amount, word = ""] of text.matchAll(SPAN_PART)) {
    const [unit] = Object.entries(UNITS).find(([, pattern]) => pattern.test(word)) ?? [];
    if (!unit || unit in span || Number(amount) > 1e6) return undefined;
    span[unit] = Number(amount);
  }
  return span;
}

/** With dots, the day comes first in both languages, and a time after the date may have a dot too. */
function withIsoDate(text: string, now: DateTime): string {
  const [whole, day = "", month = "", year] = DOTTED.exec(text) ?? [];
  if (!whole) return text.replace(/(?<=\s\d\d?)\.(?=\d\d$)/, ":");
  const inYear = (number: number | string): string => `${number}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
  const coming = inYear(now.year) < (now.toISODate() ?? "") ? now.year + 1 : now.year;
  return inYear(year ? year.padStart(4, "20") : coming) + text.slice(whole.length).replace(/(?<=\d)\.(?=\d\d$)/, ":");
}

/** The library finds the fields, and the zone's own rules turn them into a time. */
function momentOf(text: string, now: DateTime): number | undefined {
  const reference = { instant: now.toJSDate(), timezone: now.offset };
  for (const parser of [GB, russian]) {
    const [found] = parser.parse(text, reference, { forwardDate: true });
    if (!found || found.text.trim() !== text || found.end) continue;
    const { start } = found;
    if (!(["day", "weekday", "hour"] as const).some((part) => start.isCertain(part))) continue;
    if (start.isCertain("timezoneOffset") && start.isCertain("hour")) return start.date().getTime();
    const [year, month, day, hour, minute, second] = (
      ["year", "month", "day", "hour", "minute", "second"] as const
    ).map((part) => start.get(part) ?? 0);
    const time = start.isCertain("hour") ? { hour, minute, second } : END_OF_DAY;
    const moment = DateTime.fromObject({ year, month, day, ...time }, { zone: now.zone });
    if (moment.isValid)
      return (
        moment <= now && start.isCertain("weekday") && !start.isCertain("day") ? moment.plus({ weeks: 1 }) : moment
      ).toMillis();
  }
  return undefined;
}
