import type { ActionContext } from "../../chat/command.js";
import { offerIfLate } from "../../chat/refusals.js";
import type { Invocation, Reply } from "../../reply/reply.js";
import { notice } from "../../reply/writer.js";
import { ChatLock, GameRecords } from "./game-records.js";
import { type GamePosition, jobId, MOVES, type Play } from "./moves.js";
import { applyControl, controlByCommand, showSolution, takeAnswer, takeVote } from "./presses.js";
import { findControl, readSettings } from "./settings.js";
import { startGame } from "./start.js";
import { ask, askWithButtons, close, giveUp, open, pause, showKey, tally } from "./steps.js";

type GameMove<Args> = (args: Args, context: ActionContext) => Promise<Reply | undefined>;

export async function act(invocation: Invocation, context: ActionContext): Promise<Reply | undefined> {
  const control = findControl(invocation.text);
  if (control) return controlByCommand(control, context);
  const settings = readSettings(invocation.text, invocation.options);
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
    solution: ({ game, index, question }, context) =>
      showSolution(context, new GameRecords(context.store, game), index, question),
  },
  ["skip", "stop"],
);

function press<Args extends GamePosition>(run: (play: Play, args: Args) => Promise<Reply | undefined>): GameMove<Args> {
  return async (args, context) => {
    const play = await playAt(args, context);
    return play ? run(play, args) : notice(context.words, "quiz-over");
  };
}

function step(run: (play: Play) => Promise<void>): GameMove<GamePosition> {
  return async (position, context) => {
    const play = await playAt(position, context);
    await (play ? run(play) : breakOff(position.game, context));
    return undefined;
  };
}

async function playAt({ game: id, index }: GamePosition, context: ActionContext): Promise<Play | undefined> {
  const records = new GameRecords(context.store, id);
  const game = await records.read();
  return game && { context, records, game, index };
}

async function breakOff(gameId: string, { store, caller, followUp, words }: ActionContext): Promise<void> {
  // Or the answers to its last question would be kept out of the scores, as if that were still open.
  await new GameRecords(store, gameId).note("ended");
  await (await ChatLock.of(store, caller)).release(gameId);
  await followUp.post({ id: jobId(gameId, "end"), place: "new", reply: notice(words, "quiz-broken-off") });
}
