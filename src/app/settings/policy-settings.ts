import { ALL_PRIVATE_CHATS, DEFAULT_USE_POLICY as DEFAULTS, type UsePolicy } from "../../queue/intake/policy.js";
import { type Format, type SettingsReader, wholeNumber } from "./reader.js";

const COUNT = wholeNumber(1, 1_000_000);

export function policySettings({ read }: SettingsReader): UsePolicy {
  return {
    userRequestsPerMinute: read("USER_REQUESTS_PER_MINUTE", COUNT) ?? DEFAULTS.userRequestsPerMinute,
    chatRequestsPerMinute: read("CHAT_REQUESTS_PER_MINUTE", COUNT) ?? DEFAULTS.chatRequestsPerMinute,
    maxWaitingRequests: read("MAX_WAITING_REQUESTS", COUNT) ?? DEFAULTS.maxWaitingRequests,
    maxWaitingComputations: read("MAX_WAITING_COMPUTATIONS", COUNT) ?? DEFAULTS.maxWaitingComputations,
    allowedChats: read("ALLOWED_CHATS", CHAT_LIST),
  };
}

const CHAT_LIST: Format<string[]> = {
  expected: { id: "setting-chat-list" },
  parse(text) {
    // A Telegram group's id is negative, and its minus may have become a dash on the way here.
    const names = text
      .toLowerCase()
      .replace(/[\p{Pd}−]/gu, "-")
      .split(/[\s,;]+/)
      .filter(Boolean);
    return names.length > 0 && names.every((name) => name === ALL_PRIVATE_CHATS || /^-?\d+$/.test(name))
      ? names
      : undefined;
  },
};
