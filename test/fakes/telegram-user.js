import { cutIntoParts, eatMarkup } from "./telegram-apps.js";
import { Exchange, sources } from "./telegram-chat.js";
import { keepFile, toApiMessage } from "./telegram-message.js";
import { BOT } from "./telegram-methods.js";
import { Rejection, START_LINK } from "./telegram-rules.js";

const ANONYMOUS_ADMIN = { id: 1_087_968_824, is_bot: true, first_name: "Group" };

/** The message that began each exchange, and its sender as the Bot API shows them. */
const asked = new WeakMap();
const senders = new WeakMap();

/** A person at a Telegram client. `chatNow` gives their chat, which changes when a group is upgraded. */
export function createUser(world, from, chatNow, { topic, isAnonymous, inPrivate }) {
  const dateNow = () => Math.floor((Date.now() + world.aheadMs) / 1000);
  if (isAnonymous) {
    const chat = chatNow();
    chat.info.type = "supergroup";
    chat.anonymousIds = new Set(chat.anonymousIds).add(from.id);
  }

  function deliver(event, mode = "new", onReplay = () => {}) {
    const update = world.updates.push(event);
    return new Exchange(mode, () => {
      onReplay();
      return world.updates.repeat(update);
    });
  }

  function say(type, chat, message, fields) {
    const sender = isAnonymous && { from: ANONYMOUS_ADMIN, sender_chat: chat.info };
    const exchange = deliver({ [type]: { ...toApiMessage(chat, message), ...sender, ...fields } });
    chat.expectAnswer(message, exchange);
    asked.set(exchange, message);
    senders.set(exchange, sender);
    return exchange;
  }

  const self = {
    id: String(from.id),
    name: from.first_name,
    /** The same person, alone with the bot. */
    inPrivate,
    promote: () => void chatNow().admins.set(from.id, from),
    demote: () => void chatNow().admins.delete(from.id),
    leave() {
      self.demote();
      chatNow().leftIds.add(from.id);
    },
    removeBot: () => self.block(),
    sendFile: (line, file) => self.send(line, { file }),

    /** Ends the line with a person picked from the list: their `@name`, or with none their name as a link. */
    sendNaming(line, whom) {
      const user = world.people.get(Number(whom.id));
      if (user.username) return self.send(`${line} @${user.username}`);
      const link = { type: "text_mention", offset: line.length + 1, length: user.first_name.length, user };
      return self.send(`${line} ${user.first_name}`, { entities: [link] });
    },

    /** Opens a button's link to the bot and presses Start. The exchange is in the private chat. */
    async follow(version, label) {
      const url = sources.get(version)?.keyboard.find((button) => button.text === label)?.url;
      const [, botName, parameter] = START_LINK.exec(url) ?? [];
      if (botName !== BOT.username)
        throw new RangeError(`no link "${label}" to the bot among: ${version.buttons.join(", ")}`);
      return inPrivate().send(`/start ${parameter}`);
    },

    /**
     * `replyTo` is anyone's earlier exchange, or a message of the bot's. `file` is `{ name, content, size? }`,
     * and makes the text its caption. `fields` are laid over the Bot API's Message. Markup is eaten and a long text is
     * cut, as the apps do: the exchange is the first part's, and has the others in `rest`.
     */
    async send(typed, { replyTo, file, fields, entities = [] } = {}) {
      const chat = chatNow();
      const replied = replyTo && (asked.get(replyTo) ?? sources.get(replyTo).message);
      const shown = replied
        ? { ...toApiMessage(chat, replied), ...senders.get(replyTo) }
        : topic && openingOf(chat, topic);
      const reply = shown && { reply_to_message: shown };
      const [first, ...rest] = cutIntoParts(typed).map((part) => {
        const { text, entities: styles } = eatMarkup(part);
        const date = fields?.date ?? dateNow();
        const message = chat.add({
          from,
          text,
          styles: [...styles, ...entities],
          date,
          threadId: topic,
          file: file && keepFile(world, { ...file }),
        });
        return say("message", chat, message, { ...reply, ...fields });
      });
      return Object.assign(first, { rest });
    },

    /** Types `@bot query` in any chat. Resolves with the results that are offered. */
    inline(query) {
      const id = String(world.nextId++);
      world.updates.push({ inline_query: { id, from, query, offset: "" } });
      return new Promise((resolve) => world.inlineQueries.set(id, resolve));
    },

    /** Edits the message that began an exchange. */
    async edit(exchange, typed) {
      const { text, entities: styles } = eatMarkup(typed);
      const message = Object.assign(asked.get(exchange), { text, styles });
      return say("edited_message", chatNow(), message, { edit_date: dateNow() });
    },

    /** Somebody reacts to the message that began an exchange, which reaches the bot as an edit that changes nothing. */
    async react(exchange) {
      const message = toApiMessage(chatNow(), asked.get(exchange));
      deliver({ edited_message: { ...message, edit_date: dateNow() } });
    },

    /** Makes the bot an admin of this group. */
    promoteBot() {
      chatNow().admins.set(BOT.id, BOT);
    },

    /** Presses a button as it was in that version, as a client that has not caught up would. */
    async press(version, label) {
      const { chat, message, keyboard = [] } = sources.get(version) ?? {};
      const data = keyboard.find((button) => button.text === label)?.callback_data;
      if (!data) throw new RangeError(`no button "${label}" among: ${version.buttons.join(", ")}`);
      const id = String(world.nextId++);
      const query = { id, from, message: toApiMessage(chat, message), chat_instance: String(chat.info.id), data };
      // A key's first letter is its mode. It only tells whose answer a later message is.
      const mode = { n: "new", e: "edit" }[data[0]] ?? "toast";
      const exchange = deliver({ callback_query: query }, mode, () => world.replayedPresses.add(id));
      chat.expectAnswer(message, exchange);
      world.presses.set(id, { chat, exchange, atMs: Date.now() });
      return exchange;
    },

    /** Votes in a quiz poll. Telegram would pass on neither a second vote nor a late one; this does. */
    async vote({ poll }, choice) {
      if (poll.isAnonymous) throw new RangeError("a bot is not told of the votes in an anonymous poll");
      const voter = isAnonymous ? { voter_chat: chatNow().info, user: ANONYMOUS_ADMIN } : { user: from };
      const exchange = deliver({ poll_answer: { poll_id: poll.id, option_ids: [choice], ...voter } });
      const options = poll.options.map((text) => ({ text }));
      world.updates.push({ poll: { id: poll.id, question: poll.question, options } });
      return exchange;
    },

    /** Deletes a message of the bot's. */
    delete(version) {
      sources.get(version).message.isDeleted = true;
    },

    /** Blocks the bot, or in a group removes it. */
    block() {
      const chat = chatNow();
      const reason = chat.info.type === "private" ? "blocked by the user" : "kicked from the group chat";
      chat.refusal = new Rejection(403, `Forbidden: bot was ${reason}`, { isStaged: true });
    },
  };
  return self;
}

/** In a forum, a message that replies to nothing comes as a reply to this. */
function openingOf(chat, topic) {
  const from = { id: 1, is_bot: false, first_name: "Founder" };
  const created = { name: `Topic ${topic}`, icon_color: 7_322_096 };
  const place = { chat: chat.info, message_thread_id: topic, is_topic_message: true };
  return { message_id: topic, date: 1, from, ...place, forum_topic_created: created };
}
