// /staff: the people and roles who are staff besides the admins.
import type { ActionContext } from "../../chat/command.js";
import { InputError } from "../../input/input-error.js";
import type { Invocation, Mention, Reply } from "../../reply/reply.js";
import { Writer } from "../../reply/writer.js";
import type { RowOf } from "../../store/store.js";
import { staffCourse } from "./access.js";
import type { Course } from "./course.js";
import { changeEnrolment } from "./enrolment.js";
import { STAFF_MOVES } from "./moves.js";
import { readSubcommand } from "./subcommand.js";

const WORDS = { add: ["добавить"], remove: ["delete", "убрать", "удалить"] };
const MAX_STAFF = 100;

export async function act({ text, mentions = [] }: Invocation, context: ActionContext): Promise<Reply> {
  const course = await staffCourse(context);
  const { name, rest } = readSubcommand("staff", text, WORDS);
  const writer = new Writer(context.words);
  if (!name && mentions.length > 0) throw new InputError("usage", "staff-add-or-remove");
  const named = mentions.length > 0 ? mentions : typedMentions(rest);
  if (name === "add") await add(course, named, writer, context);
  if (name === "remove") await remove(course, named, rest, writer);
  return list(course, writer);
}

export const findMove = STAFF_MOVES.doneBy({
  show: async ({ course }, context) => list(await staffCourse(context, course), new Writer(context.words)),
});

/** Ids and usernames that the platform has not marked as such. */
function typedMentions(text: string): Mention[] {
  return text.split(/[\s,]+/).flatMap((word): Mention[] => {
    if (/^\d+$/.test(word)) return [{ kind: "person", id: word, name: word }];
    return /^@\w{4,32}$/.test(word) ? [{ kind: "username", username: word.slice(1).toLowerCase() }] : [];
  });
}

async function add(
  course: Course,
  named: readonly Mention[],
  writer: Writer,
  { caller }: ActionContext,
): Promise<void> {
  const { store, key } = course;
  // Only a platform that has usernames gives its bot a name.
  const known = named.filter(({ kind }) => kind !== "username" || caller.botName !== undefined);
  if (known.length === 0) throw new InputError("usage", "staff-whom");
  if (known.some((one) => one.kind === "role" && one.id === course.home.serverId))
    throw new InputError("bad-option", "staff-everyone");
  if ((await store.staff.count(key)) + known.length > MAX_STAFF)
    throw new InputError("too-large", "staff-too-many", { max: MAX_STAFF });
  for (const one of known) {
    if (one.kind === "person") {
      const person = { ...caller, user: { id: one.id, name: one.name, isAdmin: false } };
      await course.trace(person);
      await changeEnrolment(store, person, ({ teaches }) => ({ teaches: [...new Set([...teaches, course.id])] }));
    }
    const row = rowOf(one);
    await store.staff.add(key, fieldOf(one), row);
    writer.verdict("✅", "staff-added", { name: row.name });
  }
}

/** One who has left the chat cannot be mentioned, so the name in the list does too. */
async function remove(course: Course, named: readonly Mention[], typed: string, writer: Writer): Promise<void> {
  if (named.length === 0 && typed === "") throw new InputError("usage", "staff-whom");
  const isNamed = (field: string, { name, username }: RowOf<"staff">): boolean =>
    named.length === 0
      ? name.toLowerCase() === typed.toLowerCase()
      : named.some(
          (one) =>
            fieldOf(one) === field ||
            ("id" in one && field === `role ${one.id}`) ||
            (username !== undefined && one.username === username),
        );
  const found = [...(await course.store.staff.read(course.key))].filter(([field, row]) => isNamed(field, row));
  if (found.length === 0) writer.text("staff-not-listed");
  await course.store.staff.deleteFields(
    course.key,
    found.map(([field]) => field),
  );
  for (const [, { name }] of found) writer.verdict("✅", "staff-removed", { name });
}

async function list(course: Course, writer: Writer): Promise<Reply> {
  writer.gap();
  writer.heading("staff-title", { name: course.name });
  writer.text(course.home.serverId === undefined ? "staff-chat-admins" : "staff-server-admins");
  for (const [field, { name }] of [...(await course.store.staff.read(course.key))].sort(([a], [b]) =>
    a < b ? -1 : 1,
  )) {
    writer.text(field.startsWith("role ") ? "staff-role" : "course-line", { line: name });
  }
  return { language: writer.words.language, blocks: writer.blocks };
}

function fieldOf(one: Mention): string {
  return `${one.kind} ${one.kind === "username" ? one.username : one.id}`;
}

function rowOf(one: Mention): RowOf<"staff"> {
  return { name: one.kind === "username" ? `@${one.username}` : one.name || one.id, username: one.username };
}
