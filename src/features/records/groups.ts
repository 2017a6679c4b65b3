// A course's groups: those of its roster, and those that its chats are linked as.
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { identityKey } from "../../input/tables/identity.js";
import type { Course } from "../course/course.js";
import { classOf, type Student } from "../course/students.js";

const GROUPS_LISTED = 30;
const QUOTES = /["'«»“”„]/g;

export interface ClassGroup {
  readonly name: string;
  /** Those whom the roster puts in it, and those who joined from its chat. By name. */
  readonly students: readonly Student[];
  /** The chats that are its alone. A forum's topics share their answers, so a linked topic is not among them. */
  readonly chatKeys: readonly string[];
}

interface CourseGroups {
  readonly all: readonly ClassGroup[];
  find(typed: string): ClassGroup | undefined;
  refuse(typed: string): never;
}

export async function groupsOfCourse(course: Course): Promise<CourseGroups> {
  const groups = new Map<string, { name: string; students: Student[]; chatKeys: string[] }>();
  const named = (name: string) => {
    const group = groups.get(keyOf(name)) ?? { name, students: [], chatKeys: [] };
    groups.set(keyOf(name), group);
    return group;
  };
  const joinedFrom = new Map<string | undefined, string>();
  for await (const page of course.store.members.scan(course.key)) {
    for (const [key, { group }] of page) if (group !== undefined) joinedFrom.set(key, group);
  }
  for (const student of (await classOf(course)).students) {
    const names = student.groups.concat(joinedFrom.get(student.member?.key) ?? []);
    for (const group of new Set(names.map(named))) group.students.push(student);
  }
  const { chats } = course.row;
  for (const { chatKey, chat, group } of chats) {
    const isShared = chat.topic !== undefined || chats.some((one) => one.chatKey === chatKey && one.group !== group);
    if (group !== undefined) named(group).chatKeys.push(...(isShared ? [] : [chatKey]));
  }
  const { compare } = new Intl.Collator(course.row.language, { numeric: true });
  const all = [...groups.values()].sort((a, b) => compare(a.name, b.name));
  return {
    all,
    find: (typed) => groups.get(keyOf(typed)),
    refuse(typed) {
      const names = all.slice(0, GROUPS_LISTED).map(({ name }) => name);
      if (all.length > GROUPS_LISTED) names.push("…");
      throw new InputError("bad-option", all.length > 0 ? "records-unknown-group" : "records-no-groups", {
        typed: excerpt(typed),
        names: names.join(", "),
      });
    },
  };
}

/** With no group, the whole class. */
export async function studentsIn(course: Course, group?: ClassGroup): Promise<readonly Student[]> {
  return group?.students ?? (await classOf(course)).students;
}

function keyOf(name: string): string {
  return identityKey(name.replace(QUOTES, "").replace(/[,;]$/, ""));
}
