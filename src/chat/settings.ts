import { type Language, languageOfLocale } from "../reply/language.js";
import { forgottenAtMs, type Person, type RowOf, type Store } from "../store/store.js";
import type { Caller, PlatformName } from "./caller.js";

export type ChatSettings = RowOf<"settings">;

type ChatOf = Pick<Caller, "platform" | "chat">;

export async function readChatSettings(store: Store, caller: ChatOf): Promise<ChatSettings> {
  return (await store.settings.get(chatKeyOf(caller))) ?? {};
}

/** A private chat's settings name their user and leave a trace, by which /forgetme finds them from any chat. */
export async function changeChatSettings(store: Store, caller: Caller, change: ChatSettings): Promise<void> {
  const { user, chat } = caller;
  const chatKey = chatKeyOf(caller);
  const userId = chat.kind === "private" ? user.id : undefined;
  const settings = { ...(await readChatSettings(store, caller)), ...change, userId };
  if (userId) await addTrace(store, caller, { kind: "chat", chatKey, isPrivate: true });
  await store.settings.set(chatKey, settings);
}

/** The chat's setting, else the user's own language, else English. */
export async function languageFor(store: Store, caller: ChatOf, locale: string | undefined): Promise<Language> {
  return (await readChatSettings(store, caller)).language ?? languageOfLocale(locale);
}

/**
 * In format 1 nothing says whose a Discord DM's settings are. Its user's next request does: they then become theirs,
 * or go if that person has been forgotten.
 */
export async function claimPrivateSettings(store: Store, caller: Caller): Promise<void> {
  const { user, chat } = caller;
  if (chat.kind !== "private" || chat.id === user.id) return;
  const settings = await store.settings.get(chatKeyOf(caller));
  if (!settings || settings.userId) return;
  if (await forgottenAtMs(store, personOf(caller))) await store.settings.delete(chatKeyOf(caller));
  else await changeChatSettings(store, caller, {});
}

/** Safe to repeat: Telegram announces an upgrade in both the old chat and the new. */
export async function moveChatRecords(
  store: Store,
  platform: PlatformName,
  fromId: string,
  toId: string,
): Promise<void> {
  const [from, to] = [`${platform}:${fromId}`, `${platform}:${toId}`];
  await store.origins.setIfAbsent(to, { chatId: fromId });
  const settings = await store.settings.get(from);
  if (!settings) return;
  await store.settings.setIfAbsent(to, settings);
  await store.settings.delete(from);
}

/** Names a chat for as long as it lasts. An upgraded group keeps its first id here, so its history need not move. */
export async function lastingChatKey(store: Store, caller: ChatOf): Promise<string> {
  const origin = await store.origins.get(chatKeyOf(caller));
  return `${caller.platform}:${origin?.chatId ?? caller.chat.id}`;
}

/** Notes a place where /forgetme has to look. Call it before writing the record that the trace leads to. */
export async function addTrace(store: Store, caller: Caller, trace: RowOf<"traces">): Promise<void> {
  await store.traces.add(userKeyOf(caller), trace.kind === "chat" ? trace.chatKey : trace.gameId, trace);
}

export function personOf({ platform, user }: Caller): Person {
  return { platform, userId: user.id };
}

export function userKeyOf({ platform, user }: Caller): string {
  return `${platform}:${user.id}`;
}

function chatKeyOf({ platform, chat }: ChatOf): string {
  return `${platform}:${chat.id}`;
}
