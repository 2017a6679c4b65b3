// What may follow /quiz.
import { readSubjects } from "../../algorithms/question-subjects.js";
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { readSeed, SEED_ALIASES, takeOptions } from "../../input/options.js";
import { findSpelling } from "../../input/suggest.js";
import { type Level, TOPICS } from "../../teaching/questions/question.js";
import { readName } from "../questions/names.js";
import { RANGES } from "./tables.js";

export interface GameSettings {
  /** Empty: what the chat has been taught. */
  readonly subjects: readonly string[];
  readonly level?: Level;
  readonly count: number;
  readonly seconds: number;
  /** Nobody learns the key before a question closes. */
  readonly isPrivate: boolean;
  readonly seed?: string;
  /** The name of a set of the lecturer's own questions. */
  readonly set?: string;
  /** A set was named with no count, so its questions are taken from the top, and not at random. */
  readonly takesFirst?: boolean;
  /** Of its column in the gradebook. */
  readonly name?: string;
  /** It does not count, even if staff start it. */
  readonly isUnmarked?: boolean;
  readonly isPreview?: boolean;
}

export type Control = "skip" | "stop";

type Setting = keyof typeof RANGES | "topic" | "seed" | "set" | "name";
type Given = Partial<Record<Setting, string>>;

const DEFAULTS = { count: 5, seconds: 30 };
const KEYS: Readonly<Record<Setting, readonly string[]>> = {
  topic: ["topics", "kind", "тема", "темы"],
  count: ["questions", "вопросов", "количество"],
  time: ["seconds", "время"],
  level: ["уровень"],
  seed: SEED_ALIASES,
  set: ["набор"],
  name: ["название", "имя"],
};
const FLAGS = {
  private: ["приватно", "тайно", "скрыто"],
  unmarked: ["ungraded"],
  preview: ["просмотр", "предпросмотр"],
};
const UNMARKED = /(?<!\S)(?:без\s+оцен(?:ки|ок)|no\s+marks)(?!\S)/giu;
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

/** Reads `[topic] [count] [time=] [level=] [seed=] [set=] [name=]` and the flags in any order, together with Discord's named options. */
export function readSettings(text: string, named: Given = {}): GameSettings {
  const { rest, values } = takeOptions(text.replace(COUNTED, "").replace(UNMARKED, "unmarked"), KEYS);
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
  const has = (flag: keyof typeof FLAGS): boolean => words.some((word) => findSpelling(word, FLAGS) === flag);
  const [seed, set, name] = [given("seed"), given("set"), given("name")];
  if (set && (given("topic") || given("level"))) throw new InputError("bad-option", "quiz-set-with-topic");
  const count = readInRange("count", given("count"));
  return {
    subjects: readTopics(given("topic") ?? ""),
    level: readInRange("level", given("level")) as Level | undefined,
    count: count ?? (set ? RANGES.count[1] : DEFAULTS.count),
    seconds: readInRange("time", given("time")?.replace(/(?<=\d)(?:s|sec|с|сек)$/i, "")) ?? DEFAULTS.seconds,
    isPrivate: has("private"),
    ...(seed && { seed: readSeed(seed) }),
    ...(set && { set: readName(set), takesFirst: count === undefined }),
    ...(name && { name: readName(name) }),
    ...(has("unmarked") && { isUnmarked: true }),
    ...(has("preview") && { isPreview: true }),
  };
}

function levelNamed(word: string): string | undefined {
  return /\d/.test(word) ? undefined : findSpelling<string>(word, LEVELS);
}

/** The line that starts a game with these. */
export function lineOf(settings: GameSettings): string {
  const { subjects, count, takesFirst, seconds: time, level, set, seed, name, isPrivate, isUnmarked } = settings;
  const options = Object.entries({ time, level, set, seed, name }).map(([key, value]) => value && `${key}=${value}`);
  return [subjects.join(", "), !takesFirst && count, ...options, isPrivate && "private", isUnmarked && "unmarked"]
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
