import { type Api, GrammyError, InputFile } from "grammy";
import type { InputRichMessage } from "grammy/types";
import * as z from "zod";
import type { Outgoing, Poll } from "../../chat/ports.js";
import { startOfText } from "../../reply/fit.js";
import { toPlainText } from "../../reply/plain-text.js";
import { allowRefusal } from "./connection.js";
import { printable, type Rendered, renderMessage, type Upload } from "./render.js";

/** Where a reply goes in Telegram. It is stored in jobs as an `Address`, so fields may be added but not changed. */
const ADDRESS = z.object({
  chatId: z.number(),
  /** Set only in a forum topic: Telegram refuses the thread id of any other message. */
  threadId: z.number().optional(),
  /** The message that asked, or whose button was pressed. */
  replyTo: z.number().optional(),
  /** The bot's own message that the reply takes the place of. */
  edit: z.object({ messageId: z.number(), hasFile: z.boolean(), isPoll: z.boolean().optional() }).optional(),
  /** Of the poll that was just sent. */
  pollId: z.string().optional(),
  /** The button press that the reply answers as a toast, in place of a message. */
  queryId: z.string().optional(),
  /** The inline query that the reply is offered to, in place of a message. */
  inlineQueryId: z.string().optional(),
  /** The press of an "edit" button. It is left open until the reply, which may turn out to be a toast. */
  pressId: z.string().optional(),
});

export type TelegramAddress = z.infer<typeof ADDRESS>;

/** Where a message goes, and the press that it answers as a toast, if it is one. */
export function destinationOf(outgoing: Outgoing): TelegramAddress {
  const address = addressOfPost(outgoing, ADDRESS.parse(outgoing.replaces ?? outgoing.address));
  return { ...address, queryId: address.queryId ?? (outgoing.reply.isAside ? address.pressId : undefined) };
}

/** Where a post goes, given the address of the request or the post that led to it. */
function addressOfPost({ post }: Outgoing, address: TelegramAddress): TelegramAddress {
  const { chatId, threadId, replyTo, edit } = address;
  if (!post || post.place === "answer") return address;
  if (post.place === "new") return { chatId, threadId, replyTo };
  return post.place === "last" ? { chatId, threadId, edit } : { chatId: Number(post.place.userId) };
}

/** What the next post starts from. It quotes no message, or each question would notify whoever began the quiz. */
export function addressAfterPost({ post, address }: Outgoing, shownAt: TelegramAddress): TelegramAddress {
  if (!post) return shownAt;
  // A press that has led to a private message is still to be answered.
  const { chatId, threadId, edit, pollId, queryId } = typeof post.place === "object" ? ADDRESS.parse(address) : shownAt;
  return { chatId, threadId, edit, pollId, queryId };
}

const NO_PREVIEW = { link_preview_options: { is_disabled: true } };
const GONE = /message to edit not found|message can't be edited|no text in the message to edit|MESSAGE_ID_INVALID/i;
const MAX_TITLE = 100;
const MAX_DESCRIPTION = 200;
const CACHE_SECONDS = 60;

/** Shows the main message of a reply, by an edit where it can, and returns the address for editing it again. */
export async function showMessage(api: Api, address: TelegramAddress, message: Rendered): Promise<TelegramAddress> {
  try {
    const messageId = (await editMessage(api, address, message)) ?? (await postMessage(api, address, message));
    return { ...address, edit: { messageId, hasFile: message.file !== undefined } };
  } catch (error) {
    // A Bot API server from before rich messages answers 404, and one that cannot set a formula 400.
    if (!(message.richHtml && error instanceof GrammyError && [400, 404].includes(error.error_code))) throw error;
    return showMessage(api, address, { ...message, richHtml: undefined });
  }
}

export async function postFile(api: Api, address: TelegramAddress, upload: Upload, extras?: object): Promise<number> {
  const { type, name, bytes } = upload;
  const [file, options] = [new InputFile(bytes, name), { ...placement(address), ...extras }];
  const sent = await (type === "photo"
    ? api.sendPhoto(address.chatId, file, options)
    : api.sendDocument(address.chatId, file, options));
  return sent.message_id;
}

