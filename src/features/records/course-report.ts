// A course's report, for its staff: who is falling behind, and what the quizzes of all its chats show.
import { inRows, runButton } from "../../chat/buttons.js";
import type { ActionContext } from "../../chat/command.js";
import { lastingChatKey } from "../../chat/settings.js";
import type { Button, Reply } from "../../reply/reply.js";
import { Writer } from "../../reply/writer.js";
import type { Course } from "../course/course.js";
import { isAlone, privately, privateMode } from "../course/privately.js";
import { homeworkOf } from "../homework/homework.js";
import { writeFallingBehind } from "./behind.js";
import { type RecordFilters, writeFilters } from "./filters.js";
import { type ClassGroup, studentsIn } from "./groups.js";
import { MIN_CROWD } from "./homework-top.js";
import { REPORT_MOVES } from "./moves.js";
import { QuizRecord } from "./quiz-record.js";
import { studentFiles } from "./student-table.js";
import { writeSummary } from "./summary.js";

const HOMEWORK_BUTTONS = 3;

export async function sendCourseReport(course: Course, filters: RecordFilters, context: ActionContext): Promise<Reply> {
  const { words, store, caller } = context;
  const record = await QuizRecord.ofCourse(course, context, filters);
  const students = await studentsIn(course, filters.group);
  const here = await lastingChatKey(store, caller);
  // A summary names nobody, but that of a few people tells their marks, and that of another chat tells its keys.
  const isSummaryPublic =
    !isAlone(caller) &&
    !filters.group &&
    record.tallies.size >= MIN_CROWD &&
    record.chatKeys.every((key) => key === here);
  const [own, shown] = [new Writer(words), new Writer(words)];
  own.verdict("🎓", "report-course", { name: course.name });
  writeFilters(own, filters);
  own.gap();
  const files = await writeFallingBehind(own, course, students, filters.sinceMs);
  own.gap();
  if (isSummaryPublic) writeFilters(shown, filters);
  const lessons = record.tallies.size > 0 ? await writeSummary(isSummaryPublic ? shown : own, record) : [];
  own.gap();
  own.text(record.tallies.size > 0 ? "report-files" : "records-none-such");
  if (record.tallies.size > 0) files.unshift(...(await studentFiles(context, record, students)));
  const buttons = [...(isSummaryPublic ? [] : lessons), ...(await homeworkButtons(course, filters.group, context))];
  const answer = await privately(course, context, { language: words.language, blocks: own.blocks, buttons, files });
  if (!isSummaryPublic) return answer;
  shown.gap();
  return {
    language: words.language,
    blocks: [...shown.blocks, ...answer.blocks],
    buttons: [...lessons, ...(answer.buttons ?? [])],
  };
}

async function homeworkButtons(
  course: Course,
  group: ClassGroup | undefined,
  context: ActionContext,
): Promise<Button[][]> {
  const buttons = (await homeworkOf(course)).slice(-HOMEWORK_BUTTONS).map(({ id, name }) => {
    const run = REPORT_MOVES.invocation("homework", {
      course: course.id,
      homework: id,
      ...(group && { group: group.name }),
    });
    return runButton(context.words.plain("button-report-homework", { name }), privateMode(context), run);
  });
  return inRows(buttons);
}
