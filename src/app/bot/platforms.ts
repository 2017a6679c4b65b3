import type { PlatformName } from "../../chat/caller.js";
import type { Gateway, Sender } from "../../chat/ports.js";
import { loadCommands } from "../../features/list.js";
import type { WebhookServer } from "../../platforms/http/server.js";
import type { Host } from "./queue-parts.js";

export interface Platform {
  readonly name: PlatformName;
  readonly sender: Sender;
  /** Rejects with a `StartupError`. A gateway's start does this too. */
  checkToken(): Promise<unknown>;
  createGateway(webhooks?: WebhookServer): Gateway;
}

/** The platforms that have a token. The others' libraries are never loaded, which saves their memory. */
export async function loadPlatforms({ settings, log, lifecycle }: Host): Promise<Platform[]> {
  const { discord, telegram, clearsWebhook } = settings;
  const common = { commands: await loadCommands(), log, clearsWebhook, onFatal: lifecycle.fail };
  const platforms: Platform[] = [];
  if (discord) {
    const adapter = await import("../../platforms/discord/index.js");
    const options = { ...discord, ...common };
    platforms.push({
      name: "discord",
      sender: adapter.createDiscordSender(options),
      checkToken: () => adapter.lookUpDiscordAccount(discord),
      createGateway: (webhooks) =>
        webhooks
          ? adapter.createDiscordWebhookGateway(options, webhooks.webhook("discord"))
          : adapter.createDiscordGateway(options),
    });
  }
  if (telegram) {
    const adapter = await import("../../platforms/telegram/index.js");
    const options = { ...telegram, ...common };
    platforms.push({
      name: "telegram",
      sender: adapter.createTelegramSender(options),
      checkToken: () => adapter.lookUpTelegramAccount(telegram),
      createGateway: (webhooks) =>
        webhooks
          ? adapter.createTelegramWebhookGateway(options, webhooks.webhook("telegram"))
          : adapter.createTelegramGateway(options),
    });
  }
  return platforms;
}
