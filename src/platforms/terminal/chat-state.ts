import { EventEmitter, once } from "node:events";
import type { Outgoing } from "../../chat/ports.js";
import type { KeyedButton } from "../../reply/reply.js";
import { readOptionLetter } from "../../teaching/questions/question.js";

// `№` is what the `#` key gives on a Russian keyboard.
const MARKED = /^(?:[#№]\s*(\d{1,3})|\[#?(\d{1,3})\])$/;
const BARE = /^\d+$/;

/**
 * The buttons of the last reply that had any. `#2` always picks the second. A bare `2` does so only until the user
 * types something else, and never inside a piped column of numbers, where it is one more number to test,
 * or after a reply that asks for a number.
 */
export class Choices {
  #buttons: readonly KeyedButton[] = [];
  #areFresh = false;
  #isInColumn = false;

  constructor(readonly isInteractive: boolean) {}

  get count(): number {
    return this.#buttons.length;
  }

  /** Remembers the buttons, and returns a line for each row. */
  offer(rows: readonly (readonly KeyedButton[])[], awaitsNumber = false): string[] {
    if (rows.flat().length === 0) return [];
    this.#buttons = rows.flat();
    this.#areFresh = !awaitsNumber;
    let number = 0;
    return rows.map((row) => row.map(({ label }) => `[#${++number}] ${label}`).join("   "));
  }

  /** The button that a line picks, or nothing if the line is not a choice at all. */
  pick(line: string): KeyedButton | "no-such-choice" | undefined {
    const marked = MARKED.exec(line);
    if (marked) return this.#buttons[Number(marked[1] ?? marked[2]) - 1] ?? "no-such-choice";
    const isBare = BARE.test(line);
    const button = isBare && this.#areFresh && !this.#isInColumn ? this.#buttons[Number(line) - 1] : undefined;
    if (button) return button;
    this.#areFresh = false;
    this.#isInColumn = isBare && !this.isInteractive;
    return undefined;
  }
}

/** The requests of this chat that still wait for their answer. */
export class PendingRequests {
  readonly #states = new Map<string, "queued" | "running">();
  readonly #changes = new EventEmitter();

  get isEmpty(): boolean {
    return this.#states.size === 0;
  }

  add(id: string): void {
    this.#states.set(id, "queued");
  }

  markRunning(id: string): void {
    if (this.#states.has(id)) this.#states.set(id, "running");
    this.#changes.emit("change");
  }

  remove(id: string): void {
    this.#states.delete(id);
    this.#changes.emit("change");
  }

  async allAnswered(): Promise<void> {
    while (!this.isEmpty) await once(this.#changes, "change");
  }

  /** A computation can be cancelled only once it has shown progress. */
  async allAnsweredOrRunning(): Promise<void> {
    while ([...this.#states.values()].includes("queued")) await once(this.#changes, "change");
  }
}

/** Follows a chain of posts, such as a quiz, so that piped lines meet its questions and the chat outlasts it. */
export class GameTracker {
  #state: "idle" | "busy" | "asking" = "idle";
  #question: readonly KeyedButton[] = [];
  readonly #changes = new EventEmitter();

  saw({ post, reply }: Outgoing): void {
    if (!post) return;
    this.#question = post.isQuestion ? (reply.buttons ?? []).flat() : [];
    if (post.isQuestion) this.#state = "asking";
    else this.#state = post.next ? "busy" : "idle";
    this.#changes.emit("change");
  }

  /** The open question's button whose label is this line, as `b` is for B. An unclear letter is an `InputError`. */
  answerTo(line: string): KeyedButton | undefined {
    const letters = this.#question.map(({ label }) => label).filter((label) => label.length === 1);
    const place = letters.length > 0 ? readOptionLetter(line, letters) : undefined;
    const typed = place === undefined ? line.toUpperCase() : letters[place];
    return this.#question.find(({ label }) => label.toUpperCase() === typed);
  }

  /** For a lone player, each of a question's buttons closes it. */
  pressed({ key }: KeyedButton): void {
    if (this.#question.some((button) => button.key === key)) this.#state = "busy";
  }

  async readyForLine(): Promise<void> {
    while (this.#state === "busy") await once(this.#changes, "change");
  }

  async over(): Promise<void> {
    while (this.#state !== "idle") await once(this.#changes, "change");
  }
}
