// What follows /top and /report.
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { partOptions } from "../../input/key-values.js";
import { findStart } from "../../input/moment.js";
import { findSpelling } from "../../input/suggest.js";
import { oneLine } from "../../input/tables/identity.js";
import type { Invocation } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import type { Writer } from "../../reply/writer.js";
import type { Course } from "../course/course.js";
import { momentText } from "../course/dates.js";
import { DEFAULT_ZONE } from "../daily/calendar.js";
import { type ClassGroup, groupsOfCourse } from "./groups.js";

const KEYS = { since: ["from", "с", "со", "от"], group: ["группа", "группы", "гр"] };
const BARE_KEY = /(?<!\S)(since|с|со|group|группа) (?=\S)/iu;
const PERIODS = { week: ["this week", "неделя", "за неделю"], all: ["all time", "все", "всё время", "за всё время"] };

export type RankingPeriod = keyof typeof PERIODS;

/** As it was typed. The subject is a period or a homework's name. */
export interface TypedFilters extends Partial<Record<keyof typeof KEYS, string>> {
  readonly subject: string;
}

export interface SinceFilter {
  readonly sinceMs?: number;
  readonly zone?: string;
}

export interface RecordFilters extends SinceFilter {
  readonly group?: ClassGroup;
}

export function typedFilters({ text, options = {} }: Pick<Invocation, "text" | "options">): TypedFilters {
  const line = oneLine(text);
  const parts = partOptions(line.includes("=") ? line : line.replace(BARE_KEY, "$1="));
  const given = [
    ...parts.options.map(({ key, value }, place) => [key, value + parts.stretches[place + 1]]),
    ...Object.keys(KEYS).flatMap((key) => (options[key] ? [[key, options[key]]] : [])),
  ];
  const values: Partial<Record<keyof typeof KEYS, string>> = {};
  for (const [typed = "", value = ""] of given) {
    const key = findSpelling(typed, KEYS);
    if (!key)
      throw new InputError("bad-option", "input-option-unknown", { key: excerpt(typed), options: "since= group=" });
    if (key in values) throw new InputError("bad-option", "homework-given-twice", { name: key });
    values[key] = oneLine(value);
  }
  return { ...values, subject: oneLine(parts.stretches[0] ?? "") };
}

export function periodNamed(subject: string): RankingPeriod | undefined {
  return findSpelling(subject, PERIODS);
}

/** `course` gives the groups. Since a value may hold spaces, only reading it shows whether a subject follows it. */
export async function readFilters(
  typed: TypedFilters,
  words: Words,
  course?: Course,
  zone = course?.row.zone ?? DEFAULT_ZONE,
): Promise<RecordFilters & { readonly subject: string }> {
  let { subject } = typed;
  const read = <Value>(text: string, find: (text: string) => Value | undefined): Value | undefined => {
    const whole = find(text);
    const [, head, last] = (whole === undefined && subject === "" && /^(.+) (\S+)$/.exec(text)) || [];
    if (!head || !last) return whole;
    subject = last;
    return find(head);
  };
  const nowMs = Date.now();
  let sinceMs: number | undefined;
  if (typed.since !== undefined) {
    sinceMs = read(typed.since, (text) => findStart(text, { zone, nowMs }));
    if (sinceMs === undefined) throw new InputError("bad-option", "records-bad-since", { typed: excerpt(typed.since) });
    if (sinceMs > nowMs)
      throw new InputError("bad-option", "records-since-ahead", { moment: momentText(sinceMs, zone, words.language) });
  }
  if (typed.group === undefined) return { subject, sinceMs, zone };
  if (!course) throw new InputError("usage", "records-group-needs-course");
  const groups = await groupsOfCourse(course);
  const group = read(typed.group, groups.find) ?? groups.refuse(typed.group);
  return { subject, sinceMs, zone, group };
}

export function writeFilters(writer: Writer, { group, sinceMs, zone = DEFAULT_ZONE }: RecordFilters): void {
  if (group) writer.text("records-group", { group: group.name });
  if (sinceMs !== undefined) writer.text("records-since", { moment: momentText(sinceMs, zone, writer.words.language) });
}

export function writeNoAnswers(writer: Writer, { group, sinceMs }: RecordFilters): void {
  writer.text(group || sinceMs !== undefined ? "records-none-such" : "records-none");
}
