import { runButton } from "../../chat/buttons.js";
import type { ActionContext } from "../../chat/command.js";
import type { RosterEntry } from "../../input/tables/roster.js";
import { type CsvRow, csvFiles } from "../../reply/csv.js";
import type { Reply } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import { Writer } from "../../reply/writer.js";
import { displayName } from "../records/ranking.js";
import type { Course } from "./course.js";
import { momentCell } from "./dates.js";
import { writeGuessers } from "./guessing.js";
import { ROSTER_MOVES } from "./moves.js";
import type { RosterPlan } from "./roster-plan.js";
import { STUDENT_COLUMNS, studentCells } from "./student-columns.js";
import { classOf, hasJoined, isOffRoster, labelOf, type Student } from "./students.js";

const NAMES_SHOWN = 5;
const GROUPS_SHOWN = 8;

/** It shows the first row as it was understood, so that a misread column is seen at once. */
export async function importedReply(course: Course, entries: readonly RosterEntry[], words: Words): Promise<Reply> {
  const writer = new Writer(words);
  const having = (field: "idNumber" | "email"): number => entries.filter((entry) => entry[field]).length;
  const groups = [...new Set(entries.flatMap((entry) => entry.groups))];
  writer.verdict("✅", "roster-imported", { name: course.name, count: entries.length });
  writer.text("roster-identities", { ids: having("idNumber"), emails: having("email") });
  const nameless = entries.filter(({ idNumber, email }) => !idNumber && !email).length;
  if (nameless > 0) writer.text("roster-names-only", { count: nameless });
  if (groups.length > 0)
    writer.text("course-state-groups", {
      names: writer
        .some(groups, GROUPS_SHOWN)
        .map((group) => group ?? "…")
        .join(", "),
    });
  if (entries[0]) writer.text("roster-first-row", { row: entryText(entries[0]) });
  const early = (await classOf(course)).students.filter(isOffRoster).length;
  if (early > 0) writer.text("roster-joined-before", { count: early });
  writer.gap();
  writer.text("roster-next");
  return { language: words.language, blocks: writer.blocks };
}

export async function previewReply(
  course: Course,
  { added, changed, dropped }: RosterPlan,
  words: Words,
): Promise<Reply> {
  const writer = new Writer(words);
  writer.verdict("📋", "roster-preview", { name: course.name });
  const parts = {
    added: added.map(entryText),
    changed: changed.map(([before, after]) => `${entryText(before)} → ${entryText(after)}`),
    dropped: dropped.map(({ entry }) => entryText(entry)),
  };
  for (const [name, lines] of Object.entries(parts).filter(([, { length }]) => length > 0)) {
    writer.gap();
    writer.heading(`roster-${name}`, { count: lines.length });
    for (const line of writer.some(lines, NAMES_SHOWN)) writer.text("course-line", { line: line ?? "…" });
  }
  const joined = dropped.filter(({ hasJoined }) => hasJoined).length;
  if (joined > 0) writer.text("roster-dropped-joined", { count: joined });
  writer.gap();
  writer.text("roster-not-yet");
  const table = Object.entries(parts).flatMap(([name, lines]) =>
    lines.map((line) => [words.plain(`roster-column-${name}`), line]),
  );
  const files = writer.hasShortened ? (await csvFiles("changes", table, words.language)).slice(0, 1) : [];
  return { language: words.language, blocks: writer.blocks, files };
}

/** The latest claims with their Undo buttons, those who have been guessing, and the whole list as a file. */
export async function claimsReply(course: Course, { words, caller }: ActionContext): Promise<Reply> {
  const { students, erasedCount } = await classOf(course, words.language);
  const joined = students.filter(hasJoined).sort((a, b) => b.member.joinedAtMs - a.member.joinedAtMs);
  const latest = joined.slice(0, NAMES_SHOWN);
  const writer = new Writer(words);
  writer.verdict("📋", "roster-title", { name: course.name });
  const counts = { count: students.length, joined: joined.length };
  writer.text(course.row.rosterAtMs === undefined ? "course-state-no-roster" : "course-state-roster", counts);
  if (erasedCount > 0) writer.text("roster-erased", { count: erasedCount });
  writer.gap();
  if (latest.length > 0) writer.heading("roster-latest");
  for (const student of latest) {
    writer.text("roster-claim", { student: labelOf(student), account: displayName(student.member.name, words) });
  }
  await writeGuessers(writer, course, { withNames: true });
  writer.gap();
  writer.text("roster-how-to");
  const buttons = latest.map(({ name, idNumber, email, member }) => {
    const run = ROSTER_MOVES.invocation("undo", { course: course.id, member: member.key });
    return [runButton(words.plain("button-roster-undo", { student: name || (idNumber ?? email ?? "") }), "new", run)];
  });
  const misses = await course.store.joinMisses.read(course.key);
  const claimCells = ({ member }: Student): CsvRow =>
    member
      ? [
          member.name,
          `${caller.platform}:${member.userId}`,
          momentCell(member.joinedAtMs, course.row.zone),
          misses.get(member.key)?.count ?? 0,
        ]
      : ["", "", "", ""];
  const header = [
    ...STUDENT_COLUMNS,
    ...["account", "account-id", "joined", "misses"].map((name) => words.plain(`roster-column-${name}`)),
  ];
  const table = [header, ...students.map((student) => [...studentCells(student), ...claimCells(student)])];
  const files = students.length > 0 ? await csvFiles("roster", table, words.language) : [];
  return { language: words.language, blocks: writer.blocks, buttons, files };
}

function entryText({ name, idNumber, email, groups }: RosterEntry): string {
  return [name, idNumber, email, ...groups].filter(Boolean).join(", ");
}
