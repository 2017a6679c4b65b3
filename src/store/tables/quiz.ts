import * as z from "zod";
import type { Game } from "../../features/quiz/rules/game.js";
import type { RunningTally } from "../../features/quiz/rules/tally.js";
import { after, DAY_SECONDS } from "../table.js";
import { collections, records } from "./define.js";
import { LANGUAGE, QUESTION } from "./shapes.js";

/** An array, since there are millions: field names would double the bytes. */
export type StoredAnswer = readonly [atMs: number, topic: string, choice: number, isRight: 0 | 1, mistake?: string];

const ANSWER: z.ZodType<StoredAnswer> = z.tuple([
  z.number(),
  z.string(),
  z.number(),
  z.literal([0, 1]),
  z.string().optional(),
]);
const ANSWER_FIELD = "<game> <question> <user id>";
const answererOf = ({ field }: { field: string }): string => after(field, " ", 2);

const SCORES = z.record(z.string(), z.object({ right: z.number(), answered: z.number() }));

export const QUIZ_TABLES = {
  games: records<Game>({
    name: "game",
    id: "<game>",
    holds: "Settings and questions; the starter's id until the end",
    version: 1,
    schema: z.object({
      id: z.string(),
      language: LANGUAGE,
      questions: z.array(QUESTION),
      seconds: z.number(),
      hasPolls: z.boolean(),
      isSolo: z.boolean(),
      pauseMs: z.number(),
      starterId: z.string().optional(),
    }),
    keptSeconds: DAY_SECONDS,
  }),
  gameEvents: collections({
    name: "game-events",
    id: "<game>",
    field: "<event>",
    holds: "Its time",
    version: 1,
    schema: z.object({ atMs: z.number() }),
    keptSeconds: DAY_SECONDS,
  }),
  gameAnswers: collections({
    name: "game-answers",
    id: "<game>",
    field: ANSWER_FIELD,
    holds: "A copy of the game's answers",
    version: 1,
    schema: ANSWER,
    keptSeconds: DAY_SECONDS,
    owner: { idsOf: ({ recentGames }) => recentGames, userOf: answererOf },
  }),
  stages: records({
    name: "stage",
    id: "<chat>:<topic>",
    holds: "The game that is running there",
    until: "its end, or 10 minutes past a question's time",
    version: 1,
    schema: z.object({ gameId: z.string() }),
    keptSeconds: 15 * 60,
  }),
  /** Erased before the answers, so that an answer which comes meanwhile leaves a tally to show it. */
  tallies: collections<RunningTally>({
    name: "tally",
    id: "<chat>",
    field: "<user id>",
    holds: "The sums of that person's answers, for `/top` and `/report`",
    version: 1,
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
    version: 1,
    schema: ANSWER,
    owner: { idsOf: ({ chats }) => chats, userOf: answererOf },
  }),
  names: records({
    name: "name",
    id: "<chat>:<user id>",
    holds: "The display name under which they last answered there",
    version: 1,
    schema: z.object({ name: z.string() }),
    owner: {
      idsOf: ({ chats, userId }) => chats.map((chat) => `${chat}:${userId}`),
      userOf: ({ id }) => after(id, ":", 2),
    },
  }),
};
