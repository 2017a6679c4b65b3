// What a new roster does to the stored one. A student's row keeps its key, and with that their claim and their marks.
import { isDeepStrictEqual } from "node:util";
import { identityKey } from "../../input/tables/identity.js";
import type { RosterEntry } from "../../input/tables/roster.js";
import type { Change } from "../../store/storage.js";
import type { Slot } from "../../store/store.js";
import { digestOfIdentity } from "./claims.js";
import type { Course } from "./course.js";
import type { RosterRow } from "./tables.js";

export interface RosterPlan {
  readonly added: RosterEntry[];
  readonly changed: [before: RosterEntry, after: RosterEntry][];
  readonly dropped: { readonly entry: RosterEntry; readonly hasJoined: boolean }[];
  readonly changes: Change[];
  /** Rows that are dropped, and that hold no claim and no mark. */
  readonly spare: string[];
}

interface StoredRow extends Slot<RosterRow> {
  readonly key: string;
  readonly row: RosterRow;
}

export async function planRoster(course: Course, entries: readonly RosterEntry[]): Promise<RosterPlan> {
  const stored: StoredRow[] = [];
  const keys = new Set<string>();
  for await (const page of course.store.roster.scanSlots(course.key)) {
    for (const [key, { row, replacedBy }] of page) {
      keys.add(key);
      if (row) stored.push({ key, row, replacedBy });
    }
  }
  const digests = new Map(entries.map((entry) => [entry, digestsOf(course, entry)]));
  const matches = match(digests, stored);
  const plan: RosterPlan = { added: [], changed: [], dropped: [], changes: [], spare: [] };
  for (const [entry, own] of digests) {
    const old = matches.get(entry);
    if (old) {
      update(plan, old, entry, own);
      continue;
    }
    let [key = ""] = own;
    while (keys.has(key)) key += "+";
    keys.add(key);
    plan.added.push(entry);
    plan.changes.push(course.store.roster.insertion(course.key, key, { entry, digests: own }));
  }
  const kept = new Set(matches.values());
  for (const { key, row, replacedBy } of stored.filter((old) => !kept.has(old))) {
    if (row.entry) plan.dropped.push({ entry: row.entry, hasJoined: row.claim !== undefined });
    if (!row.isDropped) plan.changes.push(replacedBy({ ...row, entry: undefined, isDropped: true }));
    if (!row.claim && !row.rulings) plan.spare.push(key);
  }
  return plan;
}

/** All of it, or none. */
export async function applyRoster(course: Course, entries: readonly RosterEntry[], atMs: number): Promise<RosterPlan> {
  const { store, platform, id, key } = course;
  for (;;) {
    const slot = await store.courses.slot(platform, id);
    const plan = await planRoster(course, entries);
    if (!(await store.commit([slot.replacedBy({ ...(slot.row ?? course.row), rosterAtMs: atMs }), ...plan.changes])))
      continue;
    await store.roster.deleteFields(key, plan.spare);
    return plan;
  }
}

function update(plan: RosterPlan, { row, replacedBy }: StoredRow, entry: RosterEntry, digests: string[]): void {
  const isErased = row.claim !== undefined && row.claim.userId === undefined;
  const next = { ...row, entry: isErased ? undefined : entry, digests, isDropped: undefined };
  const asJson = (value: unknown): unknown => JSON.parse(JSON.stringify(value));
  if (isDeepStrictEqual(asJson(next), row)) return;
  plan.changes.push(replacedBy(next));
  if (isErased) return;
  if (row.entry) plan.changed.push([row.entry, entry]);
  else plan.added.push(entry);
}

/** A name is a secret from nobody, so it claims only a row that has nothing else. */
function digestsOf(course: Course, { idNumber, email, name }: RosterEntry): string[] {
  const identities = [idNumber, email].flatMap((text) => text ?? []);
  return (identities.length > 0 ? identities : [name]).map((text) => digestOfIdentity(course, text));
}

/** By ID number, then by email address, and last by a name that only one row has on either side. */
function match(digests: ReadonlyMap<RosterEntry, string[]>, stored: readonly StoredRow[]): Map<RosterEntry, StoredRow> {
  const matches = new Map<RosterEntry, StoredRow>();
  const free = new Set(stored);
  const pair = (entry: RosterEntry, old?: StoredRow): void => {
    if (old && !matches.has(entry) && free.delete(old)) matches.set(entry, old);
  };
  // A row that is in use comes last, and so wins over a dropped one.
  const inOrder = stored.toSorted((a, b) => Number(!a.row.isDropped) - Number(!b.row.isDropped));
  const byDigest = new Map(inOrder.flatMap((old) => old.row.digests.map((digest) => [digest, old] as const)));
  for (const place of [0, 1]) for (const [entry, own] of digests) pair(entry, byDigest.get(own[place] ?? ""));
  const olds = byOnlyName([...free], ({ row }) => row.entry?.name ?? "");
  const news = byOnlyName(
    [...digests.keys()].filter((entry) => !matches.has(entry)),
    ({ name }) => name,
  );
  for (const [name, entry] of news) {
    const before = olds.get(name)?.row.entry;
    const mayBeSame = before && !(before.idNumber && entry?.idNumber) && !(before.email && entry?.email);
    if (entry && mayBeSame) pair(entry, olds.get(name));
  }
  return matches;
}

function byOnlyName<Item>(items: readonly Item[], nameOf: (item: Item) => string): Map<string, Item | undefined> {
  const byName = new Map<string, Item | undefined>();
  for (const item of items) {
    const name = identityKey(nameOf(item));
    if (name !== "") byName.set(name, byName.has(name) ? undefined : item);
  }
  return byName;
}
