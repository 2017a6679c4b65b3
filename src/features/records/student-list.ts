import { csvFiles } from "../../reply/csv.js";
import type { ReplyFile } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";
import { STUDENT_COLUMNS, studentCells } from "../course/student-columns.js";
import { labelOf, type Student } from "../course/students.js";
import { displayName } from "./ranking.js";

const LINES = 8;

export interface ListedStudent {
  readonly student: Student;
  readonly reason: string;
}

/** Writes the first few. If there are more, it returns the whole list as files. */
export async function writeStudents(
  writer: Writer,
  listed: readonly ListedStudent[],
  stem: string,
): Promise<ReplyFile[]> {
  const { words } = writer;
  for (const { student, reason } of listed.slice(0, LINES))
    writer.text("report-student", { student: displayName(labelOf(student), words), reason });
  if (listed.length <= LINES) return [];
  writer.text("report-rest-in-file", { count: listed.length - LINES, stem });
  const rows = listed.map(({ student, reason }) => [...studentCells(student), reason]);
  return csvFiles(stem, [[...STUDENT_COLUMNS, words.plain("csv-reason")], ...rows], words.language);
}
