// /course: its state, its settings, and the end of its term.
import { inRows, runButton } from "../../chat/buttons.js";
import type { ActionContext } from "../../chat/command.js";
import type { Button, Invocation, Reply } from "../../reply/reply.js";
import { aside, Writer } from "../../reply/writer.js";
import { gradebookReply } from "../gradebook/gradebook.js";
import { homeworkOf, readAllWork } from "../homework/homework.js";
import { isCutShort } from "../homework/progress.js";
import { openStaffCourse, staffCourse } from "./access.js";
import { Course } from "./course.js";
import { enrolmentOf } from "./enrolment.js";
import { linkChat, startCourse, takeZone } from "./founding.js";
import { writeGuessers } from "./guessing.js";
import { invitation } from "./invitation.js";
import { COURSE_MOVES, GRADEBOOK_MOVES, ROSTER_MOVES, STAFF_MOVES } from "./moves.js";
import { explainHowToReceive, isAlone, privately, privateMode, publicly } from "./privately.js";
import { classOf, hasJoined } from "./students.js";
import { readSubcommand } from "./subcommand.js";
import type { CourseRow } from "./tables.js";

const WORDS = {
  new: ["create", "start", "новый", "создать"],
  link: ["связать", "привязать", "группа"],
  close: ["end", "закрыть", "завершить"],
};
const OTHER_COURSES_OFFERED = 4;

export async function act(invocation: Invocation, context: ActionContext): Promise<Reply> {
  const { zone, rest: line } = takeZone(invocation);
  const { name, rest } = readSubcommand("course", line, WORDS);
  if (name === "new") return startCourse(rest, zone, context);
  if (name === "link") return linkChat(rest, context);
  const course = await staffCourse(context);
  if (name === "close") return close(course, context);
  return state(zone ? await course.change(() => ({ zone })) : course, context);
}

export const findMove = COURSE_MOVES.doneBy(
  {
    show: async ({ course }, context) => state(await staffCourse(context, course), context),
    joining: ({ course, to }, context) => change(course, { takesStudents: to === "on" }, context),
    reminders: ({ course, to }, context) => change(course, { sendsReminders: to === "on" }, context),
    invite: async ({ course }, context) => invite(await openStaffCourse(context, course), context),
    reopen: async ({ course }, context) => reopen(await staffCourse(context, course), context),
    async blocked({ course: id }, context) {
      const course = await Course.find(context.store, context.caller.platform, id);
      return course && explainHowToReceive(course, context);
    },
  },
  ["show", "joining", "reminders", "invite", "reopen"],
);

async function change(id: string, settings: Partial<CourseRow>, context: ActionContext): Promise<Reply> {
  return state(await (await staffCourse(context, id)).change(() => settings), context);
}

async function invite(course: Course, context: ActionContext): Promise<Reply> {
  return publicly(context, invitation(course, Math.max(0, await course.placeOfChat(context.caller)), context));
}

async function close(running: Course, context: ActionContext): Promise<Reply> {
  const { words, receivedAtMs } = context;
  const course = await running.change(({ closedAtMs = receivedAtMs }) => ({ closedAtMs }));
  const writer = new Writer(words);
  writer.verdict("🏁", "course-closed", { name: course.name });
  writer.text("course-closed-means");
  const [find, { students }] = await Promise.all([readAllWork(course), classOf(course)]);
  const open = (await homeworkOf(course)).filter((homework) =>
    students.some((student) => isCutShort(find(homework, student)[0])),
  );
  if (open.length > 0) writer.text("course-closed-early", { names: open.map(({ name }) => name).join(", ") });
  writer.gap();
  const gradebook = await gradebookReply(course, words, Math.max(Date.now(), receivedAtMs + 1));
  const undo = runButton(
    words.plain("button-course-reopen"),
    "new",
    COURSE_MOVES.invocation("reopen", { course: course.id }),
  );
  return privately(course, context, {
    ...gradebook,
    blocks: [...writer.blocks, ...gradebook.blocks],
    buttons: [[undo]],
  });
}

async function reopen(course: Course, context: ActionContext): Promise<Reply> {
  const { store, platform, home } = course;
  const place = await store.coursePlaces.get(
    platform,
    home.serverId === undefined ? home.chatKey : `server ${home.serverId}`,
  );
  if (place?.course !== course.id) return aside(context.words, "course-succeeded");
  return state(await course.change(() => ({ closedAtMs: undefined })), context);
}

/** A group may see it, so it names people only to one who is alone. */
async function state(course: Course, context: ActionContext): Promise<Reply> {
  const { words, caller } = context;
  const { name, zone, chats, rosterAtMs, takesStudents, sendsReminders } = course.row;
  const { students } = await classOf(course);
  const [count, joined] = [students.length, students.filter(hasJoined).length];
  const groups = chats.flatMap(({ group }) => group ?? []);
  const homework = (await homeworkOf(course)).map((one) => one.name);
  const writer = new Writer(words);
  writer.verdict("🎓", "course-title", { name });
  if (course.isClosed) writer.text("course-closed-means");
  writer.text(rosterAtMs === undefined ? "course-state-no-roster" : "course-state-roster", { count, joined });
  writer.text(homework.length > 0 ? "course-state-homework" : "course-state-no-homework", {
    names: homework.join(", "),
  });
  if (groups.length > 0) writer.text("course-state-groups", { names: groups.join(", ") });
  writer.text("course-state-zone", { zone });
  if (!course.isClosed) {
    writer.text(takesStudents ? "course-state-joining-on" : "course-state-joining-off");
    writer.text(sendsReminders ? "course-state-reminders-on" : "course-state-reminders-off");
  }
  await writeGuessers(writer, course, { withNames: isAlone(caller) });
  const buttons = [...stateButtons(course, context), ...(await otherCourses(course, context))];
  return { language: words.language, blocks: writer.blocks, buttons: inRows(buttons) };
}

function stateButtons({ id: course, row, isClosed }: Course, context: ActionContext): Button[] {
  const { words, caller } = context;
  const button = (name: string, mode: Button["mode"], run: Invocation): Button =>
    runButton(words.plain(`button-course-${name}`), mode, run);
  const toggle = (name: "joining" | "reminders", isOn: boolean): Button => {
    const to = isOn ? "off" : "on";
    return button(`${name}-${to}`, "edit", COURSE_MOVES.invocation(name, { course, to }));
  };
  const papers = [
    button("roster", privateMode(context), ROSTER_MOVES.invocation("show", { course })),
    button("gradebook", privateMode(context), GRADEBOOK_MOVES.invocation("send", { course })),
    button("staff", "new", STAFF_MOVES.invocation("show", { course })),
  ];
  if (isClosed) return [...papers, button("reopen", "edit", COURSE_MOVES.invocation("reopen", { course }))];
  return [
    ...papers,
    ...(caller.chat.kind === "group" ? [button("invite", "new", COURSE_MOVES.invocation("invite", { course }))] : []),
    toggle("joining", row.takesStudents),
    toggle("reminders", row.sendsReminders),
  ];
}

async function otherCourses({ store, platform, id }: Course, { caller, words }: ActionContext): Promise<Button[]> {
  if (caller.chat.kind !== "private") return [];
  const ids = (await enrolmentOf(store, caller)).teaches
    .filter((other) => other !== id)
    .slice(0, OTHER_COURSES_OFFERED);
  const courses = await Promise.all(ids.map((other) => Course.find(store, platform, other)));
  return courses
    .flatMap((course) => course ?? [])
    .map(({ id: course, name }) =>
      runButton(words.plain("button-course-switch", { name }), "edit", COURSE_MOVES.invocation("show", { course })),
    );
}
