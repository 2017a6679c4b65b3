export type PlatformName = "discord" | "telegram" | "terminal";

/** Who asked, and where. Ids are the platform's own, so a store key needs the platform's name too. */
export interface Caller {
  readonly platform: PlatformName;
  readonly user: {
    readonly id: string;
    /** The display name, as untrusted text. */
    readonly name: string;
    /** May manage this chat. True in one's own chat with the bot, and for nobody in a Discord DM between people. */
    readonly isAdmin: boolean;
    /** Why one who is not known as an admin may still be one: Telegram failed to say, or it hides anonymous ones. */
    readonly adminDoubt?: "no-answer" | "may-be-hidden";
    /** Speaks for a chat or channel, as Telegram's anonymous admins do; `id` is then that chat's. */
    readonly isAnonymous?: boolean;
  };
  readonly chat: {
    /** A Telegram chat, or a Discord channel. */
    readonly id: string;
    readonly kind: "private" | "group";
    /** A Telegram forum topic. */
    readonly topic?: string;
  };
  /** The Discord server that the chat is in. */
  readonly serverId?: string;
  /** Set where a command may need the bot's name, as in `/isprime@name` in a Telegram group. */
  readonly botName?: string;
  /** Set where the bot may not post, as with a Discord user install: it has one message, which it can edit for a time. */
  readonly guest?: {
    readonly untilMs: number;
    /** Nobody but the caller would see that message. */
    readonly isHidden: boolean;
  };
}

/** How platforms differ, as far as a feature cares. */
export interface Abilities {
  /** Shows a post's `poll`. */
  readonly poll: boolean;
  /** Can set formulas as mathematics, in a chat that asks for it. */
  readonly typesetFormulas: boolean;
  /** Hears a message that is no command, in a private chat. */
  readonly hearBareText: boolean;
  /** Shows a whole reply to a button's presser alone, in a group too. */
  readonly replyPrivately: boolean;
  /** Shows messages that change, with buttons under each. Otherwise text is printed once, and a choice is typed. */
  readonly editMessages: boolean;
  /** Its chats are still there on another day. */
  readonly postLater: boolean;
  /** Knows admins in a group that is in no server. */
  readonly nameAdminsWithoutServer: boolean;
}

export type AbilitiesByPlatform = Readonly<Record<PlatformName, Abilities>>;
