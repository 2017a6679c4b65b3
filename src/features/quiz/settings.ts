// What may follow /quiz.
import { readSubjects } from "../../algorithms/question-subjects.js";
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { takeOptions } from "../../input/options.js";
import { findSpelling } from "../../input/suggest.js";
import { type Level, TOPICS } from "../../teaching/questions/question.js";
import { RANGES } from "./tables.js";

export interface GameSettings {
  /** Empty: what the chat has been taught. */
  readonly subjects: readonly string[];
  readonly level?: Level;
  readonly count: number;
  readonly seconds: number;
  /** Nobody learns the key before a question closes. */
  readonly isPrivate: boolean;
}

export type Control = "skip" | "stop";

type Setting = keyof typeof RANGES | "topic";
type Given = Partial<Record<Setting, string>>;

const DEFAULTS = { count: 5, seconds: 30 };
const KEYS: Readonly<Record<Setting, readonly string[]>> = {
  topic: ["topics", "kind", "тема", "темы"],
  count: ["questions", "вопросов", "количество"],
  time: ["seconds", "время"],
  level: ["уровень"],
};
const FLAGS = { private: ["приватно", "тайно", "скрыто"] };
const EVERY_TOPIC = { all: ["mixed", "все", "вперемешку"] };
const LEVELS = {
  1: ["easy", "легкий", "легко"],
  2: ["medium", "средний"],
  3: ["hard", "сложный", "трудный", "сложно"],
};
const COUNTED = /(?<=\d)\s(?:questions?|вопрос(?:а|ов)?)(?![\p{L}=])/iu;
const CONTROLS = { skip: ["next", "пропустить", "дальше"], stop: ["end", "стоп", "остановить"] };

export function findControl(text: string): Control | undefined {
  return findSpelling<Control>(text.trim(), CONTROLS);
}

/** Reads `[topic] [count] [time=] [level=] [private]` in any order, together with Discord's named options. */
export function readSettings(text: string, named: Given = {}): GameSettings {
  const { rest, values } = takeOptions(text.replace(COUNTED, ""), KEYS);
  const words = rest.split(/\s+/).filter(Boolean);
  const plain = words.filter((word) => !findSpelling(word, FLAGS) && !levelNamed(word));
  const counts = plain.filter((word) => /^\P{L}+$/u.test(word) && /\d/.test(word));
  const loose: Given = {
    level: words.map(levelNamed).find(Boolean),
    count: counts.join(" "),
    topic: plain.filter((word) => !counts.includes(word)).join(" "),
  };
  const given = (name: Setting): string | undefined => {
    const [first, second] = new Set([loose[name], values[name], named[name]].filter(Boolean));
    if (second) throw new InputError("bad-option", "quiz-given-twice", { name });
    return first;
  };
  return {
    subjects: readTopics(given("topic") ?? ""),
    level: readInRange("level", given("level")) as Level | undefined,
    count: readInRange("count", given("count")) ?? DEFAULTS.count,
    seconds: readInRange("time", given("time")?.replace(/(?<=\d)(?:s|sec|с|сек)$/i, "")) ?? DEFAULTS.seconds,
    isPrivate: words.some((word) => findSpelling(word, FLAGS) === "private"),
  };
}

function levelNamed(word: string): string | undefined {
  return /\d/.test(word) ? undefined : findSpelling<string>(word, LEVELS);
}

/** The line that `readSettings` reads as these. */
export function lineOf({ subjects, level, count, seconds, isPrivate }: GameSettings): string {
  return [subjects.join(", "), count, `time=${seconds}`, level && `level=${level}`, isPrivate && "private"]
    .filter(Boolean)
    .join(" ");
}

function readTopics(text: string): readonly string[] {
  const named = text
    .split(/\s+/)
    .filter((word) => !findSpelling(word, EVERY_TOPIC))
    .join(" ");
  return named === "" && text !== "" ? TOPICS : readSubjects(named);
}

function readInRange(name: keyof typeof RANGES, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const [min, max] = RANGES[name];
  const value = /^\d+$/.test(text) ? Number(text) : Number.NaN;
  if (value >= min && value <= max) return value;
  const code = value > max ? "too-large" : "bad-option";
  throw new InputError(code, `quiz-bad-${name}`, { typed: excerpt(text), min, max });
}
