// What /practice does with a line, and with each of its buttons.
import { questionFor } from "../../algorithms/question-bank.js";
import { readSubjects } from "../../algorithms/question-subjects.js";
import type { ActionContext, AwaitedMessage } from "../../chat/command.js";
import type { MoveFunction } from "../../chat/moves.js";
import { personOf } from "../../chat/settings.js";
import { excerpt } from "../../input/excerpt.js";
import { InputError, tried } from "../../input/input-error.js";
import { findSpelling } from "../../input/suggest.js";
import type { Reply } from "../../reply/reply.js";
import { aside } from "../../reply/writer.js";
import { DRILLS, TOPICS } from "../../teaching/questions/question.js";
import { ask, close, judgeChoice, readAnswer, type SessionPlan, show } from "./exercises.js";
import { type Learner, readPractice, withLearner } from "./learner.js";
import { MOVES, type PracticePress } from "./moves.js";
import { MISTAKES, MISTAKES_START } from "./names.js";
import { gradeOral, revealOral, startOral } from "./oral/oral.js";
import { progressReply } from "./progress.js";
import { SESSION_LENGTH } from "./schedule.js";
import type { Exercise } from "./tables.js";
import { exerciseReply } from "./views.js";

const KEYWORDS = {
  all: ["mixed", "все", "всё"],
  progress: ["stats", "прогресс", "успехи"],
  stop: ["стоп", "хватит"],
  [MISTAKES]: ["mistake", "my mistakes", "ошибки", "мои ошибки", "работа над ошибками"],
} as const;
const ORAL = { oral: ["why", "defence", "defense", "viva", "защита", "устно", "теория"] };

// A number sent long after the question is more likely one to test.
const AWAITED_MS = 30 * 60_000;
// After such a break, a person expects five questions and not the last of yesterday's.
const SESSION_BREAK_MS = 6 * 3_600_000;

type OnPress = (learner: Learner, exercise: Exercise, value: number) => Reply | Promise<Reply>;

export const findMove = MOVES.doneBy({
  progress: press((learner) => progressReply(learner)),
  next: press((learner, exercise) => goOn(learner, exercise)),
  solution: press(({ record, context }) => exerciseReply(record, context, true)),
  "give-up": pressWhileOpen((learner, exercise) => close(learner, exercise, "gave-up")),
  options: pressWhileOpen((learner, exercise) => show(learner, { ...exercise, hasOptions: true })),
  // The button names its hint, so that a second tap does not take the next one.
  hint: pressWhileOpen((learner, exercise, hints) =>
    hints > exercise.hints
      ? show(learner, { ...exercise, hints })
      : aside(learner.context.words, "practice-hint-taken"),
  ),
  answer: pressWhileOpen((learner, exercise, choice) => {
    const { words } = learner.context;
    return close(learner, exercise, judgeChoice(questionFor(exercise.ref, words), choice, words));
  }),
  reveal: revealOral,
  grade: gradeOral,
  "in-private": (_, context) => practiseMistakesInPrivate(context),
  "sent-privately": (_, context) => answerPress(context, aside(context.words, "practice-sent-privately")),
  "not-sent": (_, context) => {
    const opens = { botName: context.caller.botName ?? "", parameter: MISTAKES_START };
    return answerPress(context, { ...aside(context.words, "practice-start-me"), opens });
  },
});

export function act(text: string, context: ActionContext): Promise<Reply> {
  const [first = "", ...rest] = text.trim().split(/\s+/);
  if (findSpelling(first, ORAL)) return startOral(rest.join(" "), context);
  return withLearner(context, exerciseReply, (learner) => onText(learner, text.trim()));
}

