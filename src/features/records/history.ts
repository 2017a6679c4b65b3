import type { Caller } from "../../chat/caller.js";
import { lastingChatKey } from "../../chat/settings.js";
import type { Slot, Store } from "../../store/store.js";
import type { StoredQuestion } from "../../teaching/questions/schema.js";
import { GameRecords, type Timeline } from "../quiz/game-records.js";
import { offerOf } from "./answer.js";
import { addToTally, aged, answersIn, emptyTally, mayBeOpen, settle, totalOf } from "./scores.js";
import {
  fieldOf,
  fromStored,
  type Offer,
  type QuizAnswer,
  questionField,
  type RunningTally,
  type Tally,
  toStored,
} from "./tables.js";

const TALLIES_PER_COMMIT = 200;

/** The answers that were ever given in one chat, their sums, and the names of those who gave them. */
export class History {
  constructor(
    private readonly store: Store,
    readonly chatKey: string,
  ) {}

  static async of(store: Store, caller: Caller): Promise<History> {
    return new History(store, await lastingChatKey(store, caller));
  }

  /** An answer and its person's tally are written in one step, so an answer that comes twice is counted once. */
  async add(answer: QuizAnswer): Promise<void> {
    const { store, chatKey } = this;
    const field = fieldOf(answer);
    const insertion = store.answers.insertion(chatKey, field, toStored(answer));
    do {
      const slot = await store.tallies.slot(chatKey, answer.userId);
      const tally = aged(slot.row ?? emptyTally(), Date.now());
      addToTally(tally, answer, Date.now());
      if (await store.commit([insertion, slot.replacedBy(tally)])) return;
    } while (!(await store.answers.get(chatKey, field)));
  }

  /** Keeps a question before it is answered. In a private chat it is its person's, and goes with their records. */
  async noteAsked(
    place: Pick<QuizAnswer, "gameId" | "index">,
    question: StoredQuestion,
    userId?: string,
  ): Promise<void> {
    await this.store.asked.add(this.chatKey, questionField(place), { question, userId });
  }

  async questionAt(field: string): Promise<StoredQuestion | undefined> {
    return (await this.store.asked.get(this.chatKey, field))?.question;
  }

  /**
   * By user id. Without the answers to a question that is still open, since a score that rose would give its key away.
   * Tallies keep no dates, so with `sinceMs` the answers themselves are counted.
   */
  async settled(nowMs: number, sinceMs?: number): Promise<Map<string, Tally>> {
    const tallies = new Map<string, Tally>();
    const timelines = new Map<string, Timeline>();
    const { store, chatKey } = this;
    const pages =
      sinceMs === undefined ? store.tallies.scan(chatKey) : [(await countAnswers(store, chatKey, sinceMs))[0]];
    for await (const page of pages) {
      for (const [userId, running] of page) {
        const tally = await this.withoutOpen(running, nowMs, timelines);
        if (totalOf(tally).answered > 0) tallies.set(userId, tally);
      }
    }
    return tallies;
  }

  /** One person's part of `settled`. */
  async settledFor(userId: string, nowMs: number): Promise<Tally | undefined> {
    const running = await this.store.tallies.get(this.chatKey, userId);
    return running && this.withoutOpen(running, nowMs, new Map());
  }

  async setName({ id, name }: Caller["user"]): Promise<void> {
    const [known] = await this.namesOf([id]);
    if (known !== name) await this.store.names.set(`${this.chatKey}:${id}`, { name });
  }

  /** The names under which these people last answered. */
  async namesOf(userIds: readonly string[]): Promise<string[]> {
    const records = await this.store.names.getAll(userIds.map((userId) => `${this.chatKey}:${userId}`));
    return records.map((record) => record?.name ?? "");
  }

  private async withoutOpen(running: RunningTally, nowMs: number, timelines: Map<string, Timeline>): Promise<Tally> {
    for (const { gameId } of running.latest.filter((answer) => mayBeOpen(answer, nowMs))) {
      if (!timelines.has(gameId)) timelines.set(gameId, await new GameRecords(this.store, gameId).timeline());
    }
    return settle(running, nowMs, ({ gameId, index }) => timelines.get(gameId)?.isOpen(index) === true);
  }
}

/** Returns how many answers are damaged. */
export async function mendAllTallies(store: Store): Promise<number> {
  let damaged = 0;
  for (const chatKey of await store.answers.ids()) damaged += (await mendTallies(store, chatKey))?.damaged ?? 0;
  return damaged;
}

/**
 * Counts a chat's answers again unless its tallies add up to them, which after format 1 or a restore they do not. The
 * answers are only read, so this can be interrupted, and run beside a working bot. Gives nothing if all was well, and
 * otherwise how many answers are damaged, and so count for nobody.
 */
export async function mendTallies(store: Store, chatKey: string): Promise<{ damaged: number } | undefined> {
  let slots = await slotsOf(store, chatKey);
  const counted = [...slots.values()].reduce((sum, { row }) => sum + (row ? answersIn(row) : Number.NaN), 0);
  if (counted === (await store.answers.count(chatKey))) return undefined;
  for (let missed: string[] | undefined; ; slots = await slotsOf(store, chatKey)) {
    const [tallies, damaged] = await countAnswers(store, chatKey);
    const withoutAnswers = [...slots.keys()].filter((userId) => !tallies.has(userId));
    await store.tallies.deleteFields(chatKey, withoutAnswers);
    const changes = (missed ?? [...tallies.keys()]).flatMap((userId) => {
      const tally = tallies.get(userId);
      return tally ? (slots.get(userId)?.replacedBy(tally) ?? store.tallies.insertion(chatKey, userId, tally)) : [];
    });
    // Those who have answered since their tallies were read.
    missed = [];
    while (changes.length > 0) {
      const some = changes.splice(0, TALLIES_PER_COMMIT);
      if (await store.commit(some)) continue;
      for (const change of some) if (!(await store.commit([change]))) missed.push(change.field);
    }
    if (missed.length === 0) return { damaged };
  }
}

async function slotsOf(store: Store, chatKey: string): Promise<Map<string, Slot<RunningTally>>> {
  const slots = new Map<string, Slot<RunningTally>>();
  for await (const page of store.tallies.scanSlots(chatKey)) for (const [userId, slot] of page) slots.set(userId, slot);
  return slots;
}

async function countAnswers(
  store: Store,
  chatKey: string,
  sinceMs = Number.NEGATIVE_INFINITY,
): Promise<[Map<string, RunningTally>, damaged: number]> {
  const tallies = new Map<string, RunningTally>();
  const nowMs = Date.now();
  const offers = await offersIn(store, chatKey);
  let damaged = 0;
  for await (const page of store.answers.scanSlots(chatKey)) {
    const answers = page.flatMap(([field, { row }]) => (row ? fromStored(field, row) : []));
    damaged += page.length - answers.length;
    for (const answer of answers.filter(({ atMs }) => atMs >= sinceMs)) {
      const tally = tallies.get(answer.userId) ?? emptyTally();
      tallies.set(answer.userId, tally);
      addToTally(tally, { ...answer, offer: offers.get(questionField(answer)) }, nowMs);
    }
  }
  return [tallies, damaged];
}

async function offersIn(store: Store, chatKey: string): Promise<Map<string, Offer>> {
  const offers = new Map<string, Offer>();
  for await (const page of store.asked.scanSlots(chatKey)) {
    for (const [field, { row }] of page) if (row?.question.drawn) offers.set(field, offerOf(row.question));
  }
  return offers;
}
