import { verifyEndpoint } from "./endpoint.js";
import { demand, Refusal } from "./refusal.js";
import { applyToMessage, checkChoices, checkCommands, checkModal } from "./rules.js";
import { EPHEMERAL, TOKEN_LIFE_MS } from "./world.js";

export const DEFAULT_SIZE_LIMIT = 10 * 2 ** 20;

const WEBHOOK = "/webhooks/{webhook_id}/{webhook_token}";
const BY_INTERACTION = { isOpen: true, faults: "send" };
const BLANK = { content: "", components: [], files: [] };
/** View Channels, Send Messages, Attach Files, and Send Messages in Threads. */
const INSTALL_WITH_BOT = {
  scopes: ["applications.commands", "bot"],
  permissions: String(2 ** 10 + 2 ** 11 + 2 ** 15 + 2 ** 38),
};
const [REPLY, DEFERRED_REPLY, DEFERRED_UPDATE, UPDATE, SUGGESTIONS, MODAL] = [4, 5, 6, 7, 8, 9];
/** By the interaction's type: a command, a button, autocomplete, a command's submitted modal. */
const CALLBACKS = {
  2: [REPLY, DEFERRED_REPLY, MODAL],
  3: [REPLY, DEFERRED_REPLY, DEFERRED_UPDATE, UPDATE, MODAL],
  4: [SUGGESTIONS],
  5: [REPLY, DEFERRED_REPLY],
};

/** Paths are spelt as in the OpenAPI file. An open route takes an interaction's token in place of the bot's. */
export const ROUTES = [
  { method: "GET", path: "/gateway/bot", handle: describeGateway },
  { method: "GET", path: "/applications/@me", handle: describeApplication },
  { method: "PATCH", path: "/applications/@me", handle: editApplication },
  { method: "PUT", path: "/applications/{application_id}/commands", faults: "register", handle: register },
  {
    method: "POST",
    path: "/interactions/{interaction_id}/{interaction_token}/callback",
    isOpen: true,
    faults: "acknowledge",
    handle: acknowledge,
  },
  { method: "POST", path: WEBHOOK, ...BY_INTERACTION, handle: followUp },
  { method: "PATCH", path: `${WEBHOOK}/messages/@original`, ...BY_INTERACTION, handle: editResponse },
  { method: "PATCH", path: `${WEBHOOK}/messages/{message_id}`, ...BY_INTERACTION, handle: editResponse },
  { method: "POST", path: "/channels/{channel_id}/messages", faults: "send", handle: post },
  { method: "PATCH", path: "/channels/{channel_id}/messages/{message_id}", faults: "send", handle: editPost },
  { method: "POST", path: "/users/@me/channels", handle: openPrivateChat },
  { method: "GET", path: "/guilds/{guild_id}", faults: "lookup", handle: describeGuild },
  { method: "GET", path: "/guilds/{guild_id}/members/{user_id}", faults: "lookup", handle: describeMember },
];

function describeGateway(world) {
  const { shards, logins } = world.settings;
  const limit = { total: 1000, remaining: 1000, reset_after: 0, max_concurrency: shards, ...logins };
  return { url: world.gatewayUrl, shards, session_start_limit: limit };
}

function describeApplication(world) {
  return {
    id: world.applicationId,
    bot: world.bot,
    verify_key: Buffer.from(world.keys.publicKey.export({ format: "jwk" }).x, "base64url").toString("hex"),
    bot_require_code_grant: false,
    integration_types_config: { 0: { oauth2_install_params: INSTALL_WITH_BOT }, 1: {} },
    interactions_endpoint_url: world.settings.interactionsEndpointUrl,
    ...world.settings.application,
  };
}

async function editApplication(world, { body: { interactions_endpoint_url: url } }) {
  if (url) await verifyEndpoint(world, url);
  world.settings.interactionsEndpointUrl = url;
  world.notify();
  return describeApplication(world);
}

function register(world, { application_id, body }) {
  if (application_id !== world.applicationId) throw new Refusal(403, 50001, "Missing Access");
  checkCommands(body);
  const supported = describeApplication(world).integration_types_config;
  for (const type of body.flatMap((command) => command.integration_types ?? [])) {
    demand(type in supported, `the application does not support integration type ${type}`);
  }
  world.commands = body.map((command) => ({ ...command, id: world.snowflake() }));
  world.notify();
  return world.commands;
}

