import type { ActionContext } from "../../chat/command.js";
import type { MoveFunction } from "../../chat/moves.js";
import { refuseNonAdmin } from "../../chat/refusals.js";
import type { Invocation, Reply } from "../../reply/reply.js";
import { notice } from "../../reply/writer.js";
import { findControl } from "../quiz/settings.js";
import { type InContest, withContest } from "./contest-records.js";
import { enter } from "./entering.js";
import { readEntry } from "./grammar.js";
import { MOVES } from "./moves.js";
import { startContest } from "./start.js";
import { close, closeEarly, finish, open, settle, wake } from "./steps.js";

export async function act(invocation: Invocation, context: ActionContext): Promise<Reply | undefined> {
  if (findControl(invocation.text) === "stop") return stop(context);
  const n = readEntry(invocation.text);
  return n === undefined ? startContest(invocation, context) : enter(n, context);
}

export const findMove = MOVES.doneBy(
  {
    open: step(open),
    wake: step(wake),
    close: step(close),
    settle: step((play, args) => settle(play, args)),
    finish: step((play) => finish(play)),
    stop: ({ contest }, context) => stop(context, contest),
  },
  ["stop"],
);

/** A step does nothing once its contest has been replaced or erased. */
function step<Args extends { contest: string }>(
  run: (play: InContest, args: Args) => Promise<void>,
): MoveFunction<Args> {
  return async (args, context): Promise<undefined> => {
    const play = await withContest(context, args.contest);
    if (play) await run(play, args);
  };
}

async function stop(context: ActionContext, id?: string): Promise<Reply | undefined> {
  const { caller, words } = context;
  const play = await withContest(context, id);
  if (!play || (await play.records.clock(play.contest)).endedAtMs !== undefined) {
    return notice(words, id === undefined ? "fool-none-running" : "fool-over");
  }
  if (!caller.user.isAdmin && caller.user.id !== (await play.records.starterOf(play.contest))) {
    return refuseNonAdmin(context, "fool-not-yours", "/fool stop");
  }
  return closeEarly(play, notice(words, "fool-stopping"));
}
