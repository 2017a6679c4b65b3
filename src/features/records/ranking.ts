import type { ActionContext } from "../../chat/command.js";
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { findSpelling } from "../../input/suggest.js";
import type { Reply } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import { notice, Writer } from "../../reply/writer.js";
import { History } from "./history.js";
import { rankScores, type Standing, scoreOfWeek, totalOf } from "./scores.js";

const PERIODS = ["week", "all"] as const;
const SPELLINGS = { week: ["this week", "неделя", "за неделю"], all: ["all time", "все", "всё время", "за всё время"] };
const TOP_LINES = 20;

const MEDALS = ["🥇", "🥈", "🥉"];
const MAX_NAME_LENGTH = 32;

export async function showTop(text: string, { store, caller, words }: ActionContext): Promise<Reply> {
  const periods = readPeriods(text.trim());
  const history = await History.of(store, caller);
  const nowMs = Date.now();
  const tallies = await history.settled(nowMs);
  if (tallies.size === 0) return notice(words, "records-none");
  const writer = new Writer(words);
  for (const period of periods) {
    const scoreOf = period === "all" ? totalOf : scoreOfWeek;
    const scores = Array.from(tallies, ([userId, tally]) => [userId, scoreOf(tally, nowMs)] as const);
    const standings = rankScores(scores.filter(([, { answered }]) => answered > 0));
    writer.gap();
    writer.heading(`top-${period}`);
    if (standings.length === 0) writer.text("top-quiet-week");
    await writeRanking(writer, history, standings, TOP_LINES / periods.length, caller.user.id);
  }
  return { language: words.language, blocks: writer.blocks };
}

function readPeriods(text: string): readonly (typeof PERIODS)[number][] {
  if (text === "") return PERIODS;
  const period = findSpelling(text, SPELLINGS);
  if (!period) throw new InputError("bad-option", "top-bad-period", { typed: excerpt(text) });
  return [period];
}

/** The first `limit` lines of a ranking, and the line of `alsoId` if it comes later. */
export async function writeRanking(
  writer: Writer,
  history: History,
  standings: readonly Standing[],
  limit: number,
  alsoId?: string,
): Promise<void> {
  const shown = standings.filter(({ userId }, position) => position < limit || userId === alsoId);
  const names = await history.namesOf(shown.map(({ userId }) => userId));
  for (const [index, { place, right, answered }] of shown.entries()) {
    const name = shortName(names[index] ?? "", writer.words);
    writer.text("ranking-line", { place: (right > 0 && MEDALS[place - 1]) || `${place}.`, name, right, answered });
  }
  if (standings.length > shown.length) writer.text("ranking-more", { count: standings.length - shown.length });
}

/** A display name that leaves room for a score on a phone. */
export function shortName(name: string, words: Words): string {
  const letters = [...displayName(name, words)];
  return (letters.length > MAX_NAME_LENGTH ? [...letters.slice(0, MAX_NAME_LENGTH - 1), "…"] : letters).join("");
}

/** On one line, and without the marks that would turn the text after it around. */
export function displayName(name: string, words: Words): string {
  const plain = name.replace(/\p{Bidi_Control}/gu, "").replace(/[\s\p{Cc}]+/gu, " ");
  return plain.trim() || words.plain("ranking-no-name");
}

/** A stored mistake may outlive its message. */
export function mistakeName(mistake: string, words: Words): string {
  return words.has(`mistake-${mistake}`) ? words.plain(`mistake-${mistake}`) : mistake;
}
