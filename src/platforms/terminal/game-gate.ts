import { EventEmitter, once } from "node:events";
import type { Outgoing } from "../../queue/ports.js";
import type { KeyedButton } from "../../reply/reply.js";
import { readOptionLetter } from "../../teaching/questions/letters.js";

/** Follows a chain of posts, such as a quiz, so that piped lines meet its questions and the chat outlasts it. */
export class GameGate {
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
