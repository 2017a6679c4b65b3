import { setTimeout as delay } from "node:timers/promises";
import type { Caller, PlatformName } from "../../chat/caller.js";
import type { Poll, PollText } from "../../chat/ports.js";
import type { Request, Vote } from "../../chat/request.js";
import type { Invocation } from "../../reply/reply.js";
import type { RowOf, Store } from "../../store/store.js";
import { DAY_SECONDS } from "../../store/table.js";
import { sha256 } from "../jobs.js";

const LOOKS = 100;
const LOOK_EVERY_MS = 100;

type PollRecord = RowOf<"polls">;
type Draft = RowOf<"pollDrafts">;

/**
 * A vote names its poll and nothing else, so this keeps where each poll is and what a vote in it does.
 *
 * A poll's id is known only once it has been sent. A draft is written before that, and stands in for the record when
 * a vote comes first, or the process dies in between.
 */
export class Polls {
  constructor(
    private readonly store: Store,
    private readonly platform: PlatformName,
  ) {}

  /** False if this post was tried before, so that a copy whose id nobody has seen may be out. */
  async draft(postId: string, chat: Caller["chat"], poll: Poll): Promise<boolean> {
    const draft: Draft = { record: recordOf(chat, poll), digest: digestOf(poll), atMs: Date.now() };
    return this.store.pollDrafts.add(this.platform, postId, draft);
  }

  dropDraft(postId: string): Promise<void> {
    return this.store.pollDrafts.deleteFields(this.platform, [postId]);
  }

  remember(pollId: string, chat: Caller["chat"], poll: Poll): Promise<void> {
    return this.store.polls.set(this.idOf(pollId), recordOf(chat, poll));
  }

  /** Gives a poll that has no record the draft with the same text. */
  async recognise(pollId: string, text: PollText): Promise<void> {
    if (await this.store.polls.get(this.idOf(pollId))) return;
    const [draft, other] = (await this.drafts()).filter(({ digest }) => digest === digestOf(text));
    if (draft && !other) await this.store.polls.setIfAbsent(this.idOf(pollId), draft.record);
  }

  /** What a vote runs, and its request as if it had been made in the poll's chat. Nothing for an unknown poll. */
  async place(request: Request, { pollId, choice }: Vote): Promise<{ request: Request; run: Invocation } | undefined> {
    const record = await this.find(pollId);
    return (
      record && {
        request: { ...request, chat: record.chat ?? request.chat },
        run: { ...record.run, options: { ...record.run.options, choice: String(choice) } },
      }
    );
  }

  private async find(pollId: string): Promise<PollRecord | undefined> {
    let record = await this.store.polls.get(this.idOf(pollId));
    for (let look = 0; !record && look < LOOKS; look++) {
      const drafts = await this.drafts();
      if (drafts.length > 1) await delay(LOOK_EVERY_MS);
      // A record is written before its draft goes, so in this order one of the two is seen.
      record = await this.store.polls.get(this.idOf(pollId));
      if (drafts.length <= 1) return record ?? drafts[0]?.record;
    }
    return record;
  }

  private async drafts(): Promise<Draft[]> {
    const drafts = [...(await this.store.pollDrafts.read(this.platform))];
    const old = drafts.filter(([, { atMs }]) => atMs < Date.now() - DAY_SECONDS * 1000).map(([postId]) => postId);
    if (old.length > 0) await this.store.pollDrafts.deleteFields(this.platform, old);
    return drafts.filter(([postId]) => !old.includes(postId)).map(([, draft]) => draft);
  }

  private idOf(pollId: string): string {
    return `${this.platform}:${pollId}`;
  }
}

function recordOf(chat: Caller["chat"], { onVote }: Poll): PollRecord {
  return { run: onVote, chat: chat.kind === "group" ? chat : undefined };
}

/** Telegram trims and folds white space. */
function digestOf({ question, options }: PollText): string {
  const texts = [question, ...options].map((text) => text.replace(/\s/g, ""));
  return sha256(texts.join("\n"));
}
