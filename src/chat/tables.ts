import * as z from "zod";
import type { RowsOf } from "../store/store.js";
import { after, collections, OWNED_BY_ID, records } from "../store/table.js";
import { LANGUAGE } from "./schemas.js";

/** What every feature shares. */
export const CHAT_TABLES = {
  settings: records({
    name: "settings",
    id: "<chat>",
    holds: "The chat's language and its choice of formulas; for a private chat, its user's id",
    version: 1,
    schema: z.object({
      /** Unset: each person is answered in the language of their own app. */
      language: LANGUAGE.optional(),
      /** Telegram's rich messages. Off unless set: some apps show them as blank. */
      hasRichFormulas: z.boolean().optional(),
      userId: z.string().optional(),
    }),
    owner: {
      idsOf: ({ platform, userId, chats }) => [`${platform}:${userId}`, ...chats],
      // On Telegram and in the terminal, a private chat has its user's id.
      userOf: ({ id }, settings) => settings?.userId ?? after(id, ":", 1),
    },
  }),
  origins: records({
    name: "origin",
    id: "<chat>",
    holds: "The id that a supergroup had as a group",
    version: 1,
    schema: z.object({ chatId: z.string() }),
  }),
  /** A trace is added before the row that it leads to. */
  traces: collections({
    name: "person",
    id: "<user>",
    field: "<chat or game>",
    holds: "Where `/forgetme` has to look",
    version: 1,
    schema: z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("chat"), chatKey: z.string(), isPrivate: z.boolean() }),
      z.object({ kind: z.literal("game"), gameId: z.string(), stageKey: z.string() }),
    ]),
    owner: OWNED_BY_ID,
  }),
};

declare module "../store/store.js" {
  interface Store extends RowsOf<typeof CHAT_TABLES> {}
}
