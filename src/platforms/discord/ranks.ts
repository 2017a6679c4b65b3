import {
  type APIGuild,
  type APIGuildMember,
  PermissionFlagsBits,
  PermissionsBitField,
  RESTJSONErrorCodes,
  Routes,
} from "discord.js";
import type { Rank } from "../../chat/caller.js";
import type { RankLookup } from "../../chat/ports.js";
import { withDeadline } from "../../queue/timers.js";
import { NO_RANK, type SenderOptions } from "../adapter.js";
import { createRest, describeError, hasCode } from "./rest.js";

const DEADLINE_MS = 4_000;
const MAX_WAIT_MS = 1_500;
const { MissingAccess, UnknownGuild, UnknownMember, UnknownUser } = RESTJSONErrorCodes;
/** The bot is not in the server, or the person is not. */
const ABSENT = [MissingAccess, UnknownGuild, UnknownMember, UnknownUser];

export function createRankLookup({ token, apiUrl, log }: SenderOptions): RankLookup {
  const rest = createRest(apiUrl, {
    timeout: DEADLINE_MS,
    rejectOnRateLimit: (limit) => limit.retryAfter > MAX_WAIT_MS,
  });

  async function rankIn(serverId: string, userId: string, signal: AbortSignal): Promise<Rank> {
    // Set each time, because the client forgets its token after any 401.
    rest.setToken(token);
    const { roles: roleIds } = (await rest.get(Routes.guildMember(serverId, userId), { signal })) as APIGuildMember;
    const { owner_id: ownerId, roles } = (await rest.get(Routes.guild(serverId), { signal })) as APIGuild;
    // @everyone has the server's id.
    const held = roles.filter(({ id }) => id === serverId || roleIds.includes(id));
    const permissions = new PermissionsBitField(held.map((role) => BigInt(role.permissions)));
    return { isMember: true, isAdmin: userId === ownerId || permissions.has(PermissionFlagsBits.ManageGuild), roleIds };
  }

  return async (userId, { serverId }) => {
    if (serverId === undefined) return NO_RANK;
    try {
      return await withDeadline(rankIn(serverId, userId, AbortSignal.timeout(DEADLINE_MS)), DEADLINE_MS);
    } catch (error) {
      if (ABSENT.some((code) => hasCode(error, code))) return NO_RANK;
      log.warn({ reason: describeError(error, token) }, "could not look up a rank in Discord");
      return undefined;
    }
  };
}
