import { createHash } from "node:crypto";
import { drawQuestions } from "../../algorithms/question-bank.js";
import type { Abilities, Caller } from "../../chat/caller.js";
import type { ActionContext } from "../../chat/command.js";
import { Person } from "../../chat/person.js";
import type { Reply } from "../../reply/reply.js";
import { notice, Writer } from "../../reply/writer.js";
import { ChatLock, GameRecords } from "./game-records.js";
import { stepOf } from "./moves.js";
import type { GameSettings } from "./settings.js";
import type { Game } from "./tables.js";

const ID_LENGTH = 12;
/**
 * With questions of 10 s, a pause of 3 s lets five into a minute. Each costs three messages at most: itself, its key
 * and its solution. A game that lives in one message pauses longer, since the next question replaces the key.
 */
const PAUSE_MS = { usual: 3_000, inOneMessage: 6_000, printed: 0 } as const;
// For sending a question and its key.
const SLACK_MS = 3_000;

/** Announces a game, which asks its first question as soon as that is out. Gives a reply only to refuse. */
export async function startGame(settings: GameSettings, context: ActionContext): Promise<Reply | undefined> {
  const { store, caller, words, followUp, requestId } = context;
  const refusal = refusalAsGuest(settings, context);
  if (refusal) return refusal;

  const game = newGame(settings, context);
  const records = new GameRecords(store, game.id);
  const person = new Person(store, caller.platform, caller.user.id);
  const lock = await ChatLock.of(store, caller);
  await person.addTrace({ kind: "game", gameId: game.id, stageKey: lock.key });
  await records.write(game);
  if (!(await lock.hold(game))) {
    await records.delete();
    await person.dropGame(game.id);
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
    questions: drawQuestions({ topic, level, count, seed }),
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
