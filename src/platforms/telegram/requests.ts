import type { CallbackQuery, Chat, Message, Update, User } from "grammy/types";
import type { Caller } from "../../chat/caller.js";
import type { CommandInfo } from "../../chat/command.js";
import { mayNeedAdmin } from "../../chat/refusals.js";
import { checkLine } from "../../input/guard.js";
import { modeOfKey } from "../../queue/button-key.js";
import type { Intake, Log } from "../../queue/ports.js";
import type { IncomingRequest, RequestInput } from "../../queue/request.js";
import type { TelegramAddress } from "./address.js";
import { type AdminCheck, createAdminCheck } from "./admins.js";
import type { Connection } from "./connection.js";
import { fileOf } from "./documents.js";
import { Edits } from "./edits.js";
import { requestOfInlineQuery } from "./inline.js";
import { LongMessages } from "./long-messages.js";
import { type Asked, type MessageContext, readMessage } from "./message-input.js";
import { typedIn } from "./message-text.js";
import { createMessageRecords, type MessageRecords } from "./records.js";

export interface TelegramRequest extends IncomingRequest {
  readonly address: TelegramAddress;
}

export interface RequestContext extends MessageContext {
  readonly checkAdmin: AdminCheck;
  readonly records: MessageRecords;
  readonly edits: Edits;
}

export function createRequestContext(
  options: Connection & { readonly commands: readonly CommandInfo[]; readonly log: Log },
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
  const address = { ...addressOf(message), replyTo: mayQuote(line) ? message.message_id : undefined };
  return asked && { ...asked, chat, from, senderChat, address };
}

/** A reply shows the start of the message that it answers, which must not be a private key. */
function mayQuote(line: string): boolean {
  try {
    checkLine(line);
    return true;
  } catch {
    return false;
  }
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
  const person = { id: String(from.id), name: [from.first_name, from.last_name].filter(Boolean).join(" ") };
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
