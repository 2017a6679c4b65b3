/** The bot's message behind each version, with the buttons that it had then. */
export const sources = new WeakMap();

/** One event, and every version of the bot's answer to it. */
export class Exchange {
  versions = [];
  #waiting = [];

  /** `mode` says how the answer is to come: "new", "edit" or "toast". */
  constructor(mode, replay) {
    Object.assign(this, { mode, replay });
  }

  /** The first version that satisfies the predicate, now or later. */
  async message(predicate = () => true) {
    for (let index = 0; ; index++) {
      if (index === this.versions.length) await new Promise((resolve) => this.#waiting.push(resolve));
      if (predicate(this.versions[index])) return this.versions[index];
    }
  }

  add(version) {
    this.versions.push(version);
    for (const wake of this.#waiting.splice(0)) wake();
  }
}

/** A chat's messages. It works out which event a message of the bot's answers from what that message replies to. */
export class Chat {
  admins = new Map();
  memberIds = new Set();
  leftIds = new Set();
  topics = new Set();
  /** When each of the bot's messages and edits came. */
  sentAtMs = [];
  /** Everyone's, by id. */
  messages = new Map();
  #nextMessageId = 1;
  #unanswered = new Set();
  /** Where a file with no caption belongs, by the message that it replies to. */
  #lastShown = new Map();

  /** `info` is the Bot API's Chat object. */
  constructor(info) {
    this.info = info;
  }

  add(fields) {
    const message = { id: this.#nextMessageId++, exchanges: [], ...fields };
    this.messages.set(message.id, message);
    return message;
  }

  /** The exchange is about this message: it is the message itself, an edit of it, or a press of its button. */
  expectAnswer(message, exchange) {
    if (exchange.mode === "toast") return;
    message.exchanges.push(exchange);
    this.#unanswered.add(exchange);
  }

  /** The exchange was answered some other way. */
  settle(exchange) {
    this.#unanswered.delete(exchange);
  }

  /** The answers that are still due will come in the chat that takes this one's place. */
  handOver(successor) {
    successor.#unanswered = this.#unanswered;
  }

  posted(message) {
    const last = this.#lastShown.get(message.replyTo);
    if (message.text === "" && last) {
      last.files.push(message.file);
      for (const exchange of last.exchanges) exchange.add(this.versionOf(last.message, last.files));
      return;
    }
    const candidates = this.messages.get(message.replyTo)?.exchanges;
    message.owner = candidates
      ? (candidates.find((exchange) => this.#unanswered.has(exchange)) ?? candidates.at(-1))
      : this.#unanswered.values().next().value;
    this.#show(message, [message.owner], message.replyTo);
  }

  edited(message) {
    const presses = message.exchanges.filter(({ mode }) => mode === "edit");
    const press = presses.find((exchange) => this.#unanswered.has(exchange)) ?? presses.at(-1);
    this.#show(message, [message.owner, press], press ? message.id : message.replyTo);
  }

  versionOf(message, files = message.file ? [message.file] : []) {
    const version = {
      text: message.text,
      buttons: message.keyboard.map((button) => button.text),
      files: files.map(({ name, content }) => ({ name, content })),
      isPrivate: false,
      ...(message.poll && { poll: message.poll }),
      ...(message.threadId && { topic: message.threadId }),
    };
    sources.set(version, { chat: this, message, keyboard: message.keyboard });
    return version;
  }

  #show(message, audience, replyTo) {
    const exchanges = audience.filter(Boolean);
    const shown = { message, exchanges, files: message.file ? [message.file] : [] };
    this.#lastShown.set(replyTo, shown);
    for (const exchange of exchanges) {
      this.settle(exchange);
      exchange.add(this.versionOf(message));
    }
  }
}
