import { GrammyError } from "grammy";
import type { ChatMember } from "grammy/types";
import type { Rank } from "../../chat/caller.js";
import type { RankLookup } from "../../chat/ports.js";
import { NO_RANK, type SenderOptions } from "../adapter.js";
import { createApi, describeError } from "./connection.js";

const TIMEOUT_SECONDS = 3;
const ADMIN: Rank = { ...NO_RANK, isMember: true, isAdmin: true };

export function isAdminMember(member?: ChatMember): boolean {
  return member?.status === "administrator" || member?.status === "creator";
}

export function createRankLookup(options: SenderOptions): RankLookup {
  const api = createApi(options, TIMEOUT_SECONDS);

  async function rankIn(chatId: number, userId: number): Promise<Rank> {
    // Only a group's own admins can speak as the group.
    if (userId < 0) return userId === chatId ? ADMIN : NO_RANK;
    if ((await api.getChatAdministrators(chatId)).some(({ user }) => user.id === userId)) return ADMIN;
    // The list leaves out anonymous admins.
    const member = await api.getChatMember(chatId, userId);
    if (isAdminMember(member)) return ADMIN;
    return { ...NO_RANK, isMember: member.status === "member" || (member.status === "restricted" && member.is_member) };
  }

  function followingUpgrade(chatId: number, userId: number): Promise<Rank> {
    return rankIn(chatId, userId).catch((error: unknown) => {
      const newId = error instanceof GrammyError ? error.parameters.migrate_to_chat_id : undefined;
      return newId === undefined ? Promise.reject(error) : rankIn(newId, userId);
    });
  }

  return async (userId, { chatId }) => {
    try {
      return await followingUpgrade(Number(chatId), Number(userId));
    } catch (error) {
      // The bot is not in the chat, or the person is not. Telegram words either in several ways.
      if (error instanceof GrammyError && [400, 403].includes(error.error_code)) return NO_RANK;
      options.log.warn({ reason: describeError(error, options) }, "Could not look up a rank in Telegram");
      return undefined;
    }
  };
}
