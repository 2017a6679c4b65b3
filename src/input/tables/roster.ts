import { excerpt } from "../excerpt.js";
import { InputError } from "../input-error.js";
import { identityKey, oneLine } from "./identity.js";
import { type ListedPerson, peopleIn } from "./roster-sheet.js";
import { doubt, MAX_DATA_ROWS, rowLabel, tooManyRows } from "./rows.js";
import { readTable } from "./table.js";

/** With neither an ID number nor an email address, the name is unique in its roster, by `identityKey`. */
export interface RosterEntry {
  readonly idNumber?: string;
  readonly email?: string;
  readonly name: string;
  readonly groups: readonly string[];
}

// A sheet that is named for a group, and not `Sheet2`, `Week 3` or a year.
const GROUP_SHEET =
  /^(?:group|группа) \S+$|^(?!(?:sheet|лист|table|таблица|week|неделя|term|семестр|hw|дз) ?\d|20\d\d(?:\D\d+)?$)\S*\d\S*$/i;

export async function readRoster(bytes: Uint8Array): Promise<RosterEntry[]> {
  const sheets = await readTable(bytes);
  const lists = sheets.map(peopleIn).filter((people) => people !== undefined);
  if (lists.length === 0) throw doubt("table-roster-no-header", sheets[0]?.[0] ?? { number: 1 });
  const people = joinSheets(lists.filter((list) => list.length > 0));
  if (people.length === 0) throw new InputError("usage", "table-roster-nobody");
  if (people.length > MAX_DATA_ROWS) throw tooManyRows();
  return withoutRepeats(people).map(({ idNumber, email, name, groups }) => ({
    ...(idNumber && { idNumber }),
    ...(email && { email }),
    name,
    groups: [...new Set(groups)],
  }));
}

/** A workbook may have a sheet for each group, or one list and sheets of marks for the same people. */
function joinSheets(lists: readonly ListedPerson[][]): ListedPerson[] {
  if (lists.length < 2) return lists.flat();
  const sheetOf = (list: readonly ListedPerson[]): string => oneLine(list[0]?.row.sheet ?? "");
  const identified = (list: readonly ListedPerson[]): number => list.filter((one) => one.idNumber || one.email).length;
  const [fullest = [], ...others] = lists.toSorted((a, b) => b.length - a.length || identified(b) - identified(a));
  const keysOf = ({ idNumber, email, name }: ListedPerson): string[] =>
    [idNumber, email, name].filter(Boolean).map(identityKey);
  const known = new Set(fullest.flatMap(keysOf));
  const other = others.find((list) => list.some((person) => !keysOf(person).every((key) => known.has(key))));
  if (!other) return fullest;
  if (!lists.every((list) => GROUP_SHEET.test(sheetOf(list)))) {
    const [first, second] = [excerpt(sheetOf(fullest)), excerpt(sheetOf(other))];
    throw new InputError("usage", "table-roster-two-sheets", { first, second });
  }
  return lists.flatMap((list) => {
    const groups = [sheetOf(list).replace(/^(?:group|группа) /i, "")];
    return list.map((person) => (person.groups.length > 0 ? person : { ...person, groups }));
  });
}

/** Someone who is listed twice, perhaps in two groups, is one person. Whatever a student may type finds one row. */
function withoutRepeats(listed: readonly ListedPerson[]): ListedPerson[] {
  const people: (ListedPerson & { groups: string[] })[] = [];
  const owners = new Map<string, (typeof people)[number]>();
  for (const person of listed) {
    const [taken, owner] = identitiesOf(person)
      .map((value) => [value, owners.get(identityKey(value))] as const)
      .find(([, found]) => found) ?? [""];
    if (owner) {
      const args = { other: rowLabel(owner.row), value: excerpt(taken) };
      if (!person.idNumber && !person.email) throw doubt("table-roster-same-name", person.row, args);
      if (!isSame(person, owner)) throw doubt("table-roster-same-identity", person.row, args);
      owner.groups.push(...person.groups);
      continue;
    }
    const kept = { ...person, groups: [...person.groups] };
    people.push(kept);
    for (const value of identitiesOf(person)) owners.set(identityKey(value), kept);
  }
  refuseNamesakes(people);
  return people;
}

function identitiesOf({ idNumber, email, name }: ListedPerson): string[] {
  return idNumber || email ? [idNumber, email].filter(Boolean) : [name];
}

function isSame(a: ListedPerson, b: ListedPerson): boolean {
  return (["idNumber", "email", "name"] as const).every((field) => identityKey(a[field]) === identityKey(b[field]));
}

/** A bare name beside the same name with an ID may be one person or two. */
function refuseNamesakes(people: readonly ListedPerson[]): void {
  const identified = new Map(
    people.filter((one) => one.idNumber || one.email).map((one) => [identityKey(one.name), one]),
  );
  for (const { idNumber, email, name, row } of people) {
    const other = idNumber || email ? undefined : identified.get(identityKey(name));
    if (other) throw doubt("table-roster-same-name", row, { other: rowLabel(other.row), value: excerpt(name) });
  }
}
