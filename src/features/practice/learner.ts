import { canBeAsked } from "../../algorithms/question-bank.js";
import type { ActionContext } from "../../chat/command.js";
import { personOf } from "../../chat/settings.js";
import type { Reply } from "../../reply/reply.js";
import { aside } from "../../reply/writer.js";
import type { Person, Store } from "../../store/store.js";
import { isImproved, reviewed } from "./schedule.js";
import { extended, todayOf } from "./streak.js";
import type { Outcome, PracticeCourse, PracticeRecord } from "./tables.js";

/** Shows a record: its open question, or the latest answer. */
export type RecordView = (record: PracticeRecord, context: ActionContext) => Reply;

const NO_RECORD: PracticeRecord = { revision: "", skills: {} };

/** One request's dealings with its caller's practice record. Each change is saved, and answered with the new state. */
export class Learner {
  readonly record: PracticeRecord;

  constructor(
    readonly context: ActionContext,
    private readonly stored: PracticeRecord | undefined,
    private readonly view: RecordView,
  ) {
    this.record = stored ?? NO_RECORD;
  }

  async save(change: Partial<PracticeRecord>): Promise<Reply> {
    const { store, caller, seed, words } = this.context;
    const after = { ...this.record, ...change, revision: seed };
    const isSaved = await replacePractice(store, personOf(caller), this.stored, after);
    return isSaved ? this.view(after, this.context) : aside(words, "practice-crossed");
  }

  /** What an answer makes of a course's skills and session, and of the streak. */
  async afterAnswer(
    { skills, session = [] }: PracticeCourse,
    name: string,
    outcome: Outcome,
  ): Promise<{ course: PracticeCourse } & Pick<PracticeRecord, "streak">> {
    const before = skills[name];
    const skill = reviewed(before, outcome, this.context.receivedAtMs);
    const step = { name, outcome, isNew: !before, isImproved: !!before && isImproved(before, skill) };
    return {
      course: { skills: { ...skills, [name]: skill }, session: [...session, step] },
      streak: extended(this.record.streak, await todayOf(this.context)),
    };
  }
}

export async function withLearner(
  context: ActionContext,
  view: RecordView,
  run: (learner: Learner) => Reply | Promise<Reply>,
): Promise<Reply> {
  // Everyone who speaks for a chat shares its id, and would share one record.
  if (context.caller.user.isAnonymous) return aside(context.words, "practice-anonymous");
  const record = await readPractice(context.store, personOf(context.caller));
  // This request has made its change already, and runs again because a worker died before it answered.
  if (record?.revision === context.seed) return view(record, context);
  return run(new Learner(context, record, view));
}

/** A question that can no longer be asked is left out. */
export async function readPractice(store: Store, { platform, userId }: Person): Promise<PracticeRecord | undefined> {
  const record = await store.practice.get(`${platform}:${userId}`);
  return record?.turn && !canBeAsked(record.turn.ref) ? { ...record, turn: undefined } : record;
}

/** Of the requests that read the same revision, only one writes. The rest get `false`. */
export async function replacePractice(
  store: Store,
  { platform, userId }: Person,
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
