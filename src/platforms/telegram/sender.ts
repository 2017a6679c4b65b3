import { type Api, GrammyError, HttpError } from "grammy";
import { type ChatLimits, DeliveryError, type DeliveryFailure, type Outgoing, type Sender } from "../../chat/ports.js";
import type { Address } from "../../chat/request.js";
import { Recent } from "../../queue/collections.js";
import type { SenderOptions } from "../adapter.js";
import { allowRefusal, createApi, describeError } from "./connection.js";
import {
  addressAfterPost,
  answerInline,
  closePoll,
  destinationOf,
  postFile,
  postPoll,
  showMessage,
  type TelegramAddress,
} from "./messages.js";
import { fitsOneMessage, linkThat, renderMessage, renderToast, toRichHtml } from "./render.js";

const SEND_TIMEOUT_SECONDS = 60;
const DEFAULT_WAIT_SECONDS = 5;
const MAX_HALF_SENT = 1_000;
// A plain toast fades in a moment, so a longer one is a box that waits to be closed.
const MAX_FADING_TOAST = 60;
const SUSPECT: DeliveryFailure = { kind: "transient", isSuspect: true };
// Edits included.
const GROUP_WRITES_A_MINUTE = 20;

/** A reply whose main message is out, and `filesSent` of the files that follow it. */
interface HalfSent {
  readonly shownAt: TelegramAddress;
  filesSent: number;
}

/** It only calls the API, so any number of workers may each have one. */
export function createSender(options: SenderOptions): Sender {
  const api = createApi(options, SEND_TIMEOUT_SECONDS);
  const limits = createChatLimits(api);
  // A retry in this process goes on from the file that failed. One in another process repeats the text.
  const halfSent = new Recent<HalfSent>(MAX_HALF_SENT);

  async function sendMessages(outgoing: Outgoing, address: TelegramAddress): Promise<TelegramAddress> {
    const message = renderMessage(outgoing.reply);
    const description = outgoing.reply.blocks.length > 0 ? message.html : undefined;
    if (outgoing.post?.poll) return postPoll(api, address, outgoing.post.poll, message, description);
    if (address.edit?.isPoll)
      return closePoll(api, address.chatId, address.edit.messageId, message).then(() => address);
    if (!outgoing.isFinal) return showMessage(api, address, message);
    const key = `${outgoing.requestId} ${address.chatId}`;
    const richHtml = (await outgoing.chatSettings?.())?.hasRichFormulas ? toRichHtml(outgoing.reply) : undefined;
    const state = halfSent.get(key) ?? {
      shownAt: await showMessage(api, address, { ...message, richHtml }),
      filesSent: 0,
    };
    halfSent.set(key, state);
    for (const file of message.following.slice(state.filesSent)) {
      await postFile(api, address, file);
      state.filesSent++;
    }
    halfSent.delete(key);
    return state.shownAt;
  }

  async function sendFollowingUpgrade(outgoing: Outgoing, address: TelegramAddress): Promise<TelegramAddress> {
    try {
      return await sendMessages(outgoing, address);
    } catch (error) {
      const chatId = error instanceof GrammyError ? error.parameters.migrate_to_chat_id : undefined;
      if (chatId === undefined) throw error;
      // The old group's message ids mean nothing in the supergroup.
      return sendMessages(outgoing, { chatId });
    }
  }

  return {
    limits,
    addressOf: ({ id, topic }): TelegramAddress => ({
      chatId: Number(id),
      threadId: topic ? Number(topic) : undefined,
    }),
    async send(outgoing: Outgoing): Promise<Address> {
      const { pressId: _, queryId, ...address } = destinationOf(outgoing);
      try {
        if (address.inlineQueryId) return await answerInline(api, address.inlineQueryId, outgoing).then(() => address);
        if (queryId === undefined) {
          const shownAt = await sendFollowingUpgrade(outgoing, address);
          if (!outgoing.isAcknowledged) await limits.acknowledge(outgoing);
          return addressAfterPost(outgoing, shownAt);
        }
        // A press can be answered only once, so its progress is not shown.
        if (outgoing.isFinal) await sendToast(api, queryId, outgoing, options);
        return { ...address, queryId };
      } catch (error) {
        const failure = failureOf(error);
        // An upload can be too large for a proxy or for the connection, in which case it fails each time.
        const isUpload = Boolean(outgoing.reply.files?.length) || !limits.fits(outgoing.reply);
        throw new DeliveryError(
          describeError(error, options),
          isUpload && failure.kind === "transient" ? SUSPECT : failure,
        );
      }
    },
  };
}

async function sendToast(
  api: Api,
  queryId: string,
  { requestId, reply }: Outgoing,
  { log }: SenderOptions,
): Promise<void> {
  const text = renderToast(reply);
  const url = reply.opens && linkThat(reply.opens);
  try {
    await api.answerCallbackQuery(queryId, { text, url, show_alert: !url && text.length > MAX_FADING_TOAST });
  } catch (error) {
    allowRefusal(error, "query is too old");
    log.info({ requestId }, "Dropped a Telegram toast that came too late");
  }
}

function failureOf(error: unknown): DeliveryFailure {
  if (error instanceof HttpError) return { kind: "transient" };
  if (!(error instanceof GrammyError)) return { kind: "permanent" };
  if (error.error_code === 429) return { kind: "wait", seconds: error.parameters.retry_after ?? DEFAULT_WAIT_SECONDS };
  if (error.error_code === 500) return SUSPECT;
  // An answer with no code came from a proxy, not from Telegram.
  return { kind: error.error_code < 500 ? "permanent" : "transient" };
}

function createChatLimits(api: Api): ChatLimits {
  return {
    fits: fitsOneMessage,
    writeOf(outgoing) {
      const { chatId, queryId, inlineQueryId, edit } = destinationOf(outgoing);
      if (queryId !== undefined || inlineQueryId !== undefined) return undefined;
      // Only a group has a negative id.
      if (chatId > 0) return { chatId: String(chatId), count: 1, isEdit: edit !== undefined };
      const count = 1 + renderMessage(outgoing.reply).following.length;
      return { chatId: String(chatId), perMinute: GROUP_WRITES_A_MINUTE, count, isEdit: edit !== undefined };
    },
    async acknowledge(outgoing) {
      const { pressId } = destinationOf(outgoing);
      // This only stops the button's spinner, which also stops by itself.
      if (pressId) await api.answerCallbackQuery(pressId).catch(() => {});
    },
  };
}
