import {
  type APIChatInputApplicationCommandInteraction,
  type APIMessageComponentInteraction,
  type APIModalSubmitInteraction,
  ApplicationCommandOptionType,
  ApplicationIntegrationType,
  ChannelType,
  InteractionContextType,
  InteractionType,
  MessageFlags,
  PermissionFlagsBits,
  PermissionsBitField,
  SnowflakeUtil,
} from "discord.js";
import * as z from "zod";
import { type CommandInfo, takesPerson } from "../../chat/command.js";
import type { Address, IncomingRequest, RequestInput } from "../../chat/request.js";
import { type Attachment, maxBytesOf } from "../../input/attachment.js";
import { modeOfKey } from "../../queue/jobs.js";
import type { ButtonMode } from "../../reply/reply.js";
import { download } from "../http/download.js";
import { inputOfForm } from "./forms.js";
import { mentionsIn } from "./mentions.js";
import { keyOfCustomId } from "./render.js";

/** Where an answer goes. It travels in job payloads, and its token is a secret. */
export const DISCORD_ADDRESS = z.object({
  applicationId: z.string(),
  token: z.string(),
  expiresAtMs: z.number(),
  channelId: z.string(),
  /** The message to edit, once its id is known. */
  messageId: z.string().optional(),
  /** That message is the bot's own post in the channel, which no interaction's token can edit. */
  isInChannel: z.boolean().optional(),
  /** That message is a public follow-up to an ephemeral response. */
  isFollowUp: z.boolean().optional(),
  userName: z.string(),
  isEphemeral: z.boolean(),
  /** The response is a personal command's, and so cannot stand in for a post. */
  isPersonal: z.boolean().optional(),
  fileLimitBytes: z.number(),
  /** What the bot may post in the channel by its own token, once the interaction's has expired. */
  mayPost: z.enum(["nothing", "text", "files"]),
});

export type DiscordAddress = z.infer<typeof DISCORD_ADDRESS>;

export type RequestInteraction =
  | APIChatInputApplicationCommandInteraction
  | APIMessageComponentInteraction
  | (APIModalSubmitInteraction & Pick<APIMessageComponentInteraction, "channel">);

export interface DiscordRequest extends IncomingRequest {
  readonly address: DiscordAddress;
}

const TOKEN_LIFE_MS = 15 * 60_000;
export const DEFAULT_FILE_LIMIT_BYTES = 10 * 2 ** 20;
const NOT_TEXT = [ApplicationCommandOptionType.Attachment, ApplicationCommandOptionType.Mentionable];
const THREADS = [ChannelType.PublicThread, ChannelType.PrivateThread, ChannelType.AnnouncementThread];

/** It reads Discord's own payload, in which a channel or a server is never missing for want of a cache. */
export function toRequest(interaction: RequestInteraction, commands: readonly CommandInfo[]): DiscordRequest {
  const { member, channel, message } = interaction;
  const user = member?.user ?? interaction.user;
  if (!user) throw new TypeError("an interaction came with no user");
  const name = member?.nick ?? user.global_name ?? user.username;
  const input = inputOf(interaction, commands);
  const mode = modeOf(input);
  // What a button under a private message shows is private too.
  const isUnderEphemeral = ((message?.flags ?? 0) & MessageFlags.Ephemeral) !== 0;
  const mayPost = postingRights(interaction);
  const expiresAtMs = Date.now() + TOKEN_LIFE_MS;
  // A DM between people has no `member` either, and nobody manages it.
  const isOwnChat = interaction.context === InteractionContextType.BotDM;
  const isAdmin = member ? allows(member.permissions, PermissionFlagsBits.ManageGuild) : isOwnChat;
  const command = input.kind === "command" ? commands.find((known) => known.name === input.name) : undefined;
  // In the bot's own chat nobody else reads, and an ephemeral answer would only vanish.
  const isPersonal = !isOwnChat && command?.isPersonal;
  const isEphemeral = isPersonal || mode === "toast" || input.kind === "form" || isUnderEphemeral;
  return {
    id: `dc-${interaction.id}`,
    platform: "discord",
    user: { id: user.id, name, isAdmin, roleIds: member?.roles },
    chat: { id: channel.id, kind: isOwnChat ? "private" : "group" },
    serverId: interaction.guild_id,
    ...(isEphemeral && !isOwnChat && { isUnseen: true }),
    ...(mayPost === "nothing" && { guest: { untilMs: expiresAtMs, isHidden: isForcedEphemeral(interaction) } }),
    input,
    file: fileOf(interaction, command),
    sentAtMs: SnowflakeUtil.timestampFrom(interaction.id),
    locale: interaction.locale,
    address: {
      applicationId: interaction.application_id,
      token: interaction.token,
      expiresAtMs,
      channelId: channel.id,
      messageId: mode === "edit" ? message?.id : undefined,
      userName: name,
      isEphemeral,
      ...(isPersonal && { isPersonal }),
      fileLimitBytes: interaction.attachment_size_limit ?? DEFAULT_FILE_LIMIT_BYTES,
      mayPost,
    },
  };
}

