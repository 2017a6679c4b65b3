import type { ActionContext } from "../../chat/command.js";
import { type Attachment, bytesOfAttachment } from "../../input/attachment.js";
import { InputError } from "../../input/input-error.js";
import { findSpelling } from "../../input/suggest.js";
import type { OwnQuestion } from "../../input/tables/own-questions.js";
import type { Invocation, Reply } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import { notice, Writer } from "../../reply/writer.js";
import { openStaffCourse, staffCourse } from "../course/access.js";
import type { Course } from "../course/course.js";
import { isAlone } from "../course/privately.js";
import { firstWord } from "../course/subcommand.js";
import { RANGES } from "../quiz/tables.js";
import { nameAfterFile, readName } from "./names.js";
import { deleteSet, findSet, setsOf, storeSet } from "./sets.js";
import type { QuestionSet } from "./tables.js";
import { questionTemplate } from "./template.js";

const DELETE = { delete: ["remove", "удалить", "убрать"] };

export async function act({ text, attachment }: Invocation, context: ActionContext): Promise<Reply | undefined> {
  const { words } = context;
  if (attachment) return upload(text.trim(), attachment, context);
  const [first, rest] = firstWord(text);
  if (findSpelling(first, DELETE)) {
    const course = await openStaffCourse(context);
    if (rest === "") throw new InputError("usage", "questions-delete-which");
    return notice(words, "questions-deleted", { name: (await deleteSet(course, rest)).name });
  }
  const course = await staffCourse(context);
  if (first === "") return overview(course, words);
  const set = await findSet(course, text);
  if (!set) throw new InputError("usage", "questions-no-file", { name: readName(text) });
  const writer = new Writer(words);
  writer.text("questions-set", { name: set.name, count: set.count });
  writeUses(writer, set);
  return { language: words.language, blocks: writer.blocks };
}

/** Stores what the thread has read. That may be a while later, so the caller has to be staff still. */
export async function keep(
  questions: readonly OwnQuestion[],
  { text: name, options }: Invocation,
  context: ActionContext,
): Promise<Reply> {
  const { words, requestId } = context;
  const course = await openStaffCourse(context, options?.course);
  const set = await storeSet(course, { name, upload: requestId }, questions);
  const writer = new Writer(words);
  writer.verdict("✅", "questions-stored", { name, count: set.count, course: course.name });
  if (set.replacedCount !== undefined) writer.text("questions-replaced", { count: set.replacedCount });
  writeUses(writer, set);
  if (options?.public) writer.text("questions-file-is-public");
  return { language: words.language, blocks: writer.blocks };
}

async function upload(typed: string, attachment: Attachment, context: ActionContext): Promise<Reply | undefined> {
  const course = await openStaffCourse(context);
  // A file that was not taken has no name, and this says why.
  if ("refusal" in attachment) bytesOfAttachment(attachment);
  const name = typed ? readName(typed) : nameAfterFile("name" in attachment ? attachment.name : "");
  if (name === "") throw new InputError("usage", "questions-no-name");
  const options = { course: course.id, ...(!isAlone(context.caller) && { public: "yes" }) };
  return context.compute({ name: "questions", text: name, attachment, options });
}

async function overview(course: Course, words: Words): Promise<Reply> {
  const writer = new Writer(words);
  const sets = await setsOf(course);
  writer.verdict("📝", "questions-title", { course: course.name });
  if (sets.length === 0) writer.text("questions-none");
  for (const { name, count } of sets) writer.text("questions-set", { name, count });
  writer.gap();
  writer.text("questions-how-to");
  return { language: words.language, blocks: writer.blocks, files: await questionTemplate(words) };
}

function writeUses(writer: Writer, { name, count }: QuestionSet): void {
  const [, max] = RANGES.count;
  writer.text("questions-uses", { name });
  if (count > max) writer.text("questions-more-than-a-game", { name, max });
}
