// Which report /report gives, and to whom.
import type { ActionContext } from "../../chat/command.js";
import { InputError } from "../../input/input-error.js";
import type { Invocation, Reply } from "../../reply/reply.js";
import { staffCourse } from "../course/access.js";
import { homeworkNamed, homeworkWithId } from "../homework/homework.js";
import { explainHowToAllow, sendChatReport, sendTable } from "./chat-report.js";
import { sendCourseReport } from "./course-report.js";
import { courseTaught, holdsMarks, openCourseHere } from "./courses.js";
import { periodNamed, readFilters, typedFilters } from "./filters.js";
import { sendHomeworkReport } from "./homework-report.js";
import { REPORT_MOVES } from "./moves.js";
import { startOfWeek } from "./scores.js";

export const findMove = REPORT_MOVES.doneBy(
  {
    async files(since, context) {
      await refuseOthersMarks(context);
      return sendChatReport(context, since, { withSummary: false });
    },
    send: ({ admin, ...since }, context) => sendTable(context, admin, since),
    blocked: (since, context) => explainHowToAllow(context, since),
    async homework({ course: id, homework, group }, context) {
      const course = await staffCourse(context, id);
      const filters = await readFilters({ subject: "", group }, context.words, course);
      return sendHomeworkReport(course, await homeworkWithId(course, homework), filters, context);
    },
  },
  ["files"],
);

export async function sendReport(invocation: Invocation, context: ActionContext): Promise<Reply | undefined> {
  const { words, caller } = context;
  const typed = typedFilters(invocation);
  const here = await openCourseHere(context);
  const course = await courseTaught(context, here);
  if (!course) {
    if (here && (!caller.user.isAdmin || typed.group !== undefined)) throw staffOnly();
    const { subject, ...since } = await readFilters(typed, words, undefined, here?.row.zone);
    if (here && subject !== "" && !periodNamed(subject)) throw staffOnly();
    await refuseOthersMarks(context);
    return sendChatReport(context, since);
  }
  const { subject, ...filters } = await readFilters(typed, words, course);
  const period = periodNamed(subject);
  if (subject !== "" && !period)
    return sendHomeworkReport(course, await homeworkNamed(course, subject), filters, context);
  const sinceMs = filters.sinceMs ?? (period === "week" ? startOfWeek(Date.now()) : undefined);
  return sendCourseReport(course, { ...filters, sinceMs }, context);
}

/** A chat's own table is for any of its admins, until it holds marks. */
async function refuseOthersMarks(context: ActionContext): Promise<void> {
  if (await holdsMarks(context)) await staffCourse(context);
}

function staffOnly(): InputError {
  return new InputError("usage", "course-staff-only");
}
