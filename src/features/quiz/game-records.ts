import { canBeAsked } from "../../algorithms/question-bank.js";
import type { ActionContext } from "../../chat/command.js";
import { lastingChatKey } from "../../chat/settings.js";
import type { Store } from "../../store/store.js";
import { fieldOf, fromStored, type QuizAnswer, toStored } from "../records/tables.js";
import type { Game } from "./tables.js";

// A game renews its lock with each question, so one that has died frees its chat after this long.
const SPARE_SECONDS = 600;

/**
 * What happens to a question: it is `asked`; once it is on the screens it is `due` at some time; it is `closed` after
 * that, or sooner by a skip; and a poll is `tallied` once its last vote is in.
 */
type QuestionEvent = "asked" | "due" | "closed" | "tallied";

/** The event, as it is stored, of a chat refusing a poll. */
export const POLL_REFUSED = "unpolled";

/** The latest question is `lost` if the chat refused it with buttons too. */
type GameEvent = `${QuestionEvent} ${number}` | typeof POLL_REFUSED | "lost" | "stopped" | "ended";

/** When an answer came, and when it was given, if its platform says. */
type Arrival = Pick<ActionContext, "receivedAtMs" | "sentAtMs">;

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
    return earlier ? fromStored(field, earlier) : answer;
  }

  async answers(): Promise<QuizAnswer[]> {
    return Array.from(await this.store.gameAnswers.read(this.id), ([field, stored]) => fromStored(field, stored));
  }

  /** Takes a chat's lock or renews it. False if another game has it. */
  async lock(key: string, game: Game): Promise<boolean> {
    const [record, ttlSeconds] = [{ gameId: this.id }, lockSeconds(game)];
    if (await this.store.runningGames.setIfAbsent(lockId(key), record, ttlSeconds)) return true;
    if ((await runningGameId(this.store, key)) !== this.id) return false;
    await this.store.runningGames.set(lockId(key), record, ttlSeconds);
    return true;
  }

  async unlock(key: string): Promise<void> {
    if ((await runningGameId(this.store, key)) === this.id) await this.store.runningGames.delete(lockId(key));
  }
}

export function lockSeconds({ seconds }: Game): number {
  return seconds + SPARE_SECONDS;
}

/** Names the lock that lets one game at a time run in a chat or a forum topic, as a trace has it. */
export async function lockKeyOf({ store, caller }: ActionContext): Promise<string> {
  return `stage:${await lastingChatKey(store, caller)}:${caller.chat.topic ?? ""}`;
}

export function chatKeyOfLock(lockKey: string): string {
  return lockId(lockKey).replace(/:[^:]*$/, "");
}

export async function runningGameId(store: Store, lockKey: string): Promise<string | undefined> {
  return (await store.runningGames.get(lockId(lockKey)))?.gameId;
}

function lockId(key: string): string {
  return key.slice("stage:".length);
}

/** A game's state, derived from the times of its events. Each event is written once, so no step needs a lock. */
export class Timeline {
  constructor(private readonly times: ReadonlyMap<string, number>) {}

  has(event: GameEvent): boolean {
    return this.times.has(event);
  }

  timeOf(event: GameEvent): number {
    return this.times.get(event) ?? Number.POSITIVE_INFINITY;
  }

  /** Of the questions that people have seen, or are about to. */
  get askedCount(): number {
    let count = 0;
    while (this.has(`asked ${count}`)) count++;
    return count - Number(this.has("lost"));
  }

  isOpen(index: number): boolean {
    return this.has(`asked ${index}`) && !this.has(`closed ${index}`) && !this.has("ended");
  }

  /** A press with no date may have been held while the bot was away, so it counts until the question has closed. */
  takesPress(index: number, { receivedAtMs, sentAtMs }: Arrival): boolean {
    const isInTime = sentAtMs === undefined || sentAtMs < this.timeOf(`due ${index}`);
    return this.has(`asked ${index}`) && isInTime && (sentAtMs ?? receivedAtMs) < this.timeOf(`closed ${index}`);
  }

  /** Telegram takes no vote in a poll that has closed, so each one that it hands over was cast in time. */
  takesVote(index: number, { receivedAtMs }: Arrival): boolean {
    return this.has(`asked ${index}`) && receivedAtMs < this.timeOf(`tallied ${index}`);
  }

  /** An answer that was held dates from its question, and not from the day on which the bot came back. */
  dateOf(index: number, { receivedAtMs, sentAtMs = receivedAtMs }: Arrival): number {
    return Math.min(sentAtMs, this.timeOf(`due ${index}`));
  }
}
