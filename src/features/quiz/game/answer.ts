import { topicOf } from "../../../algorithms/question-bank.js";
import { Person } from "../../../chat/person.js";
import { notice } from "../../../reply/notice.js";
import type { Reply } from "../../../reply/reply.js";
import { History } from "../../records/stored/history.js";
import type { Answer } from "../rules/scores.js";
import { closeNow } from "./controls.js";
import type { Turn } from "./moves.js";
import { letterOf, questionAt } from "./question-view.js";

/** A press of an option's button. Its reply confirms the answer, once that is stored, and keeps the key back. */
export async function takeAnswer(turn: Turn, choice: number): Promise<Reply> {
  const { context, records, game, index } = turn;
  const { words, caller } = context;
  if (caller.user.isAnonymous) return notice(words, "quiz-answer-anonymous");
  const timeline = await records.timeline();
  if (!timeline.takesPress(index, context)) return notice(words, "quiz-answer-late");
  const atMs = timeline.dateOf(index, context);
  const standing = await record(turn, choice, atMs);
  const isThisOne = standing.atMs === atMs && standing.choice === choice;
  return notice(words, isThisOne ? "quiz-answer-taken" : "quiz-answer-stands", {
    letter: letterOf(game, standing.choice),
  });
}

export async function takeVote(turn: Turn, choice: number): Promise<void> {
  const { context, records, game, index } = turn;
  const timeline = await records.timeline();
  const isOption = choice < questionAt(game, index).options.length;
  if (isOption && timeline.takesVote(index, context)) await record(turn, choice, timeline.dateOf(index, context));
}

/** The game's own copy settles which answer is the first. Running again mends a crash between the two writes. */
async function record(turn: Turn, choice: number, atMs: number): Promise<Answer> {
  const { context, records, game, index } = turn;
  const { store, caller } = context;
  const { kind, options, correct } = questionAt(game, index);
  const history = await History.of(store, caller);
  const person = new Person(store, caller.platform, caller.user.id);
  await person.addTrace({ kind: "chat", chatKey: history.chatKey, isPrivate: game.isSolo });
  await history.setName(caller.user);
  const standing = await records.addAnswer({
    gameId: game.id,
    index,
    userId: caller.user.id,
    atMs,
    topic: topicOf(kind),
    choice,
    isRight: choice === correct,
    mistake: options[choice]?.mistake,
  });
  await history.add(standing);
  if (game.isSolo) await closeNow(turn);
  return standing;
}
