import { isCurrent } from "../../../algorithms/question-bank.js";
import type { Store } from "../../../store/store.js";
import type { Game } from "../../quiz/rules/game.js";
import type { Answer } from "../../quiz/rules/scores.js";
import { type GameEvent, Timeline } from "../../quiz/rules/timeline.js";
import { fieldOf, fromStored, toStored } from "./answer-format.js";

/** What is stored of one game while it runs, and for a day. */
export class GameRecords {
  constructor(
    private readonly store: Store,
    readonly id: string,
  ) {}

  /** Nothing once it has expired, or if an upgrade has changed its questions. */
  async read(): Promise<Game | undefined> {
    const game = await this.store.games.get(this.id);
    return game?.questions.every(isCurrent) ? game : undefined;
  }

  write(game: Game): Promise<void> {
    return this.store.games.set(this.id, game);
  }

  async dropStarter(): Promise<void> {
    const game = await this.store.games.get(this.id);
    if (game) await this.write({ ...game, starterId: undefined });
  }

  delete(): Promise<void> {
    return this.store.games.delete(this.id);
  }

  /** False if it has happened already. */
  note(event: GameEvent, atMs = Date.now()): Promise<boolean> {
    return this.store.gameEvents.add(this.id, event, { atMs });
  }

  async timeline(): Promise<Timeline> {
    const events = await this.store.gameEvents.read(this.id);
    return new Timeline(new Map([...events].map(([event, { atMs }]) => [event, atMs])));
  }

  /** Returns the answer that stands: this one, or the person's earlier one. */
  async addAnswer(answer: Answer): Promise<Answer> {
    const field = fieldOf(answer);
    if (await this.store.gameAnswers.add(this.id, field, toStored(answer))) return answer;
    const earlier = await this.store.gameAnswers.get(this.id, field);
    return earlier ? fromStored([field, earlier]) : answer;
  }

  async answers(): Promise<Answer[]> {
    return [...(await this.store.gameAnswers.read(this.id))].map(fromStored);
  }
}
