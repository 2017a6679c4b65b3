import { createHash } from "node:crypto";
import { drawQuestions } from "../../algorithms/question-draw.js";
import { kindsIn } from "../../algorithms/question-subjects.js";
import type { Abilities, Caller } from "../../chat/caller.js";
import type { ActionContext } from "../../chat/command.js";
import { addTrace, userKeyOf } from "../../chat/settings.js";
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { takeOptions } from "../../input/options.js";
import { findSpelling } from "../../input/suggest.js";
import type { Reply } from "../../reply/reply.js";
import { notice, Writer } from "../../reply/writer.js";
import { findTopic, type Level, TOPICS, type Topic } from "../../teaching/questions/question.js";
import { GameRecords, lockKeyOf } from "./game-records.js";
import { stepOf } from "./moves.js";
import { type Game, RANGES } from "./tables.js";

const ID_LENGTH = 12;
/**
 * With questions of 10 s, a pause of 3 s lets five into a minute. Each costs three messages at most: itself, its key
 * and its solution. A game that lives in one message pauses longer, since the next question replaces the key.
 */
const PAUSE_MS = { usual: 3_000, inOneMessage: 6_000, printed: 0 } as const;
// For sending a question and its key.
const SLACK_MS = 3_000;

interface GameSettings {
  readonly topic?: Topic;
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
  topic: ["тема"],
  count: ["questions", "вопросов", "количество"],
  time: ["seconds", "время"],
  level: ["уровень"],
};
const FLAGS = { private: ["приватно", "тайно", "скрыто"], mixed: ["all", "все", "вперемешку"] };
const LEVELS = {
  1: ["easy", "легкий", "легко"],
  2: ["medium", "средний"],
  3: ["hard", "сложный", "трудный", "сложно"],
};
const COUNTED = /(?<=\d)\s(?:questions?|вопрос(?:а|ов)?)(?![\p{L}=])/iu;
const CONTROLS = { skip: ["next", "пропустить", "дальше"], stop: ["end", "стоп", "остановить"] };

/** Announces a game, which asks its first question as soon as that is out. Gives a reply only to refuse. */
export async function startGame(settings: GameSettings, context: ActionContext): Promise<Reply | undefined> {
  const { store, caller, words, followUp, requestId } = context;
  const refusal = refusalAsGuest(settings, context);
  if (refusal) return refusal;

  const game = newGame(settings, context);
  const records = new GameRecords(store, game.id);
  const lockKey = await lockKeyOf(context);
  await addTrace(store, caller, { kind: "game", gameId: game.id, stageKey: lockKey });
  await records.write(game);
  if (!(await records.lock(lockKey, game))) {
    await records.delete();
    await store.traces.deleteFields(userKeyOf(caller), [game.id]);
    return notice(words, "quiz-already-running");
  }
  const reply = announcement(settings, context);
  await followUp.post({ id: requestId, place: "answer", reply, next: stepOf("ask", { game, index: 0 }) });
  return undefined;
}

function newGame(settings: GameSettings, { caller, can, words, requestId, seed }: ActionContext): Game {
  const { topic, level, count, seconds, isPrivate } = settings;
  return {
    id: createHash("sha256").update(`${requestId} ${seed}`).digest("base64url").slice(0, ID_LENGTH),
    language: words.language,
    questions: drawQuestions({ kinds: kindsIn(topic ? [topic] : TOPICS), level, count, seed }).map(
      ({ question }) => question,
    ),
    seconds,
    hasPolls: can.poll && !isPrivate,
    isSolo: caller.chat.kind === "private",
    pauseMs: pauseFor(caller, can),
    starterId: caller.user.id,
  };
}

function pauseFor({ guest }: Caller, can: Abilities): number {
  if (!can.editMessages) return PAUSE_MS.printed;
  return guest ? PAUSE_MS.inOneMessage : PAUSE_MS.usual;
}

function refusalAsGuest({ count, seconds }: GameSettings, { caller, can, words }: ActionContext): Reply | undefined {
  if (!caller.guest) return undefined;
  if (caller.guest.isHidden) return notice(words, "quiz-guest-hidden");
  const max = questionsThatFit(caller.guest.untilMs - Date.now(), seconds, pauseFor(caller, can));
  return count > max ? notice(words, "quiz-guest-too-long", { max, seconds }) : undefined;
}

function announcement({ topic, count, seconds }: GameSettings, { caller, can, words }: ActionContext): Reply {
  const writer = new Writer(words);
  writer.verdict("🎯", "quiz-title", { topic: words.plain(topic ? `quiz-topic-${topic}` : "quiz-all-topics") });
  writer.text("quiz-length", { count, seconds });
  if (!can.editMessages) writer.text("quiz-rules-terminal");
  else if (caller.chat.kind === "group") writer.text("quiz-rules");
  return { language: words.language, blocks: writer.blocks };
}

/** How many questions surely end, results included, within `withinMs`. */
export function questionsThatFit(withinMs: number, seconds: number, pauseMs: number): number {
  return Math.max(0, Math.floor((withinMs - 10 * SLACK_MS) / (seconds * 1000 + pauseMs + SLACK_MS)));
}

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
    topic: readTopic(given("topic")),
    level: readInRange("level", given("level")) as Level | undefined,
    count: readInRange("count", given("count")) ?? DEFAULTS.count,
    seconds: readInRange("time", given("time")?.replace(/(?<=\d)(?:s|sec|с|сек)$/i, "")) ?? DEFAULTS.seconds,
    isPrivate: words.some((word) => findSpelling(word, FLAGS) === "private"),
  };
}

function levelNamed(word: string): string | undefined {
  return /\d/.test(word) ? undefined : findSpelling<string>(word, LEVELS);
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
  const code = value > max ? "too-large" : "bad-option";
  throw new InputError(code, `quiz-bad-${name}`, { typed: excerpt(text), min, max });
}
