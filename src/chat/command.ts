import type { Run, Watch } from "../engine/run.js";
import type { TimeLimits } from "../input/limits.js";
import type { Button, Invocation, Reply, ReplyFile } from "../reply/reply.js";
import type { Words } from "../reply/words.js";
import type { Writer } from "../reply/writer.js";
import type { Json } from "../store/storage.js";
import type { Store } from "../store/store.js";
import type { Tables } from "../store/table.js";
import type { Abilities, Caller, PlatformName, Rank } from "./caller.js";
import type { FollowUp } from "./ports.js";
import type { Request } from "./request.js";

export const COMMAND_GROUPS = [
  "testing",
  "factoring",
  "exercises",
  "coursework",
  "lecture",
  "study",
  "course",
  "general",
] as const;

/**
 * What menus, help and the reference page know of a command. Its wording is in messages:
 * `command-<name>` (one line, at most 100 characters), `command-<name>-usage`, `command-<name>-details`,
 * and `option-<name>-<option>` (at most 100 characters) for the argument and each named option.
 */
export interface CommandInfo {
  readonly name: string;
  readonly group: (typeof COMMAND_GROUPS)[number];
  readonly argument?: Argument;
  /** Further options on Discord. Their values reach the command as typed, in `Invocation.options`. */
  readonly options?: readonly NamedOption[];
  /** Set if its file option goes with other text, and is no stand-in for it. */
  readonly files?: OwnFiles;
  /** Its file is a spreadsheet, and arrives as bytes. */
  readonly readsTable?: boolean;
  /** Its file is a certificate, which may be larger than other texts. */
  readonly readsCertificate?: boolean;
  /** Its answer is for the caller alone, where a platform can show one so in a group. See `Caller.isUnseen`. */
  readonly isPersonal?: boolean;
  /** What may follow the name. Help shows them, and the tests run them. */
  readonly examples: readonly string[];
}

interface OwnFiles {
  /** A file of such a name is for this command, even if it is sent with none. */
  readonly names: RegExp;
  /** The file that a line names, for the terminal, and the line without it. */
  pathIn(text: string): { path: string; rest: string } | undefined;
}

/** The text after a command's name. On Discord it is the first option, and takes the whole line. */
interface Argument {
  readonly name: string;
  readonly required: boolean;
  readonly suggestions?: readonly string[];
  /** It is a problem, a colon and lines of working. Discord offers a form for it. */
  readonly isPage?: boolean;
  /** The command reads one number, and is run for each number of a list. */
  readonly takesList?: boolean;
}

export interface NamedOption {
  readonly name: string;
  /** A file arrives as `Invocation.attachment`, and a person or a role among `Invocation.mentions`. */
  readonly type: "text" | "integer" | "file" | "person";
  /** Offered while the user types. Other values can still arrive. */
  readonly suggestions?: readonly string[];
}

/** A pure command: it runs in a thread, or at once on the command line. A user's mistake is an `InputError`. */
export interface Computation extends Omit<CommandInfo, "name"> {
  compute(invocation: Invocation, context: ComputeContext): Answer | Promise<Answer>;
}

export interface ComputeContext {
  readonly words: Words;
  /** A decimal string. A `seed=` in the typed text overrides it. */
  readonly seed: string;
  readonly limits: TimeLimits;
  /** The most threads that this computation may keep busy, its own included. A shared count may change. */
  readonly threads: number | Int32Array;
  readonly watch?: Watch;
  /** A clock that is running already, which the items of a list share. */
  readonly run?: Run;
  readonly botName?: string;
}

export type JsonFields = { readonly [field: string]: Json | undefined };

/** One finished computation, and the ways to show it. None of them computes again. */
export interface Answer {
  json(): JsonFields;
  /** The verdict and its reason, in a few lines. */
  explain(writer: Writer): void;
  /** The whole working. An answer that has it gets an "All steps" button. */
  steps?(writer: Writer): void;
  /** The /explain topics of the algorithms that it ran. A lab report states each of them. */
  readonly topics?: readonly string[];
  /** The working is known to say more than `explain`, so it need not be written to find that out. */
  readonly hasMoreSteps?: boolean;
  /** Stands in for "All steps" on that button. */
  readonly stepsLabel?: string;
  readonly buttons?: readonly Button[];
  readonly files?: readonly ReplyFile[];
  /** The clock had a say in this answer, so a second run could give another. */
  readonly isTimeBound?: boolean;
}

/** A command that uses the store. It runs on the worker's event loop, so it does no long arithmetic. */
export interface Action extends Omit<CommandInfo, "name"> {
  /** The outcome can depend on the caller being an admin, which a platform may have to look up. */
  readonly checksAdmin?: boolean;
  /** Gives no reply if it has posted its answer. */
  act(invocation: Invocation, context: ActionContext): Promise<Reply | undefined>;
  /** What its buttons, votes and later steps do. */
  moves?(): Promise<MoveFinder>;
  /** What the lanes do with the invocation that it hands to `ActionContext.compute`. */
  readonly work?: ComputeThenStore<unknown>;
}

