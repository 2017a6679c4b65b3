import { createHash, createHmac, timingSafeEqual } from "node:crypto";
import { setTimeout as delay } from "node:timers/promises";
import { GrammyError } from "grammy";
import type { Update } from "grammy/types";
import type { Gateway, Intake } from "../../chat/ports.js";
import { withDeadline } from "../../queue/timers.js";
import { type HttpAnswer, type HttpCall, parseObject, type Webhook } from "../http/server.js";
import { createApi, describeError, START_TIMEOUT_SECONDS, toStartupError } from "./connection.js";
import { downloadDocument } from "./documents.js";
import { prepare, type TelegramGatewayOptions } from "./gateway.js";
import { UPDATE_TYPES } from "./polling.js";
import type { Receiver } from "./receiver.js";

const STOP_DEADLINE_MS = 5_000;
// The most that Telegram allows.
const MAX_CONNECTIONS = 100;
const MAX_SET_ATTEMPTS = 10;
const LOOK_EVERY_MS = 500;
// Telegram goes back to an update that failed within about this time.
const REDELIVERY_MS = 120_000;
const FLOW_MS = 3_000;
const MAX_CATCH_UP_MS = 300_000;

/**
 * Takes updates by webhook, in any number of processes. An update gets its 200 only once it is queued, so after a
 * crash Telegram sends it again. Stopping leaves the webhook set, for the other gateways and for the next start.
 */
export function createTelegramWebhookGateway(options: TelegramGatewayOptions, webhook: Webhook): Gateway {
  const { token, log } = options;
  // Derived from the token, so that all gateways agree on it with no setting.
  const secret = createHmac("sha256", token).update("primewitness webhook").digest("base64url");
  const inFlight = new Set<Promise<unknown>>();
  let running: Receiver | undefined;
  let isStopped = false;

  async function take(call: HttpCall, receiver: Receiver): Promise<HttpAnswer> {
    if (!isSame(call.header("x-telegram-bot-api-secret-token"), secret)) return { status: 401 };
    const update = parseObject(await call.body()) as Update;
    if (!Number.isSafeInteger(update.update_id)) return { status: 400 };
    if (isStopped) return { status: 503 };
    const receiving = receiver.receive(update);
    inFlight.add(receiving);
    try {
      return { status: (await receiving) ? 200 : 503 };
    } catch (error) {
      const fields = { requestId: `tg-${update.update_id}`, reason: describeError(error, options) };
      log.error(fields, "could not take a Telegram update");
      return { status: 500 };
    } finally {
      inFlight.delete(receiving);
    }
  }

  async function start(intake: Intake): Promise<void> {
    const { botInfo, receiver } = await prepare(options, intake);
    if (isStopped) return;
    running = receiver;
    webhook.handleWith((call) => take(call, receiver));
    await setWebhook(options, webhook.url, secret);
    log.info({ botName: botInfo.username }, "taking Telegram's updates by webhook");
  }

  async function stop(): Promise<void> {
    isStopped = true;
    webhook.handleWith(undefined);
    const finished = Promise.allSettled(inFlight).then(() => running?.drain());
    await withDeadline(finished, STOP_DEADLINE_MS).catch(() => {});
  }

  return {
    stop,
    download: (file) => downloadDocument(options, file),
    catchUp: () => untilDelivered(options, () => isStopped),
    start: (intake) =>
      start(intake).catch(async (error: unknown) => {
        await stop();
        throw toStartupError(error, options);
      }),
  };
}

/** Until Telegram holds nothing. A busy bot never sees that, so a steady flow with no recent failure will do. */
async function untilDelivered(options: TelegramGatewayOptions, isStopped: () => boolean): Promise<void> {
  const api = createApi(options, START_TIMEOUT_SECONDS);
  const calledAtMs = performance.now();
  while (!isStopped()) {
    const info = await api.getWebhookInfo().catch(() => undefined);
    if (info) {
      const { pending_update_count: pending, last_error_date: failedAt = 0 } = info;
      const isFlowing = pending < MAX_CONNECTIONS && Date.now() - failedAt * 1000 > REDELIVERY_MS;
      if (pending === 0 || performance.now() - calledAtMs > (isFlowing ? FLOW_MS : MAX_CATCH_UP_MS)) return;
    }
    await delay(LOOK_EVERY_MS);
  }
  throw new Error("the gateway has stopped");
}

/** Waits out a 429, which gateways that start together may cause. */
async function setWebhook(options: TelegramGatewayOptions, url: string, secret: string): Promise<void> {
  const api = createApi(options, START_TIMEOUT_SECONDS);
  const settings = { secret_token: secret, allowed_updates: UPDATE_TYPES, max_connections: MAX_CONNECTIONS };
  for (let attempt = 1; ; attempt++) {
    try {
      await api.setWebhook(url, settings);
      return;
    } catch (error) {
      if (!(error instanceof GrammyError && error.error_code === 429) || attempt === MAX_SET_ATTEMPTS) throw error;
      await delay(((error.parameters.retry_after ?? 1) + Math.random()) * 1000);
    }
  }
}

/** In constant time. Hashing gives both sides one length. */
function isSame(left: string, right: string): boolean {
  const hash = (text: string): Buffer => createHash("sha256").update(text).digest();
  return timingSafeEqual(hash(left), hash(right));
}
