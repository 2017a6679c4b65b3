import * as z from "zod";
import { type Log, StartupError } from "../chat/ports.js";
import { ADDRESS, CHAT, CHAT_TABLES, FORM, INVOCATION, KEYED_REPLY, PRESS } from "../chat/tables.js";
import { FEATURES, loadTables } from "../features/list.js";
import { UnreadableRowError } from "../store/storage.js";
import { ERASURE_TABLES, type RowsOf, type Store } from "../store/store.js";
import { collections, DAY_SECONDS, records, type Table, type Tables } from "../store/table.js";

const POLL = z.object({
  run: INVOCATION,
  /** Left out for a private chat, whose id is its user's. */
  chat: CHAT.optional(),
});
// Telegram holds a vote for a day.
const POLL_LIFE_SECONDS = 2 * DAY_SECONDS;

/** It is small, since the whole line is read for each turn. */
const PLACE_IN_LINE = z.object({
  /** Of its delivery job, which keeps the message. */
  id: z.string(),
  atMs: z.number(),
  /** Orders the entries of one millisecond. */
  tick: z.number(),
  /** Who may use a turn: the lecturer or a game, anyone, or an edit of a progress message. */
  need: z.enum(["urgent", "ordinary", "spare"]),
  count: z.number(),
  perMinute: z.number().optional(),
  topic: z.string().optional(),
  /** It can share a message with other answers. */
  isShort: z.boolean(),
  /** The same for answers that one message would stand for exactly. */
  digest: z.string().optional(),
  /** A progress message is kept here, since its job is gone. */
  progress: z.object({ requestId: z.string(), chat: CHAT, address: ADDRESS, reply: KEYED_REPLY }).optional(),
});

const PACE = z.object({
  savedAtMs: z.number(),
  writes: z.array(z.object({ atMs: z.number(), isUrgent: z.boolean() })),
  pausedUntilMs: z.number(),
  /** The pause holds back only the suspects. */
  isPauseForSuspects: z.boolean(),
  /** In a row. */
  failures: z.number(),
  /** Messages that may themselves be why sends fail. They go last, and alone. */
  suspects: z.array(z.string()),
});

const LATEST = { id: "<digest>", version: 1, schema: z.object({ id: z.string() }), keptSeconds: DAY_SECONDS };

/** An app lets a message be edited for two days, and Telegram holds the edit for one more. */
export const MESSAGE_LIFE_SECONDS = 3 * DAY_SECONDS;

const QUEUE_TABLES = {
  buttons: records({
    name: "button",
    id: "<key>",
    holds: "The command that the button runs and its form, or the reply that it shows",
    version: 1,
    schema: z.object({ press: PRESS, form: FORM.optional() }),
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
  polls: records({
    name: "poll",
    id: "<platform>:<poll>",
    holds: "The poll's group and question",
    version: 1,
    schema: POLL,
    keptSeconds: POLL_LIFE_SECONDS,
  }),
  pollDrafts: collections({
    name: "poll-drafts",
    id: "<platform>",
    field: "<post>",
    holds: "The same for a poll that is being sent, and a digest of its text",
    until: "it is sent",
    version: 1,
    schema: z.object({ record: POLL, digest: z.string(), atMs: z.number() }),
    keptSeconds: POLL_LIFE_SECONDS,
  }),
  alarmClocks: records({
    name: "alarm-clock",
    id: "<platform>",
    holds: "Which worker is posting what is due",
    until: "it has finished",
    schema: z.object({ by: z.string() }),
    keptSeconds: 8,
  }),
  progress: records({
    name: "progress",
    id: "<request>",
    holds: "Where the progress message is, when it was sent, and a digest of its text",
    until: "the answer",
    version: 1,
    schema: z.object({ sent: ADDRESS, sentAtMs: z.number(), digest: z.string().optional() }),
    keptSeconds: DAY_SECONDS,
  }),
  lines: collections({
    name: "line",
    id: "<digest of a chat>",
    field: "<message>",
    holds: "Its job's id, its rank and its size; a progress message whole",
    until: "it is sent",
    version: 1,
    schema: PLACE_IN_LINE,
    // A line expires as a whole, so it has to outlast the day for which its latest message is tried.
    keptSeconds: 7 * DAY_SECONDS,
    isLocal: true,
  }),
  paces: records({
    name: "pace",
    id: "<digest of a chat>",
    holds: "Its writes of the last minute, and its pause",
    until: "a minute past the last write or the pause",
    version: 1,
    schema: PACE,
    isLocal: true,
  }),
  lastRequests: records({ ...LATEST, name: "last-request", holds: "The id of a person's latest request" }),
  lastTaps: records({ ...LATEST, name: "last-tap", holds: "The id of a person's latest tap" }),
  /** By it, a terminal chat's queue is found if the chat was killed. */
  terminalQueues: collections({
    name: "terminal-queues",
    field: "<queue>",
    holds: "When the terminal chat began",
    until: "it ends, or a day after it was killed",
    version: 1,
    schema: z.object({ atMs: z.number() }),
    isLocal: true,
  }),
  closedQueues: records({
    name: "closed",
    id: "<queue>",
    holds: "Nothing. A late answer does not bring back the queue of a terminal chat that has ended",
    version: 1,
    schema: z.object({}),
    keptSeconds: DAY_SECONDS,
  }),
  probes: records({
    name: "probe",
    holds: "Nothing. `/readyz` and `doctor` write it to see that they can",
    version: 1,
    schema: z.object({}),
    keptSeconds: 1,
  }),
};

declare module "../store/store.js" {
  interface Store extends RowsOf<typeof QUEUE_TABLES> {}
}

/**
 * All that is stored, but for jobs. The store, /forgetme, backups and docs/data.md follow from this list.
 * The table that says where a person's rows are comes last, so that a second erasure finishes an interrupted one.
 */
export const TABLES: Tables = { ...(await loadTables()), ...QUEUE_TABLES, ...ERASURE_TABLES, ...CHAT_TABLES };

const BY_NAME = new Map(Object.values(TABLES).map((table) => [table.name, table]));

/** The table that a key is in, and the id within it. */
export function placeOfKey(key: string): { readonly table?: Table<unknown>; readonly id: string } {
  const [name = ""] = key.split(":", 1);
  return { table: BY_NAME.get(name), id: key.slice(name.length + 1) };
}

/** Brings the tables that are made from others up to date. It runs before a worker starts, and after a restore. */
export async function mendStore(store: Store, log: Log): Promise<void> {
  try {
    for (const feature of FEATURES) {
      const damaged = await feature.mend?.(store);
      if (damaged) log.error({ damaged }, "left damaged rows out of the tables that are made from them");
    }
  } catch (error) {
    if (!(error instanceof UnreadableRowError)) throw error;
    throw new StartupError("startup-later-row", { table: error.table, version: String(error.laterVersion) });
  }
}
