// The marks as files that Moodle imports.
import type { ActionContext } from "../../chat/command.js";
import { type CsvRow, csvFiles } from "../../reply/csv.js";
import type { Reply } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import { Writer } from "../../reply/writer.js";
import { staffCourse } from "../course/access.js";
import type { Course } from "../course/course.js";
import { GRADEBOOK_MOVES } from "../course/moves.js";
import { privately } from "../course/privately.js";
import { STUDENT_COLUMNS, studentCells } from "../course/student-columns.js";
import { classOf, type Student } from "../course/students.js";
import { markColumns } from "./marks.js";

const IDENTITIES = { idNumber: STUDENT_COLUMNS[0], email: STUDENT_COLUMNS[1] };

export const findMove = GRADEBOOK_MOVES.doneBy({ send: ({ course }, context) => sendGradebook(context, course) });

export async function sendGradebook(context: ActionContext, id?: string): Promise<Reply> {
  const course = await staffCourse(context, id);
  return privately(course, context, await gradebookReply(course, context.words, Date.now()));
}

/** One blank identity aborts Moodle's whole import, so those who lack the one that it will match go in a file apart. */
export async function gradebookReply(course: Course, words: Words, nowMs: number): Promise<Reply> {
  const { students, erasedCount } = await classOf(course, words.language);
  const columns = await markColumns(course, nowMs);
  const having = (field: keyof typeof IDENTITIES): Student[] => students.filter((student) => student[field]);
  const identity = having("email").length > having("idNumber").length ? "email" : "idNumber";
  const [known, others] = [having(identity), students.filter((student) => !student[identity])];
  const tableOf = (some: readonly Student[]): CsvRow[] => [
    [...STUDENT_COLUMNS, ...columns.map(({ name }) => name)],
    ...some.map((student) => [...studentCells(student), ...columns.map(({ markOf }) => markOf(student) ?? "")]),
  ];
  const writer = new Writer(words);
  writer.verdict("📒", "gradebook-title", { name: course.name });
  writer.text("gradebook-size", { students: known.length || others.length, columns: columns.length });
  if (known.length > 0) writer.text("gradebook-import", { identity: IDENTITIES[identity] });
  if (others.length > 0)
    writer.text(known.length > 0 ? "gradebook-others" : "gradebook-names-only", {
      count: others.length,
      identity: IDENTITIES[identity],
    });
  if (erasedCount > 0) writer.text("gradebook-erased", { count: erasedCount });
  // Moodle's file comes first in either language.
  const forMoodle = known.length > 0 || others.length === 0 ? await csvFiles("gradebook", tableOf(known), "en") : [];
  const apart = others.length > 0 ? await csvFiles("not-for-moodle", tableOf(others), words.language) : [];
  const files = forMoodle.length > 0 ? [...forMoodle, ...apart.slice(0, 1)] : apart;
  return { language: words.language, blocks: writer.blocks, files };
}
