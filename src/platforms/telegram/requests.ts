import type { CallbackQuery, Chat, InlineQuery, Message, Update, User } from "grammy/types";
import type { Caller } from "../../chat/caller.js";
import type { CommandInfo } from "../../chat/command.js";
import type { Intake, Log } from "../../chat/ports.js";
import type { IncomingRequest, RequestInput } from "../../chat/request.js";
import { mayNeedAdmin } from "../../features/router.js";
import { refusalOfLine } from "../../input/guard.js";
import { modeOfKey } from "../../queue/button-key.js";
import type { TelegramAddress } from "./address.js";
import { type AdminCheck, createAdminCheck } from "./admins.js";
import type { TelegramConnection } from "./connection.js";
import { fileOf } from "./documents.js";
import { typedIn } from "./markup.js";
import { type Asked, type MessageContext, readMessage } from "./message-input.js";
import { createMessageRecords, Edits, LongMessages, type MessageRecords } from "./message-records.js";

// Telegram passes on no more of a query than this.
const MAX_QUERY = 256;

export interface TelegramRequest extends IncomingRequest {
  readonly address: TelegramAddress;
}

export interface RequestContext extends MessageContext {
  readonly checkAdmin: AdminCheck;
  readonly records: MessageRecords;
  readonly edits: Edits;
}

export function createRequestContext(
  options: TelegramConnection & { readonly commands: readonly CommandInfo[]; readonly log: Log },
  botName: string,
  intake: Pick<Intake, "recall" | "remember">,
): RequestContext {
  const records = createMessageRecords(intake, options.token);
  return {
    botName,
    commands: options.commands,
    checkAdmin: createAdminCheck(options, options.log),
    records,
    edits: new Edits(records),
    longMessages: new LongMessages(records),
  };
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
  const { input, chat, from, address, document } = event;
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
    file: document && fileOf(document),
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
  const person = { id: String(from.id), name: nameOf(from) };
  if (chat.type === "private") return { ...person, isAdmin: true };
  const matters = (): Promise<boolean> => mayBeForAdmins(input, context.records);
  return {
    ...person,
    ...(await context.checkAdmin({ chat, userId: from.id, isPress: input.kind === "button", matters })),
  };
}

async function mayBeForAdmins(input: RequestInput, records: MessageRecords): Promise<boolean> {
  if (input.kind !== "button") return input.kind === "command" && mayNeedAdmin(input);
  const press = (await records.recall("buttons", input.key))?.press;
  return press === undefined || ("run" in press && mayNeedAdmin(press.run));
}

/** `@bot 561`, typed in any chat. Telegram does not say which, so it counts as the user's private one. */
function requestOfInlineQuery(updateId: number, { id, from, query }: InlineQuery): TelegramRequest {
  return {
    id: `tg-${updateId}`,
    platform: "telegram",
    user: { id: String(from.id), name: from.first_name, isAdmin: false },
    chat: { id: String(from.id), kind: "private" },
    input:
      query.length < MAX_QUERY
        ? { kind: "inline", text: query }
        : { kind: "garbled", messageId: "telegram-inline-cut" },
    locale: from.language_code,
    address: { chatId: from.id, inlineQueryId: id },
  };
}

/** Nothing for a vote that was taken back, or cast in the name of a chat, as an anonymous admin's is. */
export function requestOfVote({ update_id, poll_answer }: Update): TelegramRequest | undefined {
  const [choice] = poll_answer?.option_ids ?? [];
  if (!poll_answer?.user || poll_answer.voter_chat || choice === undefined) return undefined;
  const { user, poll_id: pollId } = poll_answer;
  return {
    id: `tg-${update_id}`,
    platform: "telegram",
    user: { id: String(user.id), name: nameOf(user), isAdmin: false },
    chat: { id: String(user.id), kind: "private" },
    input: { kind: "vote", pollId, choice },
    address: { chatId: user.id },
  };
}

function nameOf({ first_name: first, last_name: last }: User): string {
  return [first, last].filter(Boolean).join(" ");
}
