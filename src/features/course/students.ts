// The class as staff see it: the roster's rows, and those who have joined without one.
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { identityKey } from "../../input/tables/identity.js";
import type { Language } from "../../reply/language.js";
import type { Course } from "./course.js";
import type { MemberRow, RosterRow, Rulings } from "./tables.js";

export interface Student {
  /** Their row, or else their member's key. */
  readonly key: string;
  readonly idNumber?: string;
  readonly email?: string;
  /** Empty if it is not known. */
  readonly name: string;
  readonly groups: readonly string[];
  /** Set if they have joined. */
  readonly member?: Member;
  readonly rulings: Rulings;
}

export interface Member extends NonNullable<MemberRow["account"]> {
  readonly key: string;
  readonly seat: number;
}

export type JoinedStudent = Student & { readonly member: Member };

export interface ClassList {
  /** By name. */
  readonly students: readonly Student[];
  /** The rows of those who have asked to be forgotten. They are not among the students. */
  readonly erasedCount: number;
}

export async function classOf(course: Course, language: Language = course.row.language): Promise<ClassList> {
  const members = new Map<string, MemberRow>();
  for await (const page of course.store.members.scan(course.key)) for (const [key, row] of page) members.set(key, row);
  const students = [...members].flatMap(([key, row]) => withoutRow(key, row) ?? []);
  let erasedCount = [...members.values()].filter(({ isErased }) => isErased).length;
  for await (const page of course.store.roster.scan(course.key)) {
    for (const [key, row] of page) {
      const student = ofRow(key, row, members.get(row.claim?.member ?? ""));
      if (student) students.push(student);
      else if (!row.isDropped) erasedCount++;
    }
  }
  const { compare } = new Intl.Collator(language);
  return { students: students.sort((a, b) => compare(a.name, b.name) || compare(labelOf(a), labelOf(b))), erasedCount };
}

/** Nothing unless this person has joined, and is still in the class. */
export async function studentOf(course: Course, userId: string): Promise<JoinedStudent | undefined> {
  const key = course.memberOf(userId);
  const member = await course.store.members.get(course.key, key);
  if (!member) return undefined;
  const row = member.row === undefined ? undefined : await course.store.roster.get(course.key, member.row);
  const student = row && member.row ? ofRow(member.row, row, member) : withoutRow(key, member);
  return student && hasJoined(student) ? student : undefined;
}

export function hasJoined(student: Student): student is JoinedStudent {
  return student.member !== undefined;
}

/** They joined where there was no roster, and have claimed no row since. */
export function isOffRoster({ key, member }: Student): boolean {
  return key === member?.key;
}

/** An edit that gives nothing changes nothing. */
export async function changeRuling(
  { store, key }: Course,
  student: Student,
  homeworkId: string,
  edit: (ruling: Rulings[string]) => Rulings[string] | undefined,
): Promise<void> {
  const edited = <Row extends { readonly rulings?: Rulings }>(row?: Row): Row | undefined => {
    const ruling = edit(row?.rulings?.[homeworkId] ?? student.rulings[homeworkId] ?? {});
    return row && ruling && { ...row, rulings: { ...row.rulings, [homeworkId]: ruling } };
  };
  await (isOffRoster(student)
    ? store.members.update(key, student.key, edited)
    : store.roster.update(key, student.key, edited));
}

/** The one whom staff name by an ID number, an email address, or as much of a name as only one has. */
export function findStudent({ students }: ClassList, typed: string): Student {
  const key = identityKey(typed);
  const having = (text: (student: Student) => (string | undefined)[]): Student[] =>
    students.filter((student) => text(student).some((own) => own && identityKey(own) === key));
  const byIdentity = having(({ idNumber, email }) => [idNumber, email]);
  const byParts = students.filter(
    ({ name }) => key !== "" && key.split(" ").every((part) => identityKey(name).split(" ").includes(part)),
  );
  const [student, other] = [byIdentity, having(({ name }) => [name]), byParts].find(({ length }) => length > 0) ?? [];
  if (!student) throw new InputError("bad-option", "course-no-such-student", { typed: excerpt(typed) });
  if (other) throw new InputError("bad-option", "course-several-students", { typed: excerpt(typed) });
  return student;
}

/** Their name, with what tells namesakes apart. */
export function labelOf({ name, idNumber, email }: Pick<Student, "name" | "idNumber" | "email">): string {
  const identity = idNumber ?? email;
  return name && identity ? `${name} (${identity})` : name || (identity ?? "");
}

function ofRow(key: string, { entry, claim, isDropped, rulings }: RosterRow, row?: MemberRow): Student | undefined {
  if (!entry || isDropped) return undefined;
  const member = claim && row?.row === key ? memberOf(claim.member, row) : undefined;
  const groups = entry.groups.length > 0 ? entry.groups : groupsOf(row);
  return { ...entry, key, groups, member, rulings: { ...row?.rulings, ...rulings } };
}

function withoutRow(key: string, row: MemberRow): Student | undefined {
  if (row.row !== undefined || row.ownName === undefined) return undefined;
  return { key, name: row.ownName, groups: groupsOf(row), member: memberOf(key, row), rulings: row.rulings ?? {} };
}

function memberOf(key: string, { account, seat }: MemberRow): Member | undefined {
  return account && { ...account, key, seat };
}

function groupsOf(row?: MemberRow): string[] {
  return row?.group === undefined ? [] : [row.group];
}
