import { createEmptyCard, fsrs, Rating } from "ts-fsrs";
import { canBeAsked, questionFor, questionOfKind } from "../../algorithms/question-bank.js";
import { findSubject, kindsIn } from "../../algorithms/question-subjects.js";
import type { ActionContext } from "../../chat/command.js";
import type { MoveFunction } from "../../chat/moves.js";
import { personOf } from "../../chat/settings.js";
import { InputError } from "../../input/input-error.js";
import { findSpelling } from "../../input/suggest.js";
import type { Reply } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import { aside } from "../../reply/writer.js";
import type { Person, Store } from "../../store/store.js";
import {
  DRILLS,
  HINT_COUNT,
  type Judgement,
  LEVELS,
  optionLetter,
  optionLetters,
  type Question,
  readOptionLetter,
  TOPICS,
} from "../../teaching/questions/question.js";
import type { Exercise, PracticeRecord, Skill, Skills } from "./tables.js";
import { exerciseReply, MOVES, type PracticePress, progressReply, showsOptions } from "./views.js";

const KEYWORDS = {
  all: ["mixed", "все", "всё"],
  progress: ["stats", "прогресс", "успехи"],
  stop: ["стоп", "хватит"],
} as const;

const MAX_ECHOED = 20;
// A number sent long after the question is more likely one to test.
const AWAITED_MS = 30 * 60_000;

type OnPress = (session: PracticeSession, exercise: Exercise, value: number) => Reply | Promise<Reply>;

/** One request's dealings with its caller's practice record. Each change is saved, and answered with the new state. */
class PracticeSession {
  readonly exercise?: Exercise;
  readonly skills: Skills;

  constructor(
    readonly context: ActionContext,
    private readonly record: PracticeRecord | undefined,
  ) {
    this.exercise = record?.turn;
    this.skills = record?.skills ?? {};
  }

  ask(topic: Exercise["topic"]): Promise<Reply> {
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

export const findMove = MOVES.doneBy({
  progress: press((session, exercise) => progressReply(session.skills, exercise, session.context)),
  next: press((session, exercise) => (exercise.result ? session.ask(exercise.topic) : session.show(exercise))),
  solution: press((session, exercise) => exerciseReply(exercise, session.context, true)),
  "give-up": pressWhileOpen((session, exercise) => session.close(exercise, "gave-up")),
  options: pressWhileOpen((session, exercise) => session.show({ ...exercise, hasOptions: true })),
  // The button names its hint, so that a second tap does not take the next one.
  hint: pressWhileOpen((session, exercise, hints) =>
    hints > exercise.hints ? session.show({ ...exercise, hints }) : aside(session.context.words, "practice-hint-taken"),
  ),
  answer: pressWhileOpen((session, exercise, choice) => {
    const { words } = session.context;
    return session.close(exercise, judgeChoice(questionFor(exercise.ref, words), choice, words));
  }),
});

export type Outcome = Skill["last"];

const GRADES = { solved: Rating.Good, helped: Rating.Hard, shown: Rating.Again, failed: Rating.Again } as const;
const LEVEL_STEPS: Readonly<Record<Outcome, number>> = { solved: 1, helped: 0, shown: -1, failed: -1 };

export function act(text: string, context: ActionContext): Promise<Reply> {
  return inSession(context, (session) => onText(session, text.trim()));
}

/** Whether a message that is no command answers its sender's open question. */
export async function isAwaitedAnswer(text: string, context: ActionContext): Promise<boolean> {
  const { store, caller, words, receivedAtMs, sentAtMs = receivedAtMs } = context;
  const exercise = (await readPractice(store, personOf(caller)))?.turn;
  if (!exercise || exercise.result || exercise.chatId !== caller.chat.id || sentAtMs - exercise.shownAtMs > AWAITED_MS)
    return false;
  try {
    return readAnswer(exercise, text, words) !== undefined;
  } catch (error) {
    if (error instanceof InputError) return true;
    throw error;
  }
}

async function onText(session: PracticeSession, text: string): Promise<Reply> {
  const { exercise, skills, context } = session;
  const open = exercise?.result === undefined ? exercise : undefined;
  const [keyword, topic] = [findSpelling(text, KEYWORDS), findSubject(text)];
  if (keyword === "progress") return progressReply(skills, exercise, context);
  // A question that is dropped counts for nothing.
  if (keyword === "stop") return exercise ? session.save(skills, undefined) : exerciseReply(undefined, context);
  if (text === "" || keyword === "all" || topic) {
    return open && (text === "" || open.topic === topic) ? session.show(open) : session.ask(topic);
  }
  const judgement = open && readAnswer(open, text, context.words);
  if (open && judgement) return session.close(open, judgement);
  if (/\p{L}{2}/u.test(text)) {
    const typed = [...text].slice(0, MAX_ECHOED).join("");
    throw new InputError("bad-option", "practice-unknown-topic", { typed, topics: [...TOPICS, ...DRILLS].join(", ") });
  }
  throw new InputError("usage", open ? "practice-choose-option" : "practice-nothing-open");
}

function press(run: OnPress): MoveFunction<PracticePress> {
  return ({ turn: id, value }, context) =>
    inSession(context, (session) =>
      session.exercise?.id === id ? run(session, session.exercise, value) : aside(context.words, "practice-not-yours"),
    );
}

function pressWhileOpen(run: OnPress): MoveFunction<PracticePress> {
  return press((session, exercise, value) =>
    exercise.result ? aside(session.context.words, "practice-answered") : run(session, exercise, value),
  );
}

async function inSession(
  context: ActionContext,
  run: (session: PracticeSession) => Reply | Promise<Reply>,
): Promise<Reply> {
  // Everyone who speaks for a chat shares its id, and would share one record.
  if (context.caller.user.isAnonymous) return aside(context.words, "practice-anonymous");
  const record = await readPractice(context.store, personOf(context.caller));
  // This request has made its change already, and runs again because a worker died before it answered.
  if (record?.revision === context.seed) return exerciseReply(record.turn, context);
  return run(new PracticeSession(context, record));
}

/** An option's letter, or a typed answer. A mistyped letter or number is an `InputError`; words are no answer at all. */
export function readAnswer(exercise: Exercise, text: string, words: Words): Judgement | undefined {
  const question = questionFor(exercise.ref, words);
  const letters = optionLetters(words, question.options.length);
  const index = showsOptions(exercise, question) ? readOptionLetter(text, letters) : undefined;
  if (index !== undefined) return judgeChoice(question, index, words);
  try {
    return question.typed?.check(text);
  } catch (error) {
    if (error instanceof InputError && /\p{L}{2}/u.test(text)) return undefined;
    throw error;
  }
}

function judgeChoice({ options, correct }: Question, index: number, words: Words): Judgement {
  const option = options[index];
  if (!option) throw new RangeError(`the question has no option ${index}`);
  return { isRight: index === correct, mistake: option.mistake, answer: optionLetter(words, index) };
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

/** Skills that are due come first, then new ones, then the rest. The one just practised comes twice running only in its drill. */
export function nextSkill(skills: Skills, topic: Exercise["topic"], nowMs: number, previous?: string): string {
  const scheduler = fsrs();
  const all = kindsIn(topic ? [topic] : TOPICS);
  const kinds = all.length > 1 ? all.filter((kind) => kind !== previous) : all;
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
