import type { ActionContext } from "../../../chat/command.js";
import { refuseNonAdmin } from "../../../chat/refusals.js";
import { notice } from "../../../reply/notice.js";
import type { Reply } from "../../../reply/reply.js";
import { GameRecords } from "../../records/stored/games.js";
import { Stage } from "../../records/stored/stage.js";
import type { Control } from "../rules/settings.js";
import { type Turn, timerId } from "./moves.js";

/** `/quiz skip` and `/quiz stop`: the same as the buttons under the latest question of this chat's game. */
export async function controlByCommand(control: Control, context: ActionContext): Promise<Reply> {
  const { store, caller, words } = context;
  const stage = await Stage.of(store, caller);
  const gameId = await stage.gameId();
  if (gameId === undefined) return notice(words, "quiz-none-running");
  const records = new GameRecords(store, gameId);
  const game = await records.read();
  if (game) return applyControl(control, { context, records, game, index: (await records.timeline()).askedCount - 1 });
  await stage.release(gameId);
  return notice(words, "quiz-none-running");
}

/** Answers that are in still count. */
export async function applyControl(control: Control, turn: Turn): Promise<Reply> {
  const { context, records, game, index } = turn;
  const { words, caller } = context;
  const timeline = await records.timeline();
  if (timeline.has("ended")) return notice(words, "quiz-over");
  if (!caller.user.isAdmin && caller.user.id !== game.starterId) {
    return refuseNonAdmin(context, "quiz-not-yours", `/quiz ${control}`);
  }
  if (control === "skip") {
    if (!timeline.isOpen(index)) return notice(words, "quiz-already-closed");
    await closeNow(turn);
    return notice(words, "quiz-skipped");
  }
  await records.note("stopped");
  const { askedCount } = await records.timeline();
  if (askedCount > 0) await closeNow({ ...turn, index: askedCount - 1 });
  return notice(words, "quiz-stopping");
}

export async function closeNow({ context, records, game, index }: Turn): Promise<void> {
  await records.note(`closed ${index}`);
  await context.followUp.wake(timerId(game.id, index));
}
