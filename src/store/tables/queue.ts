import * as z from "zod";
import { DAY_SECONDS } from "../table.js";
import { collections, records } from "./define.js";
import { ADDRESS, CHAT, INVOCATION, KEYED_REPLY } from "./shapes.js";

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

export const QUEUE_TABLES = {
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
