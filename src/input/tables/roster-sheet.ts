import { excerpt } from "../excerpt.js";
import { bareAddress, isEmail, oneLine } from "./identity.js";
import { columnsOf, headingCount, looksLikeName, type RosterColumns } from "./roster-columns.js";
import {
  groupInTitle,
  groupOfDivider,
  isIdentified,
  isProse,
  isRemark,
  lineOf,
  nameIn,
  textAt,
} from "./roster-remarks.js";
import { doubt, isFilled, rowLabel, type SheetRow, type SheetRows, wholeText } from "./rows.js";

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
// The CSV writer would put an apostrophe before it, and Moodle would then not know the student.
const LIKE_A_FORMULA = /(?:^|[,;][\s"]*)[=+@＝＋－＠-]/;

/** The people of one sheet, or nothing if no row of it is a header. */
export function peopleIn(rows: SheetRows): ListedPerson[] | undefined {
  const blocks = blocksOf(rows).map((block) => ({ ...block, columns: columnsOf(block.header, block.body) }));
  const [first] = blocks;
  if (!first) return undefined;
  const titles = rows.filter(({ number }) => number < first.header.number);
  const titleLines = new Set(titles.map(lineOf));
  const isDivided = blocks.some(({ body, columns }) => body.some((row) => groupOfDivider(row, columns)));
  const titled = titles.map((row) => groupInTitle(row, isDivided)).findLast(Boolean);
  let group = first.columns.groups === undefined ? titled : undefined;
  const people: ListedPerson[] = [];
  for (const { header, body, columns } of blocks) {
    const last = body.findLast((row) => isIdentified(row, columns))?.number ?? Infinity;
    for (const row of body) {
      const divider = groupOfDivider(row, columns);
      group = divider ?? group;
      if (divider || titleLines.has(lineOf(row)) || isRemark(row, columns, row.number > last)) continue;
      refuseShifted(row, header, columns);
      people.push(personOf(row, columns, group));
    }
  }
  const above = titles.find((row) => isIdentified(row, first.columns) && fillsColumns(row, first.columns));
  if (above) throw doubt("table-roster-above-header", above, { header: rowLabel(first.header) });
  return people;
}

/** As sorting a sheet along with its header leaves a student. A title has no such row, even with an address in it. */
function fillsColumns(row: SheetRow, { id, email, name }: RosterColumns): boolean {
  const [idText, nameText] = [textAt(row, id), nameIn(row, { name })];
  const hasId = id === undefined || /^[^ .:]{4,}$/.test(idText);
  const hasEmail = email === undefined || isEmail(textAt(row, email));
  return hasId && hasEmail && looksLikeName(nameText) && !isRemark(row, { id, name }, false);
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
  if (name.length > MAX_LENGTH.name || (name && !/\p{L}/u.test(name)) || isProse(row))
    refuse("table-roster-bad-name", name);
  for (const group of groups) if (group.length > MAX_LENGTH.group) refuse("table-roster-bad-group", group);
  if (!name && !email && (columns.name.length > 0 || !idNumber)) refuse("table-roster-no-name", lineOf(row));
  return { row, idNumber, email, name: name || email || idNumber, groups };
}

/** A program that took an ID for a quantity writes `1,234,567`, `1 234 567` or `1234567.0`. */
function plainId(text: string): string {
  return /^[1-9]\d{0,2}(?:[, ]\d{3})+$|^\d{3,}\.0$/.test(text) ? text.replace(/[, ]|\.0$/g, "") : text;
}
