// The oral defence: think, reveal a model answer, and grade yourself.
import { topicOf } from "../../../algorithms/question-kinds.js";
import { kindsIn, readSubjects, titleOf } from "../../../algorithms/question-subjects.js";
import { commandButton } from "../../../chat/buttons.js";
import type { ActionContext } from "../../../chat/command.js";
import type { Reply } from "../../../reply/reply.js";
import { aside, Writer } from "../../../reply/writer.js";
import { isTopic, TOPICS } from "../../../teaching/questions/question.js";
import { Audience } from "../../topics/audience.js";
import { type Learner, withLearner } from "../learner.js";
import { labelled, type PracticePress, practiceButton } from "../moves.js";
import { isMiss, nextSkill, SESSION_LENGTH } from "../schedule.js";
import { writeScore, writeStreak } from "../summary.js";
import type { Defence, PracticeRecord } from "../tables.js";
import { writeWhose } from "../views.js";
import { ORAL_QUESTIONS } from "./list.js";

/** A button's value is its grade's place here. */
const GRADES = ["solved", "helped", "failed"] as const;

const QUESTIONS = new Map(
  TOPICS.flatMap((topic) => ORAL_QUESTIONS[topic].map(({ id, explain }) => [id, { topic, explain }])),
);

type OralTurn = NonNullable<Defence["turn"]>;

export function startOral(text: string, context: ActionContext): Promise<Reply> {
  const topics = [...new Set(kindsIn(readSubjects(text)).map(topicOf))];
  return withLearner(context, oralReply, async (learner) => {
    const defence = { skills: learner.record.oral?.skills ?? {}, topics, session: [] };
    return learner.save({ oral: await withNextQuestion(defence, context) });
  });
}

export function revealOral({ turn: id }: PracticePress, context: ActionContext): Promise<Reply> {
  return press(id, context, (learner, defence, turn) =>
    learner.save({ oral: { ...defence, turn: { ...turn, isRevealed: true } } }),
  );
}

export function gradeOral({ turn: id, value }: PracticePress, context: ActionContext): Promise<Reply> {
  return press(id, context, async (learner, defence, { question }) => {
    const { course, streak } = await learner.afterAnswer(defence, question, GRADES[value] ?? "failed");
    const graded = { ...defence, ...course, turn: undefined };
    const isOver = graded.session?.length === SESSION_LENGTH;
    return learner.save({ streak, oral: isOver ? graded : await withNextQuestion(graded, context) });
  });
}

function press(
  id: string,
  context: ActionContext,
  run: (learner: Learner, defence: Defence, turn: OralTurn) => Promise<Reply>,
): Promise<Reply> {
  return withLearner(context, oralReply, (learner) => {
    const { oral } = learner.record;
    return oral?.turn?.id === id ? run(learner, oral, oral.turn) : aside(context.words, "practice-not-yours");
  });
}

/** A topic with fewer than five questions ends its session when each has been asked. */
async function withNextQuestion(defence: Defence, context: ActionContext): Promise<Defence> {
  const asked = (defence.session ?? []).map(({ name }) => name);
  const all = await questionsOf(defence, context);
  if (all.every((name) => asked.includes(name))) return defence;
  const question = nextSkill(defence.skills, all, asked, context.receivedAtMs);
  const count = Math.min(SESSION_LENGTH, all.length);
  return { ...defence, turn: { id: context.seed, question, count, isRevealed: false } };
}

async function questionsOf({ topics }: Defence, { store, caller }: ActionContext): Promise<string[]> {
  const chosen = topics.length > 0 ? topics.filter(isTopic) : await (await Audience.of(store, caller)).taught();
  return (chosen.length > 0 ? chosen : TOPICS).flatMap((topic) => ORAL_QUESTIONS[topic].map(({ id }) => id));
}

function oralReply({ oral, streak }: PracticeRecord, context: ActionContext): Reply {
  const { words } = context;
  const writer = new Writer(words);
  const { turn, session = [], topics = [] } = oral ?? {};
  if (!turn) {
    writeScore(writer, session);
    const missed = session.filter(({ outcome }) => isMiss(outcome));
    if (missed.length > 0) writer.heading("practice-oral-again");
    for (const { name } of missed)
      writer.text("practice-oral-missed", { question: words.rich(`oral-${name}`), line: readingFor(name) });
    if (streak) writeStreak(writer, streak);
    const more = commandButton(words.plain("button-practice-more"), "practice", ["oral", ...topics].join(" "));
    return { language: words.language, blocks: writer.blocks, buttons: [[more]] };
  }
  const { question, count, isRevealed } = turn;
  const topic = titleOf(words, QUESTIONS.get(question)?.topic ?? "basics");
  writer.heading("practice-oral-title", { number: session.length + 1, count, topic });
  writeWhose(writer, context);
  writer.text(`oral-${question}`);
  writer.gap();
  if (!isRevealed) {
    writer.text("practice-oral-think");
    return { language: words.language, blocks: writer.blocks, buttons: [[labelled(words, turn, "reveal")]] };
  }
  writer.heading("practice-oral-answer");
  writer.text(`oral-${question}-answer`);
  writer.gap();
  writer.text("practice-oral-grade", { point: words.rich(`oral-${question}-point`) });
  const grades = GRADES.map((grade, value) =>
    practiceButton(words.plain(`button-practice-${grade}`), turn, "grade", value),
  );
  return { language: words.language, blocks: writer.blocks, buttons: [grades] };
}

function readingFor(question: string): string {
  return `/explain ${QUESTIONS.get(question)?.explain ?? ""}`;
}
