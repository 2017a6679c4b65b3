import * as z from "zod";
import type { RowsOf } from "../../store/store.js";
import { after, collections, records } from "../../store/table.js";
import { QUESTION } from "../../teaching/questions/schema.js";

/** An array, since there are millions: field names would double the bytes. */
type StoredAnswer = [atMs: number, topic: string, choice: number, isRight: 0 | 1, mistake?: string];

export const ANSWER = z.tuple([z.number(), z.string(), z.number(), z.literal([0, 1]), z.string().optional()]);
export const ANSWER_FIELD = "<game> <question> <user id>";
export const answererOf = ({ field }: { field: string }): string => after(field, " ", 2);

const SCORE = z.object({ right: z.number(), answered: z.number() });

/** An array, since a tally has up to one for each mistake. `evidence.ts` reads and writes it. */
export type StoredEvidence = [
  all: number,
  allParts: number,
  wrong: number,
  wrongParts: number,
  chosen: number,
  atMs?: number,
  question?: string,
];

const EVIDENCE = z.tuple([
  z.number(),
  z.number(),
  z.number(),
  z.number(),
  z.number(),
  z.number().optional(),
  z.string().optional(),
]);

/** What a question offered: the mistake of each wrong option, or an empty string for one that has none. */
const OFFER = z.object({ kind: z.string(), mistakes: z.array(z.string()) });

/** The sums of one person's answers in one chat. Its size does not grow with their number. */
const TALLY = z.object({
  topics: z.record(z.string(), SCORE),
  /** By the time of their Monday. */
  weeks: z.record(z.string(), SCORE),
  mistakes: z.record(z.string(), z.number()),
  lastAtMs: z.number(),
  /** By mistake. This and `kinds` leave out answers from before format 3, whose questions were not kept. */
  evidence: z.record(z.string(), EVIDENCE).optional(),
  /** The latest answer to each kind of question. */
  kinds: z.record(z.string(), z.object({ atMs: z.number(), isRight: z.boolean() })).optional(),
});

const COUNTED_ANSWER = z.object({
  gameId: z.string(),
  index: z.number(),
  atMs: z.number(),
  topic: z.string(),
  isRight: z.boolean(),
  mistake: z.string().optional(),
  offer: OFFER.optional(),
});

/** A tally that answers are added to. The latest stay apart, since their question may be open and its key secret. */
const RUNNING_TALLY = z.object({
  counted: TALLY,
  latest: z.array(COUNTED_ANSWER),
  /** The time of an answer in each game that may still hold a copy of it. */
  recentGames: z.record(z.string(), z.number()),
});

export type Score = Readonly<z.infer<typeof SCORE>>;
export type Offer = z.infer<typeof OFFER>;
export type Tally = z.infer<typeof TALLY>;
export type CountedAnswer = Readonly<z.infer<typeof COUNTED_ANSWER>>;
export type RunningTally = z.infer<typeof RUNNING_TALLY>;
/** One person's answer to one question of one game. Every score is derived from these. */
export type QuizAnswer = CountedAnswer & { readonly userId: string; readonly choice: number };

export const HISTORY_TABLES = {
  /** Erased before the answers, so that an answer which comes meanwhile leaves a tally to show it. */
  tallies: collections({
    name: "tally",
    id: "<chat>",
    field: "<user id>",
    holds: "The sums of that person's answers, for `/top` and `/report`",
    schema: RUNNING_TALLY,
    isLocal: true,
    owner: { idsOf: ({ chats }) => chats, userOf: ({ field }) => field },
  }),
  answers: collections({
    name: "answers",
    id: "<chat>",
    field: ANSWER_FIELD,
    holds: "`[version, time, topic, option, right (0 or 1), mistake?]`, written once",
    schema: ANSWER,
    owner: { idsOf: ({ chats }) => chats, userOf: answererOf },
  }),
  asked: collections({
    name: "asked",
    id: "<chat>",
    field: "<game> <question>",
    holds: "The question, for `/report`; in a private chat, with its user's id",
    schema: z.object({ question: QUESTION, userId: z.string().optional() }),
    owner: { idsOf: ({ chats }) => chats, userOf: (_, row) => row?.userId },
  }),
  names: records({
    name: "name",
    id: "<chat>:<user id>",
    holds: "The display name under which they last answered there",
    schema: z.object({ name: z.string() }),
    owner: {
      idsOf: ({ chats, userId }) => chats.map((chat) => `${chat}:${userId}`),
      userOf: ({ id }) => after(id, ":", 2),
    },
  }),
};

declare module "../../store/store.js" {
  interface Store extends RowsOf<typeof HISTORY_TABLES> {}
}

export function questionField({ gameId, index }: Pick<QuizAnswer, "gameId" | "index">): string {
  return `${gameId} ${index}`;
}

export function fieldOf(answer: QuizAnswer): string {
  return `${questionField(answer)} ${answer.userId}`;
}

export function toStored({ atMs, topic, choice, isRight, mistake }: QuizAnswer): StoredAnswer {
  const right = isRight ? 1 : 0;
  return mistake ? [atMs, topic, choice, right, mistake] : [atMs, topic, choice, right];
}

export function fromStored(field: string, [atMs, topic, choice, right, mistake]: StoredAnswer): QuizAnswer {
  // A user's id may hold spaces.
  const first = field.indexOf(" ");
  const second = field.indexOf(" ", first + 1);
  const [gameId, userId] = [field.slice(0, first), field.slice(second + 1)];
  const index = Number(field.slice(first + 1, second));
  return { gameId, index, userId, atMs, topic, choice, isRight: right === 1, mistake };
}
