import * as z from "zod";
import { LANGUAGE } from "../../chat/tables.js";
import type { RowsOf } from "../../store/store.js";
import { collections, DAY_SECONDS, records } from "../../store/table.js";
import { QUESTION } from "../../teaching/questions/schema.js";
import { ANSWER, ANSWER_FIELD, answererOf } from "../records/tables.js";

export const RANGES = { count: [1, 20], time: [10, 300], level: [1, 3] } as const;

/** What is fixed when a game starts. */
const GAME = z.object({
  id: z.string(),
  language: LANGUAGE,
  questions: z.array(QUESTION),
  seconds: z.number(),
  hasPolls: z.boolean(),
  /** In a private chat: a question closes as soon as it is answered. */
  isSolo: z.boolean(),
  /** The time to read a key in, before the next question. */
  pauseMs: z.number(),
  /** What follows `/quiz` to start a game like it. */
  line: z.string().optional(),
  /** Dropped when the game ends, or when that person asks to be forgotten. */
  starterId: z.string().optional(),
});

export type Game = Readonly<z.infer<typeof GAME>>;

export const QUIZ_TABLES = {
  games: records({
    name: "game",
    id: "<game>",
    holds: "Settings and questions; the starter's id until the end",
    schema: GAME,
    keptSeconds: DAY_SECONDS,
  }),
  gameEvents: collections({
    name: "game-events",
    id: "<game>",
    field: "<event>",
    holds: "Its time",
    schema: z.object({ atMs: z.number() }),
    keptSeconds: DAY_SECONDS,
  }),
  gameAnswers: collections({
    name: "game-answers",
    id: "<game>",
    field: ANSWER_FIELD,
    holds: "A copy of the game's answers",
    schema: ANSWER,
    keptSeconds: DAY_SECONDS,
    owner: { idsOf: ({ recentGames }) => recentGames, userOf: answererOf },
  }),
  runningGames: records({
    name: "stage",
    id: "<chat>:<topic>",
    holds: "The game that is running there",
    until: "its end, or 10 minutes past a question's time",
    schema: z.object({ gameId: z.string() }),
    keptSeconds: 15 * 60,
  }),
};

declare module "../../store/store.js" {
  interface Store extends RowsOf<typeof QUIZ_TABLES> {}
}
