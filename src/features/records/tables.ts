import * as z from "zod";
import type { RowsOf } from "../../store/store.js";
import { after, collections, records } from "../../store/table.js";
import type { QuizAnswer } from "./scores.js";
import type { RunningTally } from "./tally.js";

/** An array, since there are millions: field names would double the bytes. */
type StoredAnswer = readonly [atMs: number, topic: string, choice: number, isRight: 0 | 1, mistake?: string];

export const ANSWER: z.ZodType<StoredAnswer> = z.tuple([
  z.number(),
  z.string(),
  z.number(),
  z.literal([0, 1]),
  z.string().optional(),
]);
export const ANSWER_FIELD = "<game> <question> <user id>";
export const answererOf = ({ field }: { field: string }): string => after(field, " ", 2);

const SCORES = z.record(z.string(), z.object({ right: z.number(), answered: z.number() }));

export const HISTORY_TABLES = {
  /** Erased before the answers, so that an answer which comes meanwhile leaves a tally to show it. */
  tallies: collections<RunningTally>({
    name: "tally",
    id: "<chat>",
    field: "<user id>",
    holds: "The sums of that person's answers, for `/top` and `/report`",
    schema: z.object({
      counted: z.object({
        topics: SCORES,
        weeks: SCORES,
        mistakes: z.record(z.string(), z.number()),
        lastAtMs: z.number(),
      }),
      latest: z.array(
        z.object({
          gameId: z.string(),
          index: z.number(),
          atMs: z.number(),
          topic: z.string(),
          isRight: z.boolean(),
          mistake: z.string().optional(),
        }),
      ),
      recentGames: z.record(z.string(), z.number()),
    }),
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

export function fieldOf({ gameId, index, userId }: QuizAnswer): string {
  return `${gameId} ${index} ${userId}`;
}

export function toStored({ atMs, topic, choice, isRight, mistake }: QuizAnswer): StoredAnswer {
  const stored = [atMs, topic, choice, isRight ? 1 : 0] as const;
  return mistake ? [...stored, mistake] : stored;
}

export function fromStored([field, [atMs, topic, choice, isRight, mistake]]: readonly [
  string,
  StoredAnswer,
]): QuizAnswer {
  // A user's id may hold spaces.
  const first = field.indexOf(" ");
  const second = field.indexOf(" ", first + 1);
  const [gameId, userId] = [field.slice(0, first), field.slice(second + 1)];
  return {
    gameId,
    index: Number(field.slice(first + 1, second)),
    userId,
    atMs,
    topic,
    choice,
    isRight: isRight === 1,
    mistake,
  };
}
