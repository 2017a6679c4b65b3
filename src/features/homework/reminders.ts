// What is posted about a homework with nobody asking: its announcement, one reminder each, and word of an outage.
import { commandButton } from "../../chat/buttons.js";
import type { PlatformName } from "../../chat/caller.js";
import type { ActionContext, Alarm } from "../../chat/command.js";
import { type Outage, outagesOf } from "../../chat/outages.js";
import type { Invocation } from "../../reply/reply.js";
import { notice } from "../../reply/writer.js";
import type { Store } from "../../store/store.js";
import { Course } from "../course/course.js";
import { classOf, hasJoined } from "../course/students.js";
import type { CourseChat } from "../course/tables.js";
import { assignmentsOf, changeWork, homeworkOf, readAllWork, workOf } from "./homework.js";
import { HOMEWORK_MOVES, type HomeworkPlace } from "./moves.js";
import { type Assignment, deadlineOf, markByHand, nextOpen, statesOf, stretched } from "./progress.js";
import type { Agenda, Homework, HomeworkWork } from "./tables.js";
import { announcement, dueText } from "./views.js";

// The alarm clock looks once a minute, so a shorter lead could be missed.
const LEAD_MS = { min: 70_000, max: 86_400_000 };

/** A day before the deadline, or half way to it if that is later. */
export function reminderTime({ setAtMs }: Homework, dueAtMs: number): number {
  return dueAtMs - Math.min(LEAD_MS.max, Math.max(LEAD_MS.min, (dueAtMs - setAtMs) / 2));
}

export async function dueAlarms(store: Store, platform: PlatformName, nowMs: number): Promise<Alarm[]> {
  const agendas: Agenda[] = [];
  for await (const page of store.agendas.scanSlots(platform)) agendas.push(...page.flatMap(([, { row }]) => row ?? []));
  const outages = agendas.length > 0 ? await outagesOf(store, platform) : [];
  const alarms: Alarm[] = [];
  for (const agenda of agendas) {
    const isReminding = (agenda.remindAtMs ?? Number.POSITIVE_INFINITY) <= nowMs;
    const hasOutage = untoldOutage(agenda, outages) !== undefined;
    const found =
      isReminding || hasOutage || agenda.untold.length > 0 ? await find(store, platform, agenda) : undefined;
    if (!found) continue;
    const [course, homework] = found;
    const place = { course: course.id, homework: homework.id };
    const inChat = ({ chat, serverId }: CourseChat, run: Invocation): Alarm => ({
      chat,
      serverId,
      botName: course.row.botName,
      locale: course.row.language,
      run,
    });
    for (const chat of agenda.untold) {
      alarms.push(
        inChat(course.row.chats[chat] ?? course.home, HOMEWORK_MOVES.invocation("announce", { ...place, chat })),
      );
    }
    if (hasOutage) alarms.push(inChat(course.home, HOMEWORK_MOVES.invocation("tellOutage", place)));
    if (!isReminding) continue;
    for (const { student, dueAtMs } of await unreminded(course, homework, nowMs)) {
      if (!hasJoined(student) || reminderTime(homework, dueAtMs) > nowMs) continue;
      const { userId, language: locale } = student.member;
      alarms.push({
        chat: { id: userId, kind: "private" },
        userId,
        locale,
        run: HOMEWORK_MOVES.invocation("remind", place),
      });
    }
    alarms.push(inChat(course.home, HOMEWORK_MOVES.invocation("replan", place)));
  }
  return alarms;
}

export async function announce(place: HomeworkPlace & { chat: number }, context: ActionContext): Promise<undefined> {
  const { store, caller, followUp } = context;
  const [course, homework] = (await find(store, caller.platform, place)) ?? [];
  if (course && homework && !course.isClosed && Date.now() < homework.dueAtMs) {
    await followUp.post({
      id: `homework-${homework.id}-set-${place.chat}`,
      place: "new",
      reply: announcement(course, homework, context),
    });
  }
  await changeAgenda(place, context, ({ untold }) => ({ untold: untold.filter((chat) => chat !== place.chat) }));
}

