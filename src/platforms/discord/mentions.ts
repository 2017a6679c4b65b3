import {
  type APIChatInputApplicationCommandInteractionData,
  type APIInteractionDataResolved,
  ApplicationCommandOptionType,
} from "discord.js";
import type { Mention } from "../../reply/reply.js";
import { distinctMentions } from "../adapter.js";

const TYPED_MENTION = /<@([!&]?)(\d{1,20})>/g;

/** The people and roles that are picked in a command's options, or named in its text. */
export function mentionsIn(data: APIChatInputApplicationCommandInteractionData, text: string): Mention[] | undefined {
  const { options = [], resolved = {} } = data;
  const picked = options
    .filter((option) => option.type === ApplicationCommandOptionType.Mentionable)
    .map(({ value: id }) => mentionOf(id, resolved.roles?.[id] !== undefined, resolved));
  const typed = Array.from(text.matchAll(TYPED_MENTION), ([, mark, id = ""]) => mentionOf(id, mark === "&", resolved));
  return distinctMentions([...picked, ...typed]);
}

/** Discord promises no name for a typed mention, and its id then stands in. */
function mentionOf(id: string, isRole: boolean, { roles, members, users }: APIInteractionDataResolved): Mention {
  if (isRole) return { kind: "role", id, name: roles?.[id]?.name ?? id };
  return { kind: "person", id, name: members?.[id]?.nick ?? users?.[id]?.global_name ?? users?.[id]?.username ?? id };
}
