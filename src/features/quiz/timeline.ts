/**
 * What happens to a question: it is `asked`; once it is on the screens it is `due` at some time; it is `closed` after
 * that, or sooner by a skip; and a poll is `tallied` once its last vote is in.
 */
export type QuestionEvent = "asked" | "due" | "closed" | "tallied";

/** The event, as it is stored, of a chat refusing a poll. */
export const POLL_REFUSED = "unpolled";

/** The latest question is `lost` if the chat refused it with buttons too. */
export type GameEvent = `${QuestionEvent} ${number}` | typeof POLL_REFUSED | "lost" | "stopped" | "ended";

/** When an answer came, and when it was given, if its platform says. */
export interface Arrival {
  readonly receivedAtMs: number;
  readonly sentAtMs?: number;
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
