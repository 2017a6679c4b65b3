import { createPublicKey, type KeyObject, verify } from "node:crypto";
import { setTimeout as delay } from "node:timers/promises";
import {
  type APIGatewayBotInfo,
  type APIInteraction,
  Client,
  Events,
  GatewayCloseCodes,
  GatewayDispatchEvents,
  InteractionResponseType,
  InteractionType,
  Options,
  REST,
  SimpleShardingStrategy,
  Status,
} from "discord.js";
import { type Gateway, type Intake, type Log, StartupError } from "../../chat/ports.js";
import { InFlight } from "../../queue/collections.js";
import { ifSoon, withDeadline } from "../../queue/timers.js";
import { type GatewayOptions, withSafeStart } from "../adapter.js";
import { type HttpAnswer, type HttpCall, HttpRefusal, parseObject, type Webhook } from "../http/server.js";
import { Heartbeats, type ShardManager } from "./heartbeats.js";
import { createReceiver } from "./receiver.js";
import {
  describeError,
  ENDPOINT_IS_SET,
  hasStatus,
  readApplication,
  readGatewayInfo,
  registerCommands,
  setEndpoint,
  setupOptions,
  toStartupError,
} from "./rest.js";
import { downloadAttachment } from "./translate.js";

// Left for the reconnections of a bot that does run.
const RESERVED_SHARE = 0.05;

const START_DEADLINE_MS = 30_000;
// discord.js leaves up to 6.5 s between the logins of two shards.
const SHARD_LOGIN_MS = 7_000;

/**
 * Registers the commands and listens on Discord's WebSocket, with as many shards as Discord advises.
 * discord.js reconnects and resumes by itself.
 */
export function createGateway(settings: GatewayOptions): Gateway {
  const { token, apiUrl, commands, log } = settings;
  const inFlight = new InFlight();
  const stopping = new AbortController();
  const heartbeats = new Heartbeats(stopping.signal);
  let client: Client | undefined;

  /** Resolves if Discord closes a shard for good. */
  function listen(client: Client, intake: Intake): Promise<StartupError> {
    const receive = createReceiver(settings, intake);
    client.ws.on(GatewayDispatchEvents.InteractionCreate, (event: APIInteraction) => inFlight.track(receive(event)));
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

  const isConnected = (): boolean => client?.ws.shards.every(({ status }) => status === Status.Ready) ?? false;
  const gateway = { start, stop, catchUp, isConnected, download: downloadAttachment };
  return withSafeStart(gateway, (error) => toStartupError(error, settings));
}

async function prepare(rest: REST, { commands, clearsWebhook }: GatewayOptions): Promise<APIGatewayBotInfo> {
  const application = await readApplication(rest);
  if (application.interactions_endpoint_url) {
    if (!clearsWebhook) throw new StartupError(ENDPOINT_IS_SET);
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
    rest: setupOptions(apiUrl),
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

// An interaction lives 3 s, so this is all allowance for a wrong clock. The queue ignores a replay within it.
const MAX_CLOCK_GAP_SECONDS = 300;
const ANSWER_WITHIN_MS = 2_000;
const PONG: HttpAnswer = {
  status: 200,
  content: { type: "application/json", text: JSON.stringify({ type: InteractionResponseType.Pong }) },
};

/**
 * Takes interactions over HTTP, in any number of processes, with no WebSocket and so no shards.
 *
 * The receiver acknowledges through the callback route, as it does on the WebSocket, and the call itself gets 202.
 * An acknowledgement in the call's own answer could reach Discord after a worker's edit, which would then fail.
 */
export function createWebhookGateway(settings: GatewayOptions, webhook: Webhook): Gateway {
  const { token, commands, log } = settings;
  const inFlight = new InFlight();
  const stopping = new AbortController();

  function listen(key: KeyObject, intake: Intake): void {
    const receive = createReceiver(settings, intake);
    webhook.handleWith(async (call) => {
      const body = await readSigned(call, key, log);
      const interaction = parseObject(body) as APIInteraction;
      if (interaction.type === InteractionType.Ping) return PONG;
      if (stopping.signal.aborted) return { status: 503 };
      await ifSoon(inFlight.track(receive(interaction)), ANSWER_WITHIN_MS);
      return { status: 202 };
    });
  }

  async function start(intake: Intake): Promise<void> {
    const rest = new REST(setupOptions(settings.apiUrl)).setToken(token);
    const application = await readApplication(rest);
    if (stopping.signal.aborted) return;
    listen(toPublicKey(application.verify_key), intake);
    await registerCommands(rest, application, commands);
    if (application.interactions_endpoint_url !== webhook.url) {
      await setEndpoint(rest, webhook.url).catch((error: unknown) => {
        const args = { url: webhook.url, reason: describeError(error, token) };
        throw hasStatus(error, 400) ? new StartupError("startup-discord-endpoint-refused", args) : error;
      });
    }
    log.info({ bot: application.bot?.username, commands: commands.length }, "taking Discord's interactions by webhook");
  }

  /** Discord keeps nothing back for an endpoint. But a call may be on its way, or in another gateway's hands. */
  async function catchUp(): Promise<void> {
    await delay(ANSWER_WITHIN_MS);
    await Promise.all(inFlight);
    stopping.signal.throwIfAborted();
  }

  async function stop(): Promise<void> {
    stopping.abort();
    webhook.handleWith(undefined);
    await Promise.all(inFlight);
  }

  return withSafeStart(
    { start: (intake) => withDeadline(start(intake), START_DEADLINE_MS), stop, catchUp, download: downloadAttachment },
    (error) => toStartupError(error, settings),
  );
}

/** Refuses a call that Discord has not signed. Discord makes such calls itself, and drops an endpoint that takes one. */
async function readSigned(call: HttpCall, key: KeyObject, log: Log): Promise<Buffer> {
  const signature = call.header("x-signature-ed25519");
  const timestamp = call.header("x-signature-timestamp");
  if (!/^[\da-f]{128}$/i.test(signature) || !/^\d{1,12}$/.test(timestamp)) throw new HttpRefusal(401);
  const body = await call.body();
  const signed = Buffer.concat([Buffer.from(timestamp), body]);
  if (!verify(null, signed, key, Buffer.from(signature, "hex"))) throw new HttpRefusal(401);
  const gapSeconds = Math.round(Date.now() / 1000 - Number(timestamp));
  if (Math.abs(gapSeconds) <= MAX_CLOCK_GAP_SECONDS) return body;
  log.warn({ gapSeconds }, "refused a stale Discord interaction: it is a replay, or this machine's clock is wrong");
  throw new HttpRefusal(401);
}

function toPublicKey(hex: string): KeyObject {
  const x = Buffer.from(hex, "hex").toString("base64url");
  return createPublicKey({ format: "jwk", key: { kty: "OKP", crv: "Ed25519", x } });
}
