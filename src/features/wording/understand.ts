// From what a person typed to the command that answers it, or to a question back.
import { splitCommand } from "../../input/command-line.js";
import { checkLine } from "../../input/guard.js";
import { tried } from "../../input/input-error.js";
import { findMethod } from "../../input/method-name.js";
import { isAboutProgram } from "../../input/program/question.js";
import { retyped } from "../../input/suggest.js";
import type { Invocation } from "../../reply/reply.js";
import { invocationOfStart } from "../course/start-links.js";
import { findTopics, topicIn } from "../explain/topic-search.js";
import { TOPICS } from "../explain/topics.js";
import { COMMAND_NAMES } from "../list.js";
import { MISTAKES, MISTAKES_START } from "../practice/names.js";
import { MIN_MISTYPED, mended, mendedSlip, methodOf } from "./lexicon.js";
import { looseReading } from "./loose.js";
import { type Match, matchSentence } from "./match.js";
import { commandNamed } from "./names.js";
import { chosen, commandsIn, refusal, unknownCommand } from "./offers.js";
import { readSentence, type Sentence } from "./sentence.js";
import { SYNONYMS } from "./vocabulary.js";

// Most lines are such, and need no vocabulary.
const USUAL_LINE = /^(?:[\d\s,;.*+-]|\^(?!\(?-)|\b(?:[a-z]+=|(?:mr|ss|fermat|aks)(?![a-z=])))*$/;
/** What follows these is the user's own: an answer, a name or a setting. */
const TAKES_ANY_TEXT = ["practice", "language", "notes"];
const NEEDS_NO_NUMBER =
  "check cost course daily demo explain formulas help homework join language notes practice quiz roster staff top topics verify".split(
    " ",
  );
/** A number after one of these is no question for /help to answer. */
const ACTS_ON_NUMBERS = "course fool homework join questions quiz roster staff".split(" ");
/** People give these a test, a range or a base in ways that they do not take. */
const READS_BARE_LINES = ["liars", "sieve", "pseudoprimes"];
const TAKES_LETTERS = "inverse jacobi legendre order powmod primroot sqrtmod".split(" ");
const OPENS_SENTENCES = ["start", "verify", "check"];
/** `check if 91 is prime` has no working to mark. */
const NOT_WORKING = ["prime", "primes", "composite", "isprime", "carmichael", "pseudoprime", "coprime", "divisible"];
/** After a test and its base, a verdict needs no colon before it. */
const BARE_CONCLUSION = /^([^:;\n]*[aа] ?= ?\d+),? (composite|(?:probably )?prime|составное|(?:вероятно )?простое)$/i;

/** A line with a slash, or one that starts with a command's name. */
export function understandCommand({ name, text }: Invocation): Invocation {
  const named = commandNamed(name, COMMAND_NAMES);
  if (!named) return understandUnknown({ name, text });
  const { command, method } = named;
  const plain = { name: command, text: [text, method].join(" ").trim() };
  if (command === "start" && text === MISTAKES_START) return { name: "practice", text: MISTAKES };
  const linked = command === "start" ? invocationOfStart(text) : undefined;
  if (linked) return linked;
  if (command === "check") return understandCheck(text) ?? plain;
  if (command === "help") return understandHelp(text) ?? plain;
  const isOwnName = name === command;
  const takesWords = Object.hasOwn(SYNONYMS, command) && !TAKES_ANY_TEXT.includes(command);
  const isUsual = USUAL_LINE.test(text) && !(TAKES_LETTERS.includes(command) && text.includes("="));
  if (text === "" || !takesWords || (isOwnName && !READS_BARE_LINES.includes(command) && isUsual)) return plain;
  const sentence = trySentence(`${method ?? name} ${text}`);
  const match = sentence && matchOf(sentence);
  // `/rsa public key …` is a sentence too. After /isprime an unknown word is more likely a mistyped method.
  if (!sentence || !match)
    return (command !== "isprime" && command !== "explain" && sentence && looseCommand(sentence, command)) || plain;
  const own = match.lines.find((line) => line.name === command);
  // Bare numbers after a command's name are that command's, whatever else they could ask.
  const { values, mentions } = sentence;
  const isBare =
    values.every(({ role }) => role === "n") &&
    !mentions.has("whether") &&
    command !== "sieve" &&
    !(command === "example" && mentions.has("carmichael"));
  if (command === "explain") return sentence.values.length > 0 && !findTopics(text).found ? chosen(match) : plain;
  return isOwnName && isBare ? (own ?? plain) : chosen(match);
}

/** One unknown word after a command, with no sentence around it, is more likely a mistyped option. */
function looseCommand(sentence: Sentence, command: string): Invocation | undefined {
  const line =
    (sentence.unknown.length !== 1 || sentence.hasFillers) && hasNumbers(sentence) ? looseReading(sentence) : undefined;
  return line?.name === command ? line : undefined;
}

/** A line whose slash is optional. */
export function understandLine(line: string): Invocation {
  const command = splitCommand(line);
  const { name, text } = command;
  if (/^[\s\p{Cf}]*[/／]/u.test(line)) return understandCommand(command);
  if (name === "lab" && !/^report\b/i.test(text)) return command;
  if (isAboutProgram(line)) return { name: "lab", text: line.trim() };
  if (!COMMAND_NAMES.includes(name) || name === "lab") {
    return text === "" && commandNamed(name, COMMAND_NAMES) ? understandCommand(command) : understandTalk(line);
  }
  const opened = OPENS_SENTENCES.includes(name) ? understandOpening(command) : undefined;
  if (opened) return opened;
  // "Carmichael numbers" only happens to begin with a command's name.
  const isOwn = NEEDS_NO_NUMBER.includes(name) || (name === "report" && text.includes("="));
  const talk = /^\D+$/.test(text) && !isOwn ? tried(() => understandTalk(line)) : undefined;
  return talk ?? understandCommand(command);
}

/** With no slash, `check 91`, `verify that 91 is composite` and `start a quiz` are not those commands. */
function understandOpening({ name, text }: Invocation): Invocation | undefined {
  const isCheck = name === "check";
  if (isCheck && /^\d+\??$/.test(text)) return { name: "isprime", text };
  const mayAsk = isCheck ? !/[:;\n]/.test(text) && !USUAL_LINE.test(text) : /^\p{L}[\p{L}'’-]* /u.test(text);
  const sentence = mayAsk ? trySentence(`${name} ${text}`) : undefined;
  const match = sentence && matchOf(sentence);
  const line = match ? match.lines[0] : sentence && looseReading(sentence);
  if (isCheck && !NOT_WORKING.includes(line?.name ?? "")) return undefined;
  return match ? chosen(match) : line;
}

/** A question after /help is the way to ask where the bot hears only commands: in a group, and on Discord. */
function understandHelp(text: string): Invocation | undefined {
  if (!/\S\s+\S|\d/.test(text) || commandNamed(text, COMMAND_NAMES)) return undefined;
  const first = splitCommand(text);
  const command = commandNamed(first.name, COMMAND_NAMES)?.command;
  if (command === "help") return understandTalk(first.text);
  const asked = understandLine(text);
  // `/help quiz stop` asks about that command, and must not run it.
  const isAbout =
    asked.name === command && command !== "explain" && (!/\d/.test(text) || ACTS_ON_NUMBERS.includes(command));
  return isAbout ? { name: "help", text: command } : asked;
}

/** The problem before a colon may be worded freely too. */
function understandCheck(text: string): Invocation | undefined {
  const [, concluded, conclusion] = BARE_CONCLUSION.exec(text) ?? [];
  if (concluded) return { name: "check", text: `${concluded}: ${conclusion}` };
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
  // "Why is e = 65537 used in RSA?" has a number, but none to work on.
  const isWhy = sentence.mentions.has("reason") && sentence.values.length === 0 && sentence.options.length === 1;
  const why = isWhy ? topicIn(line) : undefined;
  if (why) return { name: "explain", text: why };
  const match = matchOf(sentence);
  if (match) return chosen(match);
  if (isTestLine(sentence)) return { name: "isprime", text: line.trim() };
  const { found, named } = findTopics(line);
  if (found) return { name: "explain", text: found };
  const loose = readLoosely(sentence, line);
  if (loose) return loose;
  if (sentence.mentions.has("practice") && !hasNumbers(sentence)) return { name: "help", text: "practice" };
  const topic = isAboutTheory(sentence) ? topicIn(line) : undefined;
  if (topic) return { name: "explain", text: topic };
  if (named.length > 0) return chosen({ lines: named.map((text) => ({ name: "explain", text })), isSure: false });
  // "How do I factor a number?"
  const [command, other] = commandsIn(sentence);
  const isAboutCommand = command && !other && !hasNumbers(sentence) && sentence.qualifiers.length === 0;
  if (isAboutCommand && !sentence.mentions.has("other")) {
    return {
      name:
        ["why", "reason"].some((name) => sentence.mentions.has(name)) && TOPICS.includes(command) ? "explain" : "help",
      text: command,
    };
  }
  throw refusal(sentence, line);
}

/** With slips mended, or in the other keyboard layout, or with unknown words passed over. */
function readLoosely(sentence: Sentence, line: string): Invocation | undefined {
  // A short word near a method's name may be that method, and must not be taken for no method at all.
  if (sentence.unknown.some((word) => word.length < MIN_MISTYPED && methodOf(mended(word) ?? ""))) return undefined;
  const asRetyped = sentence.mentions.size === 0 ? trySentence(line.replace(/\p{L}+/gu, retyped)) : undefined;
  const withSlips = tried(() => readSentence(line, mendedSlip));
  const readings = [
    asRetyped?.unknown.length === 0 ? asRetyped : undefined,
    withSlips?.unknown.length === 0 ? withSlips : undefined,
    sentence,
    withSlips,
  ];
  return readings.flatMap((reading) => (reading && looseReading(reading)) ?? [])[0];
}

/** It has no number to work on, or asks why, how likely or how long. */
function isAboutTheory(sentence: Sentence): boolean {
  const { mentions, qualifiers } = sentence;
  if (mentions.has("other")) return false;
  // "Which test is best for 300 digits?"
  const hasOnlySizes =
    sentence.values.length > 0 && sentence.values.every(({ role }) => /^(?:bits|digits)$/.test(role));
  if (hasNumbers(sentence) && !hasOnlySizes) return ["chance", "cost", "reason"].some((name) => mentions.has(name));
  return qualifiers.length === 0 || mentions.size > 1;
}

function hasNumbers({ values, options, unknown }: Sentence): boolean {
  return options.length > 0 || [...values.map(({ text }) => text), ...unknown].some((part) => /\d/.test(part));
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

function matchOf(sentence: Sentence): Match | undefined {
  return sentence.unknown.length === 0 ? matchSentence(sentence) : undefined;
}
