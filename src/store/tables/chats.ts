import * as z from "zod";
import { after, DAY_SECONDS } from "../table.js";
import { records } from "./define.js";
import { LANGUAGE, PRESS } from "./shapes.js";

/** An app lets a message be edited for two days, and Telegram holds the edit for one more. */
export const MESSAGE_LIFE_SECONDS = 3 * DAY_SECONDS;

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
  buttons: records({
    name: "button",
    id: "<key>",
    holds: "The command that the button runs, or the reply that it shows",
    version: 1,
    schema: z.object({ press: PRESS }),
    keptSeconds: 30 * DAY_SECONDS,
  }),
  messages: records({
    name: "message",
    id: "<digest>",
    holds: "A Telegram message's digest, to tell an edit from a reaction",
    version: 1,
    schema: z.object({ digest: z.string(), updateId: z.number() }),
    keptSeconds: MESSAGE_LIFE_SECONDS,
  }),
  longMessages: records({
    name: "long-messages",
    id: "<digest>",
    holds: "Ids, lengths and times of a sender's last 30 long messages",
    version: 1,
    schema: z.object({
      messages: z.array(
        z.object({
          id: z.number(),
          length: z.number(),
          /** The latest date that its continuation can have. */
          until: z.number(),
          /** The sender's next message that the bot saw. None after that one continues it. */
          nextId: z.number().optional(),
        }),
      ),
    }),
    keptSeconds: MESSAGE_LIFE_SECONDS,
  }),
};
