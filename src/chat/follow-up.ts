import type { Invocation, Reply } from "../reply/reply.js";

/**
 * How an action goes on after its request: messages that it posts, and steps that run later in the same chat.
 * A step has no user. It survives a restart and may run twice, so whatever it posts or schedules has a fixed id.
 */
export interface FollowUp {
  post(post: Post): Promise<void>;
  /** The step runs after the delay, and after every press and vote that had arrived by then. The id holds no colon. */
  schedule(id: string, step: Invocation, delayMs: number): Promise<void>;
  /** As `schedule`, and also after all that people had sent by then and the platform still holds. It cannot be woken. */
  afterCatchUp(id: string, step: Invocation, delayMs?: number): Promise<void>;
  /** Brings a scheduled step forward to now, if it still waits. */
  wake(id: string): Promise<void>;
}

export interface Post {
  /** For a day, a second post of one id is ignored. An answer has its request's id. It holds no colon. */
  readonly id: string;
  readonly place: Place;
  readonly reply: Reply;
  /** Telegram shows it in place of the reply's text. */
  readonly poll?: Poll;
  /** Nothing follows until its buttons are used or its time is up. */
  readonly isQuestion?: boolean;
  /** In a busy chat it waits with the answers. Other posts go first. */
  readonly canWait?: boolean;
  /** The step that runs once the message is out. A chain of these keeps messages in order. */
  readonly next?: Invocation;
  /** The step that runs if the message is given up. Default: `next`. */
  readonly onFailure?: Invocation;
}

/** The request's answer, a new message, an edit of the post that led to this step, or a message for one person's eyes. */
export type Place = "answer" | "new" | "last" | { readonly userId: string };

export interface PollText {
  readonly question: string;
  readonly options: readonly string[];
}

export interface Poll extends PollText {
  readonly correct: number;
  readonly explanation: string;
  readonly seconds: number;
  /** Runs for each vote, with the option `choice` added. Its reply is not shown. */
  readonly onVote: Invocation;
}
