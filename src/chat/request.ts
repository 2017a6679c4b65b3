import type { Invocation } from "../reply/reply.js";
import type { Json } from "../store/storage.js";
import type { Caller } from "./caller.js";

/** Where an answer goes. Only the platform that wrote it reads it. It may hold a secret, so it is never logged. */
export type Address = { readonly [field: string]: Json | undefined };

export type RequestInput =
  /** Its name is in lower case, with no slash and no bot name. It may be unknown: the worker says so. */
  | ({ readonly kind: "command" } & Omit<Invocation, "view" | "seed">)
  /** A message that is no command, in a private chat: `91`, `is 91 prime?`. */
  | { readonly kind: "text"; readonly text: string }
  /** What follows the bot's name in Telegram's inline mode. */
  | { readonly kind: "inline"; readonly text: string }
  /** A text that the platform has cut or changed. The answer is the message in locales/ that says so. */
  | { readonly kind: "garbled"; readonly messageId: string }
  | { readonly kind: "button"; readonly key: string }
  /** What was typed into the form of the button with this key. */
  | { readonly kind: "form"; readonly key: string; readonly text: string }
  | Vote
  | StepInput;

/** A later step of an action. Only the queue makes these. */
interface StepInput {
  readonly kind: "step";
  readonly run: Invocation;
  readonly isTimer: boolean;
  readonly firedAtMs?: number;
  /** It enters the quick lane only when its platform's gateway has caught up. */
  readonly awaitsCatchUp?: boolean;
}

/** An answer to a poll. Its request's chat is the voter's own, since the platform does not say where the poll is. */
export interface Vote {
  readonly kind: "vote";
  readonly pollId: string;
  readonly choice: number;
}

/** A platform's event, translated and nothing more. */
export interface IncomingRequest extends Caller {
  /** Built from the event's id, so that a replayed event is ignored: `dc-<id>`, `tg-<id>`. It holds no colon. */
  readonly id: string;
  readonly input: RequestInput;
  /** The user's own locale, as the platform names it. */
  readonly locale?: string;
  readonly address: Address;
  /** When the user sent it, if the platform says. Telegram does not for a press or a vote. */
  readonly sentAtMs?: number;
  /** It comes from an edit of an earlier message. */
  readonly isEdit?: boolean;
  /** A command's file, as its platform names it. The request waits in a queue until `Gateway.download` has read it. */
  readonly file?: Address;
}

/** The payload of a job. */
export interface Request extends IncomingRequest {
  readonly v: 1;
  /** A decimal string, fixed on arrival, so that a job that runs again draws the same bases. */
  readonly seed: string;
  /** Never before `sentAtMs`. */
  readonly receivedAtMs: number;
  /** The id of this person's previous request, which has to leave the quick lane first. */
  readonly after?: string;
}
