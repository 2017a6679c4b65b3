import { questionFor } from "../../algorithms/question-bank.js";
import type { ActionContext } from "../../chat/command.js";
import type { MoveFunction } from "../../chat/moves.js";
import { personOf } from "../../chat/settings.js";
import { InputError } from "../../input/input-error.js";
import { findSpelling } from "../../input/suggest.js";
import type { Reply } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import { aside } from "../../reply/writer.js";
import {
  findTopic,
  type Judgement,
  optionLetter,
  optionLetters,
  type Question,
  readOptionLetter,
  TOPICS,
} from "../../teaching/questions/question.js";
import { PracticeSession, readPractice } from "./session.js";
import type { Exercise } from "./tables.js";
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
  const [keyword, topic] = [findSpelling(text, KEYWORDS), findTopic(text)];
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
    throw new InputError("bad-option", "practice-unknown-topic", { typed, topics: TOPICS.join(", ") });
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
