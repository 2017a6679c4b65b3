// Who has which row. Work belongs to a member and not to a row, so it follows its student when a claim is corrected.
import { bareAddress, identityKey, isEmail } from "../../input/tables/identity.js";
import type { Change } from "../../store/storage.js";
import type { Slot } from "../../store/store.js";
import type { Course } from "./course.js";
import type { Student } from "./students.js";
import type { MemberRow, RosterRow } from "./tables.js";

interface Joiner extends Pick<MemberRow, "group"> {
  readonly account: NonNullable<MemberRow["account"]>;
}

// By course. A whole hall joins at once, and without this all of them would race for one seat.
const untriedSeats = new Map<string, number>();

export function digestOfIdentity(course: Course, text: string): string {
  return course.digestOf(identityKey(text));
}

/** False if no row has this identity, or another person has it. */
export async function claimRow(course: Course, typed: string, joiner: Joiner): Promise<boolean> {
  const key = await findRow(course, typed);
  return key !== undefined && claimAt(course, key, typed, joiner);
}

/** Join is posted before there is a roster, so what a student gave then may be the very identity of a row. */
export async function claimForEarlyJoiners(course: Course): Promise<void> {
  const keys = new Map<string, string>();
  for await (const page of course.store.roster.scan(course.key)) {
    for (const [key, { digests, isDropped }] of page)
      for (const digest of isDropped ? [] : digests) keys.set(digest, key);
  }
  const members = [...(await course.store.members.read(course.key)).values()].sort((a, b) => a.seat - b.seat);
  for (const { ownName, account, group } of members) {
    const key = ownName && keys.get(digestOfIdentity(course, ownName));
    if (key && account) await claimAt(course, key, ownName, { account, group });
  }
}

async function claimAt(course: Course, key: string, typed: string, joiner: Joiner): Promise<boolean> {
  const { userId } = joiner.account;
  const member = course.memberOf(userId);
  for (;;) {
    const slot = await course.store.roster.slot(course.key, key);
    const { row } = slot;
    if (!row || row.isDropped || (row.claim && row.claim.member !== member)) return false;
    const claimed = slot.replacedBy({ ...row, entry: row.entry ?? entryOf(typed), claim: { member, userId } });
    if (await course.store.commit([claimed, ...(await admission(course, { ...joiner, row: key }))])) return true;
  }
}

/** Where there is no roster. False if another person has given this name. */
export async function takeName(course: Course, ownName: string, joiner: Joiner): Promise<boolean> {
  const key = identityKey(ownName);
  for await (const page of course.store.members.scan(course.key)) {
    if ([...page.values()].some((other) => other.ownName && identityKey(other.ownName) === key)) return false;
  }
  while (!(await course.store.commit(await admission(course, { ...joiner, ownName }))));
  return true;
}

export async function isOwnRow(course: Course, student: Student, typed: string): Promise<boolean> {
  const row = await course.store.roster.get(course.key, student.key);
  return row ? row.digests.includes(digestOfIdentity(course, typed)) : identityKey(student.name) === identityKey(typed);
}

/** The member who holds the row with this identity, even if they have asked to be forgotten. */
export async function claimantOf(course: Course, typed: string): Promise<string | undefined> {
  const key = await findRow(course, typed);
  return key === undefined ? undefined : (await course.store.roster.get(course.key, key))?.claim?.member;
}

/** Frees a member's row or name. Their seat and their work wait for their next /join. */
export async function undoClaim(course: Course, member: string): Promise<void> {
  for (;;) {
    const slot = await course.store.members.slot(course.key, member);
    if (!slot.row) return;
    const freed = slot.replacedBy({ ...slot.row, row: undefined, ownName: undefined });
    if (await course.store.commit([freed, ...(await release(course, member, slot))])) return;
  }
}

async function admission(course: Course, fields: Joiner & Pick<MemberRow, "row" | "ownName">): Promise<Change[]> {
  const { store, key } = course;
  const member = course.memberOf(fields.account.userId);
  const slot = await store.members.slot(key, member);
  const seat = slot.row?.seat ?? (await takeSeat(course));
  return [
    slot.replacedBy({ ...fields, seat, rulings: slot.row?.rulings }),
    ...(slot.row?.row === fields.row ? [] : await release(course, member, slot)),
  ];
}

async function takeSeat({ store, key }: Course): Promise<number> {
  const count = await store.seats.count(key);
  for (;;) {
    const seat = Math.max(count, untriedSeats.get(key) ?? 0);
    untriedSeats.set(key, seat + 1);
    if (await store.seats.add(key, String(seat), {})) return seat;
  }
}

async function release({ store, key }: Course, member: string, { row }: Slot<MemberRow>): Promise<Change[]> {
  const slot = row?.row === undefined ? undefined : await store.roster.slot(key, row.row);
  return slot?.row?.claim?.member === member ? [slot.replacedBy({ ...slot.row, claim: undefined })] : [];
}

async function findRow(course: Course, typed: string): Promise<string | undefined> {
  const digest = digestOfIdentity(course, typed);
  const matches = (row?: RosterRow): boolean => row !== undefined && !row.isDropped && row.digests.includes(digest);
  // Most rows have their first digest as their key.
  if (matches(await course.store.roster.get(course.key, digest))) return digest;
  for await (const page of course.store.roster.scan(course.key)) {
    for (const [key, row] of page) if (matches(row)) return key;
  }
  return undefined;
}

/** An erased row gets back what its student has typed. The next roster fills in the rest. */
function entryOf(typed: string): NonNullable<RosterRow["entry"]> {
  if (isEmail(typed)) return { email: bareAddress(typed), name: "", groups: [] };
  return /\d/.test(typed) ? { idNumber: typed, name: "", groups: [] } : { name: typed, groups: [] };
}
