import type { Api } from "grammy";
import type { UserFromGetMe } from "grammy/types";
import pTimeout from "p-timeout";
import type { CommandInfo } from "../../chat/command.js";
import { type Gateway, type Intake, StartupError } from "../../chat/ports.js";
import { LANGUAGES, languageOfLocale } from "../../reply/language.js";
import { wordsFor } from "../../reply/words.js";
import { createApi, describeError, START_TIMEOUT_SECONDS, toStartupError, WEBHOOK_IS_SET } from "./connection.js";
import { downloadDocument } from "./documents.js";
import { Poller } from "./polling.js";
import { createReceiver, type Receiver } from "./receiver.js";
import { createRequestContext } from "./requests.js";
import type { TelegramSenderOptions } from "./sender.js";

const STOP_DEADLINE_MS = 5_000;

export interface TelegramGatewayOptions extends TelegramSenderOptions {
  readonly commands: readonly CommandInfo[];
  /** Removes a webhook that is in the way. Without this, one stops the start. */
  readonly clearsWebhook?: boolean;
  /** Polling has ended after a good start: the token was revoked, or another poller or a webhook has taken over. */
  readonly onFatal?: (error: StartupError) => void;
}

/** Polls for updates. Each is confirmed only after it is queued, so a crash repeats it and loses nothing. */
export function createTelegramGateway(options: TelegramGatewayOptions): Gateway {
  const { log } = options;
  let running: { poller: Poller; receiver: Receiver; polling: Promise<void> } | undefined;
  let isStopped = false;

  async function start(intake: Intake): Promise<void> {
    isStopped = false;
    const { botInfo, receiver } = await prepare(options, intake);
    const api = createApi(options, START_TIMEOUT_SECONDS);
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
    log.info({ botName: botInfo.username }, "Polling Telegram");
  }

  async function stop(): Promise<void> {
    isStopped = true;
    if (!running) return;
    const { poller, receiver, polling } = running;
    running = undefined;
    poller.stop();
    const finished = Promise.allSettled([polling]).then(() => receiver.drain());
    await pTimeout(finished, { milliseconds: STOP_DEADLINE_MS, message: false });
  }

  return {
    stop,
    download: (file) => downloadDocument(options, file),
    isConnected: () => running?.poller.isConnected ?? false,
    catchUp: () => running?.poller.catchUp() ?? Promise.reject(new Error("the gateway is not running")),
    start: (intake) =>
      start(intake).catch(async (error: unknown) => {
        await stop();
        throw toStartupError(error, options);
      }),
  };
}

/** What polling and the webhook share. */
export async function prepare(
  options: TelegramGatewayOptions,
  intake: Intake,
): Promise<{ botInfo: UserFromGetMe; receiver: Receiver }> {
  const { commands, log } = options;
  const api = createApi(options, START_TIMEOUT_SECONDS);
  const botInfo = await api.getMe();
  await registerMenu(api, commands).catch((error: unknown) => {
    log.warn({ reason: describeError(error, options) }, "Could not update Telegram's command menu");
  });
  const context = createRequestContext(options, botInfo.username, intake);
  return { botInfo, receiver: createReceiver(options, context, intake) };
}

/** Sets the command menu in each language. The default language's also serves everyone whose own we lack. */
async function registerMenu(api: Api, commands: readonly CommandInfo[]): Promise<void> {
  await Promise.all(
    LANGUAGES.map((language) => {
      const words = wordsFor(language);
      const menu = commands.map(({ name }) => ({ command: name, description: words.plain(`command-${name}`) }));
      return api.setMyCommands(menu, language === languageOfLocale(undefined) ? {} : { language_code: language });
    }),
  );
}
