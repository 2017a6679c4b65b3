import { Person } from "../../../chat/person.js";
import { History } from "../../records/stored/history.js";
import { Stage } from "../../records/stored/stage.js";
import type { Game } from "../rules/game.js";
import type { Timeline } from "../rules/timeline.js";
import { jobId, move, type Step, type Turn, timerId } from "./moves.js";
import { keyReply, questionPost } from "./question-view.js";
import { resultsReply } from "./results-view.js";

// After a stop nobody reads the key, but the last votes may be on their way.
const LAST_VOTES_MS = 1_500;

/** A game is a chain: each step leaves one post or one timer, which leads to the next. Any step can run twice. */
export const STEPS: Readonly<Record<Step, (turn: Turn) => Promise<void>>> = {
  ask,
  unpoll,
  giveUp,
  open,
  close,
  showKey,
  pause,
  tally,
  finish,
};

async function ask(turn: Turn): Promise<void> {
  const { context, records, game, index } = turn;
  const timeline = await records.timeline();
  if (timeline.has("ended") || timeline.has("stopped") || index >= game.questions.length) return finish(turn);
  if (!(await (await Stage.of(context.store, context.caller)).hold(game))) return finish(turn);
  const isPoll = hasPolls(game, timeline);
  await records.note(`asked ${index}`);
  await context.followUp.post({
    ...questionPost(turn, isPoll),
    id: jobId(game.id, isPoll ? "poll" : "question", index),
    place: "new",
    isQuestion: true,
    next: move("open", game.id, index),
    onFailure: move(isPoll ? "unpoll" : "giveUp", game.id, index),
  });
}

/** A group can forbid polls. The game then goes on with buttons. */
async function unpoll(turn: Turn): Promise<void> {
  await turn.records.note("unpolled");
  await ask(turn);
}

async function giveUp(turn: Turn): Promise<void> {
  await turn.records.note("lost");
  await finish(turn);
}

/** The clock starts when the question is on the screens, however long it waited to be sent. */
async function open({ context, records, game, index }: Turn): Promise<void> {
  const { followUp, receivedAtMs } = context;
  const dueMs = receivedAtMs + game.seconds * 1000;
  await records.note(`due ${index}`, dueMs);
  const leftMs = Math.min(dueMs - Date.now(), game.seconds * 1000);
  await followUp.schedule(timerId(game.id, index), move("close", game.id, index), leftMs);
  // A skip writes first and then looks for the timer, and this does the reverse, so one of them sees the other.
  const timeline = await records.timeline();
  if (timeline.has(`closed ${index}`) || timeline.has("stopped")) await followUp.wake(timerId(game.id, index));
}

/** The question's time is up, or it was skipped. */
async function close(turn: Turn): Promise<void> {
  const { context, records, game, index } = turn;
  const timeline = await records.timeline();
  if (timeline.has(`closed ${index}`) || timeline.has("stopped")) return showKey(turn);
  if (!hasPolls(game, timeline)) {
    return context.followUp.afterCatchUp(jobId(game.id, "presses", index), move("showKey", game.id, index));
  }
  // Telegram closes a poll on time by itself, and shows its key.
  await records.note(`closed ${index}`);
  await pause(turn);
}

async function showKey(turn: Turn): Promise<void> {
  const { context, records, game, index } = turn;
  await records.note(`closed ${index}`);
  const answers = (await records.answers()).filter((answer) => answer.index === index);
  const [id, reply] = [jobId(game.id, "key", index), keyReply(turn, answers)];
  await context.followUp.post({ id, place: "last", reply, next: move("pause", game.id, index) });
}

async function pause({ context: { followUp }, records, game, index }: Turn): Promise<void> {
  const timeline = await records.timeline();
  const [id, isStopped] = [jobId(game.id, "pause", index), timeline.has("stopped")];
  if (hasPolls(game, timeline)) {
    await followUp.afterCatchUp(id, move("tally", game.id, index), isStopped ? LAST_VOTES_MS : game.pauseMs);
  } else {
    await followUp.schedule(id, move("ask", game.id, index + 1), isStopped ? 0 : game.pauseMs);
  }
}

async function tally(turn: Turn): Promise<void> {
  await turn.records.note(`tallied ${turn.index}`);
  await ask({ ...turn, index: turn.index + 1 });
}

async function finish(turn: Turn): Promise<void> {
  const { context, records, game } = turn;
  const { store, caller, followUp } = context;
  await records.note("ended");
  await (await Stage.of(store, caller)).release(game.id);
  if (game.starterId !== undefined) {
    await records.dropStarter();
    await new Person(store, caller.platform, game.starterId).dropGame(game.id);
  }
  const reply = await resultsReply(turn, await History.of(store, caller));
  await followUp.post({ id: jobId(game.id, "end"), place: "new", reply });
}

function hasPolls(game: Game, timeline: Timeline): boolean {
  return game.hasPolls && !timeline.has("unpolled");
}
