// What is said when a line has two readings, or none.
import { excerpt } from "../../input/excerpt.js";
import { InputError, type InputErrorCode, type Reading } from "../../input/input-error.js";
import { suggest } from "../../input/suggest.js";
import type { Invocation } from "../../reply/reply.js";
import { findTopics } from "../explain/topic-search.js";
import { COMMAND_NAMES } from "../list.js";
import { ALWAYS_ALLOWED } from "./intents.js";
import { mended } from "./lexicon.js";
import { type Match, matchSentence } from "./match.js";
import { commandNamed } from "./names.js";
import { readSentence, type Sentence } from "./sentence.js";

const MAX_OFFERS = 3;
const WAYS_IN = [
  { name: "isprime", text: "561" },
  { name: "explain", text: "" },
];

export function commandsIn({ mentions }: Sentence): string[] {
  return [...mentions.keys()].filter((name) => COMMAND_NAMES.includes(name) && !ALWAYS_ALLOWED.includes(name));
}

export function chosen({ lines, isSure }: Match): Invocation {
  if (isSure && lines[0]) return lines[0];
  throw offer("ambiguous-number", lines.length > 1 ? "wording-which" : "wording-nearest", lines.slice(0, MAX_OFFERS));
}

export function unknownCommand({ name, text }: Invocation): InputError {
  const named = commandNamed(suggest(name, COMMAND_NAMES) ?? mended(name) ?? "", COMMAND_NAMES);
  const typed = excerpt(name);
  const help = { name: "help", text: "" };
  if (!named) return new InputError("unknown-command", "unknown-command", { typed }, readingsOf([help]));
  const meant = { name: named.command, text: [text, named.method].join(" ").trim() };
  const args = { typed, suggestion: named.method ?? named.command };
  return new InputError("unknown-command", "unknown-command-suggestion", args, readingsOf([meant, help]));
}

/** Names the word that was not understood, and offers what the rest of the sentence comes nearest to. */
export function refusal(sentence: Sentence, line: string): InputError {
  const guess = readSentence(line, mended);
  const [only, other] = guess.values;
  const guessed = guess.mentions.size > 0 ? (matchSentence(guess)?.lines ?? []) : [];
  const helps = commandsIn(guess).map((text) => ({ name: "help", text }));
  const topics = findTopics(line.replace(/\d/g, "")).nearest.map((text) => ({ name: "explain", text }));
  const aboutNumber = only && !other ? ["isprime", "factor"].map((name) => ({ name, text: only.text })) : [];
  const near = only ? [...guessed, ...helps, ...aboutNumber, ...topics] : [...guessed, ...topics, ...helps];
  const offers = [...readingsOf([...near, ...WAYS_IN]).slice(0, MAX_OFFERS - 1), { name: "help", text: "" }];
  const [word] = sentence.unknown;
  return offer("unknown-command", word ? "wording-unknown-word" : "wording-unknown", offers, word);
}

function offer(code: InputErrorCode, messageId: string, lines: readonly Invocation[], word = ""): InputError {
  const readings = readingsOf(lines);
  const [first = "", second = "", third = ""] = readings.map(({ args }) => args.line);
  return new InputError(
    code,
    messageId,
    { word: excerpt(word), count: readings.length, first, second, third },
    readings,
  );
}

function readingsOf(lines: readonly Invocation[]): (Reading & Invocation)[] {
  const distinct = new Map(lines.map((line) => [`/${line.name} ${excerpt(line.text)}`.trim(), line]));
  return [...distinct].map(([line, { name, text }]) => ({ labelId: "button-line", args: { line }, name, text }));
}
