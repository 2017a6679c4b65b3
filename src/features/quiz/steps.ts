// A game is a chain: each step leaves one post or one timer, which leads to the next. Any step can run twice.

import { History } from "../records/history.js";
import { lockKeyOf, POLL_REFUSED, type Timeline } from "./game-records.js";
import { markClosed, markEnded, markShown } from "./marking.js";
import { jobId, type Play, stepOf, timerId } from "./moves.js";
import { resultsReply } from "./results.js";
import type { Game } from "./tables.js";
import { keyReply, pollPost, questionPost, storedAt } from "./views.js";

// After a stop nobody reads the key, but the last votes may be on their way.
const LAST_VOTES_MS = 1_500;

export async function ask(play: Play): Promise<void> {
  const { records, game, index, followUp } = play;
  const timeline = await records.timeline();
  if (timeline.has("ended") || timeline.has("stopped") || index >= game.questions.length) return finish(play);
  if (!(await records.lock(await lockKeyOf(play), game))) return finish(play);
  const isPoll = hasPolls(game, timeline);
  if (!game.isSolo) {
    const history = await History.of(play.store, play.caller);
    await history.noteAsked({ gameId: game.id, index }, storedAt(game, index));
  }
  await records.note(`asked ${index}`);
  await followUp.post({
    ...(isPoll ? await pollPost(play) : questionPost(play)),
    id: jobId(game.id, isPoll ? "poll" : "question", index),
    place: "new",
    isQuestion: true,
    next: stepOf("open", play),
    onFailure: stepOf(isPoll ? "unpoll" : "giveUp", play),
  });
}

/** A group can forbid polls. The game then goes on with buttons. */
export async function askWithButtons(play: Play): Promise<void> {
  await play.records.note(POLL_REFUSED);
  await ask(play);
}

export async function giveUp(play: Play): Promise<void> {
  await play.records.note("lost");
  await finish(play);
}

/** The clock starts when the question is on the screens, however long it waited to be sent. */
export async function open(play: Play): Promise<void> {
  const { records, game, index, followUp, receivedAtMs } = play;
  const dueMs = receivedAtMs + game.seconds * 1000;
  await records.note(`due ${index}`, dueMs);
  await markShown(play);
  const leftMs = Math.min(dueMs - Date.now(), game.seconds * 1000);
  await followUp.schedule(timerId(game.id, index), stepOf("close", play), leftMs);
  // A skip writes first and then looks for the timer, and this does the reverse, so one of them sees the other.
  const timeline = await records.timeline();
  if (timeline.has(`closed ${index}`) || timeline.has("stopped")) await followUp.wake(timerId(game.id, index));
}

/** The question's time is up, or it was skipped. */
export async function close(play: Play): Promise<void> {
  const { records, game, index, followUp } = play;
  const timeline = await records.timeline();
  if (timeline.has(`closed ${index}`) || timeline.has("stopped")) return showKey(play);
  if (!hasPolls(game, timeline))
    return followUp.afterCatchUp(jobId(game.id, "presses", index), stepOf("showKey", play));
  // Telegram closes a poll on time by itself, and shows its key.
  await records.note(`closed ${index}`);
  await pause(play);
}

export async function showKey(play: Play): Promise<void> {
  const { records, game, index, followUp } = play;
  await records.note(`closed ${index}`);
  await markClosed(play);
  const [id, reply] = [jobId(game.id, "key", index), await keyReply(play)];
  await followUp.post({ id, place: "last", reply, next: stepOf("pause", play) });
}

export async function pause(play: Play): Promise<void> {
  const { records, game, index, followUp } = play;
  const timeline = await records.timeline();
  const [id, isStopped] = [jobId(game.id, "pause", index), timeline.has("stopped")];
  if (hasPolls(game, timeline)) {
    await followUp.afterCatchUp(id, stepOf("tally", play), isStopped ? LAST_VOTES_MS : game.pauseMs);
  } else {
    await followUp.schedule(id, stepOf("ask", { ...play, index: index + 1 }), isStopped ? 0 : game.pauseMs);
  }
}

export async function tally(play: Play): Promise<void> {
  await play.records.note(`tallied ${play.index}`);
  await ask({ ...play, index: play.index + 1 });
}

async function finish(play: Play): Promise<void> {
  const { records, game, store, caller, followUp } = play;
  await records.note("ended");
  await markEnded(play);
  await records.unlock(await lockKeyOf(play));
  if (game.starterId !== undefined) {
    await records.dropStarter();
    await store.traces.deleteFields(`${caller.platform}:${game.starterId}`, [game.id]);
  }
  await followUp.post({ id: jobId(game.id, "end"), place: "new", reply: await resultsReply(play) });
}

function hasPolls(game: Game, timeline: Timeline): boolean {
  return game.hasPolls && !timeline.has(POLL_REFUSED);
}
