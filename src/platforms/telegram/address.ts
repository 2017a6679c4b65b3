import * as z from "zod";
import type { Outgoing } from "../../chat/ports.js";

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
  const { chatId, threadId, edit, pollId } = typeof post.place === "object" ? ADDRESS.parse(address) : shownAt;
  return { chatId, threadId, edit, pollId };
}
