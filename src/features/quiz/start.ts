import { identityOf } from "../../algorithms/question-bank.js";
import { drawQuestions } from "../../algorithms/question-draw.js";
import { kindsIn, titlesOf } from "../../algorithms/question-subjects.js";
import type { Abilities, Caller } from "../../chat/caller.js";
import type { ActionContext } from "../../chat/command.js";
import { idMadeBy } from "../../chat/made-id.js";
import { addTrace, userKeyOf } from "../../chat/settings.js";
import type { Reply } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import { notice, Writer } from "../../reply/writer.js";
import { TOPICS } from "../../teaching/questions/question.js";
import type { StoredQuestion } from "../../teaching/questions/schema.js";
import { Audience, USUAL_TOPICS } from "../topics/audience.js";
import { GameRecords, lockKeyOf } from "./game-records.js";
import { stepOf } from "./moves.js";
import { type GameSettings, lineOf } from "./settings.js";
import type { Game } from "./tables.js";

/**
 * With questions of 10 s, a pause of 3 s lets five into a minute. Each costs three messages at most: itself, its key
 * and its solution. A game that lives in one message pauses longer, since the next question replaces the key.
 */
const PAUSE_MS = { usual: 3_000, inOneMessage: 6_000, printed: 0 } as const;
// For sending a question and its key.
const SLACK_MS = 3_000;

/** Announces a game, which asks its first question as soon as that is out. Gives a reply only to refuse. */
export async function startGame(settings: GameSettings, context: ActionContext): Promise<Reply | undefined> {
  const { store, caller, words, followUp, requestId, seed } = context;
  const refusal = refusalAsGuest(settings, context);
  if (refusal) return refusal;

  const audience = await Audience.of(store, caller);
  const taught = await audience.taught();
  const id = idMadeBy(context);
  const records = new GameRecords(store, id);
  const { subjects, level, count } = settings;
  const kinds = kindsIn([subjects, taught].find(({ length }) => length > 0) ?? USUAL_TOPICS);
  const draw = { kinds, isInTeachingOrder: subjects.length === 0, level, count, seed, seen: await audience.seen() };
  // A request that runs again keeps the questions that it has drawn, since it would now count them as seen.
  const game = (await records.read()) ?? newGame(id, drawQuestions(draw), settings, context);
  const lockKey = await lockKeyOf(context);
  await addTrace(store, caller, { kind: "game", gameId: game.id, stageKey: lockKey });
  await records.write(game);
  if (!(await records.lock(lockKey, game))) {
    await records.delete();
    await store.traces.deleteFields(userKeyOf(caller), [game.id]);
    return notice(words, "quiz-already-running");
  }
  await audience.noteSeen(game.questions.map(identityOf));
  const reply = announcement(titleFor(subjects, taught, words), settings, context);
  await followUp.post({ id: requestId, place: "answer", reply, next: stepOf("ask", { game, index: 0 }) });
  return undefined;
}

function newGame(id: string, questions: StoredQuestion[], settings: GameSettings, context: ActionContext): Game {
  const { caller, can, words } = context;
  const { seconds, isPrivate } = settings;
  return {
    id,
    language: words.language,
    questions,
    line: lineOf(settings),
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

function titleFor(subjects: readonly string[], taught: readonly string[], words: Words): string {
  if (subjects.length === 0) return words.plain(taught.length > 0 ? "quiz-taught-topics" : "quiz-usual-topics");
  return TOPICS.every((topic) => subjects.includes(topic)) ? words.plain("quiz-all-topics") : titlesOf(words, subjects);
}

function announcement(topic: string, { count, seconds }: GameSettings, { caller, can, words }: ActionContext): Reply {
  const writer = new Writer(words);
  writer.verdict("🎯", "quiz-title", { topic });
  writer.text("quiz-length", { count, seconds });
  if (!can.editMessages) writer.text("quiz-rules-terminal");
  else if (caller.chat.kind === "group") writer.text("quiz-rules");
  return { language: words.language, blocks: writer.blocks };
}

/** How many questions surely end, results included, within `withinMs`. */
export function questionsThatFit(withinMs: number, seconds: number, pauseMs: number): number {
  return Math.max(0, Math.floor((withinMs - 10 * SLACK_MS) / (seconds * 1000 + pauseMs + SLACK_MS)));
}
