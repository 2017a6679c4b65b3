import { STATUS_CODES } from "node:http";
import { setTimeout as delay } from "node:timers/promises";
import { Chat } from "./telegram-chat.js";
import { serveBotApi } from "./telegram-http.js";
import { BOT, createMethods } from "./telegram-methods.js";
import { badRequest, Rejection } from "./telegram-rules.js";
import { UpdateQueue } from "./telegram-updates.js";
import { createUser } from "./telegram-user.js";

const TOKEN = `${BOT.id}:fake-token-for-loopback-only`;
const SENDS = /^(send|edit)/;

/**
 * A strict Telegram on loopback, with people to talk to the bot. It needs only Node, so benchmarks use it too.
 * `minPollSeconds` holds short polls for longer, so that a test of two pollers does not race the clock.
 * Past `sendsPerSecond`, in all chats together, it answers 429. Telegram's own figure is about 30.
 */
export async function startFakeTelegram({
  answerWithinMs = 15_000,
  minPollSeconds = 0,
  hasInlineMode = true,
  sendsPerSecond,
} = {}) {
  const world = {
    updates: new UpdateQueue(),
    chats: new Map(),
    people: new Map(),
    presses: new Map(),
    inlineQueries: new Map(),
    replayedPresses: new Set(),
    /** What users have uploaded and the bot has sent, by file id. */
    files: new Map(),
    menus: {},
    webhookUrl: "",
    nextId: 1000,
    aheadMs: 0,
    answerWithinMs,
    minPollSeconds,
    hasInlineMode,
  };
  const methods = createMethods(world);
  const [groups, chatsOfUsers] = [new Map(), new WeakMap()];
  const [violations, faults, sendTimes, callCounts] = [[], [], [], {}];
  let [token, isClosed] = [TOKEN, false];

  const fileAt = (given, path) =>
    world.selfHosted ? null : given === token && world.files.get(path.replace("documents/", ""))?.content;
  const server = await serveBotApi(answer, fileAt);

  async function answer(call) {
    callCounts[call.method] = (callCounts[call.method] ?? 0) + 1;
    try {
      if (call.token !== token) throw new Rejection(401, "Unauthorized", { isStaged: call.token === TOKEN });
      if (!Object.hasOwn(methods, call.method)) throw new Rejection(404, "Not Found");
      if (sendsPerSecond && SENDS.test(call.method) && !takeSend()) return faultAnswer({ status: 429, retryAfter: 1 });
      const fault = faults.filter((candidate) => candidate.strikes(call))[0];
      if (fault?.status === "unanswered") await methods[call.method](call.params, call);
      if (["hang", "unanswered"].includes(fault?.status) && !call.signal.aborted) {
        await new Promise((resolve) => call.signal.addEventListener("abort", resolve));
      }
      if (fault?.status === "slow") await delay(fault.ms);
      else if (fault) return faultAnswer(fault);
      return { ok: true, result: await methods[call.method](call.params, call) };
    } catch (error) {
      if (!error.isStaged) violations.push(`${call.method}: ${error.message}`);
      return { ok: false, error_code: error.status ?? 500, description: error.message, parameters: error.parameters };
    }
  }

  function takeSend() {
    while (sendTimes[0] <= performance.now() - 1000) sendTimes.shift();
    return sendTimes.length < sendsPerSecond && sendTimes.push(performance.now()) > 0;
  }

  function isListening() {
    const { isPolled, webhook, webhookState } = world.updates;
    return isPolled || (webhook && webhookState.pending_update_count === 0);
  }

  function chatFor(info) {
    if (!world.chats.has(info.id)) world.chats.set(info.id, new Chat(info));
    return world.chats.get(info.id);
  }

  function group(title) {
    if (!groups.has(title)) groups.set(title, chatFor({ id: -world.nextId++, type: "group", title }));
    return groups.get(title);
  }

  /** `chat` names a group, and `topic` is the id of a forum topic in it. */
  function user({
    id = world.nextId++,
    name = "Student",
    username,
    locale = "en",
    chat,
    isAdmin,
    topic,
    isAnonymous,
  } = {}) {
    if (!Number.isSafeInteger(Number(id))) throw new RangeError(`a Telegram user's id is an integer, not ${id}`);
    const from = { id: Number(id), is_bot: false, first_name: name, username, language_code: locale };
    const chatNow = () => (chat ? group(chat) : chatFor({ id: from.id, type: "private", first_name: name }));
    world.people.set(from.id, from);
    if (chat) {
      chatNow().memberIds.add(from.id);
      chatNow().leftIds.delete(from.id);
    }
    if (isAdmin || isAnonymous) chatNow().admins.set(from.id, from);
    if (topic) {
      chatNow().topics.add(topic);
      Object.assign(chatNow().info, { type: "supergroup", is_forum: true });
    }
    const inPrivate = () => user({ id, name, username, locale });
    const made = createUser(world, from, chatNow, { topic, isAnonymous, inPrivate });
    chatsOfUsers.set(made, chatNow);
    return made;
  }

  return {
    env: { TELEGRAM_TOKEN: TOKEN, TELEGRAM_API_URL: server.url },
    botName: BOT.username,
    /** Everything that it refused, but for what a test has staged. */
    violations,
    /** The command menus by language code; the default one is under "". */
    menus: world.menus,
    /** How often each method was called. */
    callCounts,

    /** Resolves once the bot has registered its commands, has confirmed every update, and waits for more. */
    async ready() {
      while (!(isListening() && "" in world.menus)) {
        if (isClosed) throw new Error("the fake was closed before the bot polled it");
        await delay(5);
      }
    },

    user,

    /** From now on what people send is dated so far ahead, as for a bot whose clock is shifted. */
    shiftClock: (aheadMs) => void Object.assign(world, { aheadMs }),

    /** The bot's messages as they now stand, in a group (by name) or a user's chat; with neither, in all private chats. */
    messagesIn(where) {
      const chats = where
        ? [typeof where === "string" ? group(where) : chatsOfUsers.get(where)()]
        : [...world.chats.values()].filter(({ info }) => info.type === "private");
      return chats.flatMap((chat) =>
        [...chat.messages.values()]
          .filter((message) => message.from === BOT && !message.isDeleted)
          .map((message) => chat.versionOf(message)),
      );
    },

    /**
     * Fails the next `times` sends and edits, or one in `every`; or calls of `method`, if it is given; or only those whose
     * text is `saying` something.
     * `status` is an HTTP status, "drop" or 0 for a dropped connection, "hang" for no answer, "unanswered" for a call
     * that is carried out and gets no answer, or "slow" for one that is carried out after `ms`.
     */
    fail({ status, every, times = every ? Number.POSITIVE_INFINITY : 1, retryAfter = 1, method, ms, saying }) {
      let [seen, left] = [0, times];
      const strikes = ({ method: called, params }) =>
        (method ? called === method : SENDS.test(called)) &&
        (!saying || params.text?.includes(saying)) &&
        ++seen % (every ?? 1) === 0 &&
        left-- > 0;
      faults.push({ status, retryAfter, ms, strikes, left: () => Math.max(0, left) });
    },

    faultsLeft: () => faults.reduce((sum, fault) => sum + fault.left(), 0),

    /** Calls off the faults that have not struck yet. */
    mend: () => void faults.splice(0),

    /** The ids of the presses that have had no answer. */
    openPresses: () => [...world.presses.keys()],

    groupId: (title) => String(group(title).info.id),

    /** When the bot sent or edited a message in a group. */
    sendTimesIn: (title) => group(title).sentAtMs,

    /** Serves no downloads from now on. With a `folder` it is as with `--local`: files are written there. */
    selfHost({ folder } = {}) {
      world.selfHosted = { folder };
    },

    forbidPolls(title) {
      group(title).forbidsPolls = true;
    },

    /** Makes a supergroup of a group, which gives it a new id. Returns both ids. */
    upgrade(title) {
      const old = group(title);
      const id = -1_000_000_000_000 - world.nextId++;
      const { admins, memberIds, leftIds } = old;
      groups.set(title, Object.assign(chatFor({ id, type: "supergroup", title }), { admins, memberIds, leftIds }));
      const parameters = { migrate_to_chat_id: id };
      old.refusal = badRequest("group chat was upgraded to a supergroup chat", { parameters, isStaged: true });
      old.handOver(group(title));
      world.updates.push({ message: { message_id: old.add({}).id, date: 1, chat: old.info, ...parameters } });
      return { fromId: String(old.info.id), toId: String(id) };
    },

    /** The webhook that the bot has set, if any: its `url` and `secret`, and how many updates are `unconfirmed`. */
    webhook() {
      const { webhook, webhookState } = world.updates;
      return webhook && { ...webhook, unconfirmed: webhookState.pending_update_count };
    },

    /** As another program would. Nothing is posted to it. */
    setWebhook(url) {
      world.webhookUrl = url;
      world.updates.interrupt(409, "Conflict: terminated by setWebhook request");
    },

    revokeToken() {
      token = null;
      world.updates.interrupt(401, "Unauthorized");
    },

    close() {
      isClosed = true;
      world.updates.sendTo(undefined);
      return server.close();
    },
  };
}

function faultAnswer({ status, retryAfter }) {
  if (!(status > 0)) return undefined;
  const parameters = status === 429 ? { retry_after: retryAfter } : undefined;
  return { ok: false, error_code: status, description: STATUS_CODES[status], parameters };
}