/** The post's id keeps a second run from sending it again. */
export async function remind({ course, homework: id }: HomeworkPlace, context: ActionContext): Promise<undefined> {
  const { followUp, words } = context;
  const assignment = (await assignmentsOf(context, [course])).find(({ homework }) => homework.id === id);
  const work = assignment && (await workOf(assignment));
  if (!assignment || !work || !needsReminder(assignment, work, Date.now())) return;
  const { homework, student, dueAtMs } = assignment;
  const count = statesOf(homework, work).filter(({ isOpen }) => isOpen).length;
  const args = { course: assignment.course.name, name: homework.name, count, due: dueText(assignment, words) };
  const reply = {
    ...notice(words, "homework-reminder", args),
    buttons: [[commandButton(words.plain("button-homework"), "homework", homework.name)]],
  };
  const { key, userId } = student.member;
  await followUp.post({
    id: `homework-${id}-reminder-${key}`,
    place: { userId },
    reply,
    canWait: true,
    untilMs: dueAtMs,
  });
  await changeWork(assignment, () => ({ isReminded: true }));
}

/** Those with an extension are reminded before their own deadlines. */
export async function replan(place: HomeworkPlace, context: ActionContext): Promise<undefined> {
  const { store, caller } = context;
  const before = await store.agendas.get(caller.platform, place.homework);
  const [course, homework] = (await find(store, caller.platform, place)) ?? [];
  if (!course || !homework) return;
  const times = (await unreminded(course, homework, Date.now())).map(({ dueAtMs }) => reminderTime(homework, dueAtMs));
  const classTime = reminderTime(homework, homework.dueAtMs);
  if (classTime > Date.now()) times.push(classTime);
  const remindAtMs = times.length > 0 ? Math.min(...times) : undefined;
  // An extension that came meanwhile has asked for another look.
  await changeAgenda(place, context, (now) => (now.remindAtMs === before?.remindAtMs ? { remindAtMs } : {}));
}

export async function tellOutage(place: HomeworkPlace, context: ActionContext): Promise<undefined> {
  const { store, caller, followUp, words } = context;
  const agenda = await store.agendas.get(caller.platform, place.homework);
  const outages = await outagesOf(store, caller.platform);
  const outage = agenda && untoldOutage(agenda, outages);
  const [course, homework] = (await find(store, caller.platform, place)) ?? [];
  if (!outage || !course || !homework) return;
  const { fromMs, toMs } = outage;
  const dueAtMs = deadlineOf(course, homework, outages);
  const moment = (atMs: number): string => dueText({ course, dueAtMs: atMs }, words);
  const args = { name: homework.name, from: moment(fromMs), to: moment(toMs), due: moment(dueAtMs) };
  const reply = notice(
    words,
    spans(outage, homework.dueAtMs, outages) ? "homework-outage" : "homework-outage-extension",
    args,
  );
  if (!course.isClosed) await followUp.post({ id: `homework-${homework.id}-outage-${toMs}`, place: "new", reply });
  await changeAgenda(place, context, () => ({ toldUntilMs: toMs }));
}

function untoldOutage({ deadlines, toldUntilMs }: Agenda, outages: readonly Outage[]): Outage | undefined {
  return outages.find((outage) => outage.toMs > toldUntilMs && deadlines.some((atMs) => spans(outage, atMs, outages)));
}

function spans(outage: Outage, dueAtMs: number, outages: readonly Outage[]): boolean {
  const before = stretched(dueAtMs, outages.slice(0, outages.indexOf(outage)));
  return stretched(before, [outage]) > before;
}

async function unreminded(course: Course, homework: Homework, nowMs: number): Promise<Assignment[]> {
  const workOfStudent = await readAllWork(course);
  const rows = (await classOf(course)).students.filter(hasJoined).map((student) => workOfStudent(homework, student));
  return rows.filter((row) => needsReminder(...row, nowMs)).map(([assignment]) => assignment);
}

function needsReminder(assignment: Assignment, work: HomeworkWork, nowMs: number): boolean {
  const { course, homework, dueAtMs } = assignment;
  const isUnfinished = nextOpen(homework, work) !== undefined && markByHand(assignment) === undefined;
  return course.row.sendsReminders && !work.isReminded && isUnfinished && nowMs < dueAtMs;
}

async function find(
  store: Store,
  platform: PlatformName,
  place: HomeworkPlace,
): Promise<[Course, Homework] | undefined> {
  const course = await Course.find(store, platform, place.course);
  const homework = course && (await homeworkOf(course)).find(({ id }) => id === place.homework);
  return course && homework && [course, homework];
}

async function changeAgenda(
  place: HomeworkPlace,
  { store, caller }: ActionContext,
  edit: (agenda: Agenda) => Partial<Agenda>,
): Promise<void> {
  await store.agendas.update(caller.platform, place.homework, (agenda) => agenda && { ...agenda, ...edit(agenda) });
}
