import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { takeOptions } from "../../input/options.js";
import { findSpelling } from "../../input/suggest.js";
import { findTopic, type Level, TOPICS, type Topic } from "../../teaching/questions/question.js";

export interface GameSettings {
  readonly topic?: Topic;
  readonly level?: Level;
  readonly count: number;
  readonly seconds: number;
  /** Nobody learns the key before a question closes. */
  readonly isPrivate: boolean;
}

export type Control = "skip" | "stop";

export const RANGES = { count: [1, 20], time: [10, 300], level: [1, 3] } as const;

type Setting = keyof typeof RANGES | "topic";
type Given = Partial<Record<Setting, string>>;

const DEFAULTS = { count: 5, seconds: 30 };
const KEYS: Readonly<Record<Setting, readonly string[]>> = {
  topic: ["тема"],
  count: ["questions", "вопросов", "количество"],
  time: ["seconds", "время"],
  level: ["уровень"],
};
const FLAGS = { private: ["приватно", "тайно", "скрыто"], mixed: ["all", "все", "вперемешку"] };
const CONTROLS = { skip: ["next", "пропустить", "дальше"], stop: ["end", "стоп", "остановить"] };

export function findControl(text: string): Control | undefined {
  return findSpelling<Control>(text.trim(), CONTROLS);
}

/** Reads `[topic] [count] [time=] [level=] [private]` in any order, together with Discord's named options. */
export function readSettings(text: string, named: Given = {}): GameSettings {
  const { rest, values } = takeOptions(text, KEYS);
  const words = rest.split(/\s+/).filter(Boolean);
  const plain = words.filter((word) => !findSpelling(word, FLAGS));
  const counts = plain.filter((word) => /^\P{L}+$/u.test(word) && /\d/.test(word));
  const loose: Given = { count: counts.join(" "), topic: plain.filter((word) => !counts.includes(word)).join(" ") };
  const given = (name: Setting): string | undefined => {
    const [first, second] = new Set([loose[name], values[name], named[name]].filter(Boolean));
    if (second) throw new InputError("bad-option", "quiz-given-twice", { name });
    return first;
  };
  return {
    topic: readTopic(given("topic")),
    level: readInRange("level", given("level")) as Level | undefined,
    count: readInRange("count", given("count")) ?? DEFAULTS.count,
    seconds: readInRange("time", given("time")?.replace(/(?<=\d)(?:s|sec|с|сек)$/i, "")) ?? DEFAULTS.seconds,
    isPrivate: words.some((word) => findSpelling(word, FLAGS) === "private"),
  };
}

function readTopic(text: string | undefined): Topic | undefined {
  if (text === undefined || findSpelling(text, FLAGS) === "mixed") return undefined;
  const topic = findTopic(text);
  if (topic) return topic;
  throw new InputError("bad-option", "quiz-bad-topic", { typed: excerpt(text), topics: TOPICS.join(", ") });
}

function readInRange(name: keyof typeof RANGES, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const [min, max] = RANGES[name];
  const value = /^\d+$/.test(text) ? Number(text) : Number.NaN;
  if (value >= min && value <= max) return value;
  throw new InputError(value > max ? "too-large" : "bad-option", `quiz-bad-${name}`, {
    typed: excerpt(text),
    min,
    max,
  });
}
