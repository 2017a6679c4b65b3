import * as z from "zod";
import type { ActionContext } from "../../chat/command.js";
import { Moves } from "../../chat/moves.js";
import type { Invocation } from "../../reply/reply.js";
import { QUESTION } from "../../teaching/questions/schema.js";
import type { GameRecords } from "./game-records.js";
import type { Game } from "./tables.js";

/** A game, and one of its questions, from 0. */
const AT = z.object({ game: z.string(), index: z.coerce.number() });

export const MOVES = new Moves(
  "quiz",
  {
    // The steps that a game takes by itself, in their order.
    ask: AT,
    /** The poll was refused. Queued steps hold this name. */
    unpoll: AT,
    giveUp: AT,
    open: AT,
    close: AT,
    showKey: AT,
    pause: AT,
    tally: AT,
    // Buttons and votes.
    answer: AT.extend({ choice: z.coerce.number() }),
    /** The queue adds the choice. */
    vote: AT.extend({ choice: z.coerce.number().optional() }),
    skip: AT,
    stop: AT,
    solution: AT.extend({ question: z.preprocess((text) => JSON.parse(String(text)), QUESTION) }),
    // These belong to no game, so they outlast it.
    repeat: z.object({ course: z.string(), name: z.string(), line: z.string() }),
    strike: z.object({
      course: z.string(),
      quiz: z.string(),
      index: z.coerce.number(),
      verb: z.enum(["void", "unvoid"]),
    }),
    previewBlocked: z.object({}),
  },
  "move",
);

type PlainMove = Exclude<Parameters<typeof MOVES.invocation>[0], "answer" | "solution" | "repeat" | "strike">;

export type GamePosition = z.infer<typeof AT>;

/** One move's request, with its game. */
export interface Play extends ActionContext {
  readonly records: GameRecords;
  readonly game: Game;
  /** Of the question, from 0. */
  readonly index: number;
}

/** A move that needs nothing but its game and question. */
export function stepOf(name: PlainMove, { game, index }: Pick<Play, "game" | "index">): Invocation {
  return MOVES.invocation(name, { game: game.id, index });
}

/** The fixed id of a game's post or timer. */
export function jobId(gameId: string, what: string, index = 0): string {
  return `quiz-${gameId}-${what}-${index}`;
}

export function timerId(gameId: string, index: number): string {
  return jobId(gameId, "timer", index);
}
