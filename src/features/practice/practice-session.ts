import { questionOfKind } from "../../algorithms/question-bank.js";
import type { ActionContext } from "../../chat/command.js";
import { aside } from "../../reply/notice.js";
import type { Reply } from "../../reply/reply.js";
import { HINT_COUNT } from "../../teaching/questions/question.js";
import type { Topic } from "../../teaching/questions/topics.js";
import { readPractice, replacePractice } from "../records/stored/practice.js";
import { turnReply } from "./practice-view.js";
import type { PracticeRecord, Turn } from "./record.js";
import { nextSkill, type Outcome, reviewed, type Skills } from "./schedule.js";

/** One request's dealings with its caller's practice record. Each change is saved, and answered with the new state. */
export class PracticeSession {
  private constructor(
    readonly context: ActionContext,
    private readonly record: PracticeRecord | undefined,
  ) {}

  static async open(context: ActionContext): Promise<PracticeSession> {
    const { platform, user } = context.caller;
    return new PracticeSession(context, await readPractice(context.store, { platform, userId: user.id }));
  }

  get turn(): Turn | undefined {
    return this.record?.turn;
  }

  get skills(): Skills {
    return this.record?.skills ?? {};
  }

  /** This request has made its change already, and runs again because a worker died before it answered. */
  get isReplay(): boolean {
    return this.record?.revision === this.context.seed;
  }

  ask(topic: Topic | undefined): Promise<Reply> {
    const { seed, receivedAtMs } = this.context;
    const kind = nextSkill(this.skills, topic, receivedAtMs, this.turn?.ref.kind);
    const ref = questionOfKind(kind, this.skills[kind]?.level ?? 1, seed);
    return this.show({ id: seed, ref, topic, hints: 0, hasOptions: false });
  }

  /** Shows an open question in the caller's chat, where a typed answer is then awaited. */
  show(turn: Omit<Turn, "chatId" | "shownAtMs">): Promise<Reply> {
    const { caller, receivedAtMs } = this.context;
    return this.save(this.skills, { ...turn, chatId: caller.chat.id, shownAtMs: receivedAtMs });
  }

  close(turn: Turn, result: NonNullable<Turn["result"]>): Promise<Reply> {
    const { kind } = turn.ref;
    const skill = reviewed(this.skills[kind], outcomeOf(turn, result), this.context.receivedAtMs);
    return this.save({ ...this.skills, [kind]: skill }, { ...turn, result });
  }

  /** Drops the open question, which then counts for nothing. */
  stop(): Promise<Reply> {
    return this.save(this.skills, undefined);
  }

  /** The reply for the state as it was read. */
  reply(): Reply {
    return turnReply(this.turn, this.context);
  }

  private async save(skills: Skills, turn: Turn | undefined): Promise<Reply> {
    const { store, caller, seed, words } = this.context;
    const student = { platform: caller.platform, userId: caller.user.id };
    const isSaved = await replacePractice(store, student, this.record, { revision: seed, skills, turn });
    return isSaved ? turnReply(turn, this.context) : aside(words, "practice-crossed");
  }
}

function outcomeOf({ hints, hasOptions }: Turn, result: NonNullable<Turn["result"]>): Outcome {
  if (result === "gave-up" || !result.isRight) return "failed";
  if (hints === HINT_COUNT) return "shown";
  return hints > 0 || hasOptions ? "helped" : "solved";
}
