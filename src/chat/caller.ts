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
    /** On Telegram, in lower case and without its `@`. It can pass to another person. */
    readonly username?: string;
    /** Their roles in the Discord server that the chat is in, without @everyone. */
    readonly roleIds?: readonly string[];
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
  /** The chat is a group, but nobody else will see the answer. */
  readonly isUnseen?: boolean;
  /** Set where the bot may not post, as with a Discord user install: it has one message, which it can edit for a time. */
  readonly guest?: {
    readonly untilMs: number;
    /** Nobody but the caller would see that message. */
    readonly isHidden: boolean;
  };
}

/** What a person is in a group or a server. One who has left it is nothing there. */
export interface Rank {
  readonly isMember?: boolean;
  readonly isAdmin: boolean;
  readonly roleIds: readonly string[];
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
  /** Opens a button's `form`. */
  readonly openForms: boolean;
  /** Keeps what people send while the bot is away, and hands it over later. */
  readonly holdMessages: boolean;
}

export type AbilitiesByPlatform = Readonly<Record<PlatformName, Abilities>>;
