import { canBeAsked, numbersOf, topicOf } from "../../algorithms/question-bank.js";
import type { ActionContext } from "../../chat/command.js";
import { Person } from "../../chat/person.js";
import { refuseNonAdmin } from "../../chat/refusals.js";
import type { Reply } from "../../reply/reply.js";
import { wordsFor } from "../../reply/words.js";
import { notice } from "../../reply/writer.js";
import type { StoredQuestion } from "../../teaching/questions/question.js";
import { History } from "../records/history.js";
import type { QuizAnswer } from "../records/scores.js";
import { ChatLock, GameRecords } from "./game-records.js";
import { jobId, type Play, timerId } from "./moves.js";
import type { Control } from "./settings.js";
import { letterOf, solutionReply, storedAt } from "./views.js";

/** A press of an option's button. Its reply confirms the answer, once that is stored, and keeps the key back. */
export async function takeAnswer(play: Play, choice: number): Promise<Reply> {
  const { context, records, game, index } = play;
  const { words, caller } = context;
  if (caller.user.isAnonymous) return notice(words, "quiz-answer-anonymous");
  const timeline = await records.timeline();
  if (!timeline.takesPress(index, context)) return notice(words, "quiz-answer-late");
  const atMs = timeline.dateOf(index, context);
  const standing = await record(play, choice, atMs);
  const isThisOne = standing.atMs === atMs && standing.choice === choice;
  return notice(words, isThisOne ? "quiz-answer-taken" : "quiz-answer-stands", {
    letter: letterOf(game, standing.choice),
  });
}

export async function takeVote(play: Play, choice?: number): Promise<undefined> {
  const { context, records, game, index } = play;
  const timeline = await records.timeline();
  const isOption = choice !== undefined && choice < numbersOf(storedAt(game, index)).options.length;
  if (isOption && timeline.takesVote(index, context)) await record(play, choice, timeline.dateOf(index, context));
}

/** The game's own copy settles which answer is the first. Running again mends a crash between the two writes. */
async function record(play: Play, choice: number, atMs: number): Promise<QuizAnswer> {
  const { context, records, game, index } = play;
  const { store, caller } = context;
  const { options, correct } = numbersOf(storedAt(game, index));
  const history = await History.of(store, caller);
  const person = new Person(store, caller.platform, caller.user.id);
  await person.addTrace({ kind: "chat", chatKey: history.chatKey, isPrivate: game.isSolo });
  await history.setName(caller.user);
  const standing = await records.addAnswer({
    gameId: game.id,
    index,
    userId: caller.user.id,
    atMs,
    topic: topicOf(storedAt(game, index).kind),
    choice,
    isRight: choice === correct,
    mistake: options[choice]?.mistake,
  });
  await history.add(standing);
  if (game.isSolo) await closeNow(play);
  return standing;
}

/** `/quiz skip` and `/quiz stop`: the same as the buttons under the latest question of this chat's game. */
export async function controlByCommand(control: Control, context: ActionContext): Promise<Reply> {
  const { store, caller, words } = context;
  const lock = await ChatLock.of(store, caller);
  const gameId = await lock.gameId();
  if (gameId === undefined) return notice(words, "quiz-none-running");
  const records = new GameRecords(store, gameId);
  const game = await records.read();
  if (game) return applyControl(control, { context, records, game, index: (await records.timeline()).askedCount - 1 });
  await lock.release(gameId);
  return notice(words, "quiz-none-running");
}

/** Answers that are in still count. */
export async function applyControl(control: Control, play: Play): Promise<Reply> {
  const { context, records, game, index } = play;
  const { words, caller } = context;
  const timeline = await records.timeline();
  if (timeline.has("ended")) return notice(words, "quiz-over");
  if (!caller.user.isAdmin && caller.user.id !== game.starterId) {
    return refuseNonAdmin(context, "quiz-not-yours", `/quiz ${control}`);
  }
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

async function closeNow({ context, records, game, index }: Play): Promise<void> {
  await records.note(`closed ${index}`);
  await context.followUp.wake(timerId(game.id, index));
}

export async function showSolution(
  context: ActionContext,
  records: GameRecords,
  index: number,
  stored: StoredQuestion,
): Promise<Reply> {
  const { words, caller, can, followUp } = context;
  if (!canBeAsked(stored)) return notice(words, "quiz-solution-gone");
  if ((await records.timeline()).isOpen(index)) return notice(words, "quiz-solution-withheld");
  if (can.replyPrivately || caller.chat.kind === "private") return solutionReply(stored, index, words);
  // The presser can be shown only a line. So the group gets the solution, once, however many ask.
  const reply = solutionReply(stored, index, wordsFor((await records.read())?.language ?? words.language));
  await followUp.post({ id: jobId(records.id, "solution", index), place: "new", reply, canWait: true });
  return notice(words, "quiz-solution-posted");
}
