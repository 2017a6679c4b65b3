// A subject is what a person asks questions on: a topic, a worked algorithm's drill, or one kind.
import { excerpt } from "../input/excerpt.js";
import { InputError } from "../input/input-error.js";
import { findSpelling, suggest } from "../input/suggest.js";
import type { Words } from "../reply/words.js";
import { DRILLS, type Drill, findTopic, isTopic, TOPICS } from "../teaching/questions/question.js";
import { ALGORITHMS } from "./catalog.js";
import { KINDS_BY_NAME, kindsOf } from "./question-kinds.js";

const KIND_SPELLINGS = Object.fromEntries(Array.from(KINDS_BY_NAME.keys(), (kind) => [kind, []]));

const DRILL_SPELLINGS: Readonly<Partial<Record<Drill, readonly string[]>>> = {
  ...Object.fromEntries(DRILLS.map((drill) => [drill, ALGORITHMS.find(({ name }) => name === drill)?.spellings ?? []])),
  egcd: ["xgcd", "extended euclid", "bezout", "inverse", "безу", "обратный", "обратный элемент"],
  squares: ["table of squares", "квадраты", "таблица квадратов"],
  "right-to-left": ["rtl", "справа налево"],
};

const JOINING_WORDS = /^(?:and|и)$/i;
const MAX_WORDS_IN_NAME = 4;
const WRONG_LINE = "-wrong-line";

/** The subject that a name or a command's words ask for, as in `mr`, `korselt` or `gcd extended`. */
export function findSubject(text: string): string | undefined {
  return findSpelling<string>(text, KIND_SPELLINGS) ?? findTopic(text) ?? findDrill(text);
}

/** The subjects of a list, each once. A word that names none is an `InputError`. */
export function readSubjects(text: string): string[] {
  const words = text.split(/[\s,;+&]+/).filter((word) => word !== "" && !JOINING_WORDS.test(word));
  const subjects = new Set<string>();
  while (words.length > 0) {
    let length = Math.min(words.length, MAX_WORDS_IN_NAME);
    while (length > 1 && !findSubject(words.slice(0, length).join(" "))) length--;
    const name = words.splice(0, length).join(" ");
    subjects.add(findSubject(name) ?? refuse(name));
  }
  return [...subjects];
}

/** In teaching order. A drill is the kind of its name, and the search for a wrong line in the same algorithm. */
export function kindsIn(subjects: readonly string[]): string[] {
  const named = subjects.flatMap((subject) => (isTopic(subject) ? kindsOf(subject) : [subject, subject + WRONG_LINE]));
  return [...KINDS_BY_NAME.keys()].filter((kind) => named.includes(kind));
}

/** The drill in whose working a kind asks for the wrong line. Any other kind is its own. */
export function workedKindOf(kind: string): string {
  return kind.endsWith(WRONG_LINE) ? kind.slice(0, -WRONG_LINE.length) : kind;
}

/** For meeting kinds one by one: the tests come before the drills, or a newcomer would work powers for a week. */
export function drillsLast(kinds: readonly string[]): string[] {
  const drills = kindsIn(DRILLS);
  return kinds.toSorted((a, b) => Number(drills.includes(a)) - Number(drills.includes(b)));
}

export function titleOf(words: Words, subject: string): string {
  return words.plain(isTopic(subject) ? `quiz-topic-${subject}` : `quiz-kind-${subject}`);
}

export function titlesOf(words: Words, subjects: readonly string[]): string {
  return subjects.map((subject) => titleOf(words, subject)).join("; ");
}

function findDrill(text: string): Drill | undefined {
  const afterCommand = text.replace(/^\/?(?:gcd|powmod|factor|prove|isprime)\s+/i, "");
  const asMethod = ALGORITHMS.filter(({ method }) => method && afterCommand.replace(method.pattern, "") === "");
  return (
    findSpelling(afterCommand, DRILL_SPELLINGS) ??
    DRILLS.find((drill) => text !== "" && asMethod.some(({ name }) => name === drill))
  );
}

function refuse(name: string): never {
  const args = { typed: excerpt(name), topics: TOPICS.join(", ") };
  const nearest = suggest(name, [...TOPICS, ...KINDS_BY_NAME.keys()]);
  if (nearest) throw new InputError("bad-option", "quiz-mistyped-topic", { ...args, nearest });
  throw new InputError("bad-option", "quiz-bad-topic", args);
}
