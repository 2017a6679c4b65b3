import { isEmail, oneLine } from "./identity.js";
import type { RosterColumns } from "./roster-columns.js";
import { headingOf, isFilled, type SheetRow } from "./rows.js";

const MAX_LINE_LENGTH = 300;
const NOTHING = /^(?:[\p{Pd}?.]*|n\/?a|none|null|нет|н\/д|б\/н|отсутствует)$/iu;
const GROUP_WORD = "(?:[Гг]рупп[аы]|ГРУПП[АЫ]|[Гг]р\\.|[Gg]roup|GROUP)(?:[ :№#]+|(?<=\\.))";
// Not `Group theory`, `группы 2 курса` or `группы 101, 102`.
const GROUP_IN_TITLE = new RegExp(
  `(?:^|[ ,(])${GROUP_WORD}([^ ,;()]*\\d[^ ,;()]*|\\p{Lu})(?=$|\\)| \\(|[,;] \\p{L}+(?:$|[ :])| (?:по|на|за|for) )`,
  "u",
);
const GROUP_LINE = new RegExp(`^(?:Список |Учебная )?${GROUP_WORD}([^,;(]*[^ ,;(])`, "u");
const GROUP_CODE = /^(?:\p{Lu}\p{L}{0,4}\d{0,3}|\d{1,4}\p{L}{0,4})[-–/]\d[\p{L}\d./–-]{0,9}$/u;
const REMARK_WORDS = [
  "итого|всего|среднее|средний балл|общее|количество|подпись|дата|примечание",
  "преподаватель|декан|зам|зав|заведующ\\S+|куратор|староста|экзаменатор|директор|секретарь",
  "(?:grand |sub)?total|(?:overall )?average|count|signed|signature|date|notes?|points possible",
  "lecturer|teacher|instructor|tutor|generated|exported|printed",
];
const REMARK = new RegExp(`^(?:${REMARK_WORDS.join("|")})(?: |$)`);
// A capital and then a word in small letters, unless that is a part of a name.
const PROSE = /^[\p{Lu}\d].* (?!оглы|кызы|уулу|улы|ұлы|угли|кизи|binti|binte|della|delle|oglu)\p{Ll}{4,}(?:$|[ .,])/u;

/** A cell's text, or nothing for a dash and the like. */
export function textAt(row: SheetRow, column: number | undefined): string {
  const cell = row.cells[column ?? -1];
  const text = oneLine(cell?.text ?? "");
  return NOTHING.test(text) && !cell?.damage ? "" : text;
}

export function nameIn(row: SheetRow, columns: RosterColumns): string {
  return oneLine(columns.name.map((column) => textAt(row, column)).join(" "));
}

export function lineOf({ cells }: SheetRow): string {
  return oneLine(cells.map(({ text }) => text).join(" ")).slice(0, MAX_LINE_LENGTH);
}

export function isIdentified(row: SheetRow, columns: RosterColumns): boolean {
  if (isEmail(textAt(row, columns.email))) return true;
  const id = textAt(row, columns.id);
  return /\d/.test(id) && (columns.name.length === 0 ? !id.includes(" ") : /\p{L}/u.test(nameIn(row, columns)));
}

/** The one group that a title above the header names. */
export function groupInTitle(row: SheetRow, hasOtherGroups: boolean): string | undefined {
  const line = lineOf(row);
  const named = GROUP_IN_TITLE.exec(line)?.[1];
  return named ?? (hasOtherGroups ? (GROUP_LINE.exec(line) ?? GROUP_CODE.exec(line))?.at(-1) : undefined);
}

/** The group of those below, if a row inside the list only names that. */
export function groupOfDivider(row: SheetRow, columns: RosterColumns): string | undefined {
  const filled = row.cells.filter(isFilled).length;
  if (filled > 2 || isEmail(textAt(row, columns.email))) return undefined;
  const line = lineOf(row);
  if (filled > 1) return GROUP_LINE.test(line) ? groupInTitle(row, true) : undefined;
  const isCode = GROUP_CODE.test(line);
  if (isCode && textAt(row, columns.id)) return undefined;
  return groupInTitle(row, true) ?? (textAt(row, columns.groups) || undefined);
}

/** A total, a signature, a row that numbers the columns, or one that was numbered and never filled in. */
export function isRemark(row: SheetRow, columns: RosterColumns, isBelowList: boolean): boolean {
  const [id, email, name] = [textAt(row, columns.id), textAt(row, columns.email), nameIn(row, columns)];
  if (isEmail(email)) return false;
  if (!id && !email && !name) return isBelowList || !row.cells.some(({ text }) => isEmail(text));
  const filled = row.cells.filter(isFilled);
  if (filled.length > 1 && filled.every(({ text }, index) => text === String(index + 1))) return true;
  const opening = filled.find(({ text }) => /\p{L}/u.test(text));
  if ((opening && REMARK.test(headingOf(opening))) || /___/.test(id + email + name)) {
    // Some of those words are also surnames, or roles.
    const isNumbered = /^\d+\.?$/.test(filled[0]?.text ?? "") && !/^(?:total|итого|всего)/i.test(name);
    return (
      !/^[^_:]*\p{L}[^_:]*$/u.test(name.slice(0, MAX_LINE_LENGTH)) ||
      !(isNumbered || /^[^ .]*\d{4}[^ .]*$/.test(id.slice(0, MAX_LINE_LENGTH)))
    );
  }
  if (filled.length > 1 || filled[0]?.damage) return false;
  const line = lineOf(row);
  if (/^[#*]|: |:$|^[^\p{L}\d]+$|^\d+ (?:students|студент|человек|чел\b)/u.test(line)) return true;
  return isBelowList && line.includes(" ") && (!name || isProse(row));
}

/** One cell that reads as a phrase. Inside the list it may be a title or a carelessly typed name. */
export function isProse(row: SheetRow): boolean {
  return row.cells.filter(isFilled).length === 1 && PROSE.test(lineOf(row));
}
