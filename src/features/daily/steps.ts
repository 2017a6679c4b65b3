// A day's post. The alarm rings every minute until the post is out or given up, so each step can run many times.
import { identityOf } from "../../algorithms/question-bank.js";
import { drawUnseen } from "../../algorithms/question-draw.js";
import { drillsLast, kindsIn } from "../../algorithms/question-subjects.js";
import type { ActionContext } from "../../chat/command.js";
import { Dice } from "../../teaching/questions/dice.js";
import { USUAL_TOPICS } from "../topics/audience.js";
import { DailyRecords, dueFrom, withOpenClosed } from "./daily-records.js";
import { type DailyStep, MOVES } from "./moves.js";
import type { DailySchedule, Day } from "./tables.js";
import { dailyPost } from "./views.js";

const MAX_LATE_MS = 3_600_000;
// By then the bot has been removed or blocked, and Discord restricts one that goes on trying.
const MAX_REFUSALS = 3;

export async function post({ audience }: DailyStep, context: ActionContext): Promise<undefined> {
  const records = await DailyRecords.of(context, audience);
  const schedule = await records.change((stored) => stored && withDueQuestion(stored, records));
  const { due, open } = schedule ?? {};
  if (!schedule || !due || open?.date !== due.date || due.atMs > Date.now()) return;
  await records.audience.noteSeen([identityOf(open.question)]);
  const step = { audience, date: due.date };
  await context.followUp.post({
    id: `daily-${schedule.id}-${due.atMs}`,
    place: "new",
    reply: await dailyPost(schedule, open, records, context.words),
    untilMs: due.atMs + MAX_LATE_MS,
    next: MOVES.invocation("posted", step),
    onFailure: MOVES.invocation("failed", step),
  });
}

export async function posted({ audience, date }: DailyStep, context: ActionContext): Promise<undefined> {
  await (await DailyRecords.of(context, audience)).change((schedule) => schedule && withPostOut(schedule, date));
}

export async function failed({ audience, date }: DailyStep, context: ActionContext): Promise<undefined> {
  await (await DailyRecords.of(context, audience)).change((schedule) => {
    if (schedule?.due?.date !== date) return undefined;
    const refusals = schedule.refusals + Number(Date.now() <= schedule.due.atMs + MAX_LATE_MS);
    return refusals < MAX_REFUSALS
      ? dueFrom({ ...schedule, refusals }, schedule.due.atMs + 1)
      : { ...schedule, due: undefined };
  });
}

/** Nothing if that is known already. */
export function withPostOut(schedule: DailySchedule, date: string): DailySchedule | undefined {
  const { open, closed, due } = schedule;
  if (open?.date !== date || open.isOut) return undefined;
  const out = {
    ...schedule,
    open: { ...open, isOut: true },
    closed: closed && { ...closed, isShown: true },
    refusals: 0,
  };
  return due?.date === date ? dueFrom(out, due.atMs) : out;
}

/** Passes over the days that it is too late for, and opens the question of one that is due. */
async function withDueQuestion(stored: DailySchedule, records: DailyRecords): Promise<DailySchedule | undefined> {
  const nowMs = Date.now();
  if (!stored.due) return undefined;
  const schedule = stored.due.atMs < nowMs - MAX_LATE_MS ? dueFrom(stored, nowMs - MAX_LATE_MS) : stored;
  const { due, open } = schedule;
  if (!due || due.atMs > nowMs || open?.date === due.date) return schedule === stored ? undefined : schedule;
  const closing = withOpenClosed(schedule);
  return { ...closing, open: { ...(await drawDay(closing, due.date, records)), isOut: false } };
}

/** From the schedule and the date alone, so a store that was restored from before the post asks the same question. */
async function drawDay(
  { id, subjects, closed }: DailySchedule,
  date: string,
  { audience }: DailyRecords,
): Promise<Day> {
  const number = (closed?.number ?? 0) + 1;
  const seed = `${id}.${date}`;
  const chosen = subjects.length > 0 ? subjects : await audience.taught();
  const kinds = drillsLast(kindsIn(chosen.length > 0 ? chosen : USUAL_TOPICS));
  const others = kinds.filter((kind) => kind !== closed?.question.kind);
  // With nothing ticked, the days follow the course.
  const kind = (chosen.length > 0 && new Dice(seed).tryPick(others)) || (kinds[(number - 1) % kinds.length] as string);
  // A day is long enough for a scrap of paper, but a habit starts with something quick.
  const level = number % 2 === 1 ? 1 : 2;
  return { date, number, question: drawUnseen([kind], level, seed, await audience.seen()) };
}
