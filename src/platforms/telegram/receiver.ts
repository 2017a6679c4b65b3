import type { Update } from "grammy/types";
import type { Intake, Refusal } from "../../chat/ports.js";
import { InFlight, InOrder, Recent } from "../../queue/collections.js";
import type { KeyedReply } from "../../reply/reply.js";
import type { SenderOptions } from "../adapter.js";
import { createApi, describeError } from "./connection.js";
import type { TelegramAddress } from "./messages.js";
import { type RequestContext, requestOfUpdate, requestOfVote, type TelegramRequest } from "./requests.js";
import { createSender } from "./sender.js";

const ACKNOWLEDGE_TIMEOUT_SECONDS = 10;
// With the queue away nothing paces a group's messages, and one "try again" tells all its members.
const APOLOGY_GAP_MS = 10_000;
const MAX_GROUPS_APOLOGISED = 1_000;

export interface Receiver {
  /** True once the update is queued or refused, and so may be confirmed. False if it has to come again. */
  receive(update: Update): Promise<boolean>;
  /** Resolves when the sends that it has begun are over. */
  drain(): Promise<void>;
}

export function createReceiver(options: SenderOptions, context: RequestContext, intake: Intake): Receiver {
  const api = createApi(options, ACKNOWLEDGE_TIMEOUT_SECONDS);
  const sender = createSender(options);
  const sends = new InFlight();
  const [reading, queueing] = [new InOrder(), new InOrder()];
  const apologisedAtMs = new Recent<number>(MAX_GROUPS_APOLOGISED);

  function inBackground(requestId: string, send: Promise<unknown>): void {
    const warn = (error: unknown): void =>
      options.log.warn({ requestId, reason: describeError(error, options) }, "Could not answer in Telegram");
    void sends.track(send.catch(warn));
  }

  function answerAtOnce(requestId: string, address: TelegramAddress, reply: KeyedReply): void {
    // A refusal never takes the place of the message whose button was pressed.
    inBackground(requestId, sender.send({ requestId, address, reply: { ...reply, isAside: true }, isFinal: true }));
  }

  async function refuse(request: TelegramRequest, refusal: Refusal, pressId?: string): Promise<void> {
    const { id, chat, address } = request;
    if (pressId || address.inlineQueryId) return answerAtOnce(id, { ...address, queryId: pressId }, refusal);
    // Answering a flood message by message would use up the chat's share of Telegram's own limit.
    if (refusal.isRepeat) return;
    if (chat.kind === "group") {
      if (!refusal.isQueueAway && (await intake.refuse(request, refusal))) return;
      if (performance.now() - (apologisedAtMs.get(chat.id) ?? Number.NEGATIVE_INFINITY) < APOLOGY_GAP_MS) return;
      apologisedAtMs.set(chat.id, performance.now());
    }
    answerAtOnce(id, address, refusal);
  }

  /** Nothing if the update asks for nothing, or is refused. */
  async function admit(update: Update): Promise<TelegramRequest | undefined> {
    const request = await requestOfUpdate(update, context);
    const refusal = request && (await intake.admit(request));
    if (!refusal) return request;
    await refuse(request, refusal, update.callback_query?.id);
    return undefined;
  }

  async function submit(request: TelegramRequest, pressId?: string): Promise<void> {
    const apology = await intake.submit(request);
    if (apology) return refuse(request, apology, pressId);
    const { id, address } = request;
    if (pressId && !address.queryId && !address.pressId) inBackground(id, api.answerCallbackQuery(pressId));
  }

  /** Telegram says this once, so it has to keep what the store could not take. */
  function moveChat(fromId: number, toId: number): Promise<boolean> {
    return queueing.run([`chat ${fromId}`, `chat ${toId}`], () => intake.moveChat("telegram", `${fromId}`, `${toId}`));
  }

  async function receive(update: Update): Promise<boolean> {
    const { message, poll, callback_query: press } = update;
    if (message?.migrate_to_chat_id !== undefined) return moveChat(message.chat.id, message.migrate_to_chat_id);
    if (message?.migrate_from_chat_id !== undefined) return moveChat(message.migrate_from_chat_id, message.chat.id);
    if (poll) {
      await intake.notePoll("telegram", poll.id, { ...poll, options: poll.options.map(({ text }) => text) });
      return true;
    }
    const vote = requestOfVote(update);
    // A vote cannot be cast again, so Telegram has to keep one that the queue could not take.
    if (vote) return !(await intake.submit(vote));

    const sent = message ?? update.edited_message;
    const person = `person ${(sent ?? press ?? update.inline_query)?.from?.id}`;
    const chat = (sent ?? press?.message)?.chat;
    // Reading may ask Telegram or the store, so only one person's updates wait for each other to be read.
    const admitted = reading.run([person], () => admit(update));
    const queued = queueing.run(chat ? [person, `chat ${chat.id}`] : [person], async () => {
      const request = await admitted;
      if (request) await submit(request, press?.id);
    });
    await Promise.all([admitted, queued]);
    return true;
  }

  return {
    receive,
    async drain(): Promise<void> {
      while (sends.size > 0) await Promise.all(sends);
    },
  };
}
