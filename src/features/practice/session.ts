import { canBeAsked, questionOfKind } from "../../algorithms/question-bank.js";
import type { ActionContext } from "../../chat/command.js";
import type { Reply } from "../../reply/reply.js";
import { aside } from "../../reply/writer.js";
import type { Store } from "../../store/store.js";
import type { Footprint } from "../../store/table.js";
import { HINT_COUNT, type Topic } from "../../teaching/questions/question.js";
import { nextSkill, type Outcome, reviewed, type Skills } from "./schedule.js";
import type { Exercise, PracticeRecord } from "./tables.js";
import { exerciseReply } from "./views.js";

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

  get exercise(): Exercise | undefined {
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
    const kind = nextSkill(this.skills, topic, receivedAtMs, this.exercise?.ref.kind);
    const ref = questionOfKind(kind, this.skills[kind]?.level ?? 1, seed);
    return this.show({ id: seed, ref, topic, hints: 0, hasOptions: false });
  }

  /** Shows an open question in the caller's chat, where a typed answer is then awaited. */
  show(exercise: Omit<Exercise, "chatId" | "shownAtMs">): Promise<Reply> {
    const { caller, receivedAtMs } = this.context;
    return this.save(this.skills, { ...exercise, chatId: caller.chat.id, shownAtMs: receivedAtMs });
  }

  close(exercise: Exercise, result: NonNullable<Exercise["result"]>): Promise<Reply> {
    const { kind } = exercise.ref;
    const skill = reviewed(this.skills[kind], outcomeOf(exercise, result), this.context.receivedAtMs);
    return this.save({ ...this.skills, [kind]: skill }, { ...exercise, result });
  }

  /** Drops the open question, which then counts for nothing. */
  stop(): Promise<Reply> {
    return this.save(this.skills, undefined);
  }

  /** The reply for the state as it was read. */
  reply(): Reply {
    return exerciseReply(this.exercise, this.context);
  }

  private async save(skills: Skills, exercise: Exercise | undefined): Promise<Reply> {
    const { store, caller, seed, words } = this.context;
    const student = { platform: caller.platform, userId: caller.user.id };
    const isSaved = await replacePractice(store, student, this.record, { revision: seed, skills, turn: exercise });
    return isSaved ? exerciseReply(exercise, this.context) : aside(words, "practice-crossed");
  }
}

function outcomeOf({ hints, hasOptions }: Exercise, result: NonNullable<Exercise["result"]>): Outcome {
  if (result === "gave-up" || !result.isRight) return "failed";
  if (hints === HINT_COUNT) return "shown";
  return hints > 0 || hasOptions ? "helped" : "solved";
}

type Student = Pick<Footprint, "platform" | "userId">;

/** A question that can no longer be asked is left out. */
export async function readPractice(store: Store, { platform, userId }: Student): Promise<PracticeRecord | undefined> {
  const record = await store.practice.get(`${platform}:${userId}`);
  return record?.turn && !canBeAsked(record.turn.ref) ? { ...record, turn: undefined } : record;
}

/** Of the requests that read the same revision, only one writes. The rest get `false`. */
export async function replacePractice(
  store: Store,
  { platform, userId }: Student,
  before: PracticeRecord | undefined,
  after: PracticeRecord,
): Promise<boolean> {
  if (before) {
    const isFirst = await store.practiceClaims.setIfAbsent(before.revision, { by: after.revision });
    if (!isFirst && (await store.practiceClaims.get(before.revision))?.by !== after.revision) return false;
  }
  await store.practice.set(`${platform}:${userId}`, after);
  return true;
}
