import { canBeAsked, numbersOf } from "../../algorithms/question-bank.js";
import type { ActionContext } from "../../chat/command.js";
import type { MoveFunction } from "../../chat/moves.js";
import { offerIfLate, refuseNonAdmin } from "../../chat/refusals.js";
import { addTrace } from "../../chat/settings.js";
import type { Invocation, Reply } from "../../reply/reply.js";
import { wordsFor } from "../../reply/words.js";
import { notice } from "../../reply/writer.js";
import type { StoredQuestion } from "../../teaching/questions/schema.js";
import { isStaff, staffCourse } from "../course/access.js";
import { Course } from "../course/course.js";
import { answerTo, offerOf } from "../records/answer.js";
import { History } from "../records/history.js";
import type { QuizAnswer } from "../records/tables.js";
import { GameRecords, lockKeyOf, runningGameId } from "./game-records.js";
import { markAnswer } from "./marking.js";
import { type GamePosition, jobId, MOVES, type Play, timerId } from "./moves.js";
import { sayPreviewIsBlocked, showPreview, showRepeat } from "./preview.js";
import { type Control, findControl, readSettings } from "./settings.js";
import { startGame } from "./start.js";
import { ask, askWithButtons, close, giveUp, open, pause, showKey, tally } from "./steps.js";
import { findStrike, strikeByButton, strikeByCommand } from "./strike.js";
import { letterOf, solutionReply, storedAt } from "./views.js";

type SolutionPress = GamePosition & { readonly question: StoredQuestion };

export async function act(invocation: Invocation, context: ActionContext): Promise<Reply | undefined> {
  const control = findControl(invocation.text);
  if (control) return controlByCommand(control, context);
  const strike = findStrike(invocation.text);
  if (strike) return strikeByCommand(strike, context);
  const settings = readSettings(invocation.text, invocation.options);
  if (settings.isPreview) return showPreview(settings, context);
  return offerIfLate(invocation, context) ?? startGame(settings, context);
}

export const findMove = MOVES.doneBy(
  {
    ask: step(ask),
    unpoll: step(askWithButtons),
    giveUp: step(giveUp),
    open: step(open),
    close: step(close),
    showKey: step(showKey),
    pause: step(pause),
    tally: step(tally),
    answer: press((play, { choice }) => takeAnswer(play, choice)),
    vote: press((play, { choice }) => takeVote(play, choice)),
    skip: press((play) => applyControl("skip", play)),
    stop: press((play) => applyControl("stop", play)),
    solution: showSolution,
    repeat: showRepeat,
    strike: strikeByButton,
    previewBlocked: (_, context) => sayPreviewIsBlocked(context),
  },
  ["skip", "stop", "repeat", "strike"],
);

function press<At extends GamePosition>(run: (play: Play, args: At) => Promise<Reply | undefined>): MoveFunction<At> {
  return async (args, context) => {
    const play = await playAt(args, context);
    return play ? run(play, args) : notice(context.words, "quiz-over");
  };
}

function step(run: (play: Play) => Promise<void>): MoveFunction<GamePosition> {
  return async (position, context): Promise<undefined> => {
    const play = await playAt(position, context);
    await (play ? run(play) : breakOff(position.game, context));
  };
}

async function playAt({ game: id, index }: GamePosition, context: ActionContext): Promise<Play | undefined> {
  const records = new GameRecords(context.store, id);
  const game = await records.read();
  return game && { ...context, records, game, index };
}

async function breakOff(gameId: string, context: ActionContext): Promise<void> {
  const { store, followUp, words } = context;
  const records = new GameRecords(store, gameId);
  // Or the answers to its last question would be kept out of the scores, as if that were still open.
  await records.note("ended");
  await records.unlock(await lockKeyOf(context));
  await followUp.post({ id: jobId(gameId, "end"), place: "new", reply: notice(words, "quiz-broken-off") });
}

/** A press of an option's button. Its reply confirms the answer, once that is stored, and keeps the key back. */
async function takeAnswer(play: Play, choice: number): Promise<Reply> {
  const { records, game, index, words, caller } = play;
  if (caller.user.isAnonymous) return notice(words, "quiz-answer-anonymous");
  const timeline = await records.timeline();
  if (!timeline.takesPress(index, play)) return notice(words, "quiz-answer-late");
  const atMs = timeline.dateOf(index, play);
  const standing = await record(play, choice, atMs);
  const isThisOne = standing.atMs === atMs && standing.choice === choice;
  const letter = letterOf(game, standing.choice);
  if (game.marking && !(await markAnswer(play, game.marking, standing)))
    return notice(words, "quiz-answer-staff", { letter });
  return notice(words, isThisOne ? "quiz-answer-taken" : "quiz-answer-stands", { letter });
}

