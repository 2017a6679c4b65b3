import type { Attachment } from "../input/attachment.js";
import type { Invocation, KeyedReply, Reply } from "../reply/reply.js";
import { type MessageArgs, type Words, wordsFor } from "../reply/words.js";
import type { RecordTableName, RowOf } from "../store/store.js";
import type { Caller, PlatformName, Rank } from "./caller.js";
import type { Address, IncomingRequest } from "./request.js";
import type { ChatSettings } from "./settings.js";

/** The queue, as an adapter sees it. No method throws. A reply that one returns is for the adapter to send itself. */
export interface Intake {
  /** The cheap checks, in time to refuse privately before acknowledging. Returns the refusal, if any. */
  admit(request: IncomingRequest): Promise<Refusal | undefined>;
  /** Queues an admitted request. Returns "try again shortly" if the queue cannot take it. */
  submit(request: IncomingRequest): Promise<Refusal | undefined>;
  /** Has a refusal sent as an answer is, at its chat's pace. False if the queue cannot take it. */
  refuse(request: IncomingRequest, refusal: KeyedReply): Promise<boolean>;
  /** Queues an admitted request ahead of its acknowledgement, so that a crash between the two loses nothing. */
  hold(request: IncomingRequest): Promise<Held>;
  /** A record that an adapter keeps across restarts. Nothing if there is none, or the store is away. */
  recall<Name extends RecordTableName>(table: Name, id: string): Promise<RowOf<Name> | undefined>;
  /** Writes such a record, if the store takes it. */
  remember<Name extends RecordTableName>(table: Name, id: string, row: RowOf<Name>): Promise<void>;
  /** Tells what a poll asks. By that, one that went out just before a crash is known again. */
  notePoll(platform: PlatformName, pollId: string, text: PollText): Promise<void>;
  /** Carries what is stored about a chat over to its new id. False if the store cannot take that now. */
  moveChat(platform: PlatformName, fromId: string, toId: string): Promise<boolean>;
}

/** A request that is in the queue but does not start yet. Left alone, as after a crash, it starts in a few seconds. */
export interface Held {
  /** "Try again shortly": the queue could not take it. */
  readonly refusal?: KeyedReply;
  release(): Promise<void>;
  drop(): Promise<void>;
}

export interface Refusal extends KeyedReply {
  /** It has been said in this minute. Where it would take a message of its own, it is left unsaid. */
  readonly isRepeat?: boolean;
  /** It is "try again shortly", so the queue cannot send it either. */
  readonly isQueueAway?: boolean;
}

/** The receiving half of a platform. */
export interface Gateway {
  /** Resolves once events flow. Rejects with a `StartupError` when the operator must act. */
  start(intake: Intake): Promise<void>;
  /** False while a started gateway is trying to reach its platform again. */
  isConnected?(): boolean;
  /** Resolves once all that people had sent by the time of the call is queued. Rejects if the gateway stops first. */
  catchUp?(): Promise<void>;
  /** Reads a request's `file`. A failure is an attachment that says why. */
  download?(file: Address): Promise<Attachment>;
  stop(): Promise<void>;
}

/** The sending half of a platform. It makes one attempt and throws a `DeliveryError`; the queue does the retrying. */
export interface Sender {
  /** Returns what is needed to edit the message later; for a poll, with its `pollId`. */
  send(message: Outgoing): Promise<Address>;
  /** Where a post goes that no request has led to. */
  addressOf?(chat: Caller["chat"]): Address;
  /** Set by a platform that limits the writes to each chat. They then wait for their turns in that chat's line. */
  readonly limits?: ChatLimits;
}

/** Asks a platform what a person is in a server, or else in a group. Nothing if it does not say. It does not throw. */
export type RankLookup = (
  userId: string,
  place: { readonly chatId: string; readonly serverId?: string },
) => Promise<Rank | undefined>;

