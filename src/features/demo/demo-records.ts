import { createHash } from "node:crypto";
import type { Caller } from "../../chat/caller.js";
import { InputError } from "../../input/input-error.js";
import type { RowOf, Store } from "../../store/store.js";
import type { Demo, Lesson } from "./tables.js";

type Press = RowOf<"demoReveals">;

/** One demo in the store. Everything is written once, so any request may run twice, or on two workers at a time. */
export class DemoRecords {
  constructor(
    private readonly store: Store,
    readonly id: string,
  ) {}

  async create(lesson: Lesson, starter: Caller): Promise<Demo> {
    const demo: Demo = { ...lesson, starter: this.alias(starter) };
    await this.store.demos.setIfAbsent(this.id, demo);
    return demo;
  }

  async read(): Promise<Demo> {
    const demo = await this.store.demos.get(this.id);
    if (!demo) throw new InputError("usage", "demo-expired");
    return demo;
  }

  isStarter({ starter }: Demo, caller: Caller): boolean {
    return starter === this.alias(caller);
  }

  /** The press that revealed the slide, which is the first. */
  async reveal(slide: number, press: Press): Promise<Press> {
    if (await this.store.demoReveals.add(this.id, String(slide), press)) return press;
    return (await this.store.demoReveals.get(this.id, String(slide))) ?? press;
  }

  async revealedCount(): Promise<number> {
    return (await this.store.demoReveals.read(this.id)).size;
  }

  /** The option that counts for this person, which is their first. Undefined once the slide is revealed. */
  async vote(slide: number, caller: Caller, option: number): Promise<number | undefined> {
    if ((await this.revealedCount()) > slide) return undefined;
    const voter = this.alias(caller);
    const isFirst = await this.store.demoVotes.add(`${this.id}:${slide}`, voter, { option });
    // A reveal in the meantime may have counted without this vote.
    if ((await this.revealedCount()) > slide) return undefined;
    return isFirst ? option : (await this.ballots(slide)).get(voter)?.option;
  }

  async votes(slide: number): Promise<number[]> {
    return [...(await this.ballots(slide)).values()].map(({ option }) => option);
  }

  private ballots(slide: number): Promise<Map<string, { option: number }>> {
    return this.store.demoVotes.read(`${this.id}:${slide}`);
  }

  /** Tells people apart within this demo, with neither their names nor their ids in the store. */
  private alias({ platform, user }: Caller): string {
    return createHash("sha256").update(`${this.id}:${platform}:${user.id}`).digest("base64url").slice(0, 22);
  }
}
