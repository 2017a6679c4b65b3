import { type APIChannel, type APIMessage, MessageFlags, type REST, Routes } from "discord.js";
import { DeliveryError, type Outgoing, type Place, type Sender } from "../../chat/ports.js";
import { sha256 } from "../../queue/jobs.js";
import type { KeyedReply } from "../../reply/reply.js";
import { wordsFor } from "../../reply/words.js";
import { notice } from "../../reply/writer.js";
import type { SenderOptions } from "../adapter.js";
import { renderMessage } from "./render.js";
import { createRest, describeError, failureOf, hasStatus, INTERACTION_ROUTES } from "./rest.js";
import { DEFAULT_FILE_LIMIT_BYTES, DISCORD_ADDRESS, type DiscordAddress } from "./translate.js";

const MAX_NONCE_LENGTH = 25;
const NO_INTERACTION = {
  applicationId: "",
  token: "",
  expiresAtMs: 0,
  userName: "",
  isEphemeral: false,
  fileLimitBytes: 0,
};

/** Edits the deferred response, which is safe to repeat. Once that is out of reach, uses the channel where the bot may. */
export function createSender({ token, apiUrl, log }: SenderOptions): Sender {
  const webhooks = new InteractionWebhooks(createRest(apiUrl, INTERACTION_ROUTES));
  const asBot = createRest(apiUrl);

  async function deliver(outgoing: Outgoing, address: DiscordAddress): Promise<DiscordAddress> {
    const edited = await webhooks.editResponse(address, outgoing.reply);
    if (edited) return { ...address, messageId: edited.id, isInChannel: false, isFollowUp: false };
    if (!outgoing.isFinal || address.isEphemeral || address.mayPost === "nothing") throw expiredError();
    log.info({ requestId: outgoing.requestId }, "the interaction has expired or is gone; answering in its channel");
    // Set each time, because the client forgets its token after any 401.
    const { id } = await sendInChannel(asBot.setToken(token), outgoing, address);
    return { ...address, messageId: id, isInChannel: true, expiresAtMs: 0 };
  }

  async function sendPrivately({ reply }: Outgoing, address: DiscordAddress): Promise<void> {
    // A follow-up would take the place of a response that is still deferred, and be as public as that.
    const mayBeDeferred = !address.messageId || address.isInChannel;
    if (mayBeDeferred && !address.isEphemeral) {
      await webhooks.editResponse(address, notice(wordsFor(reply.language), "discord-private-answer"));
    }
    if (!(await webhooks.followUp(address, reply, MessageFlags.Ephemeral))) throw expiredError();
  }

  async function sendDirectly(outgoing: Outgoing, userId: string): Promise<void> {
    const rest = asBot.setToken(token);
    const { id } = (await rest.post(Routes.userChannels(), { body: { recipient_id: userId } })) as APIChannel;
    const fileLimitBytes = DEFAULT_FILE_LIMIT_BYTES;
    await sendInChannel(rest, outgoing, { ...NO_INTERACTION, channelId: id, mayPost: "files", fileLimitBytes });
  }

  /** A personal command's post, where the bot has no way to the channel but the interaction. */
  async function postAsFollowUp({ reply }: Outgoing, address: DiscordAddress, place: Place): Promise<DiscordAddress> {
    let sent = await (place === "new"
      ? webhooks.followUp(address, reply)
      : webhooks.editResponse(address, reply, address.messageId));
    // It has taken the place of the deferred response, which the answer is yet to overwrite.
    if (place === "new" && (sent?.flags ?? 0) & MessageFlags.Ephemeral) sent = await webhooks.followUp(address, reply);
    if (!sent) throw expiredError();
    return { ...address, messageId: sent.id, isInChannel: false, isFollowUp: true };
  }

  /** Posts go to the channel, where they outlast the token. A bot that may not post there edits its one response. */
  async function post(outgoing: Outgoing, address: DiscordAddress, place: Place): Promise<DiscordAddress> {
    if (typeof place === "object") {
      await (address.token === "" ? sendDirectly(outgoing, place.userId) : sendPrivately(outgoing, address));
      return address;
    }
    // Even if a public post has led to it.
    if (place === "answer" && address.isEphemeral) return deliver(outgoing, address);
    if (address.mayPost !== "nothing" && (place === "new" || address.isInChannel)) {
      const target = { ...address, messageId: place === "new" ? undefined : address.messageId };
      try {
        const { id } = await sendInChannel(asBot.setToken(token), outgoing, target);
        return { ...address, messageId: id, isInChannel: true };
      } catch (error) {
        if (!hasStatus(error, 403)) throw error;
        return post(outgoing, { ...address, mayPost: "nothing" }, place);
      }
    }
    const isFollowUp = place === "new" ? address.isPersonal : address.isFollowUp;
    return isFollowUp ? postAsFollowUp(outgoing, address, place) : deliver(outgoing, address);
  }

  return {
    addressOf: ({ id }): DiscordAddress => ({ ...NO_INTERACTION, channelId: id, mayPost: "text" }),
    async send(outgoing) {
      const address = DISCORD_ADDRESS.parse(outgoing.replaces ?? outgoing.address);
      try {
        // Later steps keep this address, and must not keep a name with it.
        if (outgoing.post) return { ...(await post(outgoing, address, outgoing.post.place)), userName: "" };
        // Before any progress message, only the press of an "edit" button has a message of its own.
        if (outgoing.reply.isAside && address.messageId && !outgoing.replaces) {
          await sendPrivately(outgoing, address);
          return address;
        }
        return await deliver(outgoing, address);
      } catch (error) {
        if (error instanceof DeliveryError) throw error;
        throw new DeliveryError(`Discord: ${describeError(error, token, address.token)}`, failureOf(error));
      }
    },
  };
}

