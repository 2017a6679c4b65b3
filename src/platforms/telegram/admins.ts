import type { Chat } from "grammy/types";
import pTimeout from "p-timeout";
import type { Caller } from "../../chat/caller.js";
import type { Log } from "../../chat/ports.js";
import { createApi, describeError, type TelegramConnection } from "./connection.js";

const LOOKUP_TIMEOUT_SECONDS = 4;
// The chat's later updates wait too, so a request that does not depend on the answer gives up sooner.
const BRIEF_WAIT_MS = 1_500;
const CACHE_MS = 60_000;

type AdminStatus = Pick<Caller["user"], "isAdmin" | "adminDoubt">;

interface AdminQuestion {
  readonly chat: Pick<Chat, "id" | "type">;
  readonly userId: number;
  /** A press comes under its presser's own id, even from an anonymous admin. */
  readonly isPress: boolean;
  /** Whether the request may be one for admins alone. For any other, being one only eases the limits. */
  matters(): Promise<boolean>;
}

export type AdminCheck = (question: AdminQuestion) => Promise<AdminStatus>;

type Ids = readonly number[] | undefined;

interface Lookup {
  readonly atMs: number;
  readonly ids: Promise<Ids>;
  /** Nothing, if they have not come soon. */
  readonly idsSoon: Promise<Ids>;
  hasAnswer: boolean;
}

/** Keeps a group's admins for a minute. After a failure it asks again for each request that depends on the answer. */
export function createAdminCheck(connection: TelegramConnection, log: Log): AdminCheck {
  const api = createApi(connection, LOOKUP_TIMEOUT_SECONDS);
  const botId = Number.parseInt(connection.token, 10);
  const lookups = new Map<number, Lookup>();

  function failed(chatId: number, error: unknown): undefined {
    log.warn({ chatId, reason: describeError(error, connection) }, "Could not look up a Telegram group's admins");
  }

  /** The chat's latest lookup, or a new one if there is none or the latest is the one that `hasFailed`. */
  function lookUp(chatId: number, hasFailed?: Lookup): Lookup {
    // Entries expire in the order in which they were made.
    for (const [id, { atMs }] of lookups) {
      if (performance.now() - atMs < CACHE_MS) break;
      lookups.delete(id);
    }
    const latest = lookups.get(chatId);
    if (latest && latest !== hasFailed) return latest;
    const ids = api.getChatAdministrators(chatId).then(
      (members) => {
        lookup.hasAnswer = true;
        return members.map(({ user }) => user.id);
      },
      (error: unknown) => failed(chatId, error),
    );
    const idsSoon = pTimeout(ids, { milliseconds: BRIEF_WAIT_MS, message: false });
    const lookup: Lookup = { atMs: performance.now(), ids, idsSoon, hasAnswer: false };
    lookups.delete(chatId);
    lookups.set(chatId, lookup);
    return lookup;
  }

  async function adminsOf({ chat, matters }: AdminQuestion): Promise<Ids> {
    const lookup = lookUp(chat.id);
    if (lookup.hasAnswer) return lookup.ids;
    if (!(await matters())) return lookup.idsSoon;
    return (await lookup.ids) ?? lookUp(chat.id, lookup).ids;
  }

  return async (question) => {
    const { chat, userId, isPress, matters } = question;
    const ids = await adminsOf(question);
    if (!ids) return { isAdmin: false, adminDoubt: "no-answer" };
    if (ids.includes(userId)) return { isAdmin: true };
    // The list leaves out anonymous admins, which only a supergroup has.
    if (!isPress || chat.type !== "supergroup" || !(await matters())) return { isAdmin: false };
    const member = await api.getChatMember(chat.id, userId).catch((error: unknown) => failed(chat.id, error));
    if (member?.status === "administrator" || member?.status === "creator") return { isAdmin: true };
    if (!ids.includes(botId)) return { isAdmin: false, adminDoubt: "may-be-hidden" };
    return member ? { isAdmin: false } : { isAdmin: false, adminDoubt: "no-answer" };
  };
}
