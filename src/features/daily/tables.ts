import * as z from "zod";
import { CHAT, LANGUAGE } from "../../chat/tables.js";
import type { RowsOf } from "../../store/store.js";
import { after, collections } from "../../store/table.js";
import { QUESTION } from "../../teaching/questions/schema.js";

/** `number` counts the questions that the chat has had, so a day that the bot missed breaks no streak. */
const DAY = z.object({ date: z.string(), number: z.number(), question: QUESTION });

const SCHEDULE = z.object({
  /** Random. It seeds the questions, and names their posts and answers. */
  id: z.string(),
  chat: CHAT,
  serverId: z.string().optional(),
  botName: z.string().optional(),
  /** That of whoever set it, for a chat that has none of its own. */
  language: LANGUAGE,
  minute: z.number(),
  zone: z.string(),
  /** Empty: what has been taught. */
  subjects: z.array(z.string()),
  /** It moves on only when that day's post is out or given up. Unset: switched off. */
  due: z.object({ date: z.string(), atMs: z.number() }).optional(),
  /** The question that takes answers. */
  open: DAY.extend({ isOut: z.boolean() }).optional(),
  /** The latest question that has closed. `isShown` once its answer has been posted. */
  closed: DAY.extend({ isShown: z.boolean() }).optional(),
  /** Days in a row on which the chat refused the post. */
  refusals: z.number(),
});

/** A person's latest answer, and how many questions in a row they have answered up to it. */
const PLAYER = z.object({ number: z.number(), choice: z.number(), atMs: z.number(), streak: z.number() });

export type Day = Readonly<z.infer<typeof DAY>>;
export type DailySchedule = Readonly<z.infer<typeof SCHEDULE>>;
export type DailyPlayer = Readonly<z.infer<typeof PLAYER>>;

export const DAILY_TABLES = {
  /** One that is switched off stays, or a restore would switch it on again. */
  dailies: collections({
    name: "daily",
    id: "<platform>",
    field: "<group or user>",
    holds: "The time, zone and topics of the daily question, the next that is due, and the last two",
    schema: SCHEDULE,
    owner: { idsOf: ({ platform }) => [platform], userOf: ({ field }) => after(field, ":", 1) },
  }),
  dailyPlayers: collections({
    name: "daily-players",
    id: "<chat>",
    field: "<user id>",
    holds: "Their latest answer to the daily question, and their streak",
    schema: PLAYER,
    owner: { idsOf: ({ chats }) => chats, userOf: ({ field }) => field },
  }),
};

declare module "../../store/store.js" {
  interface Store extends RowsOf<typeof DAILY_TABLES> {}
}
