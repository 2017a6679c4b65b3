import type { RowOf, Store } from "../store/store.js";
import type { PlatformName } from "./caller.js";

/** A place where something about a person is stored. */
export type Trace = RowOf<"traces">;

/** The list that /forgetme follows. A trace is added before the record that it leads to. */
export class Person {
  private readonly id: string;

  constructor(
    private readonly store: Store,
    platform: PlatformName,
    userId: string,
  ) {
    this.id = `${platform}:${userId}`;
  }

  async addTrace(trace: Trace): Promise<void> {
    await this.store.traces.add(this.id, trace.kind === "chat" ? trace.chatKey : trace.gameId, trace);
  }

  dropGame(gameId: string): Promise<void> {
    return this.store.traces.deleteFields(this.id, [gameId]);
  }

  async traces(): Promise<Trace[]> {
    return [...(await this.store.traces.read(this.id)).values()];
  }
}
