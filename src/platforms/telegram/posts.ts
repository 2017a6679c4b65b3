import { type Api, GrammyError } from "grammy";
import type { Poll } from "../../chat/follow-up.js";
import type { Outgoing } from "../../queue/ports.js";
import type { TelegramAddress } from "./address.js";
import type { Rendered } from "./render.js";

/** Where a post goes, given the address of the request or the post that led to it. */
export function addressOfPost({ post }: Outgoing, address: TelegramAddress): TelegramAddress {
  const { chatId, threadId, replyTo, edit } = address;
  if (!post || post.place === "answer") return address;
  if (post.place === "new") return { chatId, threadId, replyTo };
  return post.place === "last" ? { chatId, threadId, edit } : { chatId: Number(post.place.userId) };
}

/** What the next post starts from. It quotes no message, or each question would notify whoever began the quiz. */
export function addressAfterPost({ post, address }: Outgoing, shownAt: TelegramAddress): TelegramAddress {
  if (!post) return shownAt;
  const { chatId, threadId, edit, pollId } = typeof post.place === "object" ? (address as TelegramAddress) : shownAt;
  return { chatId, threadId, edit, pollId };
}

export async function postPoll(
  api: Api,
  { chatId, threadId }: TelegramAddress,
  { question, options, correct, explanation, seconds }: Poll,
  { keyboard }: Rendered,
): Promise<TelegramAddress> {
  const sent = await api.sendPoll(chatId, question, [...options], {
    message_thread_id: threadId,
    type: "quiz",
    is_anonymous: false,
    correct_option_ids: [correct],
    explanation,
    open_period: seconds,
    // Strangers could vote in a forwarded poll, and would then be ranked in this chat.
    protect_content: true,
    reply_markup: keyboard,
  });
  return { chatId, threadId, edit: { messageId: sent.message_id, hasFile: false, isPoll: true }, pollId: sent.poll.id };
}

/** A poll's text cannot change. To replace one is to close it and to set its buttons. */
export async function closePoll(api: Api, chatId: number, messageId: number, { keyboard }: Rendered): Promise<void> {
  try {
    await api.stopPoll(chatId, messageId, { reply_markup: keyboard });
  } catch (error) {
    if (!(error instanceof GrammyError && error.description.includes("already been closed"))) throw error;
  }
}
