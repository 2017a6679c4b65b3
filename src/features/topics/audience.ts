import type { Caller } from "../../chat/caller.js";
import { lastingChatKey, userKeyOf } from "../../chat/settings.js";
import type { Store } from "../../store/store.js";
import { TOPICS, type Topic } from "../../teaching/questions/question.js";

// The last 100, and the unasked questions of a stopped game. More would use up the scarce answers of a kind.
const REMEMBERED = 120;

/** Until somebody says what has been taught. */
export const USUAL_TOPICS: readonly Topic[] = TOPICS.filter((topic) => topic !== "aks");

/** Those to whom questions are put: a group, or one person. What they have been taught, and what they have seen. */
export class Audience {
  constructor(
    private readonly store: Store,
    readonly key: string,
  ) {}

  /** A private chat goes by its person, who thus has one list for quizzes, practice and the daily question. */
  static async of(store: Store, caller: Caller): Promise<Audience> {
    return new Audience(
      store,
      caller.chat.kind === "private" ? userKeyOf(caller) : await lastingChatKey(store, caller),
    );
  }

  /** In teaching order. */
  async taught(): Promise<Topic[]> {
    const row = await this.store.taught.get(this.key);
    return TOPICS.filter((topic) => row?.topics.includes(topic));
  }

  setTaught(topics: readonly Topic[]): Promise<void> {
    return this.store.taught.set(this.key, { topics: [...topics] });
  }

  /** The identities of questions, the latest last. */
  async seen(): Promise<string[]> {
    return (await this.store.seen.get(this.key))?.identities ?? [];
  }

  async noteSeen(identities: readonly string[]): Promise<void> {
    const earlier = (await this.seen()).filter((identity) => !identities.includes(identity));
    await this.store.seen.set(this.key, { identities: [...earlier, ...identities].slice(-REMEMBERED) });
  }
}
