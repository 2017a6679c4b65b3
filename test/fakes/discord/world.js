import { generateKeyPairSync, randomBytes } from "node:crypto";
import { Guild } from "./guild.js";
import { readMarkdown } from "./markdown.js";

export const EPHEMERAL = 64;
export const TOKEN_LIFE_MS = 15 * 60_000;

const DISCORD_EPOCH_MS = 1_420_070_400_000;
// This only ends a hang, with a message that says what was awaited.
const PATIENCE_MS = 90_000;

/** What the fake Discord knows: channels, messages, interactions, and the faults that it owes. */
export class World {
  token = `fake.${randomBytes(18).toString("base64url")}`;
  keys = generateKeyPairSync("ed25519");
  violations = [];
  faults = [];
  commands = undefined;
  channels = new Map();
  messages = new Map();
  /** The bytes of users' files, by their path. */
  uploads = new Map();
  /** By token. */
  interactions = new Map();
  /** The tokens of webhooks that have answered 404. */
  lostWebhooks = new Set();
  /** By id. */
  guilds = new Map();
  /** The ids of those who take no direct messages. */
  closedDms = new Set();
  /** Added to the dates of what people send. */
  aheadMs = 0;
  #named = new Map();
  #waiters = new Map();
  #counter = 0n;

  constructor(settings) {
    this.settings = settings;
    this.bot = { id: this.snowflake(), username: "primewitness", discriminator: "0", avatar: null, bot: true };
    this.applicationId = this.snowflake();
  }

  snowflake() {
    return String((BigInt(Date.now() + this.aheadMs - DISCORD_EPOCH_MS) << 22n) + (this.#counter++ % 4_194_304n));
  }

  /** A new channel is in a server of its own, or in that of the channel named `server`. */
  group(name, server = name) {
    const guildId = () => (server === name ? this.#newGuild().id : this.group(server).guildId);
    return this.#channel(`group ${name}`, () => ({ guildId: guildId(), name }));
  }

  guildOf(name) {
    return this.guilds.get(this.group(name).guildId);
  }

  privateChat(userId) {
    return this.#channel(`user ${userId}`, () => ({ recipientId: userId }));
  }

  /** A user's file, as an interaction describes it. One with no content cannot be downloaded. */
  upload({ name, content, size = content.length }) {
    const id = this.snowflake();
    this.uploads.set(`/attachments/${id}`, content);
    return { id, filename: name, size, url: `${this.filesUrl}/attachments/${id}` };
  }

  /** An empty message. Each later version of it is added to the `versions` of its `audience`, a set of interactions. */
  createMessage(channel, { isEphemeral = false, audience = [] } = {}) {
    const message = { id: this.snowflake(), channel, isEphemeral, audience: new Set(audience) };
    Object.assign(message, { content: "", components: [], files: [] });
    this.messages.set(message.id, message);
    channel.messages.push(message);
    return message;
  }

  publish(message, { content, components, files }) {
    Object.assign(message, { content, components, files });
    const buttons = components.flatMap((row) => row.components);
    let text;
    message.view = {
      id: message.id,
      // Parsed on demand, since under load it would cost as much as all else here.
      get text() {
        text ??= readMarkdown(content).text;
        return text;
      },
      markup: content,
      buttons: buttons.map((button) => button.label),
      customIds: buttons.map((button) => button.custom_id),
      files: files.map(({ name, content }) => ({ name, content })),
      isPrivate: message.isEphemeral,
    };
    for (const interaction of message.audience) {
      interaction.versions.push(message.view);
      this.notify(interaction);
    }
  }

  messagesIn(chat) {
    const channels = chat
      ? [typeof chat === "string" ? this.group(chat) : this.privateChat(chat.id)]
      : [...this.channels.values()].filter(({ name }) => name === undefined);
    return channels.flatMap(({ messages }) => messages.flatMap((message) => message.view ?? []));
  }

  /** A message as the API returns it. */
  toApiMessage(message) {
    return {
      id: message.id,
      type: 0,
      channel_id: message.channel.id,
      author: this.bot,
      content: message.content,
      components: message.components,
      attachments: message.files.map(({ id, name, content }) => ({ id, filename: name, size: content.length })),
      flags: message.isEphemeral ? EPHEMERAL : 0,
      timestamp: new Date().toISOString(),
      embeds: [],
      mentions: [],
      mention_roles: [],
    };
  }

  nextFault(on, body) {
    const aimed = this.faults.filter((fault) => fault.on === on && (!fault.saying || body.includes(fault.saying)));
    const due = aimed.filter((fault) => fault.times > 0 && ++fault.seen % fault.every === 0);
    if (due[0]) due[0].times--;
    return due[0];
  }

  /** Resolves with the first truthy result of `probe`, which runs now and at each `notify(topic)`. */
  until(what, probe, topic = this) {
    return new Promise((resolve, reject) => {
      const waiters = this.#waiters.get(topic) ?? new Set();
      const leave = () => {
        clearTimeout(timer);
        waiters.delete(waiter);
        if (waiters.size === 0) this.#waiters.delete(topic);
      };
      const giveUp = (error) => {
        leave();
        reject(error);
      };
      const timer = setTimeout(() => {
        const seen = { versions: topic.versions?.map(({ text }) => text), violations: this.violations };
        giveUp(new Error(`Gave up waiting for ${what}: ${JSON.stringify(seen)}`));
      }, PATIENCE_MS);
      const check = () => {
        try {
          const result = probe();
          if (!result) return;
          leave();
          resolve(result);
        } catch (error) {
          giveUp(error);
        }
      };
      const waiter = { check, leave };
      this.#waiters.set(topic, waiters.add(waiter));
      check();
    });
  }

  notify(topic = this) {
    for (const waiter of this.#waiters.get(topic) ?? []) waiter.check();
  }

  close() {
    for (const waiters of this.#waiters.values()) for (const waiter of waiters) waiter.leave();
  }

  #newGuild() {
    const guild = new Guild(() => this.snowflake());
    this.guilds.set(guild.id, guild);
    return guild;
  }

  #channel(key, describe) {
    if (!this.#named.has(key)) {
      const channel = { id: this.snowflake(), messages: [], nonces: new Map(), mayPost: true, ...describe() };
      this.#named.set(key, channel);
      this.channels.set(channel.id, channel);
    }
    return this.#named.get(key);
  }
}
