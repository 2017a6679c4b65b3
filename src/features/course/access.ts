// Who is staff. Every staff command and button asks here, each time, so a right that is taken away ends at once.
import type { Caller, Rank } from "../../chat/caller.js";
import type { ActionContext } from "../../chat/command.js";
import { lastingChatKey } from "../../chat/settings.js";
import { InputError } from "../../input/input-error.js";
import { Course } from "./course.js";
import { changeEnrolment, enrolmentOf, withFirst } from "./enrolment.js";

/**
 * The course that a staff command is about: the one that a button names, or this group's, or in a private chat the one
 * that they used last. Anyone but its staff gets an `InputError`.
 */
export async function staffCourse(context: ActionContext, id?: string): Promise<Course> {
  const { store, caller } = context;
  const isByHabit = id === undefined && caller.chat.kind === "private";
  const named = isByHabit ? await lastTaught(context) : id;
  const course = await (named === undefined ? Course.at(store, caller) : Course.find(store, caller.platform, named));
  if (!course)
    throw new InputError("usage", caller.chat.kind === "private" ? "course-none-taught" : "course-none-here");
  const mayAct = await isStaff(course, context);
  if (!caller.user.isAnonymous) {
    await changeEnrolment(store, caller, ({ teaches }) => ({
      teaches: mayAct ? withFirst(teaches, course.id) : teaches.filter((other) => other !== course.id),
    }));
  }
  if (!mayAct) throw new InputError("usage", "course-staff-only");
  return course;
}

/** As `staffCourse`, for what a closed course no longer takes. */
export async function openStaffCourse(context: ActionContext, id?: string): Promise<Course> {
  const course = await staffCourse(context, id);
  if (course.isClosed) throw new InputError("usage", "course-is-closed", { name: course.name });
  return course;
}

async function lastTaught(context: ActionContext): Promise<string | undefined> {
  const { store, caller } = context;
  const [last] = (await enrolmentOf(store, caller)).teaches;
  if (last !== undefined) return last;
  for (const course of await Course.latest(store, caller.platform))
    if (await isStaff(course, context)) return course.id;
  return undefined;
}

/** It may ask the platform. If that does not answer, the caller gets an `InputError` that says so. */
export async function isStaff(course: Course, context: ActionContext): Promise<boolean> {
  const { caller } = context;
  const listed = await course.store.staff.read(course.key);
  if (listed.has(`person ${caller.user.id}`) || (await takeUpUsername(course, caller, listed))) return true;
  const rank = await rankAtHome(course, context);
  return rank.isAdmin || rank.roleIds.some((role) => listed.has(`role ${role}`));
}

/** A username can pass to another person, so it gives way to its holder's id when they first use it. */
async function takeUpUsername(course: Course, caller: Caller, listed: ReadonlyMap<string, unknown>): Promise<boolean> {
  const { id, name, username } = caller.user;
  if (username === undefined || !listed.has(`username ${username}`)) return false;
  await course.trace(caller);
  await course.store.staff.add(course.key, `person ${id}`, { name, username });
  await course.store.staff.deleteFields(course.key, [`username ${username}`]);
  return true;
}

async function rankAtHome({ store, home }: Course, { caller, rankIn }: ActionContext): Promise<Rank> {
  const { isAdmin, isAnonymous, roleIds = [] } = caller.user;
  if (home.serverId !== undefined && home.serverId === caller.serverId) return { isAdmin, roleIds };
  const isAtHome = caller.chat.kind === "group" && (await lastingChatKey(store, caller)) === home.chatKey;
  if (isAnonymous) return { isAdmin: isAtHome && isAdmin, roleIds };
  // What came with the request may be a minute old.
  const rank = await rankIn({ chatId: isAtHome ? caller.chat.id : home.chat.id, serverId: home.serverId });
  if (!rank) throw new InputError("usage", "course-rank-unknown");
  return rank;
}
