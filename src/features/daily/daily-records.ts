import type { ActionContext } from "../../chat/command.js";
import { after } from "../../store/table.js";
import { answerTo, offerOf } from "../records/answer.js";
import { History } from "../records/history.js";
import type { QuizAnswer } from "../records/tables.js";
import { Audience } from "../topics/audience.js";
import { nextOccasion } from "./calendar.js";
import type { DailyPlayer, DailySchedule, Day } from "./tables.js";

export type DailyAnswer = QuizAnswer & { readonly streak: number };

/** What is stored of one chat's daily question. */
export class DailyRecords {
  private constructor(
    private readonly context: ActionContext,
    readonly audience: Audience,
    readonly history: History,
  ) {}

  /** A step names its audience. */
  static async of(context: ActionContext, key?: string): Promise<DailyRecords> {
    const { store, caller } = context;
    const audience = key === undefined ? await Audience.of(store, caller) : new Audience(store, key);
    return new DailyRecords(context, audience, await History.of(store, caller));
  }

  read(): Promise<DailySchedule | undefined> {
    return this.context.store.dailies.get(this.context.caller.platform, this.audience.key);
  }

  /** Gives the schedule as it is afterwards. `edit` may run again, and gives nothing to leave it as it is. */
  async change(
    edit: (schedule?: DailySchedule) => DailySchedule | undefined | Promise<DailySchedule | undefined>,
  ): Promise<DailySchedule | undefined> {
    const { store, caller } = this.context;
    for (;;) {
      const slot = await store.dailies.slot(caller.platform, this.audience.key);
      const changed = await edit(slot.row);
      if (!changed || (await store.commit([slot.replacedBy(changed)]))) return changed ?? slot.row;
    }
  }

  /** Gives the answer that stands: this one, or the person's earlier one. */
  async addAnswer({ number }: Day, userId: string, choice: number, atMs: number): Promise<DailyPlayer> {
    const { store } = this.context;
    for (;;) {
      const slot = await store.dailyPlayers.slot(this.history.chatKey, userId);
      if (slot.row?.number === number) return slot.row;
      const player = { number, choice, atMs, streak: slot.row?.number === number - 1 ? slot.row.streak + 1 : 1 };
      if (await store.commit([slot.replacedBy(player)])) return player;
    }
  }

  async answersTo(schedule: DailySchedule, day: Day): Promise<DailyAnswer[]> {
    const answers: DailyAnswer[] = [];
    for await (const page of this.context.store.dailyPlayers.scan(this.history.chatKey)) {
      for (const [userId, { number, choice, atMs, streak }] of page) {
        if (number === day.number)
          answers.push({ ...answerTo(day.question, { ...placeOf(schedule, day), userId, atMs, choice }), streak });
      }
    }
    return answers;
  }

  /** Counts a question's answers for `/top` and `/report`, once its key is no secret. Safe to repeat. */
  async countAnswers(schedule: DailySchedule, day: Day): Promise<DailyAnswer[]> {
    const answers = await this.answersTo(schedule, day);
    const owner = schedule.chat.kind === "private" ? after(this.audience.key, ":", 1) : undefined;
    if (answers.length > 0) await this.history.noteAsked(placeOf(schedule, day), day.question, owner);
    for (const answer of answers) await this.history.add({ ...answer, offer: offerOf(day.question) });
    return answers;
  }
}

/** Among a chat's answers, each day is a game of its own. */
export function placeOf({ id }: DailySchedule, { date, number }: Day): Pick<QuizAnswer, "gameId" | "index"> {
  return { gameId: `${id}-${date}`, index: number - 1 };
}

/** Due at its first time from `fromMs` on, on a date that has had no question. */
export function dueFrom(schedule: DailySchedule, fromMs: number): DailySchedule {
  const { open, closed } = schedule;
  return { ...schedule, due: nextOccasion(schedule, fromMs, open?.isOut ? open.date : closed?.date) };
}

/** A question that never went out is dropped, and its number is used again. */
export function withOpenClosed({ open, ...schedule }: DailySchedule): DailySchedule {
  if (!open?.isOut) return schedule;
  const { date, number, question } = open;
  return { ...schedule, closed: { date, number, question, isShown: false } };
}
