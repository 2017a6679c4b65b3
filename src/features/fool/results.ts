// The message that ends a contest.
import { commandButton, inRows } from "../../chat/buttons.js";
import { startOfText } from "../../reply/fit.js";
import { asTextFile } from "../../reply/plain-text.js";
import type { Reply } from "../../reply/reply.js";
import { type Words, wordsFor } from "../../reply/words.js";
import { Writer } from "../../reply/writer.js";
import { displayName } from "../records/ranking.js";
import { SEARCHED_BELOW } from "./challenges.js";
import { challengePhrase, factoredLine, workingButton, writeMiss, writePassing } from "./explanation.js";
import { inOrder, judge, type Ruling, standingsOf } from "./rules.js";
import type { Contest, ContestEntry } from "./tables.js";

const MEDALS = ["🥇", "🥈", "🥉"];
const MAX_NAME_LENGTH = 32;
const WORKING_BUTTONS = 3;

/** How many of each a text has room for. */
type Room = Readonly<Record<"places" | "valid" | "misses", number>>;

// About two screens of a phone, and within Discord's 2,000 characters.
const IN_MESSAGE: Room = { places: 10, valid: 3, misses: 6 };

interface Outcome {
  readonly standings: readonly ContestEntry[];
  /** Each number once, ascending. */
  readonly valid: readonly Ruling[];
  readonly misses: readonly Ruling[];
}

export function resultsReply(contest: Contest, entries: readonly ContestEntry[], isCorrection: boolean): Reply {
  const words = wordsFor(contest.language);
  const factorsOf = new Map(inOrder(entries).map(({ n, factors }) => [n, factors]));
  const rulings = Array.from(factorsOf, ([n, factors]) => judge(BigInt(n), contest, factors.map(BigInt)));
  const valid = rulings.filter(({ outcome }) => outcome === "fools");
  const misses = rulings.filter(({ outcome }) => outcome !== "fools");
  const outcome: Outcome = { standings: standingsOf(entries), valid, misses };
  const message = write(words, contest, outcome, IN_MESSAGE);
  const everything = { places: entries.length, valid: entries.length, misses: entries.length };
  const files = message.hasShortened ? [asTextFile(write(words, contest, outcome, everything), "contest.txt")] : [];
  if (message.hasShortened) message.text("fool-whole-in-file");
  if (isCorrection) message.text("fool-corrected");

  const shown = new Set([contest.least ?? [], [...valid, ...misses].map(({ n }) => Number(n))].flat());
  const working = [...shown]
    .slice(0, WORKING_BUTTONS)
    .map((n) => workingButton(words.plain("button-fool-working", { n: BigInt(n) }), n, contest));
  // The same bases would have a known answer.
  const again = commandButton(words.plain("button-fool-again"), "fool", `${contest.test} time=${contest.seconds}`);
  return { language: words.language, blocks: message.blocks, buttons: inRows([...working, again]), files };
}

function write(words: Words, contest: Contest, { standings, valid, misses }: Outcome, room: Room): Writer {
  const writer = new Writer(words);
  const [winner] = standings;
  if (!winner) writer.verdict("🏁", misses.length > 0 ? "fool-unfooled" : "fool-no-entries");
  else if (contest.soloId !== undefined) writer.verdict("🏁", "fool-winner-solo", { n: BigInt(winner.n) });
  else writer.verdict("🏁", "fool-winner", { name: nameOf(winner, words), n: BigInt(winner.n) });
  writer.text("fool-challenge", { challenge: challengePhrase(writer, contest) });
  writeLeast(writer, contest, winner);

  writeSection(writer, "ranking", contest.soloId === undefined ? standings : [], room.places, (entry, index) => {
    const place = MEDALS[index] ?? `${index + 1}.`;
    writer.text("fool-ranking-line", { place, name: nameOf(entry, words), n: BigInt(entry.n) });
  });
  writeSection(writer, "valid", valid, room.valid, (ruling, index) => {
    if (index > 0) writer.gap();
    writer.formula(factoredLine(ruling));
    writePassing(writer, contest, ruling);
  });
  writeSection(writer, "misses", misses, room.misses, (ruling) => writeMiss(writer, contest, ruling));
  if (writer.hasShortened) writer.gap();
  return writer;
}

function writeLeast(writer: Writer, contest: Contest, winner: ContestEntry | undefined): void {
  const { least } = contest;
  if (least === undefined) {
    writer.text(winner ? "fool-least-unknown" : "fool-least-beyond", { bound: SEARCHED_BELOW });
  } else if (least === winner?.n) {
    writer.text("fool-least-found");
  } else {
    const ruling = judge(BigInt(least), contest);
    writer.gap();
    writer.text(winner ? "fool-least-smaller" : "fool-least", { factored: factoredLine(ruling) });
    writePassing(writer, contest, ruling);
  }
}

function writeSection<Item>(
  writer: Writer,
  name: string,
  items: readonly Item[],
  room: number,
  writeItem: (item: Item, index: number) => void,
): void {
  if (items.length === 0) return;
  writer.gap();
  writer.heading(`fool-section-${name}`);
  items.slice(0, room).forEach(writeItem);
  if (items.length <= room) return;
  writer.hasShortened = true;
  writer.text("ranking-more", { count: items.length - room });
}

function nameOf({ name }: ContestEntry, words: Words): string {
  const whole = displayName(name, words);
  return whole.length > MAX_NAME_LENGTH ? `${startOfText(whole, MAX_NAME_LENGTH - 1)}…` : whole;
}
