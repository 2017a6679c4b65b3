// What a contest says while it runs.
import { commandButton, runButton } from "../../chat/buttons.js";
import { power } from "../../reply/notation.js";
import type { Reply, RichText } from "../../reply/reply.js";
import { type Words, wordsFor } from "../../reply/words.js";
import { notice, Writer } from "../../reply/writer.js";
import type { InContest } from "./contest-records.js";
import { challengePhrase, factoredLine, workingButton, writeCatch, writePassing } from "./explanation.js";
import { moveOf } from "./moves.js";
import { floorOf, MAX_TRIES, type Ruling } from "./rules.js";
import type { ContestEntry } from "./tables.js";

export function announcement(play: InContest, takesBare: boolean): Reply {
  const { contest, caller } = play;
  const words = wordsFor(contest.language);
  const writer = new Writer(words);
  writer.verdict("🎭", "fool-title");
  writeTask(writer, play);
  if (takesBare) writer.text("fool-how-bare");
  const limits = { time: durationPhrase(writer, contest.seconds), tries: MAX_TRIES };
  writer.text(contest.soloId === undefined ? "fool-rules" : "fool-rules-solo", limits);
  if (caller.guest) writer.text("fool-guest");
  writer.gap();
  writer.text(`rule-${contest.test}`);
  writer.gap();
  const [base = 2, other] = contest.bases;
  const [square, cube, fourth] = [power(base, 2), power(base, 3), power(base, 4)];
  if (other === undefined) writer.text("fool-hint", { square, cube, fourth });
  else writer.text("fool-hint-several");
  if (contest.test !== "fermat") writer.text("fool-hint-stricter");
  const stop = runButton(words.plain("button-quiz-stop"), "toast", moveOf("stop", contest));
  return { language: words.language, blocks: writer.blocks, buttons: [[stop]], awaitsNumber: true };
}

export function runningReply(play: InContest, leftSeconds: number): Reply {
  const writer = new Writer(play.words);
  writer.text("fool-running", { time: durationPhrase(writer, leftSeconds) });
  writeTask(writer, play);
  return { language: play.words.language, blocks: writer.blocks };
}

export function noContestReply(words: Words, messageId: string): Reply {
  return { ...notice(words, messageId), buttons: [[commandButton(words.plain("button-fool-start"), "fool")]] };
}

/** `triesLeft` is unset once there is nothing more to send. */
export function entryReply(
  play: InContest,
  ruling: Ruling,
  standings: readonly ContestEntry[],
  triesLeft?: number,
): Reply {
  const { contest, words } = play;
  const { n, outcome } = ruling;
  const writer = new Writer(words);
  if (outcome === "fools") {
    writer.verdict("✅", "fool-entry-fools", { factored: factoredLine(ruling) });
    writePassing(writer, contest, ruling);
    writePlace(writer, play, n, standings);
  } else if (outcome === "caught") {
    writer.verdict("❌", "fool-entry-caught", { factored: factoredLine(ruling) });
    writeCatch(writer, contest, ruling);
  } else {
    writer.verdict("❌", "fool-entry-prime", { n });
    writer.text("fool-entry-prime-why");
  }
  if (triesLeft !== undefined) writer.text("fool-tries-left", { count: triesLeft });
  const buttons = [[workingButton(words.plain("button-steps"), n, contest)]];
  return { language: words.language, blocks: writer.blocks, buttons, awaitsNumber: true };
}

function writePlace(
  writer: Writer,
  { contest, caller }: InContest,
  n: bigint,
  standings: readonly ContestEntry[],
): void {
  const index = standings.findIndex(({ userId }) => userId === caller.user.id);
  const [own = n, best = n] = [standings[index], standings[0]].map((entry) => entry && BigInt(entry.n));
  if (own < n) writer.text("fool-place-kept", { n: own });
  else if (contest.soloId === undefined && index === 0) writer.text("fool-place-first");
  else if (contest.soloId === undefined) {
    writer.text(best === n ? "fool-place-tied" : "fool-place", { place: index + 1, best });
  } else if (contest.least !== undefined && contest.least < n) writer.text("fool-place-solo");
}

function writeTask(writer: Writer, { contest, caller }: InContest): void {
  writer.heading("fool-challenge", { challenge: challengePhrase(writer, contest) });
  writer.text("fool-task", { floor: floorOf(contest), count: contest.bases.length });
  writer.text("fool-how", { command: caller.botName ? `/fool@${caller.botName}` : "/fool" });
}

function durationPhrase(writer: Writer, total: number): RichText {
  const [minutes, seconds] = [Math.floor(total / 60), total % 60];
  const id = minutes === 0 ? "fool-seconds" : seconds === 0 ? "fool-minutes" : "fool-minutes-seconds";
  return writer.phrase(id, { minutes, seconds });
}
