import type { ActionContext } from "../../chat/command.js";
import { idMadeBy } from "../../chat/made-id.js";
import { offerIfLate } from "../../chat/refusals.js";
import type { Invocation, Reply } from "../../reply/reply.js";
import { notice } from "../../reply/writer.js";
import { practice } from "../practice/feature.js";
import { drawChallenge, leastFor } from "./challenges.js";
import { ContestRecords, type InContest } from "./contest-records.js";
import { type ContestSettings, readContestSettings } from "./grammar.js";
import { moveOf } from "./moves.js";
import { close } from "./steps.js";
import type { Contest } from "./tables.js";
import { announcement, runningReply } from "./views.js";

// For sending the announcement and the results.
const SLACK_SECONDS = 60;

/** Announces a contest. Gives a reply only to refuse. */
export async function startContest(invocation: Invocation, context: ActionContext): Promise<Reply | undefined> {
  const { caller, can, words, followUp, requestId } = context;
  const records = await ContestRecords.of(context);
  const id = idMadeBy(context);
  let contest = await records.latest();
  if (contest?.id !== id) {
    const running = contest && (await refusalWhileRunning({ ...context, records, contest }));
    if (running) return running;
    const settings = readContestSettings(invocation.text, invocation.options);
    const refusal = offerIfLate(invocation, context) ?? refusalAsGuest(settings, context);
    if (refusal) return refusal;
    contest = newContest(id, settings, contest, context);
    if (!(await records.begin(contest, context))) return notice(words, "fool-just-started");
  }
  // An open question of /practice takes bare numbers first.
  const takesBare = can.hearBareText && caller.chat.kind === "private" && !(await practice.claim?.("1", context));
  const reply = announcement({ ...context, records, contest }, takesBare);
  const [next, onFailure] = [moveOf("open", contest), moveOf("finish", contest)];
  await followUp.post({ id: requestId, place: "answer", reply, isQuestion: true, next, onFailure });
  return undefined;
}

async function refusalWhileRunning(play: InContest): Promise<Reply | undefined> {
  const { records, contest, words } = play;
  const { closesAtMs, endedAtMs } = await records.clock(contest);
  if (endedAtMs !== undefined) {
    // A crash may have come between the two.
    await records.release(contest);
    return undefined;
  }
  const leftSeconds = Math.min(Math.ceil((closesAtMs - Date.now()) / 1000), contest.seconds);
  if (leftSeconds > 0) return runningReply(play, leftSeconds);
  // A contest whose timer was lost must not hold its chat for a day.
  if (leftSeconds < -SLACK_SECONDS) await close(play);
  return notice(words, "fool-counting");
}

function refusalAsGuest({ seconds }: ContestSettings, { caller: { guest }, words }: ActionContext): Reply | undefined {
  if (!guest) return undefined;
  if (guest.isHidden) return notice(words, "quiz-guest-hidden");
  const minutes = Math.floor(((guest.untilMs - Date.now()) / 1000 - SLACK_SECONDS) / 60);
  return seconds > 60 * minutes ? notice(words, "fool-guest-too-long", { seconds: 60 * minutes }) : undefined;
}

function newContest(id: string, settings: ContestSettings, last: Contest | undefined, context: ActionContext): Contest {
  const { caller, words, seed, receivedAtMs, sentAtMs = receivedAtMs } = context;
  const { test, bases, seconds } = settings;
  // Bases with no test mean Miller–Rabin, as in /isprime.
  const challenge = bases ? { test: test ?? "mr", bases } : drawChallenge(seed, test, last);
  return {
    id,
    language: words.language,
    ...challenge,
    least: leastFor(challenge),
    seconds,
    askedAtMs: sentAtMs,
    soloId: caller.chat.kind === "private" ? caller.user.id : undefined,
  };
}
