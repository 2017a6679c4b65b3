// Which course a ranking or a report is about. A closed one is as none.
import type { ActionContext } from "../../chat/command.js";
import { lastingChatKey } from "../../chat/settings.js";
import { InputError } from "../../input/input-error.js";
import { staffCourse } from "../course/access.js";
import { Course } from "../course/course.js";
import { enrolmentOf } from "../course/enrolment.js";
import { chatKeyOfLock } from "../quiz/game-records.js";

const NOT_STAFF = ["course-staff-only", "course-none-taught"];

export async function openCourseHere({ store, caller }: ActionContext): Promise<Course | undefined> {
  const course = await Course.at(store, caller);
  return course?.isClosed ? undefined : course;
}

/** `here` if the caller is its staff; in a private chat, the course that they used last as staff. */
export async function courseTaught(context: ActionContext, here?: Course): Promise<Course | undefined> {
  const { store, caller } = context;
  if (!here && caller.chat.kind !== "private") return undefined;
  try {
    const course = await staffCourse(context, here?.id);
    return course.isClosed ? undefined : course;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (NOT_STAFF.includes(error.messageId)) return undefined;
    // Someone with no course of their own does not wait for the platform to speak about other people's.
    if (!here && (await enrolmentOf(store, caller)).teaches.length === 0) return undefined;
    throw error;
  }
}

/** Whether a quiz has ever counted for marks in this chat, in whichever of its courses. */
export async function holdsMarks({ store, caller }: ActionContext): Promise<boolean> {
  const latest = await Course.at(store, caller);
  if (!latest) return false;
  const chatKey = await lastingChatKey(store, caller);
  for (const { key } of await sharingChats(latest)) {
    for (const { stage } of (await store.markedGames.read(key)).values())
      if (chatKeyOfLock(stage) === chatKey) return true;
  }
  return false;
}

/** From when its chats' quiz answers are this course's, if the earlier ones hold another course's marks. */
export async function ownSinceMs(course: Course): Promise<number | undefined> {
  for (const { key } of await sharingChats(course)) {
    if (key !== course.key && (await course.store.markedGames.count(key)) > 0) return course.row.startedAtMs;
  }
  return undefined;
}

/** It is among them itself. */
async function sharingChats(course: Course): Promise<Course[]> {
  const placesOf = ({ row }: Course): string[] => row.chats.map(({ serverId, chatKey }) => serverId ?? chatKey);
  const own = new Set(placesOf(course));
  return (await Course.all(course.store, course.platform)).filter((other) =>
    placesOf(other).some((place) => own.has(place)),
  );
}
