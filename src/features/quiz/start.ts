import { identityOf } from "../../algorithms/question-bank.js";
import type { Abilities, Caller } from "../../chat/caller.js";
import type { ActionContext } from "../../chat/command.js";
import { idMadeBy } from "../../chat/made-id.js";
import { addTrace, lastingChatKey, userKeyOf } from "../../chat/settings.js";
import type { Reply } from "../../reply/reply.js";
import { notice, Writer } from "../../reply/writer.js";
import type { Course } from "../course/course.js";
import { Audience } from "../topics/audience.js";
import { GameRecords, lockKeyOf } from "./game-records.js";
import { type EnteredGame, enterGame, groupAt, quizDigest } from "./marking.js";
import { stepOf } from "./moves.js";
import { planQuiz, type QuizPlan, quizTitle } from "./plan.js";
import { type GameSettings, lineOf } from "./settings.js";
import { writeStruck } from "./strike.js";
import type { Game, GameMarking } from "./tables.js";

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
  const records = new GameRecords(store, idMadeBy(context));
  // A request that runs again keeps the questions that it has drawn, since it would now count them as seen.
  const game = (await records.read()) ?? (await newGame(records.id, settings, context));
  const refusal = refusalAsGuest(game, context);
  if (refusal) return refusal;

  const lockKey = await lockKeyOf(context);
  const withdraw = async (reply: Reply): Promise<Reply> => {
    await records.unlock(lockKey);
    await records.delete();
    await store.traces.deleteFields(userKeyOf(caller), [game.id]);
    return reply;
  };
  await addTrace(store, caller, { kind: "game", gameId: game.id, stageKey: lockKey });
  await records.write(game);
  if (!(await records.lock(lockKey, game))) return withdraw(notice(words, "quiz-already-running"));
  const entered = game.marking && (await enterGame(game, game.marking, context, settings.name));
  if (game.marking && !entered) return withdraw(notice(words, "quiz-name-taken", { name: settings.name ?? "" }));
  const audience = await Audience.of(store, caller);
  if (settings.set === undefined) await audience.noteSeen(game.questions.map(identityOf));
  const reply = announcement(quizTitle(settings, await audience.taught(), words), game, context, entered);
  await followUp.post({ id: requestId, place: "answer", reply, next: stepOf("ask", { game, index: 0 }) });
  return undefined;
}

async function newGame(id: string, settings: GameSettings, context: ActionContext): Promise<Game> {
  const { caller, can, words } = context;
  const plan = await planQuiz(settings, context);
  const marking = plan.course && plan.counts ? await markingOf(plan, plan.course, context) : undefined;
  const isOwnSet = settings.set !== undefined;
  return {
    id,
    language: words.language,
    questions: plan.questions,
    line: isOwnSet ? undefined : lineOf({ ...settings, seed: undefined, name: undefined }),
    seconds: settings.seconds,
    // A poll shows each voter the key at once, and has no way to keep an `@name` in a lecturer's text from being one.
    hasPolls: can.poll && !settings.isPrivate && !marking && !isOwnSet,
    isSolo: caller.chat.kind === "private",
    pauseMs: pauseFor(caller, can),
    starterId: caller.user.id,
    marking,
  };
}

async function markingOf(plan: QuizPlan, course: Course, { store, caller }: ActionContext): Promise<GameMarking> {
  const { home } = course;
  const chatKey = await lastingChatKey(store, caller);
  return {
    course: course.id,
    courseKey: course.key,
    quiz: quizDigest(plan.questions),
    group: groupAt(course.row.chats, chatKey, caller.chat.topic),
    isAtHome: home.serverId === undefined ? home.chatKey === chatKey : home.serverId === caller.serverId,
    line: lineOf(plan.settings),
  };
}

function pauseFor({ guest }: Caller, can: Abilities): number {
  if (!can.editMessages) return PAUSE_MS.printed;
  return guest ? PAUSE_MS.inOneMessage : PAUSE_MS.usual;
}

function refusalAsGuest({ questions, seconds, pauseMs }: Game, { caller, words }: ActionContext): Reply | undefined {
  if (!caller.guest) return undefined;
  if (caller.guest.isHidden) return notice(words, "quiz-guest-hidden");
  const max = questionsThatFit(caller.guest.untilMs - Date.now(), seconds, pauseMs);
  return questions.length > max ? notice(words, "quiz-guest-too-long", { max, seconds }) : undefined;
}

function announcement(topic: string, game: Game, { caller, can, words }: ActionContext, entered?: EnteredGame): Reply {
  const writer = new Writer(words);
  writer.verdict("🎯", "quiz-title", { topic });
  writer.text("quiz-length", { count: game.questions.length, seconds: game.seconds });
  if (!can.editMessages) writer.text("quiz-rules-terminal");
  else if (caller.chat.kind === "group") writer.text("quiz-rules");
  if (entered) {
    writer.text("quiz-counts", { name: entered.name });
    if (entered.isRepeat) writer.text("quiz-counts-again");
    writeStruck(writer, entered.struck);
  }
  return { language: words.language, blocks: writer.blocks };
}

/** How many questions surely end, results included, within `withinMs`. */
export function questionsThatFit(withinMs: number, seconds: number, pauseMs: number): number {
  return Math.max(0, Math.floor((withinMs - 10 * SLACK_MS) / (seconds * 1000 + pauseMs + SLACK_MS)));
}
