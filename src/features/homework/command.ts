// /homework: which of its words and buttons is whose, and what each does.
import type { ActionContext } from "../../chat/command.js";
import type { MoveFunction } from "../../chat/moves.js";
import { InputError } from "../../input/input-error.js";
import type { Invocation, Reply } from "../../reply/reply.js";
import { notice } from "../../reply/writer.js";
import { openStaffCourse, staffCourse } from "../course/access.js";
import type { Course } from "../course/course.js";
import { enrolmentOf } from "../course/enrolment.js";
import { firstWord, readSubcommand } from "../course/subcommand.js";
import { homeworkNamed, homeworkWithId, studiesOf } from "./homework.js";
import { HOMEWORK_MOVES, type HomeworkPlace } from "./moves.js";
import { announce, remind, replan, tellOutage } from "./reminders.js";
import { extend, markByStaff } from "./rulings.js";
import { deleteHomework, preview, setHomework } from "./setting.js";
import { listHomework, sendKey, showStatus, showStudent } from "./status.js";
import {
  named,
  offerToJoin,
  openNext,
  openProblem,
  ownAssignment,
  ownAssignments,
  putAside,
  showSolutions,
} from "./studying.js";
import { submit } from "./submitting.js";
import type { Homework } from "./tables.js";

const WORDS = {
  answer: ["ответ"],
  solutions: ["solution", "решения", "решение"],
  new: ["create", "set", "новое", "новая", "задать", "создать"],
  list: ["список"],
  status: ["статус"],
  extend: ["продлить"],
  mark: ["grade", "оценка", "оценить"],
  key: ["ключ"],
  preview: ["образец", "предпросмотр"],
  delete: ["удалить"],
};

type StaffStep = (course: Course, homework: Homework, context: ActionContext) => Promise<Reply>;

export async function act(invocation: Invocation, context: ActionContext): Promise<Reply | undefined> {
  const typed = invocation.text.trim();
  if (typed === "") return showOwnOrList(context);
  const own = /\s/.test(typed) ? [] : named(await ownAssignments(context), typed);
  if (own.length > 0) return openNext(own, context);
  const { name: word, rest } = readSubcommand("homework", typed, WORDS);
  if (word === "answer") return submit(rest, context);
  if (word === "solutions") return showLatestSolutions(rest, context);
  if (word === "new") return setHomework({ ...invocation, text: rest }, context);

  const course = await (word === "extend" ? openStaffCourse : staffCourse)(context);
  if (word === "list") return listHomework(course, context);
  const [name, more] = firstWord(rest);
  if (name === "" && (word === "extend" || word === "mark" || word === "delete"))
    throw new InputError("usage", `homework-${word}-how`);
  const homework = await homeworkNamed(course, name);
  if (word === "extend") return extend(course, homework, more, context);
  if (word === "mark") return markByStaff(course, homework, more, context);
  if (word === "status")
    return more ? showStudent(course, homework, more, context) : showStatus(course, homework, context);
  return (word === "key" ? sendKey : word === "preview" ? preview : deleteHomework)(course, homework, context);
}

export const findMove = HOMEWORK_MOVES.doneBy({
  async begin({ course }, context) {
    const isOutsider = course !== "" && (await studiesOf(context, [course])).length === 0;
    return isOutsider ? offerToJoin(context, course) : showOwnOrList(context);
  },
  open: openProblem,
  answer: (place, context, typed) => submit(typed, context, place),
  typed: (_, context, typed) => submit(typed, context),
  later: (_, context) => putAside(context),
  solutions: async (place, context) => showSolutions(await ownAssignment(place, context), context),
  preview: asStaff(preview),
  status: asStaff(showStatus),
  key: asStaff(sendKey),
  delete: asStaff(deleteHomework),
  deleteWork: asStaff((course, homework, context) => deleteHomework(course, homework, context, true)),
  announce,
  remind,
  replan,
  tellOutage,
});

function asStaff(step: StaffStep): MoveFunction<HomeworkPlace> {
  return async (place, context) => {
    const course = await staffCourse(context, place.course);
    return step(course, await homeworkWithId(course, place.homework), context);
  };
}

/** Staff who have joined their own course, to try it, get the list from `/homework list`. */
async function showOwnOrList(context: ActionContext): Promise<Reply> {
  const studies = await studiesOf(context, (await enrolmentOf(context.store, context.caller)).studies);
  const assignments = studies.flatMap((own) => own.assignments).sort((a, b) => a.dueAtMs - b.dueAtMs);
  if (studies.some(({ course }) => !course.isClosed)) return openNext(assignments, context);
  try {
    return await listHomework(await staffCourse(context), context);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return studies.length > 0 ? openNext(assignments, context) : offerToJoin(context);
  }
}

async function showLatestSolutions(name: string, context: ActionContext): Promise<Reply> {
  const own = named(await ownAssignments(context), name);
  const assignment = own.findLast(({ dueAtMs }) => dueAtMs < Date.now()) ?? own[0];
  return assignment ? showSolutions(assignment, context) : notice(context.words, "homework-not-yours");
}
