import { createHash, createHmac, timingSafeEqual } from "node:crypto";
import { setTimeout as delay } from "node:timers/promises";
import { type Api, GrammyError } from "grammy";
import type { Update } from "grammy/types";
import pTimeout from "p-timeout";
import type { CommandInfo } from "../../chat/command.js";
import { type Gateway, type Intake, StartupError } from "../../chat/ports.js";
import { isInShortMenu } from "../../features/list.js";
import { InFlight } from "../../queue/collections.js";
import { ifSoon, withDeadline } from "../../queue/timers.js";
import { LANGUAGES, languageOfLocale } from "../../reply/language.js";
import { wordsFor } from "../../reply/words.js";
import { type GatewayOptions, withSafeStart } from "../adapter.js";
import { type HttpAnswer, type HttpCall, parseObject, type Webhook } from "../http/server.js";
import {
  createApi,
  describeError,
  downloadDocument,
  START_TIMEOUT_SECONDS,
  toStartupError,
  WEBHOOK_IS_SET,
} from "./connection.js";
import { Poller, UPDATE_TYPES } from "./polling.js";
import { createReceiver, type Receiver } from "./receiver.js";
import { createRequestContext } from "./requests.js";

const STOP_DEADLINE_MS = 5_000;

/** Polls for updates. Each is confirmed only after it is queued, so a crash repeats it and loses nothing. */
export function createGateway(options: GatewayOptions): Gateway {
  const { log } = options;
  let running: { poller: Poller; receiver: Receiver; polling: Promise<void> } | undefined;
  let isStopped = false;

  async function start(intake: Intake): Promise<void> {
    isStopped = false;
    const { botName, receiver } = await prepare(options, intake);
    const api = createApi(options);
    if (options.clearsWebhook) await api.deleteWebhook();
    else if ((await api.getWebhookInfo()).url) throw new StartupError(WEBHOOK_IS_SET);
    if (isStopped) return;
    const poller = new Poller(options, (update) =>
      receiver.receive(update).catch((error: unknown) => {
        log.error({ updateId: update.update_id, reason: describeError(error, options) }, "Lost a Telegram update");
        return true;
      }),
    );
    let onFirstPoll = (): void => {};
    const firstPoll = new Promise<void>((resolve) => {
      onFirstPoll = resolve;
    });
    const polling = poller.run(onFirstPoll);
    running = { poller, receiver, polling };
    await pTimeout(Promise.race([firstPoll, polling]), {
      milliseconds: START_TIMEOUT_SECONDS * 1000,
      message: "getUpdates gave no answer",
    });
    polling.catch((error: unknown) => {
      const fatal = toStartupError(error, options);
      log.error({ reason: fatal.message }, "Stopped polling Telegram");
      options.onFatal?.(fatal);
    });
    log.info({ botName }, "Polling Telegram");
  }

  async function stop(): Promise<void> {
    isStopped = true;
    if (!running) return;
    const { poller, receiver, polling } = running;
    running = undefined;
    poller.stop();
    const finished = Promise.allSettled([polling]).then(() => receiver.drain());
    await ifSoon(finished, STOP_DEADLINE_MS);
  }

  const isConnected = (): boolean => running?.poller.isConnected ?? false;
  const catchUp = (): Promise<void> =>
    running?.poller.catchUp() ?? Promise.reject(new Error("the gateway is not running"));
  return gatewayOf(options, { start, stop, catchUp, isConnected });
}

function gatewayOf(options: GatewayOptions, parts: Gateway): Gateway {
  const gateway: Gateway = { ...parts, download: (file) => downloadDocument(options, file) };
  return withSafeStart(gateway, (error) => toStartupError(error, options));
}

/** What polling and the webhook do first. */
async function prepare(options: GatewayOptions, intake: Intake): Promise<{ botName: string; receiver: Receiver }> {
  const { commands, log } = options;
  const api = createApi(options);
  const { username: botName } = await api.getMe();
  await registerMenu(api, commands).catch((error: unknown) => {
    log.warn({ reason: describeError(error, options) }, "Could not update Telegram's command menu");
  });
  const context = createRequestContext(options, botName, intake);
  return { botName, receiver: createReceiver(options, context, intake) };
}

/** Sets the command menu in each language. The default language's also serves everyone whose own we lack. */
async function registerMenu(api: Api, commands: readonly CommandInfo[]): Promise<void> {
  await Promise.all(
    LANGUAGES.map((language) => {
      const words = wordsFor(language);
      const menu = commands
        .filter(({ name }) => isInShortMenu(name))
        .map(({ name }) => ({ command: name, description: words.plain(`command-${name}`) }));
      return api.setMyCommands(menu, language === languageOfLocale(undefined) ? {} : { language_code: language });
    }),
  );
}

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
export function createWebhookGateway(options: GatewayOptions, webhook: Webhook): Gateway {
  const { token, log } = options;
  // Derived from the token, so that all gateways agree on it with no setting.
  const secret = createHmac("sha256", token).update("primewitness webhook").digest("base64url");
  const inFlight = new InFlight();
  let running: Receiver | undefined;
  let isStopped = false;

  async function take(call: HttpCall, receiver: Receiver): Promise<HttpAnswer> {
    if (!isSame(call.header("x-telegram-bot-api-secret-token"), secret)) return { status: 401 };
    const update = parseObject(await call.body()) as Update;
    if (!Number.isSafeInteger(update.update_id)) return { status: 400 };
    if (isStopped) return { status: 503 };
    try {
      return { status: (await inFlight.track(receiver.receive(update))) ? 200 : 503 };
    } catch (error) {
      const fields = { requestId: `tg-${update.update_id}`, reason: describeError(error, options) };
      log.error(fields, "could not take a Telegram update");
      return { status: 500 };
    }
  }

  async function start(intake: Intake): Promise<void> {
    const { botName, receiver } = await prepare(options, intake);
    if (isStopped) return;
    running = receiver;
    webhook.handleWith((call) => take(call, receiver));
    await setWebhook(options, webhook.url, secret);
    log.info({ botName }, "taking Telegram's updates by webhook");
  }

  async function stop(): Promise<void> {
    isStopped = true;
    webhook.handleWith(undefined);
    const finished = Promise.allSettled(inFlight).then(() => running?.drain());
    await withDeadline(finished, STOP_DEADLINE_MS).catch(() => {});
  }

  return gatewayOf(options, { start, stop, catchUp: () => untilDelivered(options, () => isStopped) });
}

/** Until Telegram holds nothing. A busy bot never sees that, so a steady flow with no recent failure will do. */
async function untilDelivered(options: GatewayOptions, isStopped: () => boolean): Promise<void> {
  const api = createApi(options);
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
async function setWebhook(options: GatewayOptions, url: string, secret: string): Promise<void> {
  const api = createApi(options);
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
