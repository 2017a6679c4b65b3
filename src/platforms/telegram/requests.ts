import type { CallbackQuery, Chat, InlineQuery, Message, Update, User } from "grammy/types";
import type { Caller } from "../../chat/caller.js";
import type { Intake } from "../../chat/ports.js";
import type { IncomingRequest, RequestInput } from "../../chat/request.js";
import { mayNeedAdmin } from "../../features/router.js";
import { refusalOfLine } from "../../input/guard.js";
import { modeOfKey } from "../../queue/jobs.js";
import { ifSoon } from "../../queue/timers.js";
import type { GatewayOptions, SenderOptions } from "../adapter.js";
import { createApi, describeError, fileOf } from "./connection.js";
import { typedIn } from "./markup.js";
import { personOf } from "./mentions.js";
import { type Asked, type MessageContext, readMessage } from "./message-input.js";
import { Edits, LongMessages } from "./message-records.js";
import type { TelegramAddress } from "./messages.js";
import { isAdminMember } from "./ranks.js";

// Telegram passes on no more of a query than this.
const MAX_QUERY = 256;

export interface TelegramRequest extends IncomingRequest {
  readonly address: TelegramAddress;
}

export interface RequestContext extends MessageContext {
  readonly checkAdmin: AdminCheck;
  readonly intake: Intake;
  readonly edits: Edits;
}

export function createRequestContext(options: GatewayOptions, botName: string, intake: Intake): RequestContext {
  const { commands, token } = options;
  const [edits, longMessages] = [new Edits(intake, token), new LongMessages(intake, token)];
  return { botName, commands, intake, edits, longMessages, checkAdmin: createAdminCheck(options) };
}

interface Event extends Asked {
  readonly chat: Chat;
  readonly from: User;
  /** Set when a message speaks for a chat; `from` is then a placeholder. */
  readonly senderChat?: Chat;
  readonly address: TelegramAddress;
}

/** An update as a request. Undefined if the bot has nothing to say to it. */
export async function requestOfUpdate(update: Update, context: RequestContext): Promise<TelegramRequest | undefined> {
  if (update.inline_query) return requestOfInlineQuery(update.update_id, update.inline_query);
  const message = update.message ?? update.edited_message;
  const event = message ? await eventOfMessage(update, message, context) : eventOfPress(update.callback_query);
  if (!event) return undefined;
  const { input, chat, from, address, document, isTable, isCertificate } = event;
  return {
    id: `tg-${update.update_id}`,
    platform: "telegram",
    user: await userOf(event, context),
    chat: {
      id: String(chat.id),
      kind: chat.type === "private" ? "private" : "group",
      topic: address.threadId?.toString(),
    },
    botName: chat.type === "private" ? undefined : context.botName,
    input,
    locale: from.language_code,
    address,
    sentAtMs: message && (message.edit_date ?? message.date) * 1000,
    ...(update.edited_message && { isEdit: true }),
    file: document && fileOf(document, isTable, isCertificate),
  };
}

async function eventOfMessage(update: Update, message: Message, context: RequestContext): Promise<Event | undefined> {
  const { chat, from, sender_chat: senderChat } = message;
  // Two bots that answered each other would never stop.
  if (!from || (from.is_bot && !senderChat)) return undefined;
  const asked = await readMessage(message, context);
  const line = typedIn(message).text;
  // A mistyped command is noted too, since an edit may mend it.
  if (!asked && !line.startsWith("/")) return undefined;
  if (update.message) await context.edits.note(update.update_id, message);
  else if (!(await context.edits.isChange(update.update_id, message))) return undefined;
  // A reply shows the start of the message that it answers, which must not be a private key.
  const address = { ...addressOf(message), replyTo: refusalOfLine(line) ? undefined : message.message_id };
  return asked && { ...asked, chat, from, senderChat, address };
}

function eventOfPress(query: CallbackQuery | undefined): Event | undefined {
  if (!query?.message || query.data === undefined) return undefined;
  const { id, message, from, data: key } = query;
  const mode = modeOfKey(key);
  const hasFile = message.text === undefined && message.rich_message === undefined;
  const address = {
    ...addressOf(message),
    edit: mode === "edit" ? { messageId: message.message_id, hasFile } : undefined,
    queryId: mode === "toast" ? id : undefined,
    pressId: mode === "edit" ? id : undefined,
  };
  return { input: { kind: "button", key }, chat: message.chat, from, address };
}

function addressOf(message: NonNullable<CallbackQuery["message"]>): TelegramAddress {
  const threadId = message.is_topic_message ? message.message_thread_id : undefined;
  return { chatId: message.chat.id, threadId, replyTo: message.message_id };
}

async function userOf({ input, chat, from, senderChat }: Event, context: RequestContext): Promise<Caller["user"]> {
  if (senderChat) {
    // Only a group's own admins can speak as the group. Anyone can speak as a channel of theirs.
    const name = senderChat.title ?? "";
    return { id: String(senderChat.id), name, isAdmin: senderChat.id === chat.id, isAnonymous: true };
  }
  const person = personOf(from);
  if (chat.type === "private") return { ...person, isAdmin: true };
  const matters = (): Promise<boolean> => mayBeForAdmins(input, context.intake);
  const question = { chat, userId: from.id, isPress: input.kind === "button", matters };
  return { ...person, ...(await context.checkAdmin(question)) };
}

