// The words after /lab, up to the pasted text: the task, a language, and the options.
import { ALGORITHMS } from "../../algorithms/catalog.js";
import { LAB_TASKS } from "../../algorithms/lab-tasks.js";
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { MAX_ROUNDS } from "../../input/limits.js";
import { METHOD_SPELLINGS } from "../../input/method-name.js";
import { LIMIT_ALIASES, ROUNDS_ALIASES, readCount, readSeed, SEED_ALIASES } from "../../input/options.js";
import type { CodeLanguage } from "../../input/program/source.js";
import { findSpelling, suggestSpelling } from "../../input/suggest.js";
import type { LabTask } from "../../teaching/lab/task.js";

export interface LabRequest {
  readonly task?: LabTask;
  readonly language?: CodeLanguage;
  readonly rounds?: number;
  readonly seed?: string;
  readonly line?: string;
  readonly input?: string;
  readonly limit?: string;
}

const OPTIONS = { rounds: ROUNDS_ALIASES, seed: SEED_ALIASES, limit: LIMIT_ALIASES, line: ["строка"], input: ["ввод"] };

const LANGUAGE_SPELLINGS: Readonly<Record<CodeLanguage, readonly string[]>> = {
  python: ["py", "python3", "питон", "пайтон"],
  cpp: ["c++", "cxx", "с++", "плюсы"],
  js: ["javascript", "node", "nodejs", "джаваскрипт"],
  java: ["джава", "ява"],
  julia: ["jl", "джулия", "юлия"],
};

const TASK_SPELLINGS: Readonly<Record<string, readonly string[]>> = Object.fromEntries(
  LAB_TASKS.map(({ name }) => [
    name,
    (METHOD_SPELLINGS as Record<string, readonly string[]>)[name] ??
      ALGORITHMS.find((known) => known.name === name)?.spellings ??
      [],
  ]),
);

const MAX_WORDS = 16;
const FILLERS = /^(?:test|in|for|my|the|тест|теста|на|для|метод)$/i;

export function taskNamed(name: string | undefined): LabTask | undefined {
  const found = findSpelling(name?.replace(/[\p{Pd}−]/gu, "-") ?? "", TASK_SPELLINGS);
  return LAB_TASKS.find((task) => task.name === found);
}

/** Quotes keep a word's spaces, as in a shell. */
export function wordsOf(text: string): string[] {
  const words = text.replace(/(?<=\p{L}) ?= ?/gu, "=").match(/(?:[^\s"“”«»']+|["“”«'][^"“”»']*["“”»']|\S)+/g) ?? [];
  return words.map((word) => word.replace(/["“”«]([^"“”»]*)["“”»]|(?<=^|=)'([^']*)'/g, "$1$2"));
}

export function readRequest(words: readonly string[]): LabRequest {
  if (words.length > MAX_WORDS) throw unknownTask(words.join(" "));
  const values: Partial<Record<keyof typeof OPTIONS, string>> = {};
  const plain = words.filter((word) => {
    const [, key, value = ""] = /^(\p{L}+)=(.*)$/su.exec(word) ?? [];
    if (key === undefined) return !FILLERS.test(word);
    const name = findSpelling(key, OPTIONS);
    const options = Object.keys(OPTIONS).map((known) => `${known}=`);
    if (!name)
      throw new InputError("bad-option", "input-option-unknown", { key: excerpt(key), options: options.join(" ") });
    if (values[name] !== undefined) throw new InputError("bad-option", "input-option-repeated", { key });
    if (value === "") throw new InputError("bad-option", "input-option-empty", { key });
    values[name] = value;
    return false;
  });
  const languageOf = (word: string): CodeLanguage | undefined => findSpelling(word, LANGUAGE_SPELLINGS);
  const name = plain.filter((word) => taskNamed(word) || !languageOf(word)).join(" ");
  const task = taskNamed(name);
  if (name !== "" && !task) throw unknownTask(name);
  if (task && !task.liarShare && values.rounds !== undefined)
    throw new InputError("bad-option", "program-no-rounds", { name: task.name });
  return {
    ...values,
    task,
    language: plain.filter((word) => !taskNamed(word)).flatMap((word) => languageOf(word) ?? [])[0],
    rounds:
      values.rounds === undefined ? undefined : readCount(values.rounds, { name: "rounds", min: 1, max: MAX_ROUNDS }),
    seed: values.seed && readSeed(values.seed),
  };
}

function unknownTask(name: string): InputError {
  const last = name.split(" ").at(-1) ?? "";
  if (taskNamed(name.slice(0, -last.length).trim())) {
    const languages = Object.keys(LANGUAGE_SPELLINGS).join(", ");
    return new InputError("bad-option", "program-unknown-language", { word: excerpt(last), languages });
  }
  const suggestion = suggestSpelling(name, TASK_SPELLINGS);
  if (suggestion) return new InputError("bad-option", "program-misspelt-task", { word: excerpt(name), suggestion });
  return new InputError("bad-option", "program-unknown-task", {
    word: excerpt(name),
    tasks: LAB_TASKS.map((task) => task.name).join(" "),
  });
}
