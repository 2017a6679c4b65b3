// Reading a deadline, or the start of a period, as a lecturer types it.
import { GB, type ParsedResult } from "chrono-node/en";
import { casual as russian } from "chrono-node/ru";
import { DateTime, Duration, type DurationLikeObject } from "luxon";
import { excerpt } from "./excerpt.js";
import { InputError } from "./input-error.js";

const UNITS = {
  seconds: /^(?:s|secs?|seconds?|с|сек|секунд[аыу]?)$/,
  minutes: /^(?:m|mins?|minutes?|м|мин|минут[аыу]?)$/,
  hours: /^(?:h|hrs?|hours?|ч|час(?:а|ов)?)$/,
  days: /^(?:d|days?|д|дн|день|дня|дней|сут(?:ки|ок)?)$/,
  weeks: /^(?:w|wks?|weeks?|н|нед|недел[яиюь])$/,
  months: /^(?:mo|months?|мес|месяц(?:а|ев)?)$/,
};
const SPAN = /^(?:\d+\s?\p{L}+\.?\s?)+$/u;
const SPAN_PART = /(\d+)\s?(\p{L}+)/gu;
const SLASHED = /(?<![\d/])(\d\d?)\/(\d\d?)(?![\d])/;
const DOTTED = /^(\d\d?)\.(\d\d?)(?:\.(\d{4}|\d\d))?\.?(?: ?г\.?)?(?=$|[\s,])/;
const MIDNIGHT = /\b(?:24:00|midnight)|(?:в )?полночь/;
// The library knows `до вторника`, but not `ко вторнику`.
const DATIVE = /(?<=ник|четверг)у/;

/** Which way from now a text is read. */
interface Direction {
  readonly sign: 1 | -1;
  /** Words that add nothing to the moment. */
  readonly fillers: RegExp;
  /** The time of a day that is given with none, and of its midnight. */
  readonly edgeOfDay: string;
}

const AHEAD: Direction = {
  sign: 1,
  fillers: /^(?:by|until|till|on|in|for|до|к|ко|на|через)\s+|^\+/,
  edgeOfDay: "23:59:59",
};
const BACK: Direction = {
  sign: -1,
  fillers: /^(?:since|from|с|со|от|за)\s+|^(?:last|past|последние)\s+(?=\d)|^-|\s(?:ago|назад)$/g,
  edgeOfDay: "00:00:00",
};

export interface DeadlineClock {
  readonly zone: string;
  readonly nowMs: number;
  /** What a span such as `3d` is added to. Default: now. */
  readonly fromMs?: number;
}

/** Nothing if the text, as a whole, is no deadline. A day with no time lasts to its end. */
export function findDeadline(typed: string, clock: DeadlineClock): number | undefined {
  return findMoment(typed, clock, AHEAD);
}

/** As `findDeadline`, looking back: `7d` is a week ago, `monday` the latest one, and a day counts from its start. */
export function findStart(typed: string, clock: DeadlineClock): number | undefined {
  return findMoment(typed, clock, BACK);
}

function findMoment(typed: string, clock: DeadlineClock, direction: Direction): number | undefined {
  const { zone, nowMs, fromMs = nowMs } = clock;
  const { sign, fillers, edgeOfDay } = direction;
  const text = typed
    .toLowerCase()
    .replace(/\p{Pd}/gu, "-")
    .replace(/["'«»“”]|,$/g, "")
    .trim()
    .replace(fillers, "");
  const span = spanOf(text, sign);
  if (span)
    return DateTime.fromMillis(sign * Math.ceil((sign * fromMs) / 1000) * 1000, { zone })
      .plus(span)
      .toMillis();
  const [, first = "", second = first] = SLASHED.exec(text) ?? [];
  if (Number(first) !== Number(second) && Math.max(Number(first), Number(second)) <= 12) {
    throw new InputError("bad-option", "input-ambiguous-date", { typed: excerpt(typed) });
  }
  const now = DateTime.fromMillis(nowMs, { zone });
  return momentOf(withIsoDate(text, now, sign).replace(MIDNIGHT, edgeOfDay).replace(DATIVE, ""), now, direction);
}

function spanOf(text: string, sign: number): DurationLikeObject | undefined {
  if (!SPAN.test(text)) return undefined;
  const span: Record<string, number> = {};
  for (const [, amount, word = ""] of text.matchAll(SPAN_PART)) {
    const [unit] = Object.entries(UNITS).find(([, pattern]) => pattern.test(word)) ?? [];
    if (!unit || unit in span || Number(amount) > 1e6) return undefined;
    span[unit] = sign * Number(amount);
  }
  return span;
}

/** With dots, the day comes first in both languages, and a time after the date may have a dot too. */
function withIsoDate(text: string, now: DateTime, sign: number): string {
  const [whole, day = "", month = "", year] = DOTTED.exec(text) ?? [];
  if (!whole) return text.replace(/(?<=\s\d\d?)\.(?=\d\d$)/, ":");
  const inYear = (number: number | string): string => `${number}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
  const nearest = inYear(now.year).localeCompare(now.toISODate() ?? "") === -sign ? now.year + sign : now.year;
  return inYear(year ? year.padStart(4, "20") : nearest) + text.slice(whole.length).replace(/(?<=\d)\.(?=\d\d$)/, ":");
}

/** The library finds the fields, and the zone's own rules turn them into a time. */
function momentOf(text: string, now: DateTime, { sign, edgeOfDay }: Direction): number | undefined {
  const reference = { instant: now.toJSDate(), timezone: now.offset };
  for (const parser of [GB, russian]) {
    const [found] = parser.parse(text, reference, { forwardDate: sign > 0 });
    if (!found || found.text.trim() !== text || found.end) continue;
    const { start } = found;
    if (!(["day", "weekday", "hour"] as const).some((part) => start.isCertain(part))) continue;
    if (start.isCertain("timezoneOffset") && start.isCertain("hour")) return start.date().getTime();
    const [year, month, day, hour, minute, second] = (
      ["year", "month", "day", "hour", "minute", "second"] as const
    ).map((part) => start.get(part) ?? 0);
    const time = start.isCertain("hour") ? { hour, minute, second } : Duration.fromISOTime(edgeOfDay).toObject();
    const moment = DateTime.fromObject({ year, month, day, ...time }, { zone: now.zone });
    if (!moment.isValid) continue;
    const isOnWrongSide = sign > 0 ? moment <= now : moment > now;
    const cycle = isOnWrongSide ? cycleOf(start, moment.hasSame(now, "day")) : undefined;
    return (cycle ? moment.plus({ [cycle]: sign }) : moment).toMillis();
  }
  return undefined;
}

/** How often a moment that is given in part comes round. Today's date means today. */
function cycleOf(start: ParsedResult["start"], isToday: boolean): "years" | "weeks" | "days" | undefined {
  if (start.isCertain("day")) return start.isCertain("year") || isToday ? undefined : "years";
  return start.isCertain("weekday") ? "weeks" : "days";
}
