// What follows `/homework new`.
import { excerpt } from "../../input/excerpt.js";
import { InputError, tried } from "../../input/input-error.js";
import { type DeadlineClock, findDeadline } from "../../input/moment.js";
import { readCount } from "../../input/options.js";
import { findSpelling } from "../../input/suggest.js";
import { oneLine } from "../../input/tables/identity.js";
import type { Language } from "../../reply/language.js";
import type { Level } from "../../teaching/questions/question.js";
import { momentText } from "../course/dates.js";
import { firstWord } from "../course/subcommand.js";
import { readProblemNames } from "./problems/names.js";
import type { Homework } from "./tables.js";

type Setting = keyof typeof KEYS;

const KEYS = {
  due: ["deadline", "срок", "до", "дедлайн"],
  tries: ["attempts", "попытки", "попыток"],
  level: ["уровень"],
};
const KEY = /(?:^| )(\p{L}+) ?= ?/u;
const NAME = /^[\p{L}\p{N}][\p{L}\p{N}№#_.-]{0,31}$/u;
/** These are periods after /top and /report. */
const RESERVED_NAMES = /^(?:all|week|все|всё|неделя)$/i;
const DEFAULTS = { tries: "2", level: "2" };
const MAX_TRIES = 5;
const MAX_DEADLINE_WORDS = 8;
const MAX_AHEAD_MS = 366 * 86_400_000;

export type HomeworkRequest = Pick<Homework, "name" | "problems" | "level" | "tries" | "dueAtMs">;

/** `named` holds Discord's options. */
export function readHomework(
  text: string,
  named: Partial<Record<Setting, string>>,
  clock: DeadlineClock,
): HomeworkRequest {
  const [head = "", ...parts] = oneLine(text).split(KEY);
  const [name, problems] = firstWord(head);
  const words = problems.split(" ");
  const given: Partial<Record<Setting, string[]>> = {};
  const give = (setting: Setting, value: string): void => {
    if (given[setting]) throw new InputError("bad-option", "homework-given-twice", { name: setting });
    given[setting] = oneLine(value).split(" ");
  };
  for (let place = 0; place < parts.length; place += 2) {
    const setting = findSpelling<Setting>(parts[place] ?? "", KEYS);
    if (!setting) throw new InputError("bad-option", "homework-unknown-option", { typed: excerpt(parts[place] ?? "") });
    give(setting, parts[place + 1] ?? "");
  }
  for (const setting of Object.keys(KEYS) as Setting[]) if (named[setting]) give(setting, named[setting]);
  if (name === "") throw new InputError("usage", "homework-new-how");
  if (!given.due) throw new InputError("usage", "homework-needs-due");
  const { dueAtMs, rest } = leadingDeadline(given.due, clock);
  const [[tries = DEFAULTS.tries, ...afterTries], [level = DEFAULTS.level, ...afterLevel]] = [
    given.tries ?? [],
    given.level ?? [],
  ];
  const listed = [...words, ...rest, ...afterTries, ...afterLevel].filter(Boolean);
  const names = listed.length > 0 ? readProblemNames(listed) : [];
  return {
    name: readName(name.replace(/[:,]$/, ""), names),
    problems: names,
    level: readCount(level, { name: "level", min: 1, max: 3 }) as Level,
    tries: readCount(tries, { name: "tries", min: 1, max: MAX_TRIES }),
    dueAtMs,
  };
}

/** A deadline that is over, or a year off, is more likely mistyped than meant. */
export function checkDeadline(dueAtMs: number, { zone, nowMs }: DeadlineClock, language: Language): void {
  if (dueAtMs > nowMs && dueAtMs <= nowMs + MAX_AHEAD_MS) return;
  const due = momentText(dueAtMs, zone, language);
  throw new InputError("bad-option", dueAtMs <= nowMs ? "homework-due-past" : "homework-due-far", { due });
}

/** A deadline may have spaces in it, and names of problems after it. */
function leadingDeadline(words: readonly string[], clock: DeadlineClock): { dueAtMs: number; rest: string[] } {
  for (let length = Math.min(words.length, MAX_DEADLINE_WORDS); length > 0; length--) {
    const [dueAtMs, rest] = [findDeadline(words.slice(0, length).join(" "), clock), words.slice(length)];
    if (dueAtMs !== undefined && (rest.length === 0 || tried(() => readProblemNames(rest)))) return { dueAtMs, rest };
  }
  throw new InputError("bad-option", "homework-bad-due", { typed: excerpt(words.join(" ")) });
}

function readName(name: string, problems: readonly string[]): string {
  // Or `new powmod jacobi` would set one problem, where two were meant.
  const [asProblem] = tried(() => readProblemNames([name])) ?? [];
  if (asProblem && !problems.includes(asProblem))
    throw new InputError("usage", "homework-needs-name", { typed: excerpt(name) });
  if (problems.length === 0) throw new InputError("usage", "homework-new-how");
  if (!NAME.test(name) || RESERVED_NAMES.test(name))
    throw new InputError("bad-option", "homework-bad-name", { typed: excerpt(name) });
  return name;
}