export interface ChatLimits {
  /** Nothing for what is no write to a chat, as a toast is not. */
  writeOf(message: Outgoing): ChatWrite | undefined;
  /** Whether a reply is a single message with nothing cut. */
  fits(reply: KeyedReply): boolean;
  /** Tells whoever pressed a button that it was heard, since its result may have to wait. It does not throw. */
  acknowledge(message: Outgoing): Promise<void>;
}

export interface ChatWrite {
  readonly chatId: string;
  /** How many messages and edits the chat takes in a minute, where that is known. */
  readonly perMinute?: number;
  /** How many of those this takes. */
  readonly count: number;
  /** It takes the place of a message that is there. */
  readonly isEdit: boolean;
}

export interface Outgoing {
  readonly requestId: string;
  readonly address: Address;
  readonly reply: KeyedReply;
  /** What `send` returned for this request's progress message, which this one takes the place of. */
  readonly replaces?: Address;
  /** False for a progress message. */
  readonly isFinal: boolean;
  /** `ChatLimits.acknowledge` has had it. */
  readonly isAcknowledged?: boolean;
  /** Read only by a platform that has a use for them. */
  readonly chatSettings?: () => Promise<ChatSettings>;
  /** Set for a message that an action has posted. What `send` then returns is where its next step starts from. */
  readonly post?: Omit<Post, "id" | "reply">;
}

export type DeliveryFailure =
  /** The platform's 429. */
  | { readonly kind: "wait"; readonly seconds: number }
  /** A 5xx or a network error. It is suspect if the message itself may be the cause, and not the service. */
  | { readonly kind: "transient"; readonly isSuspect?: boolean }
  /** Blocked, kicked, deleted, expired or refused: another attempt would fail too. */
  | { readonly kind: "permanent" };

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
  /** Telegram shows it with the reply's text, of 1,024 characters at most, as its description. */
  readonly poll?: Poll;
  /** Nothing follows until its buttons are used or its time is up. */
  readonly isQuestion?: boolean;
  /** In a busy chat it waits with the answers. Other posts go first. */
  readonly canWait?: boolean;
  /** If it is not out by then, it is given up. Default: in a day. */
  readonly untilMs?: number;
  /** The step that runs once the message is out. A chain of these keeps messages in order. */
  readonly next?: Invocation;
  /** The step that runs if the message is given up. Default: `next`. */
  readonly onFailure?: Invocation;
}

/**
 * The request's answer, a new message, an edit of the post that led to this step, or a message for one person's eyes.
 * On Discord only an alarm can choose that person: after a request, it is whoever made the request.
 */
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

/** Its message holds no token. */
export class DeliveryError extends Error {
  override readonly name = "DeliveryError";

  constructor(
    message: string,
    readonly failure: DeliveryFailure,
  ) {
    super(message);
  }
}

/** A message from locales/ for the operator. */
export interface Advice {
  readonly id: string;
  readonly args?: MessageArgs;
}

/** Stops the process with a line for each thing to do. It holds no token. Its `message` is English, for the log. */
export class StartupError extends Error {
  override readonly name = "StartupError";
  readonly advice: readonly Advice[];

  constructor(idOrAdvice: string | readonly Advice[], args?: MessageArgs) {
    super();
    this.advice = typeof idOrAdvice === "string" ? [{ id: idOrAdvice, args }] : idOrAdvice;
    this.message = this.wordedIn(wordsFor("en"));
  }

  /** By name, since the command line's bundle has its own copy of the class: sharing it would slow the start. */
  static override [Symbol.hasInstance](error: unknown): boolean {
    return error instanceof Error && error.name === "StartupError";
  }

  wordedIn(words: Words): string {
    return this.advice.map(({ id, args }) => words.plain(id, args)).join("\n");
  }
}

/** The part of pino that the queue and the adapters use. */
export type Log = Record<"debug" | "info" | "warn" | "error", (fields: object, message: string) => void>;

export const NO_LOG: Log = { debug() {}, info() {}, warn() {}, error() {} };
