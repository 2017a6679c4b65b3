import type { Student } from "./students.js";

/** In English in every language, since programs and Moodle's import are told these names. */
export const STUDENT_COLUMNS = ["ID number", "Email address", "Name", "Group"] as const;

export function studentCells({ idNumber = "", email = "", name, groups }: Student): string[] {
  return [idNumber, email, name, groups.join(", ")];
}