async function takeVote(play: Play, choice?: number): Promise<undefined> {
  const { records, game, index } = play;
  const timeline = await records.timeline();
  const isOption = choice !== undefined && choice < numbersOf(storedAt(game, index)).options.length;
  if (isOption && timeline.takesVote(index, play)) await record(play, choice, timeline.dateOf(index, play));
}

/** The game's own copy settles which answer is the first. Running again mends a crash between the two writes. */
async function record(play: Play, choice: number, atMs: number): Promise<QuizAnswer> {
  const { records, game, index, store, caller } = play;
  const question = storedAt(game, index);
  const history = await History.of(store, caller);
  await addTrace(store, caller, { kind: "chat", chatKey: history.chatKey, isPrivate: game.isSolo });
  await history.setName(caller.user);
  const standing = await records.addAnswer(
    answerTo(question, { gameId: game.id, index, userId: caller.user.id, atMs, choice }),
  );
  // A group's questions are kept as they are asked, which spares a hall a write for each vote.
  if (game.isSolo) await history.noteAsked(standing, question, caller.user.id);
  await history.add({ ...standing, offer: offerOf(question) });
  if (game.isSolo) await closeNow(play);
  return standing;
}

/** `/quiz skip` and `/quiz stop`: the same as the buttons under the latest question of this chat's game. */
async function controlByCommand(control: Control, context: ActionContext): Promise<Reply> {
  const { store, words } = context;
  const lockKey = await lockKeyOf(context);
  const gameId = await runningGameId(store, lockKey);
  if (gameId === undefined) return notice(words, "quiz-none-running");
  const records = new GameRecords(store, gameId);
  const game = await records.read();
  if (game)
    return applyControl(control, { ...context, records, game, index: (await records.timeline()).askedCount - 1 });
  await records.note("ended");
  await records.unlock(lockKey);
  return notice(words, "quiz-none-running");
}

/** Answers that are in still count. */
async function applyControl(control: Control, play: Play): Promise<Reply> {
  const { records, game, index, words } = play;
  const timeline = await records.timeline();
  if (timeline.has("ended")) return notice(words, "quiz-over");
  if (game.marking) await staffCourse(play, game.marking.course);
  else if (!(await mayControl(play))) return refuseNonAdmin(play, "quiz-not-yours", `/quiz ${control}`);
  if (control === "skip") {
    if (!timeline.isOpen(index)) return notice(words, "quiz-already-closed");
    await closeNow(play);
    return notice(words, "quiz-skipped");
  }
  await records.note("stopped");
  const { askedCount } = await records.timeline();
  if (askedCount > 0) await closeNow({ ...play, index: askedCount - 1 });
  return notice(words, "quiz-stopping");
}

/** Of a game that does not count. A course's staff may end it too, since it keeps their own from starting. */
async function mayControl(play: Play): Promise<boolean> {
  const { store, caller, game } = play;
  if (caller.user.isAdmin || caller.user.id === game.starterId) return true;
  const course = await Course.at(store, caller);
  return course !== undefined && !course.isClosed && isStaff(course, play);
}

async function closeNow({ records, game, index, followUp }: Play): Promise<void> {
  await records.note(`closed ${index}`);
  await followUp.wake(timerId(game.id, index));
}

async function showSolution({ game, index, question: stored }: SolutionPress, context: ActionContext): Promise<Reply> {
  const { store, words, caller, can, followUp } = context;
  const records = new GameRecords(store, game);
  if (!canBeAsked(stored)) return notice(words, "quiz-solution-gone");
  if ((await records.timeline()).isOpen(index)) return notice(words, "quiz-solution-withheld");
  if (can.replyPrivately || caller.chat.kind === "private") return solutionReply(stored, index, words);
  // The presser can be shown only a line. So the group gets the solution, once, however many ask.
  const reply = solutionReply(stored, index, wordsFor((await records.read())?.language ?? words.language));
  await followUp.post({ id: jobId(records.id, "solution", index), place: "new", reply, canWait: true });
  return notice(words, "quiz-solution-posted");
}
