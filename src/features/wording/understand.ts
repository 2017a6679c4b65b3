// From what a person typed to the command that answers it, or to a question back.
import { splitCommand } from "../../input/command-line.js";
import { excerpt } from "../../input/excerpt.js";
import { checkLine } from "../../input/guard.js";
import { InputError, type InputErrorCode, type Reading } from "../../input/input-error.js";
import { suggest } from "../../input/suggest.js";
import type { Invocation } from "../../reply/reply.js";
import { findTopics } from "../explain/topic-search.js";
import { COMMAND_NAMES } from "../list.js";
import { ALWAYS_ALLOWED } from "./intents.js";
import { mended } from "./lexicon.js";
import { type Match, matchSentence } from "./match.js";
import { type Named, namedBy } from "./names.js";
import { readSentence, type Sentence } from "./sentence.js";
import { SYNONYMS } from "./vocabulary.js";

const MAX_OFFERS = 3;
// No question is longer, and the numbers of a longer line are read by its command alone.
const MAX_SENTENCE_WORDS_LENGTH = 2_000;
/** What follows these is the user's own: an answer, a name or a setting. */
const TAKES_ANY_TEXT = ["practice", "language"];
const NEEDS_NO_NUMBER = ["cost", "quiz", "practice", "demo", "notes", "language"];
/** `check if 91 is prime` has no working to mark. */
const NOT_WORKING = ["prime", "primes", "composite", "isprime", "carmichael", "pseudoprimes", "coprime", "divisible"];

/** A line with a slash, or one that starts with a command's name. */
export function understandCommand({ name, text }: Invocation): Invocation {
  const named = commandNamed(name);
  if (!named) return understandTalk(`${name} ${text}`, { name, text });
  const plain = { name: named.command, text: [text, named.method].join(" ").trim() };
  if (name === "check") return understandCheck(text) ?? plain;
  const isOwnLine = name === named.command && !/[^\d\s,;.^*+-]/.test(text);
  if (text === "" || isOwnLine || !Object.hasOwn(SYNONYMS, named.command) || TAKES_ANY_TEXT.includes(name))
    return plain;
  const line = `${name === named.command || !named.method ? name : named.method.replace("p-1", "pminusone")} ${text}`;
  const sentence = trySentence(line);
  if (!sentence || (name === named.command && addsNothing(sentence, name, text))) return plain;
  const match = sentence.unknown.length === 0 ? matchOf(sentence) : undefined;
  if (match && !(named.command === "help" && match.lines[0]?.name === "help")) return chosen(match);
  if (name === named.command) return plain;
  // `totient(7)*3` and `простые близнецы до 100` are not their commands' lines.
  const isPlain = [...sentence.mentions.keys()].length < 2 && sentence.unknown.length === 0;
  return isPlain || named.command === "explain" || named.command === "help" ? plain : understandTalk(line);
}

/** A line with no slash. */
export function understandLine(line: string): Invocation {
  const command = splitCommand(line);
  if (/^[\s\p{Cf}]*[/／]/u.test(line)) return understandCommand(command);
  if (!COMMAND_NAMES.includes(command.name)) {
    return command.text === "" && namedBy(command.name) ? understandCommand(command) : understandTalk(line);
  }
  if (command.name === "check" && /^\d+\??$/.test(command.text)) return { name: "isprime", text: command.text };
  const understood = understandCommand(command);
  if (understood.text !== command.text || !/^[a-zа-я]{1,20}(?:[\s?]|$)/i.test(command.text)) return understood;
  // "Carmichael numbers" and "start a quiz" only happen to begin with a command's name.
  return (command.name !== "explain" && command.name !== "help" && sureOfTalk(line)) || understood;
}

export function commandNamed(name: string): Named | undefined {
  const named = COMMAND_NAMES.includes(name) ? { command: name } : namedBy(name);
  return named && COMMAND_NAMES.includes(named.command) ? named : undefined;
}

