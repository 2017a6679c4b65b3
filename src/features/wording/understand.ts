// From what a person typed to the command that answers it, or to a question back.
import { splitCommand } from "../../input/command-line.js";
import { checkLine } from "../../input/guard.js";
import { InputError } from "../../input/input-error.js";
import { findMethod } from "../../input/method-name.js";
import type { Invocation } from "../../reply/reply.js";
import { findTopics } from "../explain/topic-search.js";
import { TOPICS } from "../explain/topics.js";
import { COMMAND_NAMES } from "../list.js";
import { type Match, matchSentence } from "./match.js";
import { commandNamed } from "./names.js";
import { chosen, commandsIn, refusal, unknownCommand } from "./offers.js";
import { readSentence, type Sentence } from "./sentence.js";
import { SYNONYMS } from "./vocabulary.js";

// Most lines are such, and need no vocabulary.
const USUAL_LINE = /^(?:[\d\s,;.*+-]|\^(?!\(?-)|\b(?:[a-z]+=|(?:mr|ss|fermat|aks)(?![a-z=])))*$/;
/** What follows these is the user's own: an answer, a name or a setting. */
const TAKES_ANY_TEXT = ["practice", "language", "notes"];
const NEEDS_NO_NUMBER = "check cost demo explain formulas help language notes practice quiz top verify".split(" ");
const OPENS_SENTENCES = ["start", "verify", "check"];
/** `check if 91 is prime` has no working to mark. */
const NOT_WORKING = ["prime", "primes", "composite", "isprime", "carmichael", "pseudoprime", "coprime", "divisible"];

/** A line with a slash, or one that starts with a command's name. */
export function understandCommand({ name, text }: Invocation): Invocation {
  const named = commandNamed(name, COMMAND_NAMES);
  if (!named) return understandUnknown({ name, text });
  const { command, method } = named;
  const plain = { name: command, text: [text, method].join(" ").trim() };
  if (command === "check") return understandCheck(text) ?? plain;
  if (command === "help") return understandHelp(text) ?? plain;
  const isOwnName = name === command;
  const takesWords = Object.hasOwn(SYNONYMS, command) && !TAKES_ANY_TEXT.includes(command);
  if (text === "" || !takesWords || (isOwnName && USUAL_LINE.test(text))) return plain;
  const sentence = trySentence(`${method ?? name} ${text}`);
  const match = sentence && matchOf(sentence);
  if (!sentence || !match) return plain;
  const own = match.lines.find((line) => line.name === command);
  // Bare numbers after a command's name are that command's, whatever else they could ask.
  const isBare = sentence.values.every(({ role }) => role === "n") && !sentence.mentions.has("whether");
  if (command === "explain") return sentence.values.length > 0 && !findTopics(text).found ? chosen(match) : plain;
  return isOwnName && isBare ? (own ?? plain) : chosen(match);
}

/** A line whose slash is optional. */
export function understandLine(line: string): Invocation {
  const command = splitCommand(line);
  const { name, text } = command;
  if (/^[\s\p{Cf}]*[/／]/u.test(line)) return understandCommand(command);
  if (!COMMAND_NAMES.includes(name)) {
    return text === "" && commandNamed(name, COMMAND_NAMES) ? understandCommand(command) : understandTalk(line);
  }
  const opened = OPENS_SENTENCES.includes(name) ? understandOpening(command) : undefined;
  if (opened) return opened;
  // "Carmichael numbers" only happens to begin with a command's name.
  const talk = /^\D+$/.test(text) && !NEEDS_NO_NUMBER.includes(name) ? tried(() => understandTalk(line)) : undefined;
  return talk ?? understandCommand(command);
}

/** With no slash, `check 91`, `verify that 91 is composite` and `start a quiz` are not those commands. */
function understandOpening({ name, text }: Invocation): Invocation | undefined {
  const isCheck = name === "check";
  if (isCheck && /^\d+\??$/.test(text)) return { name: "isprime", text };
  const mayAsk = isCheck ? !/[:;\n]/.test(text) && !USUAL_LINE.test(text) : /^[a-z]+ /i.test(text);
  const sentence = mayAsk ? trySentence(`${name} ${text}`) : undefined;
  const match = sentence && matchOf(sentence);
  return match && (!isCheck || match.lines[0]?.name === "isprime") ? chosen(match) : undefined;
}

/** A question after /help is the way to ask where the bot hears only commands: in a group, and on Discord. */
function understandHelp(text: string): Invocation | undefined {
  if (!/\S\s+\S|\d/.test(text) || commandNamed(text, COMMAND_NAMES)) return undefined;
  const first = splitCommand(text);
  const command = commandNamed(first.name, COMMAND_NAMES)?.command;
  if (command === "help") return understandTalk(first.text);
  const asked = understandLine(text);
  // `/help quiz stop` asks about that command, and must not run it.
  const isAbout = asked.name === command && command !== "explain" && (!/\d/.test(text) || command === "quiz");
  return isAbout ? { name: "help", text: command } : asked;
}

/** The problem before a colon may be worded freely too. */
function understandCheck(text: string): Invocation | undefined {
  const [, problem, working] = /^([^:;\n=]{1,200})(:.*)$/s.exec(text) ?? [];
  const sentence = trySentence(problem ?? text);
  const match = sentence && matchOf(sentence);
  const [line] = match?.isSure ? match.lines : [];
  if (!line || !sentence) return undefined;
  if (working)
    return line.name === "isprime" ? undefined : { name: "check", text: `${line.name} ${line.text}${working}` };
  const isQuestion = !/[:;\n=≡]/.test(text);
  return isQuestion && NOT_WORKING.some((name) => sentence.mentions.has(name)) ? line : undefined;
}

function understandTalk(line: string): Invocation {
  checkLine(line);
  if (/^[\s(-]*\d/.test(line) && USUAL_LINE.test(line)) return { name: "isprime", text: line.trim() };
  const sentence = readSentence(line);
  const match = matchOf(sentence);
  if (match) return chosen(match);
  if (isTestLine(sentence)) return { name: "isprime", text: line.trim() };
  const { found, named } = findTopics(line);
  const topics = (found ? [found] : named).map((text) => ({ name: "explain", text }));
  if (topics.length > 0) return chosen({ lines: topics, isSure: found !== undefined });
  // "How do I factor a number?"
  const [command, other] = commandsIn(sentence);
  const isAboutCommand = command && !other && sentence.values.length + sentence.unknown.length === 0;
  if (isAboutCommand && !sentence.mentions.has("other")) {
    return { name: sentence.mentions.has("why") && TOPICS.includes(command) ? "explain" : "help", text: command };
  }
  throw refusal(sentence, line);
}

/** `/next 100` is a sentence with a slash before it. */
function understandUnknown(typed: Invocation): Invocation {
  const sentence = trySentence(`${typed.name} ${typed.text}`);
  const match = sentence && sentence.mentions.size > 0 ? matchOf(sentence) : undefined;
  if (match) return chosen(match);
  throw unknownCommand(typed);
}

/** As `561 mr 10` is, which /isprime reads, and whose faults it words best. */
function isTestLine({ mentions, values, unknown }: Sentence): boolean {
  const hasOnlyTests = [...mentions].every(([name, kind]) => kind === "unit" || findMethod(name) === name);
  // A line too long for a sentence may still be an expression or a list.
  if (values.length === 0) return mentions.size === 0 && /^[(-]*\d[^=≡]*$/.test(unknown[0] ?? "");
  const hasOnlyNumbers = values.every(({ role }) => ["n", "base", "rounds"].includes(role));
  return hasOnlyTests && hasOnlyNumbers && unknown.every((part) => /^\d[^=≡]*$/.test(part));
}

/** A line whose numbers are malformed is for its command to refuse. */
function trySentence(line: string): Sentence | undefined {
  return tried(() => readSentence(line));
}

/** Nothing for what is refused. */
export function tried<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function matchOf(sentence: Sentence): Match | undefined {
  return sentence.unknown.length === 0 ? matchSentence(sentence) : undefined;
}