export function modeOf(input: RequestInput): ButtonMode {
  return input.kind === "button" ? modeOfKey(input.key) : "new";
}

function inputOf(interaction: RequestInteraction, commands: readonly CommandInfo[]): RequestInput {
  if (interaction.type === InteractionType.MessageComponent) {
    return { kind: "button", key: keyOfCustomId(interaction.data.custom_id) };
  }
  if (interaction.type === InteractionType.ModalSubmit) return inputOfForm(interaction.data);
  const { name, options = [] } = interaction.data;
  const command = commands.find((known) => known.name === name);
  const argument = command?.argument?.name;
  const values = options.flatMap((option) =>
    "value" in option && !NOT_TEXT.includes(option.type) ? [[option.name, String(option.value)] as const] : [],
  );
  const text = values.find(([option]) => option === argument)?.[1] ?? "";
  const named = values.filter(([option]) => option !== argument);
  const mentions = command && takesPerson(command) ? mentionsIn(interaction.data, text) : undefined;
  return { kind: "command", name, text, mentions, ...(named.length > 0 && { options: Object.fromEntries(named) }) };
}

function postingRights(interaction: RequestInteraction): DiscordAddress["mayPost"] {
  if (interaction.context === InteractionContextType.BotDM) return "files";
  const { ViewChannel, SendMessages, SendMessagesInThreads, AttachFiles } = PermissionFlagsBits;
  const send = THREADS.includes(interaction.channel.type) ? SendMessagesInThreads : SendMessages;
  if (!isMember(interaction) || !allows(interaction.app_permissions, ViewChannel | send)) return "nothing";
  return allows(interaction.app_permissions, AttachFiles) ? "files" : "text";
}

function isMember({ guild_id, authorizing_integration_owners: owners }: RequestInteraction): boolean {
  return guild_id !== undefined && owners[ApplicationIntegrationType.GuildInstall] === guild_id;
}

/** A server can keep the replies of apps that it has not installed to whoever used them. */
function isForcedEphemeral(interaction: RequestInteraction): boolean {
  const { member } = interaction;
  return !!member && !isMember(interaction) && !allows(member.permissions, PermissionFlagsBits.UseExternalApps);
}

/** An administrator has every permission. */
function allows(permissions: string, wanted: bigint): boolean {
  return new PermissionsBitField(BigInt(permissions)).has(wanted);
}

const FILE = z.object({
  url: z.string(),
  sizeBytes: z.number(),
  tableName: z.string().optional(),
  isCertificate: z.boolean().optional(),
});

/** What a request keeps of its file until that is downloaded. Only a command with a file option can be given one. */
function fileOf(interaction: RequestInteraction, command?: CommandInfo): z.infer<typeof FILE> | undefined {
  if (interaction.type !== InteractionType.ApplicationCommand) return undefined;
  const [file] = Object.values(interaction.data.resolved?.attachments ?? {});
  return (
    file && {
      url: file.url,
      sizeBytes: file.size,
      tableName: command?.readsTable ? file.filename : undefined,
      isCertificate: command?.readsCertificate,
    }
  );
}

export async function downloadAttachment(file: Address): Promise<Attachment> {
  const { url, sizeBytes, ...use } = FILE.parse(file);
  return sizeBytes > maxBytesOf(use) ? { refusal: "too-large" } : download(url, use);
}