function sureOfTalk(line: string): Invocation | undefined {
  try {
    const talk = understandTalk(line);
    const { name } = splitCommand(line);
    return talk.name === name || (talk.name === "explain" && NEEDS_NO_NUMBER.includes(name)) ? undefined : talk;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Whether the command can read the line by itself, as it can `561 mr a=2`. */
function addsNothing({ mentions, values }: Sentence, name: string, text: string): boolean {
  const words = text.replace(/[a-z]+=\S*/gi, "").match(/[a-zа-я]{2,}/gi) ?? [];
  const isBare = words.every((word) => mentions.get(word) === "method") && !/[/|\\⁻≡√]|\^\W?-1|[xх]\W/.test(text);
  return isBare && values.every(({ role }) => role === "n") && mentions.has(name);
}

/** The problem before a colon may be worded freely too. */
function understandCheck(text: string): Invocation | undefined {
  const [, problem, working] = /^([^:;\n=]{1,200})(:.*)$/s.exec(text) ?? [];
  const sentence = trySentence(problem ?? text);
  const match = sentence?.unknown.length === 0 ? matchOf(sentence) : undefined;
  const [line] = match?.isSure ? match.lines : [];
  if (!line || !sentence) return undefined;
  if (working)
    return line.name === "isprime" ? undefined : { name: "check", text: `${line.name} ${line.text}${working}` };
  const isQuestion = !/[:;\n]/.test(text) && /^(?:if|whether|that)\s|primality/i.test(text.replace(/^\d+ for /, ""));
  return isQuestion && NOT_WORKING.some((name) => sentence.mentions.has(name)) ? line : undefined;
}

/** `unknown` is the command that was typed, if the line had a slash. */
function understandTalk(line: string, unknown?: Invocation): Invocation {
  checkLine(line);
  const sentence = readSentence(line);
  const { mentions, values, options } = sentence;
  const isUnderstood = sentence.unknown.length === 0;
  const isTestLine = [...mentions.values()].every((kind) => kind === "method" || kind === "unit");
  const match = isUnderstood ? matchOf(sentence) : undefined;
  const isBare = mentions.size === 0 && values.length === 1 && values[0]?.role === "n" && !/[a-zа-я]{2}/i.test(line);
  // The line goes on as it was typed, since the reader of numbers takes hints from its spelling.
  if (!unknown && isBare && match?.lines[0]?.name === "isprime") return { name: "isprime", text: line.trim() };
  if (match && !(unknown && mentions.size === 0)) return chosen(match);
  if (!unknown && isUnderstood && isTestLine && isAboutTest(sentence)) return { name: "isprime", text: line.trim() };
  const topics = options.length === 0 && line.length < MAX_SENTENCE_WORDS_LENGTH ? findTopics(line) : undefined;
  if (topics?.found && !unknown) return { name: "explain", text: topics.found };
  if (unknown) throw unknownCommand(unknown);
  const explained = (topics?.nearest ?? []).map((text) => ({ name: "explain", text }));
  throw refusal(sentence, line, explained);
}

function isAboutTest({ values }: Sentence): boolean {
  return values.length > 0 && values.every(({ role }) => ["n", "base", "rounds"].includes(role));
}

/** A line whose numbers are malformed is for its command to refuse. */
function trySentence(line: string): Sentence | undefined {
  try {
    return readSentence(line);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function matchOf(sentence: Sentence): Match | undefined {
  const match = matchSentence(sentence);
  return match?.lines.every(({ name }) => COMMAND_NAMES.includes(name)) ? match : undefined;
}

function chosen({ lines, isSure }: Match): Invocation {
  if (isSure && lines[0]) return lines[0];
  throw offer("ambiguous-number", lines.length > 1 ? "wording-which" : "wording-nearest", lines);
}

function unknownCommand({ name, text }: Invocation): InputError {
  const named = commandNamed(suggest(name, COMMAND_NAMES) ?? mended(name) ?? "");
  const typed = excerpt(name);
  const help = { name: "help", text: "" };
  if (!named) return new InputError("unknown-command", "unknown-command", { typed }, readingsOf([help]));
  const meant = { name: named.command, text: [text, named.method].join(" ").trim() };
  const args = { typed, suggestion: named.method ?? named.command };
  return new InputError("unknown-command", "unknown-command-suggestion", args, readingsOf([meant, help]));
}

/** Names the word that was not understood, and offers what the rest of the sentence comes nearest to. */
function refusal(sentence: Sentence, line: string, topics: readonly Invocation[]): InputError {
  const guess = readSentence(line, true);
  const commands = [...guess.mentions].flatMap(([name, kind]) =>
    kind === "command" && !ALWAYS_ALLOWED.includes(name) && COMMAND_NAMES.includes(name) ? [name] : [],
  );
  const [only, other] = guess.values;
  const aboutNumber = only && !other ? ["isprime", "factor"].map((name) => ({ name, text: only.text })) : [];
  const guessed = guess.mentions.size > 0 || guess.unknown.length === 0 ? matchOf(guess)?.lines : undefined;
  const near = [...(guessed ?? []), ...commands.map((text) => ({ name: "help", text }))];
  const offers = [...(only ? [...near, ...topics] : [...topics, ...near]), ...(guessed ? [] : aboutNumber)];
  const lines =
    offers.length > 0
      ? offers
      : [
          { name: "isprime", text: "561" },
          { name: "explain", text: "" },
        ];
  const [word] = sentence.unknown;
  const shown = [...lines.slice(0, MAX_OFFERS - 1), { name: "help", text: "" }];
  return offer("unknown-command", word ? "wording-unknown-word" : "wording-unknown", shown, word);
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

function readingsOf(lines: readonly Invocation[]): Reading[] {
  const distinct = new Map(lines.map((line) => [`/${line.name} ${excerpt(line.text)}`.trim(), line]));
  return [...distinct].map(([line, { name, text }]) => ({ labelId: "button-line", args: { line }, name, text }));
}
