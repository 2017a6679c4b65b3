// Which ranking /top gives, and the ranking of quiz answers.
import type { ActionContext } from "../../chat/command.js";
import { lastingChatKey } from "../../chat/settings.js";
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import type { Invocation, Reply } from "../../reply/reply.js";
import { Writer } from "../../reply/writer.js";
import type { Course } from "../course/course.js";
import { enrolmentOf } from "../course/enrolment.js";
import { privately } from "../course/privately.js";
import { fieldOfName, homeworkNamed, studiesOf } from "../homework/homework.js";
import { courseTaught, holdsMarks, openCourseHere } from "./courses.js";
import {
  periodNamed,
  type RankingPeriod,
  type RecordFilters,
  readFilters,
  type TypedFilters,
  typedFilters,
  writeFilters,
  writeNoAnswers,
} from "./filters.js";
import { sendHomeworkRanking, showHomeworkTotals } from "./homework-top.js";
import { countsFor, QuizRecord } from "./quiz-record.js";
import { TOP_LINES, writeLeaders, writeRanking } from "./ranking.js";
import { rankScores, scoreOfWeek, totalOf } from "./scores.js";

interface QuizRanking extends RecordFilters {
  readonly period?: RankingPeriod;
  /** Its scores would tell marks to a group. */
  readonly hidesScores?: boolean;
}

export async function showTop(
  invocation: Pick<Invocation, "text" | "options">,
  context: ActionContext,
): Promise<Reply> {
  const typed = typedFilters(invocation);
  const isPlain = typed.since === undefined && typed.group === undefined;
  const period = periodNamed(typed.subject);
  if (isPlain && (typed.subject === "" || period)) return rankChat({ period }, context);

  const here = await openCourseHere(context);
  const taught = await courseTaught(context, here);
  const course = taught ?? here ?? (await courseStudied(typed, context));
  const { subject, ...filters } = await readFilters(typed, context.words, course);
  const asked = { ...filters, period: periodNamed(subject) };
  const isOfHomework = subject !== "" && !asked.period;
  if (isOfHomework && !course) throw new InputError("bad-option", "top-bad-period", { typed: excerpt(subject) });
  const homework = course && isOfHomework ? await homeworkNamed(course, subject) : undefined;
  if (subject !== "" && filters.sinceMs !== undefined)
    throw new InputError("bad-option", "top-since-alone", { typed: excerpt(subject) });
  if (course && homework)
    return (taught ? sendHomeworkRanking : showHomeworkTotals)(course, homework, filters.group, context);
  const chatKey = await lastingChatKey(context.store, context.caller);
  const isElsewhere = !here || filters.group?.chatKeys.some((own) => own !== chatKey);
  return taught && isElsewhere ? rankCourse(taught, asked, context) : rankChat(asked, context);
}

/** In a student's private chat: the latest of their courses, or the one that has the homework named. */
async function courseStudied({ subject }: TypedFilters, context: ActionContext): Promise<Course | undefined> {
  const { store, caller } = context;
  if (caller.chat.kind !== "private") return undefined;
  const studies = await studiesOf(context, (await enrolmentOf(store, caller)).studies);
  const open = studies.filter(({ course }) => !course.isClosed);
  const having = open.find(({ assignments }) =>
    assignments.some(({ homework }) => fieldOfName(homework.name) === fieldOfName(subject)),
  );
  return (having ?? open[0])?.course;
}

/** A group's ranking names nobody whom the chat's own would not, or it would show the marks below a game's results. */
async function rankChat(asked: QuizRanking, context: ActionContext): Promise<Reply> {
  const record = await QuizRecord.ofChat(context, { sinceMs: asked.sinceMs });
  const counts = countsFor(asked.group, record.chatKeys[0] ?? "");
  const ranking = { ...asked, hidesScores: await holdsMarks(context) };
  return rankingReply(new Writer(context.words), record, ranking, counts, context);
}

/** One chat has no right to another's results, so this is for staff alone. */
async function rankCourse(course: Course, asked: QuizRanking, context: ActionContext): Promise<Reply> {
  const writer = new Writer(context.words);
  writer.verdict("🏆", "top-course", { name: course.name });
  const record = await QuizRecord.ofCourse(course, context, asked);
  return privately(course, context, await rankingReply(writer, record, asked, () => true, context));
}

async function rankingReply(
  writer: Writer,
  record: QuizRecord,
  asked: QuizRanking,
  counts: (userId: string) => boolean,
  { caller, words }: ActionContext,
): Promise<Reply> {
  const reply = { language: words.language, blocks: writer.blocks };
  writeFilters(writer, asked);
  if (![...record.tallies.keys()].some(counts)) {
    writeNoAnswers(writer, asked);
    return reply;
  }
  const periods = asked.sinceMs === undefined ? (asked.period ? [asked.period] : ["week", "all"]) : ["since"];
  const nowMs = Date.now();
  for (const period of periods) {
    const scoreOf = period === "week" ? scoreOfWeek : totalOf;
    const scores = Array.from(record.tallies, ([userId, tally]) => [userId, scoreOf(tally, nowMs)] as const);
    const everyone = rankScores(scores.filter(([, { answered }]) => answered > 0));
    const standings = rankScores(everyone.filter(({ userId }) => counts(userId)).map((own) => [own.userId, own]));
    const lines = everyone.slice(0, TOP_LINES / periods.length).filter(({ userId }) => counts(userId)).length;
    writer.gap();
    writer.heading(`top-${period}`);
    if (standings.length === 0) writer.text("top-quiet-week");
    if (asked.hidesScores) await writeLeaders(writer, record, standings.slice(0, lines));
    else await writeRanking(writer, record, standings, lines, caller.user.id);
  }
  if (asked.hidesScores) {
    writer.gap();
    writer.text("top-scores-hidden");
  }
  return reply;
}
