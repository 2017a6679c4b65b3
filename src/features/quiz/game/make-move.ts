import type { ActionContext } from "../../../chat/command.js";
import { notice } from "../../../reply/notice.js";
import type { Invocation, Reply } from "../../../reply/reply.js";
import { GameRecords } from "../../records/stored/games.js";
import { Stage } from "../../records/stored/stage.js";
import { takeAnswer, takeVote } from "./answer.js";
import { applyControl } from "./controls.js";
import { jobId, type Play, type Step } from "./moves.js";
import { showSolution } from "./solution.js";
import { STEPS } from "./steps.js";

/** Carries out what `move` wrote. */
export async function makeMove(
  options: NonNullable<Invocation["options"]>,
  context: ActionContext,
): Promise<Reply | undefined> {
  const [name, index] = [options.move as Step | Play, Number(options.index)];
  const records = new GameRecords(context.store, String(options.game));
  if (name === "solution") return showSolution(context, records, index, JSON.parse(String(options.question)));
  const game = await records.read();
  if (!game) return name in STEPS ? breakOff(records.id, context) : notice(context.words, "quiz-over");
  const turn = { context, records, game, index };
  if (name === "skip" || name === "stop") return applyControl(name, turn);
  if (name === "answer") return takeAnswer(turn, Number(options.choice));
  await (name === "vote" ? takeVote(turn, Number(options.choice)) : STEPS[name](turn));
  return undefined;
}

async function breakOff(gameId: string, { store, caller, followUp, words }: ActionContext): Promise<undefined> {
  await (await Stage.of(store, caller)).release(gameId);
  await followUp.post({ id: jobId(gameId, "end"), place: "new", reply: notice(words, "quiz-broken-off") });
  return undefined;
}
