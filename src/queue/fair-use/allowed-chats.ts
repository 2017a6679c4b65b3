import type { Caller } from "../../chat/caller.js";
import { lastingChatKey } from "../../chat/settings.js";
import type { Store } from "../../store/store.js";

export const ALL_PRIVATE_CHATS = "private";

/** A private chat goes by its user's id too, and a supergroup by the id that it had as a group. */
export async function isAllowedChat(store: Store, allowed: readonly string[], caller: Caller): Promise<boolean> {
  const { platform, user, chat, serverId } = caller;
  const names = chat.kind === "private" ? [chat.id, user.id, ALL_PRIVATE_CHATS] : [chat.id, serverId];
  if (allowed.some((name) => names.includes(name))) return true;
  const first = await lastingChatKey(store, caller);
  return allowed.some((id) => first === `${platform}:${id}`);
}

/** What the operator would list to let this chat in. */
export function idToAllow({ user, chat, serverId }: Caller): string {
  return chat.kind === "private" ? user.id : (serverId ?? chat.id);
}
