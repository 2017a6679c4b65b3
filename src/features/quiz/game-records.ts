import { canBeAsked } from "../../algorithms/question-bank.js";
import type { Caller } from "../../chat/caller.js";
import { lastingChatKey } from "../../chat/settings.js";
import type { Store } from "../../store/store.js";
import type { QuizAnswer } from "../records/scores.js";
import { fieldOf, fromStored, toStored } from "../records/tables.js";
import type { Game } from "./tables.js";
import { type GameEvent, Timeline } from "./timeline.js";

// A game renews its lock with each question, so one that has died frees its chat after this long.
const SPARE_SECONDS = 600;

/** What is stored of one game while it runs, and for a day. */
export class GameRecords {
  constructor(
    private readonly store: Store,
    readonly id: string,
  ) {}

  /** Nothing once it has expired, or if it has only the seeds of questions that an upgrade has changed. */
  async read(): Promise<Game | undefined> {
    const game = await this.store.games.get(this.id);
    return game?.questions.every(canBeAsked) ? game : undefined;
  }

  write(game: Game): Promise<void> {
    return this.store.games.set(this.id, game);
  }

  async dropStarter(): Promise<void> {
    const game = await this.store.games.get(this.id);
    if (game) await this.write({ ...game, starterId: undefined });
  }

  delete(): Promise<void> {
    return this.store.games.delete(this.id);
  }

  /** False if it has happened already. */
  note(event: GameEvent, atMs = Date.now()): Promise<boolean> {
    return this.store.gameEvents.add(this.id, event, { atMs });
  }

  async timeline(): Promise<Timeline> {
    const events = await this.store.gameEvents.read(this.id);
    return new Timeline(new Map([...events].map(([event, { atMs }]) => [event, atMs])));
  }

  /** Returns the answer that stands: this one, or the person's earlier one. */
  async addAnswer(answer: QuizAnswer): Promise<QuizAnswer> {
    const field = fieldOf(answer);
    if (await this.store.gameAnswers.add(this.id, field, toStored(answer))) return answer;
    const earlier = await this.store.gameAnswers.get(this.id, field);
    return earlier ? fromStored([field, earlier]) : answer;
  }

  async answers(): Promise<QuizAnswer[]> {
    return [...(await this.store.gameAnswers.read(this.id))].map(fromStored);
  }
}

/** Lets one game at a time run in a chat or a forum topic. */
export class ChatLock {
  /** `key` is `stage:<chat>:<topic>`, as a trace has it. */
  constructor(
    private readonly store: Store,
    readonly key: string,
  ) {}

  static async of(store: Store, caller: Caller): Promise<ChatLock> {
    return new ChatLock(store, `stage:${await lastingChatKey(store, caller)}:${caller.chat.topic ?? ""}`);
  }

  async gameId(): Promise<string | undefined> {
    return (await this.store.runningGames.get(this.id))?.gameId;
  }

  /** Takes the lock or renews it. False if another game has it. */
  async hold({ id, seconds }: Game): Promise<boolean> {
    const [record, ttlSeconds] = [{ gameId: id }, seconds + SPARE_SECONDS];
    if (await this.store.runningGames.setIfAbsent(this.id, record, ttlSeconds)) return true;
    if ((await this.gameId()) !== id) return false;
    await this.store.runningGames.set(this.id, record, ttlSeconds);
    return true;
  }

  async release(gameId: string): Promise<void> {
    if ((await this.gameId()) === gameId) await this.store.runningGames.delete(this.id);
  }

  private get id(): string {
    return this.key.slice("stage:".length);
  }
}