/** Either half may run twice for one request. */
export interface ComputeThenStore<Result> {
  /** Pure, and runs in a thread. A user's mistake is an `InputError`. */
  compute(invocation: Invocation, context: ComputeContext): Result;
  store(result: Result, invocation: Invocation, context: ActionContext): Promise<Reply>;
}

/** What comes back from a thread: a reply, or the result of an action's `work`. */
export type Computed = Reply | { readonly result: unknown };

/** The move that an invocation's options stand for. Nothing for a typed command. */
export type MoveFinder = (options: NonNullable<Invocation["options"]>) => Move | undefined;

export interface Move {
  readonly checksAdmin: boolean;
  /** A step or a vote has nobody to reply to. */
  run(context: ActionContext, invocation: Invocation): Promise<Reply | undefined>;
}

export interface ActionContext extends Pick<Request, "seed" | "receivedAtMs" | "sentAtMs" | "isEdit"> {
  readonly words: Words;
  readonly caller: Caller;
  /** What the caller's platform can do. */
  readonly can: Abilities;
  readonly store: Store;
  /** The same when a request runs again, so it can name what the request makes. It holds no colon. */
  readonly requestId: string;
  readonly followUp: FollowUp;
  /**
   * Has the lanes run a computation, or an action's `work`. No reply if it is long, and they will answer later.
   * What `keepsItsTurn` waits for a thread however many are ahead, so a crowd neither gets it refused nor out of order.
   */
  compute(invocation: Invocation, options?: { readonly keepsItsTurn?: boolean }): Promise<Reply | undefined>;
  /** Asks the platform what the caller is in a server, or else in a group, at this moment. Nothing if it does not say. */
  rankIn(place: { readonly chatId: string; readonly serverId?: string }): Promise<Rank | undefined>;
  /** Stops the caller's own long computation, or the named request if it is theirs. */
  cancel(requestId?: string): Promise<"cancelled" | "nothing-running" | "not-yours">;
}

/** Its name is its key among its feature's `commands`. */
export type Command = CommandInfo & ((Computation & { kind: "computation" }) | (Action & { kind: "action" }));

/** The command that stops a long computation. A progress message and the terminal's Ctrl+C run it too. */
export const CANCEL = "cancel";

const LONG_ARGUMENTS = ["n", "numbers"];

/** Whether a command's argument can be too long for a message, and so may come as a text file. */
export function takesNumberFile({ argument }: CommandInfo): boolean {
  return argument?.isPage === true || LONG_ARGUMENTS.includes(argument?.name ?? "");
}

/** Whether a command reads a file as it is, and not as a stand-in for typed text. */
export function takesFile({ options = [] }: CommandInfo): boolean {
  return options.some(({ type }) => type === "file");
}

/** Whether a command is told whom it names. */
export function takesPerson({ options = [] }: CommandInfo): boolean {
  return options.some(({ type }) => type === "person");
}

/** One folder of features/. All that it has loads on first use, so that a one-shot command pays only for itself. */
export interface Feature {
  /** By name, in the order of menus and help. */
  readonly commands: Readonly<Record<string, (catalog: Catalog) => Promise<Computation | Action>>>;
  tables?(): Promise<Tables>;
  /** What a message with no slash asks for, if the feature was waiting for it. */
  claim?(text: string, context: ActionContext): Promise<AwaitedMessage | undefined>;
  /** The reply that takes the place of any feature's command, if this person may not run it now. */
  withhold?(invocation: Invocation, context: ActionContext): Promise<Reply | undefined>;
  /** The steps that its stored schedules call for by now. It is asked every minute, so each may run many times. */
  alarms?(store: Store, platform: PlatformName, nowMs: number): Promise<Alarm[]>;
  /** Brings the tables that are made from others up to date. Returns how many damaged rows it had to leave out. */
  mend?(store: Store): Promise<number>;
}

/** Of several features that wait for a message, the one that asked last gets it. */
export interface AwaitedMessage {
  readonly run: Invocation;
  readonly sinceMs: number;
}

/** A step that a date calls for, and no request. It has no address, so its posts go to its chat as new messages. */
export interface Alarm extends Pick<Request, "chat" | "serverId" | "botName" | "locale"> {
  /** The person whose private chat it is. */
  readonly userId?: string;
  readonly run: Invocation;
}

/** Every feature's commands, for one that describes them. */
export interface Catalog {
  readonly names: readonly string[];
  /** An unknown name is an `InputError`. */
  load(name: string): Promise<Command>;
}
