// A contest is a chain: announcement, timer, catch-up, results. Any step can run twice.
import type { Reply } from "../../reply/reply.js";
import type { InContest } from "./contest-records.js";
import { contestJobId, MOVES, moveOf } from "./moves.js";
import { resultsReply } from "./results.js";
import { standingsOf } from "./rules.js";

const QUIET_MS = 1_000;

/** The clock starts when the announcement is on the screens, however long it waited to be sent. */
export async function open(play: InContest): Promise<void> {
  const { records, contest, followUp, receivedAtMs } = play;
  const dueMs = receivedAtMs + contest.seconds * 1000;
  await records.note(contest, "due", dueMs);
  const leftMs = Math.min(dueMs - Date.now(), contest.seconds * 1000);
  await followUp.schedule(contestJobId(contest, "timer"), moveOf("close", contest), leftMs);
  // A stop writes first and then looks for the timer, and this does the reverse, so one of them sees the other.
  if ((await records.clock(contest)).isStopped) await wake(play);
}

/** Takes no later entry, and gives this answer before the results. */
export async function closeEarly(play: InContest, reply: Reply): Promise<undefined> {
  const { records, contest, followUp, requestId, receivedAtMs, sentAtMs = receivedAtMs } = play;
  await records.note(contest, "stopped", sentAtMs);
  await followUp.post({ id: requestId, place: "answer", reply, next: moveOf("wake", contest) });
}

/** The timer has the announcement's address, which a guest needs for the results. */
export function wake({ contest, followUp }: InContest): Promise<void> {
  return followUp.wake(contestJobId(contest, "timer"));
}

export async function close(play: InContest): Promise<void> {
  const { records, contest, followUp } = play;
  // One person's requests run in order, so nothing that a lone player sent before stopping still waits.
  if (contest.soloId !== undefined && (await records.clock(contest)).isStopped) return finish(play);
  const step = MOVES.invocation("settle", { contest: contest.id, look: 0, seen: -1 });
  await followUp.afterCatchUp(contestJobId(contest, "settle-0"), step);
}

/** A timer does not wait for commands that are still in the lane, so this looks until no more entries come in. */
export async function settle(play: InContest, { look, seen }: { look: number; seen: number }): Promise<void> {
  const { records, contest, followUp } = play;
  const count = (await records.entries(contest)).length;
  if (count === seen) return finish(play);
  const step = MOVES.invocation("settle", { contest: contest.id, look: look + 1, seen: count });
  await followUp.schedule(contestJobId(contest, `settle-${look + 1}`), step, QUIET_MS);
}

/** The post is named after the winning entry, so running again posts only if that has changed. */
export async function finish(play: InContest, isCorrection = false): Promise<void> {
  const { records, contest, followUp } = play;
  await records.note(contest, "ended", Date.now());
  const entries = await records.entries(contest);
  const id = contestJobId(contest, `results-${standingsOf(entries)[0]?.requestId ?? "none"}`);
  const reply = resultsReply(contest, entries, isCorrection);
  await records.release(contest);
  await followUp.post({ id, place: "new", reply });
}