/** Undefined if there is nothing to edit. An edit that names no keyboard removes the old one. */
async function editMessage(
  api: Api,
  { chatId, edit }: TelegramAddress,
  message: Rendered,
): Promise<number | undefined> {
  const { html, richHtml, file, keyboard } = message;
  // Text can become a file with a caption, but not the other way round.
  if (!edit || (edit.hasFile && !file)) return undefined;
  const buttons = { reply_markup: keyboard };
  try {
    if (file) {
      const media = new InputFile(file.bytes, file.name);
      const content = { type: file.type, media, caption: html, parse_mode: "HTML" } as const;
      await api.editMessageMedia(chatId, edit.messageId, content, buttons);
    } else if (richHtml) {
      await api.editMessageText(chatId, edit.messageId, richMessage(richHtml), buttons);
    } else {
      await api.editMessageText(chatId, edit.messageId, html, { parse_mode: "HTML", ...NO_PREVIEW, ...buttons });
    }
  } catch (error) {
    if (error instanceof GrammyError && GONE.test(error.description)) return undefined;
    allowRefusal(error, "message is not modified");
  }
  return edit.messageId;
}

async function postMessage(api: Api, address: TelegramAddress, message: Rendered): Promise<number> {
  const { html, richHtml, file, keyboard } = message;
  if (richHtml) {
    const options = { ...placement(address), reply_markup: keyboard };
    return (await api.sendRichMessage(address.chatId, richMessage(richHtml), options)).message_id;
  }
  const format = { parse_mode: "HTML", reply_markup: keyboard } as const;
  if (file) return postFile(api, address, file, { caption: html, ...format });
  const sent = await api.sendMessage(address.chatId, html, { ...placement(address), ...NO_PREVIEW, ...format });
  return sent.message_id;
}

/** With no links found in it, a name pings nobody and a long number does not become a phone number. */
function richMessage(html: string): InputRichMessage {
  return { html, skip_entity_detection: true };
}

function placement({ threadId, replyTo }: TelegramAddress): object {
  return {
    message_thread_id: threadId,
    reply_parameters: replyTo === undefined ? undefined : { message_id: replyTo, allow_sending_without_reply: true },
  };
}

export async function postPoll(
  api: Api,
  { chatId, threadId }: TelegramAddress,
  { question, options, correct, explanation, seconds }: Poll,
  { keyboard }: Rendered,
  description?: string,
): Promise<TelegramAddress> {
  const sent = await api.sendPoll(chatId, question, [...options], {
    message_thread_id: threadId,
    type: "quiz",
    is_anonymous: false,
    correct_option_ids: [correct],
    explanation,
    ...(description && { description, description_parse_mode: "HTML" }),
    open_period: seconds,
    // Strangers could vote in a forwarded poll, and would then be ranked in this chat.
    protect_content: true,
    reply_markup: keyboard,
  });
  return { chatId, threadId, edit: { messageId: sent.message_id, hasFile: false, isPoll: true }, pollId: sent.poll.id };
}

/** A poll's text cannot change. To replace one is to close it and to set its buttons. */
export async function closePoll(api: Api, chatId: number, messageId: number, { keyboard }: Rendered): Promise<void> {
  await api
    .stopPoll(chatId, messageId, { reply_markup: keyboard })
    .catch((error) => allowRefusal(error, "already been closed"));
}

/** Offers the reply as the one result. A query that the user has typed past by now needs no answer. */
export async function answerInline(api: Api, queryId: string, { reply, isFinal }: Outgoing): Promise<void> {
  if (!isFinal) return;
  const whole = printable(toPlainText(reply.blocks)).trim();
  const title = startOfText(whole.split("\n")[0] ?? "", MAX_TITLE);
  const result = {
    type: "article",
    id: "answer",
    title,
    description: startOfText(whole.slice(title.length).trim(), MAX_DESCRIPTION),
    input_message_content: { message_text: renderMessage(reply).html, parse_mode: "HTML", ...NO_PREVIEW },
  } as const;
  // The result is in this user's language, so others must not get it from the cache.
  const options = { is_personal: true, cache_time: CACHE_SECONDS };
  await api.answerInlineQuery(queryId, [result], options).catch((error) => allowRefusal(error, "query is too old"));
}
