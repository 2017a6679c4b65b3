// /roster: taking a class list, and showing and undoing the claims on it.
import { runButton } from "../../chat/buttons.js";
import type { ActionContext } from "../../chat/command.js";
import { idMadeBy } from "../../chat/made-id.js";
import { InputError } from "../../input/input-error.js";
import type { RosterEntry } from "../../input/tables/roster.js";
import type { Invocation, Reply } from "../../reply/reply.js";
import { aside, notice } from "../../reply/writer.js";
import { openStaffCourse, staffCourse } from "./access.js";
import { claimantOf, claimForEarlyJoiners, undoClaim } from "./claims.js";
import type { Course } from "./course.js";
import { ROSTER_MOVES } from "./moves.js";
import { isAlone, privately } from "./privately.js";
import { applyRoster, planRoster } from "./roster-plan.js";
import { claimsReply, importedReply, previewReply } from "./roster-views.js";
import { classOf, findStudent, labelOf } from "./students.js";
import { readSubcommand } from "./subcommand.js";

const WORDS = { undo: ["unclaim", "release", "отменить", "снять"] };

export async function act({ text, attachment }: Invocation, context: ActionContext): Promise<Reply | undefined> {
  if (attachment) {
    const { id: course } = await openStaffCourse(context);
    return context.compute({ name: "roster", text: "", attachment, options: { course } });
  }
  const course = await staffCourse(context);
  const { name, rest } = readSubcommand("roster", text, WORDS);
  if (!name) return privately(course, context, await claimsReply(course, context));
  if (rest === "") throw new InputError("usage", "roster-undo-whom");
  // An erased row is in no list, and is found by its digest alone.
  const member = (await claimantOf(course, rest)) ?? findStudent(await classOf(course), rest).member?.key;
  return undo(course, member, context);
}

export const findMove = ROSTER_MOVES.doneBy({
  async show({ course: id }, context) {
    const course = await staffCourse(context, id);
    return privately(course, context, await claimsReply(course, context));
  },
  async apply({ course: id, upload }, context) {
    const course = await openStaffCourse(context, id);
    const draft = await context.store.rosterDrafts.get(course.key);
    if (draft?.upload !== upload) return aside(context.words, "roster-draft-gone");
    const reply = await take(course, draft.entries, context);
    await context.store.rosterDrafts.delete(course.key);
    return privately(course, context, reply);
  },
  async keep({ course: id }, context) {
    await context.store.rosterDrafts.delete((await staffCourse(context, id)).key);
    return notice(context.words, "roster-kept");
  },
  undo: async ({ course, member }, context) => undo(await staffCourse(context, course), member, context),
});

/** What follows the reading of a file. */
export async function storeRoster(
  entries: readonly RosterEntry[],
  { options }: Invocation,
  context: ActionContext,
): Promise<Reply> {
  const course = await openStaffCourse(context, options?.course);
  const reply = await takeOrPreview(course, entries, context);
  const warning = isAlone(context.caller) ? [] : notice(context.words, "roster-file-is-public").blocks;
  return privately(course, context, { ...reply, blocks: [...warning, ...reply.blocks] });
}

async function takeOrPreview(course: Course, entries: readonly RosterEntry[], context: ActionContext): Promise<Reply> {
  const { store, words } = context;
  const { rosterAtMs = context.receivedAtMs } = course.row;
  // The times are equal too when the first upload runs again.
  if (rosterAtMs === context.receivedAtMs) return take(course, entries, context);
  const plan = await planRoster(course, entries);
  if (plan.added.length + plan.changed.length + plan.dropped.length === 0) {
    return notice(words, "roster-same", { count: entries.length });
  }
  const upload = idMadeBy(context);
  await store.rosterDrafts.set(course.key, { upload, entries });
  const buttons = [
    runButton(
      words.plain("button-roster-apply"),
      "edit",
      ROSTER_MOVES.invocation("apply", { course: course.id, upload }),
    ),
    runButton(words.plain("button-roster-keep"), "edit", ROSTER_MOVES.invocation("keep", { course: course.id })),
  ];
  return { ...(await previewReply(course, plan, words)), buttons: [buttons] };
}

async function take(course: Course, entries: readonly RosterEntry[], context: ActionContext): Promise<Reply> {
  await applyRoster(course, entries, context.receivedAtMs);
  await claimForEarlyJoiners(course);
  return importedReply(course, entries, context.words);
}

async function undo(course: Course, member: string | undefined, context: ActionContext): Promise<Reply> {
  const { words } = context;
  const row = member === undefined ? undefined : await course.store.members.get(course.key, member);
  if (member === undefined || (row?.row ?? row?.ownName) === undefined) return aside(words, "roster-not-claimed");
  const student = (await classOf(course)).students.find((one) => one.member?.key === member);
  await undoClaim(course, member);
  const reply = student
    ? notice(words, "roster-undone", { student: labelOf(student) })
    : notice(words, "roster-undone-erased");
  return privately(course, context, reply);
}