function expiredError(): DeliveryError {
  return new DeliveryError("Discord: the interaction has expired or is gone", { kind: "permanent" });
}

async function sendInChannel(rest: REST, outgoing: Outgoing, address: DiscordAddress): Promise<APIMessage> {
  const { reply, requestId, post } = outgoing;
  const { channelId, messageId } = address;
  const fileLimitBytes = address.mayPost === "files" ? address.fileLimitBytes : 0;
  if (messageId) {
    try {
      const route = Routes.channelMessage(channelId, messageId);
      return (await rest.patch(route, renderMessage(reply, fileLimitBytes))) as APIMessage;
    } catch (error) {
      if (!hasStatus(error, 403, 404)) throw error;
    }
  }
  const late = notice(wordsFor(reply.language), "discord-late-answer", { name: address.userName });
  const blocks = post && post.place !== "answer" ? [] : late.blocks;
  const { body, files } = renderMessage({ ...reply, blocks: [...blocks, ...reply.blocks] }, fileLimitBytes);
  // With the same nonce, a retry after a lost response posts nothing new.
  const nonce = sha256(requestId).slice(0, MAX_NONCE_LENGTH);
  const request = { body: { ...body, nonce, enforce_nonce: true }, files };
  return (await rest.post(Routes.channelMessages(channelId), request)) as APIMessage;
}

/** Writes with an interaction's own token. Each method returns nothing once that token has expired or is refused. */
class InteractionWebhooks {
  /** Discord restricts a bot that goes on using a webhook after a 404. */
  private readonly refusedTokens = new Set<string>();

  constructor(private readonly rest: REST) {}

  editResponse(address: DiscordAddress, reply: KeyedReply, followUpId?: string): Promise<APIMessage | undefined> {
    const route = Routes.webhookMessage(address.applicationId, address.token, followUpId);
    const message = renderMessage(reply, address.fileLimitBytes);
    return this.use(address, () => this.rest.patch(route, { ...message, auth: false }));
  }

  followUp(address: DiscordAddress, reply: KeyedReply, flags?: MessageFlags): Promise<APIMessage | undefined> {
    const { body, files } = renderMessage(reply, address.fileLimitBytes);
    const request = { body: { ...body, flags }, files, auth: false };
    return this.use(address, () => this.rest.post(Routes.webhook(address.applicationId, address.token), request));
  }

  private async use(address: DiscordAddress, request: () => Promise<unknown>): Promise<APIMessage | undefined> {
    const { token, expiresAtMs } = address;
    const lifeMs = expiresAtMs - Date.now();
    if (lifeMs <= 0 || this.refusedTokens.has(token)) return undefined;
    try {
      return (await request()) as APIMessage;
    } catch (error) {
      if (!hasStatus(error, 401, 404)) throw error;
      this.refusedTokens.add(token);
      setTimeout(() => this.refusedTokens.delete(token), lifeMs).unref();
      return undefined;
    }
  }
}
