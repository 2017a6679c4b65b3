import { createLookups } from "./telegram-lookups.js";
import { keepFile, toApiMessage } from "./telegram-message.js";
import { readPoll } from "./telegram-polls.js";
import { readRichMessage } from "./telegram-rich.js";
import { badRequest, checkMenu, Rejection, readKeyboard, readText, readUpload } from "./telegram-rules.js";

export const BOT = { id: 7_000_001, is_bot: true, first_name: "Prime Witness", username: "PrimeWitnessBot" };

/** The Bot API's methods, over the fake's state. Each takes `(params, { uploads, signal })`. */
export function createMethods(world) {
  function chatOf({ chat_id: id }) {
    const chat = world.chats.get(Number(id));
    if (!chat && world.people.has(Number(id))) {
      throw new Rejection(403, "Forbidden: bot can't initiate conversation with a user", { isStaged: true });
    }
    if (!chat) throw badRequest("chat not found");
    if (chat.refusal) throw chat.refusal;
    return chat;
  }

  function post(params, content) {
    const chat = chatOf(params);
    const { message_thread_id: threadId, reply_parameters: reply } = params;
    if (threadId !== undefined && !chat.topics.has(threadId)) throw badRequest("message thread not found");
    const replied = chat.messages.get(reply?.message_id);
    if (reply && (!replied || replied.isDeleted) && !reply.allow_sending_without_reply) {
      throw badRequest("message to be replied not found");
    }
    const keyboard = readKeyboard(params.reply_markup);
    if (content.file) keepFile(world, content.file);
    countWrite(chat);
    const message = chat.add({ from: BOT, threadId, replyTo: reply?.message_id, keyboard, ...content });
    chat.posted(message);
    return toApiMessage(chat, message);
  }

  function edit(params, content) {
    const chat = chatOf(params);
    const message = chat.messages.get(params.message_id);
    if (!message || message.isDeleted) throw badRequest("message to edit not found", { isStaged: Boolean(message) });
    if (message.from !== BOT) throw badRequest("message can't be edited");
    if (message.poll && !content.poll) throw badRequest("message can't be edited");
    if (message.file && !content.file) throw badRequest("there is no text in the message to edit");
    const keyboard = readKeyboard(params.reply_markup);
    const isSame = JSON.stringify([content.html, keyboard]) === JSON.stringify([message.html, message.keyboard]);
    if (isSame && !content.file && !content.poll) throw badRequest("message is not modified");
    if (content.file) keepFile(world, content.file);
    countWrite(chat);
    chat.edited(Object.assign(message, content, { keyboard }));
    return toApiMessage(chat, message);
  }

  return {
    ...createLookups(world, chatOf),
    getMe: () => ({ ...BOT, supports_inline_queries: world.hasInlineMode }),
    getWebhookInfo: () => ({ url: world.webhookUrl, has_custom_certificate: false, ...world.updates.webhookState }),
    setWebhook({ url, secret_token: secret, allowed_updates: allowedTypes }) {
      if (secret !== undefined && !/^[\w-]{1,256}$/.test(secret))
        throw badRequest("secret token contains unallowed characters");
      // Like a self-hosted server it takes plain HTTP, but it calls nothing off this machine.
      if (!url.startsWith("http://127.0.0.1:"))
        throw badRequest("bad webhook: Failed to resolve host", { isStaged: true });
      world.webhookUrl = url;
      world.updates.sendTo({ url, secret }, allowedTypes);
      return true;
    },
    deleteWebhook() {
      world.webhookUrl = "";
      world.updates.sendTo(undefined);
      return true;
    },
    getUpdates(params, { signal }) {
      if (world.webhookUrl) throw new Rejection(409, "Conflict: can't use getUpdates method while webhook is active");
      const timeout = params.timeout && Math.max(params.timeout, world.minPollSeconds);
      return world.updates.poll({ ...params, timeout }, signal);
    },
    setMyCommands({ commands, language_code: language = "" }) {
      checkMenu(commands);
      world.menus[language] = commands;
      return true;
    },
    sendMessage: (params) => post(params, textContent(params)),
    sendRichMessage: (params) => post(params, readRichMessage(params.rich_message)),
    answerInlineQuery({ inline_query_id: id, results, is_personal: isPersonal }) {
      const answer = world.inlineQueries.get(id);
      if (!answer) throw badRequest("query is too old and response timeout expired or query ID is invalid");
      if (results.length > 50 || results.some(({ id, title }) => !id || !title)) throw badRequest("RESULT_INVALID");
      const read = ({ message_text: html, parse_mode: parseMode }) => readText(html, parseMode, 4096);
      answer(results.map(({ title, input_message_content: content }) => ({ title, text: read(content), isPersonal })));
      return world.inlineQueries.delete(id);
    },
    sendPoll(params) {
      if (chatOf(params).forbidsPolls) throw badRequest("not enough rights to send polls", { isStaged: true });
      const poll = readPoll(String(world.nextId++), params);
      if (params.description) poll.description = readText(params.description, params.description_parse_mode, 1024);
      return { ...post(params, { text: params.question, poll }), poll: { id: poll.id } };
    },
    stopPoll(params) {
      const { poll } = chatOf(params).messages.get(params.message_id) ?? {};
      if (!poll) throw badRequest("message with poll to stop not found");
      // The bot cannot know to the millisecond when a poll closes by itself.
      if (poll.isClosed) throw badRequest("poll has already been closed", { isStaged: true });
      edit(params, { poll: Object.assign(poll, { closesAtMs: Date.now() }) });
      return { id: poll.id, is_closed: true };
    },
    sendDocument: (params, { uploads }) => post(params, fileContent("document", params.document, params, uploads)),
    sendPhoto: (params, { uploads }) => post(params, fileContent("photo", params.photo, params, uploads)),
    editMessageText: (params) =>
      edit(params, params.rich_message ? readRichMessage(params.rich_message) : textContent(params)),
    editMessageMedia: ({ media, ...params }, { uploads }) =>
      edit(params, fileContent(media.type, media.media, media, uploads)),
    answerCallbackQuery({ callback_query_id: id, text = "", url }) {
      const press = world.presses.get(id);
      if (!press || Date.now() - press.atMs > world.answerWithinMs) {
        // A replayed press has had its answer, and the bot cannot know that.
        const isStaged = world.replayedPresses.has(id);
        throw badRequest("query is too old and response timeout expired or query ID is invalid", { isStaged });
      }
      if (text.length > 200 || !text.isWellFormed()) throw badRequest("MESSAGE_TOO_LONG");
      if (url !== undefined && !new RegExp(`^https://t\\.me/${BOT.username}\\?start=[\\w-]{1,64}$`).test(url)) {
        throw badRequest("URL_INVALID");
      }
      world.presses.delete(id);
      if (text !== "") {
        press.chat.settle(press.exchange);
        press.exchange.add({ text, buttons: [], files: [], isPrivate: true, ...(url && { url }) });
      }
      return true;
    },
  };
}

/** A group takes 20 messages a minute, edits included. */
function countWrite(chat) {
  const waitMs = (chat.sentAtMs.at(-20) ?? 0) + 60_000 - Date.now();
  if (chat.info.type !== "private" && waitMs > 0) {
    const parameters = { retry_after: Math.ceil(waitMs / 1000) };
    throw new Rejection(429, `Too Many Requests: retry after ${parameters.retry_after}`, { parameters });
  }
  chat.sentAtMs.push(Date.now());
}

function textContent({ text: html = "", parse_mode: parseMode }) {
  return { html, text: readText(html, parseMode, 4096) };
}

function fileContent(type, reference, { caption: html, parse_mode: parseMode }, uploads) {
  return { html, text: html ? readText(html, parseMode, 1024) : "", file: readUpload(type, reference, uploads) };
}