async function mayBeForAdmins(input: RequestInput, intake: Intake): Promise<boolean> {
  if (input.kind !== "button") return input.kind === "command" && mayNeedAdmin(input);
  const press = (await intake.recall("buttons", input.key))?.press;
  return press === undefined || ("run" in press && mayNeedAdmin(press.run));
}

/** `@bot 561`, typed in any chat. Telegram does not say which, so it counts as the user's private one. */
function requestOfInlineQuery(updateId: number, { id, from, query }: InlineQuery): TelegramRequest {
  const input: RequestInput =
    query.length < MAX_QUERY ? { kind: "inline", text: query } : { kind: "garbled", messageId: "telegram-inline-cut" };
  const request = requestWithNoChat(updateId, from, from.first_name, input);
  return { ...request, locale: from.language_code, address: { ...request.address, inlineQueryId: id } };
}

/** Nothing for a vote that was taken back, or cast in the name of a chat, as an anonymous admin's is. */
export function requestOfVote({ update_id, poll_answer }: Update): TelegramRequest | undefined {
  const [choice] = poll_answer?.option_ids ?? [];
  if (!poll_answer?.user || poll_answer.voter_chat || choice === undefined) return undefined;
  const { user, poll_id: pollId } = poll_answer;
  return requestWithNoChat(update_id, user, personOf(user).name, { kind: "vote", pollId, choice });
}

function requestWithNoChat(updateId: number, { id }: User, name: string, input: RequestInput): TelegramRequest {
  const user = { id: String(id), name, isAdmin: false };
  const chat = { id: user.id, kind: "private" } as const;
  return { id: `tg-${updateId}`, platform: "telegram", user, chat, input, address: { chatId: id } };
}

const LOOKUP_TIMEOUT_SECONDS = 4;
// The chat's later updates wait too, so a request that does not depend on the answer gives up sooner.
const BRIEF_WAIT_MS = 1_500;
const CACHE_MS = 60_000;

type AdminStatus = Pick<Caller["user"], "isAdmin" | "adminDoubt">;

interface AdminQuestion {
  readonly chat: Pick<Chat, "id" | "type">;
  readonly userId: number;
  /** A press comes under its presser's own id, even from an anonymous admin. */
  readonly isPress: boolean;
  /** Whether the request may be one for admins alone. For any other, being one only eases the limits. */
  matters(): Promise<boolean>;
}

type AdminCheck = (question: AdminQuestion) => Promise<AdminStatus>;

type Ids = readonly number[] | undefined;

interface Lookup {
  readonly atMs: number;
  readonly ids: Promise<Ids>;
  /** Nothing, if they have not come soon. */
  readonly idsSoon: Promise<Ids>;
  hasAnswer: boolean;
}

/** Keeps a group's admins for a minute. After a failure it asks again for each request that depends on the answer. */
function createAdminCheck(options: SenderOptions): AdminCheck {
  const api = createApi(options, LOOKUP_TIMEOUT_SECONDS);
  const botId = Number.parseInt(options.token, 10);
  const lookups = new Map<number, Lookup>();

  function failed(chatId: number, error: unknown): undefined {
    options.log.warn({ chatId, reason: describeError(error, options) }, "Could not look up a Telegram group's admins");
  }

  /** The chat's latest lookup, or a new one if there is none or the latest is the one that `hasFailed`. */
  function lookUp(chatId: number, hasFailed?: Lookup): Lookup {
    // Entries expire in the order in which they were made.
    for (const [id, { atMs }] of lookups) {
      if (performance.now() - atMs < CACHE_MS) break;
      lookups.delete(id);
    }
    const latest = lookups.get(chatId);
    if (latest && latest !== hasFailed) return latest;
    const ids = api.getChatAdministrators(chatId).then(
      (members) => {
        lookup.hasAnswer = true;
        return members.map(({ user }) => user.id);
      },
      (error: unknown) => failed(chatId, error),
    );
    const idsSoon = ifSoon(ids, BRIEF_WAIT_MS);
    const lookup: Lookup = { atMs: performance.now(), ids, idsSoon, hasAnswer: false };
    lookups.delete(chatId);
    lookups.set(chatId, lookup);
    return lookup;
  }

  async function adminsOf({ chat, matters }: AdminQuestion): Promise<Ids> {
    const lookup = lookUp(chat.id);
    if (lookup.hasAnswer) return lookup.ids;
    if (!(await matters())) return lookup.idsSoon;
    return (await lookup.ids) ?? lookUp(chat.id, lookup).ids;
  }

  return async (question) => {
    const { chat, userId, isPress, matters } = question;
    const ids = await adminsOf(question);
    if (!ids) return { isAdmin: false, adminDoubt: "no-answer" };
    if (ids.includes(userId)) return { isAdmin: true };
    // The list leaves out anonymous admins, which only a supergroup has.
    if (!isPress || chat.type !== "supergroup" || !(await matters())) return { isAdmin: false };
    const member = await api.getChatMember(chat.id, userId).catch((error: unknown) => failed(chat.id, error));
    if (isAdminMember(member)) return { isAdmin: true };
    if (!ids.includes(botId)) return { isAdmin: false, adminDoubt: "may-be-hidden" };
    return member ? { isAdmin: false } : { isAdmin: false, adminDoubt: "no-answer" };
  };
}
