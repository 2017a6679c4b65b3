import type { ActionContext } from "../../chat/command.js";
import { addTrace, lastingChatKey } from "../../chat/settings.js";
import type { Store } from "../../store/store.js";
import type { Contest, ContestEntry } from "./tables.js";

// A start that fails half-way frees its chat after this long.
const STARTING_SECONDS = 60;

/** Once it is on the screens a contest is `due` at some time. It may be `stopped` sooner, and has `ended` once it is counted. */
type ContestEvent = "due" | "stopped" | "ended";

export interface ContestClock {
  /** Infinite until the announcement is out. */
  readonly closesAtMs: number;
  readonly isStopped: boolean;
  readonly endedAtMs?: number;
}

/** One request, with the contest that it is about. */
export interface InContest extends ActionContext {
  readonly records: ContestRecords;
  readonly contest: Contest;
}

/** What is stored of the latest contest in one chat or forum topic. */
export class ContestRecords {
  private constructor(
    private readonly store: Store,
    private readonly place: string,
  ) {}

  static async of({ store, caller }: ActionContext): Promise<ContestRecords> {
    const [chatKey, { topic }] = [await lastingChatKey(store, caller), caller.chat];
    return new ContestRecords(store, topic ? `${chatKey}#${topic}` : chatKey);
  }

  latest(): Promise<Contest | undefined> {
    return this.store.contests.get(this.place);
  }

  /** False if another contest is starting. The starter's row is the lock. */
  async begin(contest: Contest, context: ActionContext): Promise<boolean> {
    const { store, place } = this;
    const starter = { contestId: contest.id, userId: context.caller.user.id };
    await this.trace(context);
    await store.contestStarters.setIfAbsent(place, starter, STARTING_SECONDS);
    if ((await this.starterOf(contest)) === undefined) return false;
    // A collection's day counts from its first row, so each contest needs a new one.
    await store.contestEntries.delete(place);
    await store.contests.set(place, contest);
    await store.contestStarters.set(place, starter);
    return true;
  }

  async starterOf({ id }: Contest): Promise<string | undefined> {
    const starter = await this.store.contestStarters.get(this.place);
    return starter?.contestId === id ? starter.userId : undefined;
  }

  async release(contest: Contest): Promise<void> {
    if ((await this.starterOf(contest)) !== undefined) await this.store.contestStarters.delete(this.place);
  }

  /** Each event is written once, so no step needs a lock. */
  async note({ id }: Contest, event: ContestEvent, atMs: number): Promise<void> {
    await this.store.contestEvents.add(id, event, { atMs });
  }

  async clock({ id }: Contest): Promise<ContestClock> {
    const events = await this.store.contestEvents.read(id);
    const timeOf = (event: ContestEvent): number => events.get(event)?.atMs ?? Number.POSITIVE_INFINITY;
    const closesAtMs = Math.min(timeOf("due"), timeOf("stopped"));
    return { closesAtMs, isStopped: events.has("stopped"), endedAtMs: events.get("ended")?.atMs };
  }

  /** A number that its sender has entered before keeps its first time. */
  async add(entry: ContestEntry, context: ActionContext): Promise<void> {
    await this.trace(context);
    await this.store.contestEntries.add(this.place, `${entry.contestId} ${entry.n} ${entry.userId}`, entry);
  }

  async entries({ id }: Contest): Promise<ContestEntry[]> {
    return [...(await this.store.contestEntries.read(this.place)).values()].filter(({ contestId }) => contestId === id);
  }

  private trace({ caller }: ActionContext): Promise<void> {
    return addTrace(this.store, caller, {
      kind: "chat",
      chatKey: this.place,
      isPrivate: caller.chat.kind === "private",
    });
  }
}

/** The request with its chat's latest contest, which may have ended. With an `id`, only with that one. */
export async function withContest(context: ActionContext, id?: string): Promise<InContest | undefined> {
  const records = await ContestRecords.of(context);
  const contest = await records.latest();
  return contest && (id ?? contest.id) === contest.id ? { ...context, records, contest } : undefined;
}