/** Whether a message that is no command answers its sender's open question. */
export async function claimAnswer(text: string, context: ActionContext): Promise<AwaitedMessage | undefined> {
  const { store, caller, words, receivedAtMs, sentAtMs = receivedAtMs } = context;
  const exercise = (await readPractice(store, personOf(caller)))?.turn;
  if (!exercise || exercise.result || exercise.chatId !== caller.chat.id || sentAtMs - exercise.shownAtMs > AWAITED_MS)
    return undefined;
  const claim = { run: { name: "practice", text }, sinceMs: exercise.shownAtMs };
  try {
    return readAnswer(exercise, text, words) === undefined ? undefined : claim;
  } catch (error) {
    if (error instanceof InputError) return claim;
    throw error;
  }
}

async function onText(learner: Learner, text: string): Promise<Reply> {
  const { record, context } = learner;
  const open = record.turn?.result === undefined ? record.turn : undefined;
  const keyword = findSpelling(text, KEYWORDS);
  if (keyword === "progress") return progressReply(learner);
  // A question that is dropped counts for nothing.
  if (keyword === "stop")
    return record.turn ? learner.save({ turn: undefined }) : aside(context.words, "practice-stopped");
  if (text === "") return goOn(learner, { topic: open || isUnfinished(learner) ? record.turn?.topic : undefined });
  const subjects = keyword === "all" ? TOPICS : tried(() => readSubjects(text));
  const topic = keyword === MISTAKES ? MISTAKES : subjects?.join(" ");
  if (topic) return goOn(learner, { topic });
  const judgement = open && readAnswer(open, text, context.words);
  if (open && judgement) return close(learner, open, judgement);
  if (/\p{L}{2}/u.test(text)) {
    const topics = [...TOPICS, ...DRILLS].join(", ");
    throw new InputError("bad-option", "practice-unknown-topic", { typed: excerpt(text), topics });
  }
  throw new InputError("usage", open ? "practice-choose-option" : "practice-nothing-open");
}

/** The open question again, or the next, if the plan is that of the running session. Otherwise a new session. */
function goOn(learner: Learner, plan: SessionPlan): Promise<Reply> {
  const { turn, session } = learner.record;
  if (!turn || turn.topic !== plan.topic) return ask(learner, plan);
  const steps = isUnfinished(learner) ? session : [];
  return turn.result ? ask(learner, plan, steps) : show(learner, { ...turn, isByButtons: plan.isByButtons }, steps);
}

function isUnfinished({ record: { turn, session = [] }, context }: Learner): boolean {
  return (
    turn !== undefined && session.length < SESSION_LENGTH && context.receivedAtMs - turn.shownAtMs < SESSION_BREAK_MS
  );
}

/** From a group: in a message that only the presser sees, or else in their private chat. */
async function practiseMistakesInPrivate(context: ActionContext): Promise<Reply | undefined> {
  const { caller, can, followUp, requestId } = context;
  // There a typed answer would be a command that the whole chat sees.
  const plan = { topic: MISTAKES, isByButtons: can.replyPrivately };
  if (can.replyPrivately) return withLearner(context, exerciseReply, (learner) => goOn(learner, plan));
  const own = { ...caller, chat: { id: caller.user.id, kind: "private" }, botName: undefined } as const;
  const reply = await withLearner({ ...context, caller: own }, exerciseReply, (learner) => goOn(learner, plan));
  if (reply.isAside) return reply;
  const [next, onFailure] = [MOVES.invocation("sent-privately", {}), MOVES.invocation("not-sent", {})];
  await followUp.post({ id: requestId, place: { userId: caller.user.id }, reply, next, onFailure });
  return undefined;
}

async function answerPress({ followUp, requestId }: ActionContext, reply: Reply): Promise<undefined> {
  await followUp.post({ id: `${requestId}-toast`, place: "answer", reply });
}

function press(run: OnPress): MoveFunction<PracticePress> {
  return ({ turn: id, value }, context) =>
    withLearner(context, exerciseReply, (learner) => {
      const { turn } = learner.record;
      return turn?.id === id ? run(learner, turn, value) : aside(context.words, "practice-not-yours");
    });
}

function pressWhileOpen(run: OnPress): MoveFunction<PracticePress> {
  return press((learner, exercise, value) =>
    exercise.result ? aside(learner.context.words, "practice-answered") : run(learner, exercise, value),
  );
}
