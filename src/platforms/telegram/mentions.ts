import type { Message, User } from "grammy/types";
import type { Mention } from "../../reply/reply.js";
import { distinctMentions } from "../adapter.js";

export function personOf(user: User): { id: string; name: string; username?: string } {
  const name = [user.first_name, user.last_name].filter(Boolean).join(" ");
  return { id: String(user.id), name, username: user.username?.toLowerCase() };
}

/** Those whom a command names, or else the person whose message it replies to. */
export function mentionsIn(message: Message, botName: string): Mention[] | undefined {
  const text = message.text ?? message.caption ?? "";
  const named = (message.entities ?? message.caption_entities ?? []).flatMap((entity): Mention[] => {
    if (entity.type === "text_mention") return [{ kind: "person", ...personOf(entity.user) }];
    if (entity.type !== "mention") return [];
    const username = text.slice(entity.offset + 1, entity.offset + entity.length).toLowerCase();
    return username === botName.toLowerCase() ? [] : [{ kind: "username", username }];
  });
  return distinctMentions(named.length > 0 ? named : repliedTo(message));
}

function repliedTo({ reply_to_message: replied }: Message): Mention[] {
  // In a forum, a message that replies to nothing comes as a reply to its topic's opening message.
  if (!replied?.from || replied.from.is_bot || replied.sender_chat || replied.forum_topic_created) return [];
  return [{ kind: "person", ...personOf(replied.from) }];
}
