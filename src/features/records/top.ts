import type { ActionContext } from "../../chat/command.js";
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { findSpelling } from "../../input/suggest.js";
import type { Reply } from "../../reply/reply.js";
import { notice, Writer } from "../../reply/writer.js";
import { History } from "./history.js";
import { writeRanking } from "./ranking.js";
import { rankScores } from "./scores.js";
import { scoreOfWeek, totalOf } from "./tally.js";

type Period = "week" | "all";

const PERIODS: readonly Period[] = ["week", "all"];
const SPELLINGS = { week: ["this week", "неделя", "за неделю"], all: ["all time", "все", "всё время", "за всё время"] };
const LINES = 20;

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
    await writeRanking(writer, history, standings, LINES / periods.length, caller.user.id);
  }
  return { language: words.language, blocks: writer.blocks };
}

function readPeriods(text: string): readonly Period[] {
  if (text === "") return PERIODS;
  const period = findSpelling<Period>(text, SPELLINGS);
  if (!period) throw new InputError("bad-option", "top-bad-period", { typed: excerpt(text) });
  return [period];
}
