import type { ActionContext } from "../../chat/command.js";
import type { Reply } from "../../reply/reply.js";
import { notice } from "../../reply/writer.js";
import { type InContest, withContest } from "./contest-records.js";
import { faultOf, floorOf, judge, MAX_DIGITS, MAX_TRIES, standingsOf } from "./rules.js";
import { closeEarly, finish } from "./steps.js";
import { entryReply, noContestReply } from "./views.js";

/** When the contest began in which a bare number would be an entry, if there is one. */
export async function awaitsEntrySince(context: ActionContext): Promise<number | undefined> {
  const play = await withContest(context);
  return play && (await isInTime(play)) ? play.contest.askedAtMs : undefined;
}

export async function enter(n: bigint, context: ActionContext): Promise<Reply | undefined> {
  const { caller, words } = context;
  const play = await withContest(context);
  if (!play) return noContestReply(words, "fool-none-running");
  if (!(await isInTime(play))) return noContestReply(words, "fool-late");
  if (caller.user.isAnonymous) return notice(words, "fool-anonymous");
  const fault = faultOf(n, play.contest);
  if (fault) return notice(words, `fool-entry-${fault}`, { floor: floorOf(play.contest), digits: MAX_DIGITS });
  return takeEntry(n, play);
}

async function takeEntry(n: bigint, play: InContest): Promise<Reply | undefined> {
  const { records, contest, caller, words, requestId, receivedAtMs, sentAtMs = receivedAtMs } = play;
  const { id: userId, name } = caller.user;
  const others = (await records.entries(contest)).filter((entry) => entry.userId === userId && entry.n !== Number(n));
  if (others.length >= MAX_TRIES) return notice(words, "fool-no-tries", { tries: MAX_TRIES });

  const ruling = judge(n, contest);
  const judged = { n: Number(n), factors: ruling.factors.map(Number), isValid: ruling.outcome === "fools" };
  await records.add({ contestId: contest.id, userId, name, ...judged, sentAtMs, receivedAtMs, requestId }, play);
  // The end is written before the entries are read, and this does the reverse, so one of them sees the other.
  const hasEnded = (await records.clock(contest)).endedAtMs !== undefined;
  const standings = standingsOf(await records.entries(contest));
  if (hasEnded && standings[0]?.requestId === requestId) await finish(play, true);

  const triesLeft = MAX_TRIES - others.length - 1;
  const isOver = contest.soloId !== undefined && (judged.n === contest.least || triesLeft === 0);
  const reply = entryReply(play, ruling, standings, isOver || hasEnded ? undefined : triesLeft);
  return isOver && !hasEnded ? closeEarly(play, reply) : reply;
}

/**
 * The results wait until all that was sent in time has been received. So what comes after them is late whatever its
 * date says, and a platform's slow clock lets nobody copy the answer from them.
 */
async function isInTime({ records, contest, receivedAtMs, sentAtMs = receivedAtMs }: InContest): Promise<boolean> {
  const { closesAtMs, endedAtMs = Number.POSITIVE_INFINITY } = await records.clock(contest);
  return sentAtMs >= contest.askedAtMs && sentAtMs <= closesAtMs && receivedAtMs < endedAtMs;
}
