import type { Caller } from "../../../chat/caller.js";
import { lastingChatKey } from "../../../chat/settings.js";
import type { Store } from "../../../store/store.js";
import type { Game } from "../../quiz/rules/game.js";

// A game renews its hold with each question, so one that has died frees its chat after this long.
const SPARE_SECONDS = 600;

/** A chat or a forum topic, which one game at a time can hold. */
export class Stage {
  /** `key` is `stage:<chat>:<topic>`, as a trace has it. */
  constructor(
    private readonly store: Store,
    readonly key: string,
  ) {}

  static async of(store: Store, caller: Caller): Promise<Stage> {
    return new Stage(store, `stage:${await lastingChatKey(store, caller)}:${caller.chat.topic ?? ""}`);
  }

  async gameId(): Promise<string | undefined> {
    return (await this.store.stages.get(this.id))?.gameId;
  }

  /** Takes the stage or renews the hold on it. False if another game has it. */
  async hold({ id, seconds }: Game): Promise<boolean> {
    const [record, ttlSeconds] = [{ gameId: id }, seconds + SPARE_SECONDS];
    if (await this.store.stages.setIfAbsent(this.id, record, ttlSeconds)) return true;
    if ((await this.gameId()) !== id) return false;
    await this.store.stages.set(this.id, record, ttlSeconds);
    return true;
  }

  async release(gameId: string): Promise<void> {
    if ((await this.gameId()) === gameId) await this.store.stages.delete(this.id);
  }

  private get id(): string {
    return this.key.slice("stage:".length);
  }
}
