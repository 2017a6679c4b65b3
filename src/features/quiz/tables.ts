import * as z from "zod";
import { LANGUAGE } from "../../chat/tables.js";
import type { RowsOf } from "../../store/store.js";
import { after, collections, DAY_SECONDS, records } from "../../store/table.js";
import { QUESTION } from "../../teaching/questions/schema.js";
import { inCoursesOf } from "../course/tables.js";
import { ANSWER, ANSWER_FIELD, answererOf } from "../records/tables.js";

export const RANGES = { count: [1, 20], time: [10, 300], level: [1, 3] } as const;

/** How a game counts for marks. A step has no user and may have no server, so it could not find the course by itself. */
const MARKING = z.object({
  course: z.string(),
  /** The id of its collections, which spares each answer a reading of the course. */
  courseKey: z.string(),
  /** Its field among the course's quizzes. */
  quiz: z.string(),
  group: z.string().optional(),
  /** It runs where the admins are staff. */
  isAtHome: z.boolean(),
  /** What follows `/quiz` to ask the same questions again. */
  line: z.string(),
});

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
  marking: MARKING.optional(),
});

const MARKED_QUIZ = z.object({
  name: z.string(),
  count: z.number(),
  /** The places of questions, from 0. */
  struck: z.array(z.number()),
});

const MARKED_GAME = z.object({
  quiz: z.string(),
  /** As `lockKeyOf` gives it. */
  stage: z.string(),
  group: z.string().optional(),
  startedAtMs: z.number(),
  /** How many questions have been on the screens, and how many of those have closed. */
  asked: z.number(),
  closed: z.number(),
  /** When its lock lapses, unless it goes on. Absent once it has ended. */
  lapsesAtMs: z.number().optional(),
});

/** One person's games of one quiz, the first first. `right` has the places of the questions that they got right. */
const ANSWER_SHEET = z.object({ games: z.array(z.object({ id: z.string(), right: z.array(z.number()) })) });

export type Game = Readonly<z.infer<typeof GAME>>;
export type GameMarking = Readonly<z.infer<typeof MARKING>>;
export type MarkedQuiz = Readonly<z.infer<typeof MARKED_QUIZ>>;
export type MarkedGame = Readonly<z.infer<typeof MARKED_GAME>>;
export type AnswerSheet = Readonly<z.infer<typeof ANSWER_SHEET>>;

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
  markedQuizzes: collections({
    name: "marked-quizzes",
    id: "<course>",
    field: "<digest of its questions>",
    holds: "A quiz that counts: its name, its length and the questions that are struck",
    schema: MARKED_QUIZ,
  }),
  quizNames: collections({
    name: "quiz-names",
    id: "<course>",
    field: "<name>",
    holds: "The quiz that has it",
    schema: z.object({ quiz: z.string() }),
  }),
  markedGames: collections({
    name: "marked-games",
    id: "<course>",
    field: "<game>",
    holds: "Its quiz, chat, group and time, and how many questions it has asked",
    schema: MARKED_GAME,
  }),
  answerSheets: collections({
    name: "answer-sheets",
    id: "<course>",
    field: "<quiz> <user id>",
    holds: "The games of that quiz in which they answered, and the questions that they got right",
    schema: ANSWER_SHEET,
    owner: { idsOf: inCoursesOf, userOf: ({ field }) => after(field, " ", 1) },
  }),
  quizSecrets: records({
    name: "quiz-secret",
    id: "<course>",
    holds: "A random value that is mixed into its staff's `seed=`",
    schema: z.object({ secret: z.string() }),
  }),
};

declare module "../../store/store.js" {
  interface Store extends RowsOf<typeof QUIZ_TABLES> {}
}
