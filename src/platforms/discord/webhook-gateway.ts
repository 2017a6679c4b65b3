import { createPublicKey, type KeyObject, verify } from "node:crypto";
import { setTimeout as delay } from "node:timers/promises";
import { type APIInteraction, InteractionResponseType, InteractionType } from "discord.js";
import pTimeout from "p-timeout";
import { type Gateway, type Intake, StartupError } from "../../chat/ports.js";
import { withDeadline } from "../../queue/timers.js";
import { type HttpAnswer, type HttpCall, HttpRefusal, parseObject, type Webhook } from "../http/server.js";
import { createSetupRest, readApplication, registerCommands, setEndpoint } from "./account.js";
import { START_DEADLINE_MS } from "./gateway.js";
import { createReceiver, type ReceiverSettings } from "./receiver.js";
import { describeError, hasStatus, toStartupError } from "./rest.js";
import { downloadAttachment } from "./translate.js";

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
export function createDiscordWebhookGateway(settings: ReceiverSettings, webhook: Webhook): Gateway {
  const { token, commands, log } = settings;
  const inFlight = new Set<Promise<void>>();
  const stopping = new AbortController();

  function listen(key: KeyObject, intake: Intake): void {
    const receive = createReceiver(settings, intake);
    webhook.handleWith(async (call) => {
      const { body, sentAtSeconds } = await readSigned(call, key);
      const gapSeconds = Math.round(Date.now() / 1000 - sentAtSeconds);
      if (Math.abs(gapSeconds) > MAX_CLOCK_GAP_SECONDS) {
        log.warn(
          { gapSeconds },
          "refused a stale Discord interaction: it is a replay, or this machine's clock is wrong",
        );
        return { status: 401 };
      }
      const interaction = parseObject(body) as APIInteraction;
      if (interaction.type === InteractionType.Ping) return PONG;
      if (stopping.signal.aborted) return { status: 503 };
      const handling = receive(interaction).finally(() => inFlight.delete(handling));
      inFlight.add(handling);
      await pTimeout(handling, { milliseconds: ANSWER_WITHIN_MS, message: false });
      return { status: 202 };
    });
  }

  async function start(intake: Intake): Promise<void> {
    const rest = createSetupRest(settings);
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

  return {
    stop,
    catchUp,
    download: downloadAttachment,
    start: (intake) =>
      withDeadline(start(intake), START_DEADLINE_MS).catch(async (error: unknown) => {
        await stop();
        throw toStartupError(error, settings);
      }),
  };
}

/** Refuses a call that Discord has not signed. Discord makes such calls itself, and drops an endpoint that takes one. */
async function readSigned(call: HttpCall, key: KeyObject): Promise<{ body: Buffer; sentAtSeconds: number }> {
  const signature = call.header("x-signature-ed25519");
  const timestamp = call.header("x-signature-timestamp");
  if (!/^[\da-f]{128}$/i.test(signature) || !/^\d{1,12}$/.test(timestamp)) throw new HttpRefusal(401);
  const body = await call.body();
  const signed = Buffer.concat([Buffer.from(timestamp), body]);
  if (!verify(null, signed, key, Buffer.from(signature, "hex"))) throw new HttpRefusal(401);
  return { body, sentAtSeconds: Number(timestamp) };
}

function toPublicKey(hex: string): KeyObject {
  const x = Buffer.from(hex, "hex").toString("base64url");
  return createPublicKey({ format: "jwk", key: { kty: "OKP", crv: "Ed25519", x } });
}
