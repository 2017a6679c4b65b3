import * as z from "zod";
import { LANGUAGES } from "../reply/language.js";
import type { Block, Button, ButtonForm, Invocation, KeyedReply, Reply } from "../reply/reply.js";
import type { RowsOf } from "../store/store.js";
import { after, collections, OWNED_BY_ID, records } from "../store/table.js";
import type { Address } from "./request.js";

// What several tables hold.
export const LANGUAGE = z.enum(LANGUAGES);
export const ADDRESS: z.ZodType<Address> = z.record(z.string(), z.json().optional());

export const CHAT = z.object({ id: z.string(), kind: z.enum(["private", "group"]), topic: z.string().optional() });

const MATH = z.array(z.tuple([z.number(), z.number()]));
const RICH_TEXT = z.array(
  z.object({ text: z.string(), style: z.enum(["code", "bold"]).optional(), math: MATH.optional() }),
);
const LINE = z.union([z.string(), RICH_TEXT]);

export const BLOCKS: z.ZodType<readonly Block[]> = z.array(
  z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("verdict"), mark: z.string(), text: RICH_TEXT }),
    z.object({ kind: z.literal(["heading", "text"]), text: RICH_TEXT }),
    z.object({ kind: z.literal("formula"), text: LINE }),
    z.object({ kind: z.literal("table"), header: z.array(LINE), rows: z.array(z.array(LINE)) }),
    z.object({ kind: z.literal("gap") }),
  ]),
);

export const INVOCATION: z.ZodType<Invocation> = z.object({
  name: z.string(),
  text: z.string(),
  quoted: z.string().optional(),
  options: z.record(z.string(), z.string()).optional(),
  view: z.enum(["answer", "steps", "export", "inline"]).optional(),
  seed: z.string().optional(),
});

const FILE = z.object({
  name: z.string(),
  mediaType: z.string(),
  encoding: z.enum(["utf8", "base64"]),
  content: z.string(),
});

export const PRESS: z.ZodType<Button["press"]> = z.union([
  z.object({ run: INVOCATION }),
  z.object({ show: z.lazy(() => REPLY) }),
]);

const OPENS = z.object({ botName: z.string(), parameter: z.string() });

export const FORM: z.ZodType<ButtonForm> = z.object({
  title: z.string(),
  label: z.string(),
  blocks: BLOCKS.optional(),
  isLong: z.boolean().optional(),
});

export const BUTTON: z.ZodType<Button> = z.object({
  label: z.string(),
  mode: z.enum(["new", "edit", "toast"]),
  press: PRESS,
  opens: OPENS.optional(),
  form: FORM.optional(),
});

const REPLY: z.ZodType<Reply> = replyWith(BUTTON);

export const KEYED_REPLY: z.ZodType<KeyedReply> = replyWith(
  z.object({ label: z.string(), key: z.string(), opens: OPENS.optional() }),
);

function replyWith<B>(button: z.ZodType<B>): z.ZodType<Reply<B>> {
  return z.object({
    language: LANGUAGE,
    blocks: BLOCKS,
    buttons: z.array(z.array(button)).optional(),
    files: z.array(FILE).optional(),
  });
}

/** What every feature shares. */
export const CHAT_TABLES = {
  settings: records({
    name: "settings",
    id: "<chat>",
    holds: "The chat's language and its choice of formulas; for a private chat, its user's id",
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
    schema: z.object({ chatId: z.string() }),
  }),
  outages: collections({
    name: "outages",
    id: "<platform>",
    field: "<time>",
    holds: "When the bot could not take its messages, and until when",
    schema: z.object({ fromMs: z.number(), toMs: z.number() }),
  }),
  heartbeats: collections({
    name: "heartbeats",
    id: "<platform>",
    field: "<digest of a host>-<process>",
    holds: "When a gateway last served Discord, and whether it went on",
    until: "service resumes without it",
    schema: z.object({ atMs: z.number(), isServing: z.boolean() }),
  }),
  /** A trace is added before the row that it leads to. */
  traces: collections({
    name: "person",
    id: "<user>",
    field: "<chat or game>",
    holds: "Where `/forgetme` has to look",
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
