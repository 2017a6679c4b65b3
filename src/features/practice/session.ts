import { createEmptyCard, fsrs, Rating } from "ts-fsrs";
import { canBeAsked, kindsOf, questionOfKind } from "../../algorithms/question-bank.js";
import type { ActionContext } from "../../chat/command.js";
import { personOf } from "../../chat/settings.js";
import type { Reply } from "../../reply/reply.js";
import { aside } from "../../reply/writer.js";
import type { Person, Store } from "../../store/store.js";
import { HINT_COUNT, LEVELS, TOPICS, type Topic } from "../../teaching/questions/question.js";
import type { Exercise, PracticeRecord, Skill, Skills } from "./tables.js";
import { exerciseReply } from "./views.js";

export type Outcome = Skill["last"];

const GRADES = { solved: Rating.Good, helped: Rating.Hard, shown: Rating.Again, failed: Rating.Again } as const;
const LEVEL_STEPS: Readonly<Record<Outcome, number>> = { solved: 1, helped: 0, shown: -1, failed: -1 };

/** One request's dealings with its caller's practice record. Each change is saved, and answered with the new state. */
export class PracticeSession {
  readonly exercise?: Exercise;
  readonly skills: Skills;

  constructor(
    readonly context: ActionContext,
    private readonly record: PracticeRecord | undefined,
  ) {
    this.exercise = record?.turn;
    this.skills = record?.skills ?? {};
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

  async save(skills: Skills, exercise: Exercise | undefined): Promise<Reply> {
    const { store, caller, seed, words } = this.context;
    const after = { revision: seed, skills, turn: exercise };
    const isSaved = await replacePractice(store, personOf(caller), this.record, after);
    return isSaved ? exerciseReply(exercise, this.context) : aside(words, "practice-crossed");
  }
}

function outcomeOf({ hints, hasOptions }: Exercise, result: NonNullable<Exercise["result"]>): Outcome {
  if (result === "gave-up" || !result.isRight) return "failed";
  if (hints === HINT_COUNT) return "shown";
  return hints > 0 || hasOptions ? "helped" : "solved";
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

/** Skills that are due come first, then new ones, then the rest. The one just practised never comes twice running. */
export function nextSkill(skills: Skills, topic: Topic | undefined, nowMs: number, previous?: string): string {
  const scheduler = fsrs();
  const kinds = (topic ? [topic] : TOPICS).flatMap(kindsOf).filter((kind) => kind !== previous);
  const known = kinds
    .flatMap((kind) => (skills[kind] ? [{ kind, card: skills[kind].card }] : []))
    .map((entry) => ({ ...entry, recall: scheduler.get_retrievability(entry.card, nowMs, false) }))
    // Recall is reckoned in whole days, so within a day only stability tells the weak from the strong.
    .sort((a, b) => a.recall - b.recall || a.card.stability - b.card.stability);
  const due = known.find(({ card }) => card.due <= nowMs);
  return (due?.kind ?? kinds.find((kind) => !skills[kind]) ?? known[0]?.kind) as string;
}

export function reviewed(skill: Skill | undefined, outcome: Outcome, nowMs: number): Skill {
  // Another gateway's clock may run behind, and ts-fsrs refuses a review before the last one.
  const atMs = Math.max(nowMs, skill?.card.last_review ?? 0);
  const { card } = fsrs().next(skill?.card ?? createEmptyCard(atMs), atMs, GRADES[outcome]);
  const level = skill?.level ?? 1;
  return {
    card: { ...card, due: card.due.getTime(), last_review: atMs },
    level: LEVELS[level - 1 + LEVEL_STEPS[outcome]] ?? level,
    asked: (skill?.asked ?? 0) + 1,
    right: (skill?.right ?? 0) + (outcome === "failed" ? 0 : 1),
    last: outcome,
  };
}
