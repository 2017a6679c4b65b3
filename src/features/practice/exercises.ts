// Asking and marking the generated questions.
import { identityOf, questionFor } from "../../algorithms/question-bank.js";
import { drawUnseen } from "../../algorithms/question-draw.js";
import { drillsLast, kindsIn, workedKindOf } from "../../algorithms/question-subjects.js";
import { userKeyOf } from "../../chat/settings.js";
import { InputError } from "../../input/input-error.js";
import type { Reply } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import { aside } from "../../reply/writer.js";
import {
  HINT_COUNT,
  type Judgement,
  optionLetter,
  optionLetters,
  type Question,
  readOptionLetter,
  TOPICS,
} from "../../teaching/questions/question.js";
import { Audience } from "../topics/audience.js";
import type { Learner } from "./learner.js";
import { missedKinds } from "./mistakes.js";
import { MISTAKES } from "./names.js";
import { nextSkill, SESSION_LENGTH } from "./schedule.js";
import type { Exercise, Outcome, SessionStep } from "./tables.js";
import { showsOptions } from "./views.js";

/** What a session is on, and how it is shown. */
export type SessionPlan = Pick<Exercise, "topic" | "isByButtons">;

type Result = NonNullable<Exercise["result"]>;

/** The next question of a session, or the first of another if that one is full. */
export async function ask(learner: Learner, plan: SessionPlan, steps: readonly SessionStep[] = []): Promise<Reply> {
  const { context, record } = learner;
  const { store, caller, seed, words } = context;
  const session = steps.length < SESSION_LENGTH ? [...steps] : [];
  const kind = await nextKind(learner, plan, session);
  if (kind === undefined) return aside(words, "practice-no-mistakes");
  const audience = new Audience(store, userKeyOf(caller));
  const ref = drawUnseen([kind], record.skills[kind]?.level ?? 1, seed, await audience.seen());
  await audience.noteSeen([identityOf(ref)]);
  const { topic, isByButtons } = plan;
  return show(learner, { id: seed, ref, topic, isByButtons, hints: 0, hasOptions: false }, session);
}

/** Shows an open question in the caller's chat, where a typed answer is then awaited. */
export function show(
  learner: Learner,
  exercise: Omit<Exercise, "chatId" | "shownAtMs">,
  session = learner.record.session,
): Promise<Reply> {
  const { caller, receivedAtMs } = learner.context;
  return learner.save({ session, turn: { ...exercise, chatId: caller.chat.id, shownAtMs: receivedAtMs } });
}

export async function close(learner: Learner, exercise: Exercise, result: Result): Promise<Reply> {
  const { course, streak } = await learner.afterAnswer(learner.record, exercise.ref.kind, outcomeOf(exercise, result));
  return learner.save({ ...course, streak, turn: { ...exercise, result } });
}

async function nextKind(
  { context, record }: Learner,
  { topic }: SessionPlan,
  session: readonly SessionStep[],
): Promise<string | undefined> {
  const asked = session.map(({ name }) => name);
  const among = (kinds: readonly string[]): string => nextSkill(record.skills, kinds, asked, context.receivedAtMs);
  if (topic === MISTAKES) {
    const missed = await missedKinds(record.skills, context);
    // Each mistake once. Then the session goes on with the same kinds, mended or not.
    return missed.find((kind) => !asked.includes(kind)) ?? (asked.length > 0 ? among([...new Set(asked)]) : undefined);
  }
  const subjects = topic?.split(" ") ?? (await (await Audience.of(context.store, context.caller)).taught());
  const kinds = kindsIn(subjects.length > 0 ? subjects : TOPICS);
  // One finds the wrong line in an algorithm after having worked it.
  const isReady = (kind: string): boolean => {
    const worked = workedKindOf(kind);
    return worked === kind || !kinds.includes(worked) || (record.skills[worked]?.right ?? 0) > 0;
  };
  return among(drillsLast(kinds.filter(isReady)));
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

export function judgeChoice({ options, correct }: Question, index: number, words: Words): Judgement {
  const option = options[index];
  if (!option) throw new RangeError(`the question has no option ${index}`);
  return { isRight: index === correct, mistake: option.mistake, answer: optionLetter(words, index) };
}

function outcomeOf({ hints, hasOptions }: Exercise, result: Result): Outcome {
  if (result === "gave-up" || !result.isRight) return "failed";
  if (hints === HINT_COUNT) return "shown";
  return hints > 0 || hasOptions ? "helped" : "solved";
}
