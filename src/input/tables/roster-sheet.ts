import { excerpt } from "../excerpt.js";
import { bareAddress, isEmail, oneLine } from "./identity.js";
import { columnsOf, headingCount, type RosterColumns } from "./roster-columns.js";
import { doubt, headingOf, isFilled, type SheetRow, type SheetRows, wholeText } from "./rows.js";

/** One row of a class list. */
export interface ListedPerson {
  readonly row: SheetRow;
  readonly idNumber: string;
  readonly email: string;
  readonly name: string;
  readonly groups: readonly string[];
}

/** The rows under one header. */
interface Block {
  header: SheetRow;
  readonly body: SheetRow[];
}

const MAX_LENGTH = { name: 200, idNumber: 100, group: 254 };
const NOTHING = /^(?:[\p{Pd}?.]*|n\/?a|none|null|нет|н\/д|б\/н|отсутствует)$/iu;
const GROUP_TITLE =
  /(?:^|[\s,(])(?:групп[аы]|гр\.|group)(?:\s*[:№#]\s*|\s+|(?<=\.))([^\s,;()]*\d[^\s,;()]*|\p{L})(?=$|[\s,;)])/iu;
const GROUP_CODE = /^(?:\p{Lu}\p{L}{0,4}\d{0,3}|\d{1,4}\p{L}{0,4})[-–/]\d[\p{L}\d./–-]{0,9}$/u;
const REMARK =
  /^(?:итого|всего|средн(?:ее|ий)|общее|количество|подпись|дата|преподаватель|декан|зам|зав|заведующ\S+|куратор|староста|экзаменатор|директор|секретарь|примечание|(?:grand |sub)?total|(?:overall )?average|count|signed|signature|date|lecturer|teacher|instructor|tutor|notes?|points possible|generated|exported|printed)(?: |$)/;
// The CSV writer would put an apostrophe before it, and Moodle would then not know the student.
const LIKE_A_FORMULA = /(?:^|[,;][\s"]*)[=+@＝＋－＠-]/;

/** The people of one sheet, or nothing if no row of it is a header. */
export function peopleIn(rows: SheetRows): ListedPerson[] | undefined {
  const blocks = blocksOf(rows);
  const first = blocks[0]?.header.number;
  if (first === undefined) return undefined;
  const titles = rows.filter(({ number }) => number < first);
  let group = titles.map((row) => GROUP_TITLE.exec(lineOf(row))?.[1]).findLast(Boolean);
  const people: ListedPerson[] = [];
  for (const { header, body } of blocks) {
    const columns = columnsOf(header, body);
    const last = body.findLast((row) => isIdentified(row, columns))?.number;
    for (const row of body) {
      const title = groupTitle(row, columns);
      if (title !== undefined) group = title;
      else if (!isRemark(row, columns, last !== undefined && row.number > last)) {
        refuseShifted(row, header, columns);
        people.push(personOf(row, columns, group));
      }
    }
  }
  return people;
}

/** A title may happen to be a heading, such as `Students`, so a row with several headings is preferred. */
function blocksOf(rows: SheetRows): Block[] {
  const counts = rows.map(headingCount);
  const least = counts.some((count) => count > 1) ? 2 : 1;
  const blocks: Block[] = [];
  for (const [index, row] of rows.entries()) {
    const block = blocks.at(-1);
    if ((counts[index] ?? 0) < least) block?.body.push(row);
    else if (block?.header.number === row.number - 1) block.header = underHeader(row, block.header);
    else blocks.push({ header: row, body: [] });
  }
  return blocks;
}

/** In a header of two rows, a heading that spans both is in the upper one. */
function underHeader(lower: SheetRow, upper: SheetRow): SheetRow {
  const cells = [...lower.cells];
  for (const [column, cell] of upper.cells.entries()) if (!cells[column]?.text) cells[column] = cell;
  return { ...lower, cells };
}

function textAt(row: SheetRow, column: number | undefined): string {
  const text = oneLine(column === undefined ? "" : (row.cells[column]?.text ?? ""));
  return NOTHING.test(text) && !row.cells[column ?? -1]?.damage ? "" : text;
}

function nameIn(row: SheetRow, columns: RosterColumns): string {
  return oneLine(columns.name.map((column) => textAt(row, column)).join(" "));
}

function lineOf({ cells }: SheetRow): string {
  return oneLine(cells.map(({ text }) => text).join(" "));
}

function isIdentified(row: SheetRow, columns: RosterColumns): boolean {
  if (isEmail(textAt(row, columns.email))) return true;
  const name = nameIn(row, columns);
  return /\d/.test(textAt(row, columns.id)) && (columns.name.length === 0 || /\p{L}/u.test(name));
}

/** A row that only names the group of those below it. */
function groupTitle(row: SheetRow, columns: RosterColumns): string | undefined {
  const filled = row.cells.filter(isFilled).length;
  if (filled > 2) return undefined;
  const line = lineOf(row);
  if (filled === 1 && textAt(row, columns.groups) === line) return GROUP_TITLE.exec(line)?.[1] ?? line;
  if (filled === 1 && columns.name.length > 0 && GROUP_CODE.test(line) && !textAt(row, columns.id)) return line;
  const match = GROUP_TITLE.exec(line);
  return match && (match.index === 0 || (filled === 1 && /^(?:список|учебная)/i.test(line))) ? match[1] : undefined;
}

/** A total, a signature, a row that numbers the columns, or one that was numbered and never filled in. */
function isRemark(row: SheetRow, columns: RosterColumns, isBelowList: boolean): boolean {
  const [id, email, name] = [textAt(row, columns.id), textAt(row, columns.email), nameIn(row, columns)];
  if (isEmail(email)) return false;
  if (!id && !email && !name) return isBelowList || !row.cells.some(({ text }) => isEmail(text));
  const filled = row.cells.filter(isFilled);
  if (filled.length > 1 && filled.every(({ text }, index) => text === String(index + 1))) return true;
  const opening = filled.find(({ text }) => /\p{L}/u.test(text));
  const looksLikeOne = (opening && REMARK.test(headingOf(opening))) || /___/.test(id + email + name);
  if (looksLikeOne) return !(isIdentified(row, columns) && /^\S*\d{4}\S*$/.test(id) && !/[_:]/.test(name));
  if (filled.length > 1) return false;
  const line = lineOf(row);
  return /^[#*]|: |:$/.test(line) || (isBelowList && line.includes(" ") && (/\d|\p{Ll}{3}\.$/u.test(line) || !name));
}

/** A comma that is not in quotes moves the rest of its row to the right. */
function refuseShifted(row: SheetRow, header: SheetRow, columns: RosterColumns): void {
  if (!row.cells.slice(header.cells.length).some(isFilled)) return;
  const last = Math.max(columns.id ?? 0, columns.email ?? 0, columns.groups ?? 0, ...columns.name);
  const text = textAt(row, last);
  if (last === columns.email ? isEmail(text) : last === columns.id && /\d/.test(text)) return;
  throw doubt("table-extra-cells", row);
}

function personOf(row: SheetRow, columns: RosterColumns, groupAbove: string | undefined): ListedPerson {
  for (const column of [columns.id, columns.email, columns.groups, ...columns.name]) wholeText(row, column);
  const idNumber = plainId(textAt(row, columns.id));
  const email = bareAddress(textAt(row, columns.email));
  const name = nameIn(row, columns).replace(/^\d{1,4}[.)] ?(?=\p{L})/u, "");
  const listed = textAt(row, columns.groups)
    .split(/[,;] ?/)
    .map(oneLine)
    .filter(Boolean);
  const groups = listed.length === 0 && groupAbove ? [groupAbove] : listed;

  const refuse = (messageId: string, value: string): never => {
    throw doubt(messageId, row, { value: excerpt(value) });
  };
  if (email && !isEmail(email)) refuse("table-roster-bad-email", email);
  if (idNumber.length > MAX_LENGTH.idNumber || /^\P{N}+ \P{N}+$/u.test(idNumber))
    refuse("table-roster-bad-id", idNumber);
  for (const value of [idNumber, email]) if (LIKE_A_FORMULA.test(value)) refuse("table-roster-like-formula", value);
  if (name.length > MAX_LENGTH.name || (name && !/\p{L}/u.test(name))) refuse("table-roster-bad-name", name);
  for (const group of groups) if (group.length > MAX_LENGTH.group) refuse("table-roster-bad-group", group);
  if (!name && !email && (columns.name.length > 0 || !idNumber)) refuse("table-roster-no-name", lineOf(row));
  return { row, idNumber, email, name: name || email || idNumber, groups };
}

/** A program that took an ID for a quantity writes `1,234,567` or `1234567.0`. */
function plainId(text: string): string {
  return /^[1-9]\d{0,2}(?:,\d{3})+$|^\d{3,}\.0$/.test(text) ? text.replace(/,|\.0$/g, "") : text;
}
