import { EventEmitter, once } from "node:events";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Caller } from "../../chat/caller.js";
import { CANCEL, takesFile } from "../../chat/command.js";
import type { Intake, Outgoing, Sender } from "../../chat/ports.js";
import type { Address, RequestInput } from "../../chat/request.js";
import { COMMAND_NAMES, loadCommand } from "../../features/list.js";
import { splitCommand } from "../../input/command-line.js";
import { InputError } from "../../input/input-error.js";
import type { Language } from "../../reply/language.js";
import { toPlainText } from "../../reply/plain-text.js";
import type { KeyedButton, KeyedReply } from "../../reply/reply.js";
import { type MessageArgs, type Words, wordsFor } from "../../reply/words.js";
import { readOptionLetter } from "../../teaching/questions/question.js";
import type { Console } from "./console.js";
import { saveAndTell, withLocalFile } from "./files.js";
import { createLineGuard } from "./text-io.js";

interface TerminalChatOptions {
  readonly console: Console;
  /** Tells this chat's answers from those of other terminals on the same queue. It holds no colon. */
  readonly session: string;
  readonly caller: Pick<Caller, "user" | "chat">;
  readonly language: Language;
  /** Default: a new temporary folder. */
  readonly filesFolder?: string;
}

/** The bot in a terminal: both halves of a platform, for one person. */
export class TerminalChat implements Sender {
  readonly #options: TerminalChatOptions;
  readonly #choices: Choices;
  readonly #pending = new PendingRequests();
  readonly #game = new GameTracker();
  readonly #leaving = new AbortController();
  readonly #guard = createLineGuard();
  #lastRefusal: InputError | undefined;
  /** Follows the replies, so that /language reaches the terminal's own messages too. */
  #words: Words;
  #filesFolder: string | undefined;
  #requestCount = 0;

  constructor(options: TerminalChatOptions) {
    this.#options = options;
    this.#choices = new Choices(options.console.isInteractive);
    this.#words = wordsFor(options.language);
    this.#filesFolder = options.filesFolder;
  }

  /** Resolves when the input has ended and is answered, or after `leave`. */
  async run(intake: Intake): Promise<void> {
    const { signal } = this.#leaving;
    if (!signal.aborted) await Promise.race([once(signal, "abort"), this.#readAll(intake)]);
    // Work left behind would return to the queue, and hold up this user's next chat.
    await this.#cancelRunning(intake);
    await this.#pending.allAnswered();
  }

  leave(): void {
    this.#leaving.abort();
  }

  async send(outgoing: Outgoing): Promise<Address> {
    const { requestId, address, reply, isFinal } = outgoing;
    if (isFinal) {
      await this.#show(reply).finally(() => {
        this.#game.saw(outgoing);
        this.#pending.remove(requestId);
      });
    } else {
      // Its Cancel button gets no number: that would change what #1 means while the user is typing it.
      const { console } = this.#options;
      const hint = console.isInteractive ? ` ${this.#words.plain("terminal-how-to-cancel")}` : "";
      await console.note(toPlainText(reply.blocks).replaceAll("\n", " ") + hint);
      this.#pending.markRunning(requestId);
    }
    return address;
  }

  async #readAll(intake: Intake): Promise<void> {
    const { console } = this.#options;
    if (console.isInteractive) await console.note(this.#words.plain("terminal-greeting"));
    const interrupt = (): void => (this.#pending.isEmpty ? this.leave() : void this.#cancelRunning(intake));
    for await (const line of console.lines(interrupt)) {
      if (line.trim() === "") continue;
      const input = await inputOf(line.trim());
      if (input.kind === "command" && input.name === CANCEL) await this.#pending.allAnsweredOrRunning();
      else if (!console.isInteractive) await this.#pending.allAnswered().then(() => this.#game.readyForLine());
      if (this.#leaving.signal.aborted) return;
      await this.#take(line, input.kind === "command" ? await withLocalFile(input) : input, intake);
    }
    if (!console.isInteractive) await this.#pending.allAnswered().then(() => this.#game.over());
  }

  async #take(line: string, input: RequestInput, intake: Intake): Promise<void> {
    const refusal = this.#guard(line);
    // All the lines of a private key share one refusal, which is said once.
    if (refusal && refusal === this.#lastRefusal) return;
    this.#lastRefusal = refusal;
    if (refusal) return this.#tell(refusal.messageId, refusal.args);
    let picked: ReturnType<Choices["pick"]>;
    try {
      picked = this.#game.answerTo(line.trim()) ?? this.#choices.pick(line.trim());
    } catch (error) {
      if (error instanceof InputError) return this.#tell(error.messageId, error.args);
      throw error;
    }
    if (typeof picked === "object") this.#game.pressed(picked);
    if (picked !== "no-such-choice") return this.#ask(picked ? { kind: "button", key: picked.key } : input, intake);
    const { count } = this.#choices;
    return this.#tell(count === 0 ? "terminal-no-choices" : "terminal-no-such-choice", { count });
  }

  async #ask(input: RequestInput, intake: Intake): Promise<void> {
    const { caller, session, language } = this.#options;
    const id = `term-${session}-${++this.#requestCount}`;
    const request = { ...caller, platform: "terminal", id, input, locale: language, address: { session } } as const;
    this.#pending.add(id);
    const refusal = (await intake.admit(request)) ?? (await intake.submit(request));
    if (refusal) await this.#show(refusal).finally(() => this.#pending.remove(id));
  }

  async #cancelRunning(intake: Intake): Promise<void> {
    await this.#pending.allAnsweredOrRunning();
    if (!this.#pending.isEmpty) await this.#ask({ kind: "command", name: CANCEL, text: "" }, intake);
  }

  #show({ language, blocks, files = [], buttons = [], awaitsNumber }: KeyedReply): Promise<void> {
    this.#words = wordsFor(language);
    const saved = files.map((file) => {
      this.#filesFolder ??= mkdtempSync(join(tmpdir(), "primewitness-"));
      return saveAndTell(this.#filesFolder, file, this.#words).note;
    });
    return this.#print([toPlainText(blocks), ...saved, ...this.#choices.offer(buttons, awaitsNumber)].join("\n"));
  }

  #tell(id: string, args?: MessageArgs): Promise<void> {
    return this.#print(this.#words.plain(id, args));
  }

  async #print(text: string): Promise<void> {
    if (!(await this.#options.console.reply(`${text}\n`))) this.leave();
  }
}

/** With no slash, a command's name and then a word may be a sentence, as "Carmichael numbers" is. */
async function inputOf(line: string): Promise<RequestInput> {
  const { name, text } = splitCommand(line);
  const isNamed = COMMAND_NAMES.includes(name) && (!/^\p{L}/u.test(text) || takesFile(await loadCommand(name)));
  return line.startsWith("/") || isNamed ? { kind: "command", name, text } : { kind: "text", text: line };
}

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
class PendingRequests {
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
class GameTracker {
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
