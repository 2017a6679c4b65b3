// Which course a ranking or a report is about. A closed one is as none.
import type { ActionContext } from "../../chat/command.js";
import { InputError } from "../../input/input-error.js";
import { staffCourse } from "../course/access.js";
import { Course } from "../course/course.js";
import { enrolmentOf } from "../course/enrolment.js";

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
