import type { Caller } from "../../chat/caller.js";
import { lastingChatKey } from "../../chat/settings.js";
import type { Store } from "../../store/store.js";
import { GameRecords } from "../quiz/game-records.js";
import type { Timeline } from "../quiz/timeline.js";
import type { QuizAnswer } from "./scores.js";
import { fieldOf, toStored } from "./tables.js";
import { addToTally, aged, emptyTally, mayBeOpen, settle, type Tally, totalOf } from "./tally.js";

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
    do {
      const slot = await store.tallies.slot(chatKey, answer.userId);
      const tally = aged(slot.row ?? emptyTally(), Date.now());
      addToTally(tally, answer, Date.now());
      if (await store.commit([store.answers.insertion(chatKey, field, toStored(answer)), slot.replacedBy(tally)]))
        return;
    } while (!(await store.answers.get(chatKey, field)));
  }

  /** By user id. Without the answers to a question that is still open, since a score that rose would give its key away. */
  async settled(nowMs: number): Promise<Map<string, Tally>> {
    const tallies = new Map<string, Tally>();
    const timelines = new Map<string, Timeline>();
    for await (const page of this.store.tallies.scan(this.chatKey)) {
      for (const [userId, running] of page) {
        for (const { gameId } of running.latest.filter((answer) => mayBeOpen(answer, nowMs))) {
          if (!timelines.has(gameId)) timelines.set(gameId, await new GameRecords(this.store, gameId).timeline());
        }
        const tally = settle(running, nowMs, ({ gameId, index }) => timelines.get(gameId)?.isOpen(index) === true);
        if (totalOf(tally).answered > 0) tallies.set(userId, tally);
      }
    }
    return tallies;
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
}