function acknowledge(world, { interaction_id, interaction_token, body: { type, data = {} }, uploads }) {
  const interaction = world.interactions.get(interaction_token);
  if (interaction?.event.id !== interaction_id) throw new Refusal(404, 10062, "Unknown interaction");
  if (interaction.acknowledgement) {
    const isViolation = interaction.replays-- <= 0;
    throw new Refusal(400, 40060, "Interaction has already been acknowledged", { isViolation });
  }
  if (interaction.hasLapsed) throw new Refusal(404, 10062, "Unknown interaction", { isViolation: false });
  if (Date.now() - interaction.sentAtMs > world.settings.acknowledgeWithinMs) {
    throw new Refusal(404, 10062, "Unknown interaction: the acknowledgement is late");
  }
  demand(CALLBACKS[interaction.event.type].includes(type), `callback type ${type} does not suit this interaction`);
  if (type === SUGGESTIONS) checkChoices(data.choices, interaction.event.data.options[0].type);
  if (type === MODAL) checkModal(data);
  const isUpdate = type === DEFERRED_UPDATE || type === UPDATE;
  const hasContent = type === REPLY || type === UPDATE;
  const version = hasContent && apply(world, isUpdate ? interaction.source : BLANK, data, uploads, interaction);
  const isEphemeral = Boolean(data.flags & EPHEMERAL);
  if (type !== SUGGESTIONS && type !== MODAL) {
    interaction.original = isUpdate ? interaction.source : world.createMessage(interaction.channel, { isEphemeral });
    interaction.original.audience.add(interaction);
  }
  interaction.acknowledgement = { type, isEphemeral, choices: data.choices, ...(type === MODAL && { modal: data }) };
  if (version) world.publish(interaction.original, version);
  world.notify(interaction);
}

function editResponse(world, request) {
  const interaction = interactionOf(world, request);
  const message = request.message_id ? world.messages.get(request.message_id) : interaction.original;
  if (!message?.audience.has(interaction)) throw new Refusal(404, 10008, "Unknown Message");
  return publish(world, message, apply(world, message, request.body, request.uploads, interaction));
}

function followUp(world, request) {
  const interaction = interactionOf(world, request);
  // The first follow-up to a deferred reply takes its place, and is as public as the deferral was.
  if (!interaction.original.view) return editResponse(world, request);
  if (interaction.isUserInstall && ++interaction.followUps > 5) throw new Refusal(400, 40094, "Too many follow-ups");
  const version = apply(world, BLANK, request.body, request.uploads, interaction);
  const isEphemeral = Boolean(request.body.flags & EPHEMERAL);
  return publish(world, world.createMessage(interaction.channel, { isEphemeral, audience: [interaction] }), version);
}

function post(world, { channel_id, body, uploads }) {
  const channel = channelOf(world, channel_id);
  // The channel opens all the same.
  if (world.closedDms.has(channel.recipientId)) {
    throw new Refusal(403, 50007, "Cannot send messages to this user", { isViolation: false });
  }
  demand(!(body.flags & EPHEMERAL), "a channel message cannot be ephemeral");
  const version = apply(world, BLANK, body, uploads);
  if (body.enforce_nonce && channel.nonces.has(body.nonce)) return world.toApiMessage(channel.nonces.get(body.nonce));
  // A post names no interaction. It is taken as the answer to the oldest one here that expired without any.
  const message = world.createMessage(channel, { audience: channel.expired?.splice(0, 1) });
  channel.nonces.set(body.nonce, message);
  return publish(world, message, version);
}

function editPost(world, { channel_id, message_id, body, uploads }) {
  const channel = channelOf(world, channel_id);
  const message = world.messages.get(message_id);
  if (message?.channel !== channel || message.isEphemeral) throw new Refusal(404, 10008, "Unknown Message");
  channel.expired = channel.expired?.filter((interaction) => !message.audience.has(interaction));
  return publish(world, message, apply(world, message, body, uploads));
}

function openPrivateChat(world, { body }) {
  return { id: world.privateChat(body.recipient_id).id, type: 1, recipients: [{ id: body.recipient_id }] };
}

function describeGuild(world, request) {
  const guild = guildOf(world, request);
  return { id: guild.id, owner_id: guild.ownerId, roles: guild.apiRoles() };
}

function describeMember(world, request) {
  const guild = guildOf(world, request);
  if (!guild.members.has(request.user_id)) throw new Refusal(404, 10007, "Unknown Member", { isViolation: false });
  return guild.toApiMember(request.user_id);
}

function guildOf(world, { guild_id }) {
  const guild = world.guilds.get(guild_id);
  if (!guild?.hasBot) throw new Refusal(404, 10004, "Unknown Guild", { isViolation: !guild });
  return guild;
}

function interactionOf(world, { webhook_id, webhook_token }) {
  const interaction = world.interactions.get(webhook_token);
  if (webhook_id !== world.applicationId || !interaction) throw new Refusal(401, 50027, "Invalid Webhook Token");
  if (!interaction.original) throw new Refusal(404, 10015, "Unknown Webhook: not acknowledged");
  if (interaction.isExpired || Date.now() - interaction.sentAtMs > TOKEN_LIFE_MS) {
    throw new Refusal(401, 50027, "Invalid Webhook Token", { isViolation: false });
  }
  return interaction;
}

function channelOf(world, id) {
  const channel = world.channels.get(id);
  if (!channel) throw new Refusal(404, 10003, "Unknown Channel");
  const isViolation = !channel.hadBot;
  if (!channel.mayPost) throw new Refusal(403, 50001, "Missing Access", { isViolation });
  return channel;
}

function apply(world, message, body, uploads, interaction) {
  const sizeLimit = interaction?.event.attachment_size_limit ?? DEFAULT_SIZE_LIMIT;
  return applyToMessage(message, body, uploads, { sizeLimit, newId: () => world.snowflake() });
}

function publish(world, message, version) {
  world.publish(message, version);
  return world.toApiMessage(message);
}
