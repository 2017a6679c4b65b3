import type { ActionContext } from "../../../chat/command.js";
import type { Invocation } from "../../../reply/reply.js";
import type { GameRecords } from "../../records/stored/games.js";
import type { Game } from "../rules/game.js";

/** The steps that a game takes by itself, in their order. */
export type Step = "ask" | "unpoll" | "giveUp" | "open" | "close" | "showKey" | "pause" | "tally" | "finish";

/** What a button or a vote does. */
export type Play = "answer" | "vote" | "skip" | "stop" | "solution";

/** One move's view of its game. */
export interface Turn {
  readonly context: ActionContext;
  readonly records: GameRecords;
  readonly game: Game;
  /** Of the question, from 0. */
  readonly index: number;
}

/** No platform lets a user type these options, so only the bot's own buttons and steps can make a move. */
export function move(name: Step | Play, gameId: string, index: number, more: Invocation["options"] = {}): Invocation {
  return { name: "quiz", text: "", options: { move: name, game: gameId, index: String(index), ...more } };
}

/** The fixed id of a game's post or timer. */
export function jobId(gameId: string, what: string, index = 0): string {
  return `quiz-${gameId}-${what}-${index}`;
}

export function timerId(gameId: string, index: number): string {
  return jobId(gameId, "timer", index);
}
