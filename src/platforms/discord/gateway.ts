import { setTimeout as delay } from "node:timers/promises";
import {
  type APIGatewayBotInfo,
  type APIInteraction,
  Client,
  Events,
  GatewayCloseCodes,
  GatewayDispatchEvents,
  Options,
  type REST,
  SimpleShardingStrategy,
  Status,
} from "discord.js";
import { type Gateway, type Intake, StartupError } from "../../chat/ports.js";
import { withDeadline } from "../../queue/timers.js";
import { readApplication, readGatewayInfo, registerCommands, setEndpoint } from "./account.js";
import { Heartbeats, type ShardManager } from "./heartbeats.js";
import { createReceiver, type ReceiverSettings } from "./receiver.js";
import { apiOption, describeError, toStartupError } from "./rest.js";
import { downloadAttachment } from "./translate.js";

// Left for the reconnections of a bot that does run.
const RESERVED_SHARE = 0.05;

export const START_DEADLINE_MS = 30_000;
// discord.js leaves up to 6.5 s between the logins of two shards.
const SHARD_LOGIN_MS = 7_000;

interface DiscordGatewaySettings extends ReceiverSettings {
  /** Clears an Interactions Endpoint URL that is in the way. Without this, one stops the start. */
  readonly clearsWebhook?: boolean;
  /** Discord has closed the connection for good after a good start, as when the token is reset. */
  readonly onFatal?: (error: StartupError) => void;
}

/**
 * Registers the commands and listens on Discord's WebSocket, with as many shards as Discord advises.
 * discord.js reconnects and resumes by itself.
 */
export function createDiscordGateway(settings: DiscordGatewaySettings): Gateway {
  const { token, apiUrl, commands, log } = settings;
  const inFlight = new Set<Promise<void>>();
  const stopping = new AbortController();
  const heartbeats = new Heartbeats(stopping.signal);
  let client: Client | undefined;

  /** Resolves if Discord closes a shard for good. */
  function listen(client: Client, intake: Intake): Promise<StartupError> {
    const receive = createReceiver(settings, intake);
    client.ws.on(GatewayDispatchEvents.InteractionCreate, (interaction: APIInteraction) => {
      const handling = receive(interaction).finally(() => inFlight.delete(handling));
      inFlight.add(handling);
    });
    const warn = (error: Error): void => log.warn({ reason: describeError(error, token) }, "Discord's gateway failed");
    client.on(Events.Error, warn).on(Events.ShardError, warn);
    client.on(Events.ShardResume, (shard) => log.info({ shard }, "resumed the connection to Discord"));
    return new Promise((resolve) => {
      client.on(Events.ShardDisconnect, ({ code }, shard) => {
        if (stopping.signal.aborted) return;
        log.error({ shard, code }, "Discord has closed the connection for good");
        const isToken = code === GatewayCloseCodes.AuthenticationFailed;
        resolve(new StartupError(isToken ? "startup-discord-token" : "startup-discord-closed", { code: String(code) }));
      });
    });
  }

  /** It logs in last, so that a start that fails for another reason costs none of the day's logins. */
  async function start(intake: Intake): Promise<void> {
    client = createClient(apiUrl, heartbeats, stopping.signal);
    const closed = listen(client, intake);
    const info = await withDeadline(prepare(client.rest.setToken(token), settings), START_DEADLINE_MS);
    const waitMs = loginWaitMs(info);
    if (waitMs > 0) {
      const fields = { loginsLeft: info.session_start_limit.remaining, seconds: Math.ceil(waitMs / 1000) };
      log.warn(fields, "this bot has logged in to Discord too often today; waiting");
      await delay(waitMs, undefined, { signal: stopping.signal }).catch(() => {});
    }
    if (stopping.signal.aborted) return;
    const refused = closed.then((error) => Promise.reject(error));
    await withDeadline(Promise.race([client.login(token), refused]), START_DEADLINE_MS + info.shards * SHARD_LOGIN_MS);
    void closed.then(settings.onFatal);
    log.info({ bot: client.user?.username, commands: commands.length, shards: info.shards }, "connected to Discord");
  }

  async function catchUp(): Promise<void> {
    await heartbeats.roundTrip();
    await Promise.all(inFlight);
  }

  async function stop(): Promise<void> {
    stopping.abort();
    client?.ws.removeAllListeners(GatewayDispatchEvents.InteractionCreate);
    await Promise.all([client?.destroy(), ...inFlight]);
  }

  return {
    stop,
    catchUp,
    download: downloadAttachment,
    isConnected: () => client?.ws.shards.every(({ status }) => status === Status.Ready) ?? false,
    start: (intake) =>
      start(intake).catch(async (error: unknown) => {
        await stop();
        throw toStartupError(error, settings);
      }),
  };
}

async function prepare(rest: REST, { commands, clearsWebhook }: DiscordGatewaySettings): Promise<APIGatewayBotInfo> {
  const application = await readApplication(rest);
  if (application.interactions_endpoint_url) {
    if (!clearsWebhook) throw new StartupError("startup-discord-endpoint-set");
    await setEndpoint(rest, null);
  }
  await registerCommands(rest, application, commands);
  return readGatewayInfo(rest);
}

/** A gateway client that asks for no intent and caches nothing: an interaction carries all that is needed. */
function createClient(apiUrl: string | undefined, heartbeats: Heartbeats, stopped: AbortSignal): Client {
  return new Client({
    intents: [],
    makeCache: Options.cacheWithLimits({ UserManager: 0, GuildMemberManager: 0, MessageManager: 0 }),
    shards: "auto",
    rest: { ...apiOption(apiUrl), retries: 1, timeout: 10_000 },
    ws: {
      buildStrategy(manager) {
        reconnectUntil(stopped, manager);
        heartbeats.watch(manager);
        return new SimpleShardingStrategy(manager);
      },
    },
  });
}

/**
 * A client that is destroyed between two attempts to reconnect goes on trying, and keeps the process alive.
 * Each attempt first awaits the stored session, so that is where it is held for good.
 */
function reconnectUntil(stopped: AbortSignal, { options }: ShardManager): void {
  const { retrieveSessionInfo } = options;
  options.retrieveSessionInfo = (shard) => (stopped.aborted ? new Promise(() => {}) : retrieveSessionInfo(shard));
}

/**
 * How long to wait before logging in. Discord resets the token of a bot that uses up its logins for the day, 1,000 as
 * a rule, and a process that fails and restarts would do so in hours. So once half are gone, the rest are spread over
 * the time that is left. The count is Discord's own, so it holds across processes and machines.
 */
export function loginWaitMs({ shards, session_start_limit: limit }: APIGatewayBotInfo): number {
  const { total, remaining, reset_after: resetAfterMs } = limit;
  if (remaining - shards >= total / 2) return 0;
  const startsLeft = Math.floor((remaining - total * RESERVED_SHARE) / shards);
  return Math.ceil(resetAfterMs / Math.max(startsLeft, 1));
}
