import { createHash } from "node:crypto";
import { drawQuestions } from "../../../algorithms/question-bank.js";
import type { Caller } from "../../../chat/caller.js";
import type { ActionContext } from "../../../chat/command.js";
import { Person } from "../../../chat/person.js";
import { notice } from "../../../reply/notice.js";
import type { Reply } from "../../../reply/reply.js";
import type { Words } from "../../../reply/words.js";
import { Writer } from "../../../reply/writer.js";
import { GameRecords } from "../../records/stored/games.js";
import { Stage } from "../../records/stored/stage.js";
import { type Game, PAUSE_MS, questionsThatFit } from "../rules/game.js";
import type { GameSettings } from "../rules/settings.js";
import { move } from "./moves.js";

const ID_LENGTH = 12;

/** Announces a game, which asks its first question as soon as that is out. Gives a reply only to refuse. */
export async function startGame(settings: GameSettings, context: ActionContext): Promise<Reply | undefined> {
  const { store, caller, words, followUp, requestId } = context;
  const refusal = refusalAsGuest(settings, caller, words);
  if (refusal) return refusal;

  const game = newGame(settings, context);
  const records = new GameRecords(store, game.id);
  const person = new Person(store, caller.platform, caller.user.id);
  const stage = await Stage.of(store, caller);
  await person.addTrace({ kind: "game", gameId: game.id, stageKey: stage.key });
  await records.write(game);
  if (!(await stage.hold(game))) {
    await records.delete();
    await person.dropGame(game.id);
    return notice(words, "quiz-already-running");
  }
  const reply = announcement(settings, caller, words);
  await followUp.post({ id: requestId, place: "answer", reply, next: move("ask", game.id, 0) });
  return undefined;
}

function newGame(settings: GameSettings, { caller, words, requestId, seed }: ActionContext): Game {
  const { topic, level, count, seconds, isPrivate } = settings;
  return {
    id: createHash("sha256").update(`${requestId} ${seed}`).digest("base64url").slice(0, ID_LENGTH),
    language: words.language,
    questions: drawQuestions({ topic, level, count, seed }),
    seconds,
    hasPolls: caller.platform === "telegram" && !isPrivate,
    isSolo: caller.chat.kind === "private",
    pauseMs: pauseFor(caller),
    starterId: caller.user.id,
  };
}

function pauseFor({ platform, guest }: Caller): number {
  if (platform === "terminal") return PAUSE_MS.terminal;
  return guest ? PAUSE_MS.inOneMessage : PAUSE_MS.usual;
}

function refusalAsGuest({ count, seconds }: GameSettings, caller: Caller, words: Words): Reply | undefined {
  if (!caller.guest) return undefined;
  if (caller.guest.isHidden) return notice(words, "quiz-guest-hidden");
  const max = questionsThatFit(caller.guest.untilMs - Date.now(), seconds, pauseFor(caller));
  return count > max ? notice(words, "quiz-guest-too-long", { max, seconds }) : undefined;
}

function announcement({ topic, count, seconds }: GameSettings, caller: Caller, words: Words): Reply {
  const writer = new Writer(words);
  writer.verdict("🎯", "quiz-title", { topic: words.plain(topic ? `quiz-topic-${topic}` : "quiz-all-topics") });
  writer.text("quiz-length", { count, seconds });
  if (caller.platform === "terminal") writer.text("quiz-rules-terminal");
  else if (caller.chat.kind === "group") writer.text("quiz-rules");
  return { language: words.language, blocks: writer.blocks };
}
