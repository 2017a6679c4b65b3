import {
  type APIChatInputApplicationCommandInteraction,
  type APILabelComponent,
  type APIMessageComponentInteraction,
  type APIModalInteractionResponseCallbackData,
  type APIModalSubmission,
  type APIModalSubmitInteraction,
  type APITextInputComponent,
  ApplicationCommandOptionType,
  ApplicationIntegrationType,
  ChannelType,
  ComponentType,
  InteractionContextType,
  InteractionType,
  MessageFlags,
  PermissionFlagsBits,
  PermissionsBitField,
  SnowflakeUtil,
  TextInputStyle,
} from "discord.js";
import * as z from "zod";
import type { CommandInfo } from "../../chat/command.js";
import type { Address, IncomingRequest, RequestInput } from "../../chat/request.js";
import { type Attachment, MAX_FILE_BYTES } from "../../input/attachment.js";
import { holdsPrivateKey } from "../../input/guard.js";
import { hasWorking, pageOf, withoutColon } from "../../input/page.js";
import { modeOfKey } from "../../queue/jobs.js";
import { languageOfLocale } from "../../reply/language.js";
import type { ButtonMode } from "../../reply/reply.js";
import { wordsFor } from "../../reply/words.js";
import { download } from "../http/download.js";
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
  userName: z.string(),
  isEphemeral: z.boolean(),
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
const DEFAULT_FILE_LIMIT_BYTES = 10 * 2 ** 20;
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
  return {
    id: `dc-${interaction.id}`,
    platform: "discord",
    user: { id: user.id, name, isAdmin },
    chat: { id: channel.id, kind: isOwnChat ? "private" : "group" },
    serverId: interaction.guild_id,
    ...(mayPost === "nothing" && { guest: { untilMs: expiresAtMs, isHidden: isForcedEphemeral(interaction) } }),
    input,
    file: fileOf(interaction),
    sentAtMs: SnowflakeUtil.timestampFrom(interaction.id),
    locale: interaction.locale,
    address: {
      applicationId: interaction.application_id,
      token: interaction.token,
      expiresAtMs,
      channelId: channel.id,
      messageId: mode === "edit" ? message?.id : undefined,
      userName: name,
      isEphemeral: mode === "toast" || isUnderEphemeral,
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
  const argument = commands.find((command) => command.name === name)?.argument?.name;
  const values = options.flatMap((option) =>
    "value" in option && option.type !== ApplicationCommandOptionType.Attachment
      ? [[option.name, String(option.value)] as const]
      : [],
  );
  const text = values.find(([option]) => option === argument)?.[1] ?? "";
  const named = values.filter(([option]) => option !== argument);
  return { kind: "command", name, text, ...(named.length > 0 && { options: Object.fromEntries(named) }) };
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

const FILE = z.object({ url: z.string(), sizeBytes: z.number() });

/** What a request keeps of its file until that is downloaded. Only a command with a file option can be given one. */
function fileOf(interaction: RequestInteraction): z.infer<typeof FILE> | undefined {
  if (interaction.type !== InteractionType.ApplicationCommand) return undefined;
  const [file] = Object.values(interaction.data.resolved?.attachments ?? {});
  return file && { url: file.url, sizeBytes: file.size };
}

export async function downloadAttachment(file: Address): Promise<Attachment> {
  const { url, sizeBytes } = FILE.parse(file);
  return sizeBytes > MAX_FILE_BYTES ? { refusal: "too-large" } : download(url);
}

// An option has no new lines, so a page is typed into a modal.

const MAX_FIELD_LENGTH = 4000;

/** The form for a page that has no working yet. What a form cannot hold, or must not show, is left to the intake. */
export function formFor(
  { input, locale }: IncomingRequest,
  commands: readonly CommandInfo[],
): APIModalInteractionResponseCallbackData | undefined {
  if (input.kind !== "command" || !commands.find(({ name }) => name === input.name)?.argument?.isPage) return undefined;
  const { name, text } = input;
  if (hasWorking(text) || text.length > MAX_FIELD_LENGTH || holdsPrivateKey(text)) return undefined;
  const words = wordsFor(languageOfLocale(locale));
  const field = (id: string, box: Omit<APITextInputComponent, "type" | "custom_id">): APILabelComponent => ({
    type: ComponentType.Label,
    label: words.plain(`discord-form-${id}`),
    description: words.plain(`discord-form-${id}-hint`),
    component: { type: ComponentType.TextInput, custom_id: id, ...box },
  });
  return {
    custom_id: name,
    title: `/${name}`,
    components: [
      field("problem", { style: TextInputStyle.Short, required: false, value: withoutColon(text) || undefined }),
      field("working", { style: TextInputStyle.Paragraph }),
    ],
  };
}

function inputOfForm({ custom_id: name, components }: APIModalSubmission): RequestInput {
  const fields = components.flatMap((part) =>
    part.type === ComponentType.Label && part.component.type === ComponentType.TextInput ? [part.component] : [],
  );
  const typedInto = (id: string): string => fields.find((field) => field.custom_id === id)?.value ?? "";
  return { kind: "command", name, text: pageOf(typedInto("problem"), typedInto("working")) };
}
