// What several tables hold.
import * as z from "zod";
import { LANGUAGES } from "../reply/language.js";
import type { Block, Button, Invocation, KeyedReply, Reply } from "../reply/reply.js";
import type { Json } from "../store/storage.js";

export const LANGUAGE = z.enum(LANGUAGES);
export const ADDRESS: z.ZodType<{ readonly [field: string]: Json | undefined }> = z.record(
  z.string(),
  z.json().optional(),
);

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

export const BUTTON: z.ZodType<Button> = z.object({
  label: z.string(),
  mode: z.enum(["new", "edit", "toast"]),
  press: PRESS,
});

const REPLY: z.ZodType<Reply> = replyWith(BUTTON);

export const KEYED_REPLY: z.ZodType<KeyedReply> = replyWith(z.object({ label: z.string(), key: z.string() }));

function replyWith<B>(button: z.ZodType<B>): z.ZodType<Reply<B>> {
  return z.object({
    language: LANGUAGE,
    blocks: BLOCKS,
    buttons: z.array(z.array(button)).optional(),
    files: z.array(FILE).optional(),
  });
}
