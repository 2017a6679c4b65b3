// `/course new` and `/course link`: how a chat comes to be a course's.
import type { ActionContext } from "../../chat/command.js";
import { idMadeBy } from "../../chat/made-id.js";
import { refuseNonAdmin } from "../../chat/refusals.js";
import { lastingChatKey } from "../../chat/settings.js";
import { InputError } from "../../input/input-error.js";
import { oneLine } from "../../input/tables/identity.js";
import type { Invocation, Reply } from "../../reply/reply.js";
import { notice, Writer } from "../../reply/writer.js";
import { DEFAULT_ZONE } from "../daily/calendar.js";
import { findZone, refuseZone } from "../daily/zones.js";
import { openStaffCourse } from "./access.js";
import { Course, placeOf } from "./course.js";
import { changeEnrolment, enrolmentOf, withFirst } from "./enrolment.js";
import { invitation } from "./invitation.js";
import { publicly } from "./privately.js";
import type { CourseChat, CourseRow } from "./tables.js";

const ZONE_OPTION = /(?<!\S)(?:tz|zone|timezone|пояс)\s?=\s?(\S*)/iu;
const QUOTED = /^["“«„](.*)["”»“]$/;
const USUAL_ZONES = { en: DEFAULT_ZONE, ru: "Europe/Moscow" };
const MAX_NAME_LENGTH = 64;
const MAX_CHATS = 50;

/** The `tz=` of a line or of Discord's option, and the line without it. */
export function takeZone({ text, options }: Pick<Invocation, "text" | "options">): { zone?: string; rest: string } {
  const typed = ZONE_OPTION.exec(text)?.[1] ?? options?.tz;
  const zone = typed === undefined ? undefined : (findZone(typed.trim()) ?? refuseZone(typed));
  return { zone, rest: text.replace(ZONE_OPTION, "").trim() };
}

export async function startCourse(typedName: string, zone: string | undefined, context: ActionContext): Promise<Reply> {
  const { store, caller, words } = context;
  if (caller.chat.kind === "private") return notice(words, "course-new-in-group");
  if (!caller.user.isAdmin) return refuseNonAdmin(context, "course-new-admins-only");
  if (caller.guest) return notice(words, "course-guest");
  const id = idMadeBy(context);
  const row: CourseRow = {
    name: readName(typedName, "course-needs-name"),
    zone: zone ?? USUAL_ZONES[words.language],
    language: words.language,
    botName: caller.botName,
    chats: [await thisChat(context)],
    startedAtMs: context.receivedAtMs,
    takesStudents: true,
    sendsReminders: true,
  };
  const course = new Course(store, caller.platform, id, row);
  await takePlace(course, context, row);
  if (!caller.user.isAnonymous)
    await changeEnrolment(store, caller, ({ teaches }) => ({ teaches: withFirst(teaches, id) }));
  const writer = new Writer(words);
  writer.gap();
  writer.text("course-started", { zone: row.zone });
  const { blocks, ...reply } = invitation(course, 0, context);
  return publicly(context, { ...reply, blocks: [...blocks, { kind: "gap" }, ...writer.blocks] });
}

/** Makes this chat, channel or topic a named group of the course that is here, or else of the one that they used last. */
export async function linkChat(typedName: string, context: ActionContext): Promise<Reply> {
  const { store, caller, words } = context;
  if (caller.chat.kind === "private") return notice(words, "course-link-in-group");
  const here = await Course.at(store, caller);
  const isCovered = here !== undefined && !here.isClosed;
  const id = isCovered ? here.id : (await enrolmentOf(store, caller)).teaches[0];
  if (id === undefined) return notice(words, "course-link-which");
  const known = await openStaffCourse(context, id);
  // The course's staff will see this chat's quiz results, which is its own admins' to allow.
  if (!isCovered && !caller.user.isAdmin) return refuseNonAdmin(context, "course-link-admins-only");
  if (caller.guest) return notice(words, "course-guest");
  const linked = { ...(await thisChat(context)), group: readName(typedName, "course-link-needs-name") };
  const place = await known.placeOfChat(caller);
  if (place < 0 && known.row.chats.length >= MAX_CHATS)
    return notice(words, "course-too-many-chats", { max: MAX_CHATS });
  await takePlace(known, context);
  const course = await known.change(({ chats }) => ({
    chats: (place < 0 ? [...chats, linked] : chats.with(place, linked)) as CourseRow["chats"],
  }));
  return publicly(context, invitation(course, await course.placeOfChat(caller), context));
}

/** A chat has one open course. `fresh` is the row of a course that is stored by this very step. */
async function takePlace(course: Course, { store, caller }: ActionContext, fresh?: CourseRow): Promise<void> {
  const place = await placeOf(store, caller);
  for (;;) {
    const slot = await store.coursePlaces.slot(caller.platform, place);
    if (slot.row?.course === course.id) return;
    const other = slot.row && (await Course.find(store, caller.platform, slot.row.course));
    if (other && !other.isClosed) throw new InputError("usage", "course-already-here", { name: other.name });
    const insertions = fresh ? [store.courses.insertion(caller.platform, course.id, fresh)] : [];
    if (await store.commit([slot.replacedBy({ course: course.id }), ...insertions])) return;
  }
}

async function thisChat({ store, caller }: ActionContext): Promise<CourseChat> {
  return { chat: caller.chat, chatKey: await lastingChatKey(store, caller), serverId: caller.serverId };
}

function readName(typed: string, missingId: string): string {
  const name = oneLine(typed).replace(QUOTED, "$1").trim();
  if (name === "") throw new InputError("usage", missingId);
  if (name.length > MAX_NAME_LENGTH)
    throw new InputError("too-large", "course-name-too-long", { max: MAX_NAME_LENGTH });
  return name;
}
