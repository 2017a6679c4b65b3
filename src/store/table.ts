import type { ZodType } from "zod";
import { type Json, UnreadableRowError } from "./storage.js";

export const DAY_SECONDS = 24 * 3600;

/** One kind of stored value. Its rows are records at `<name>:<id>`, or with `field` the fields of collections there. */
export interface Table<Row> {
  readonly name: string;
  /** `id`, `field`, `holds` and `until` are worded for docs/data.md. A table with one record or collection has no id. */
  readonly id?: string;
  readonly field?: string;
  readonly holds: string;
  /** What removes a row before its time is up. */
  readonly until?: string;
  /** Stored with each row: as the field `v`, or as an array's first item. */
  readonly version: number;
  readonly schema: ZodType<Row>;
  /** Unset: until it is deleted. */
  readonly keptSeconds?: number;
  /** It is made from other tables, or means nothing without the jobs, so a backup leaves it out. */
  readonly isLocal?: boolean;
  readonly owner?: Owner<Row>;
}

/** By the name under which a `Store` offers each. */
export type Tables = Readonly<Record<string, Table<unknown>>>;

/** How the rows of a table belong to people. /forgetme erases by it, and `restore` leaves out by it. */
interface Owner<Row> {
  /** The records or collections in which this person may have rows. */
  idsOf(person: Footprint): readonly string[];
  /** The id of the user whose row this is, if it is anyone's. A damaged row is known by its place alone. */
  userOf(place: { readonly id: string; readonly field: string }, row?: Row): string | undefined;
  /** For a collection whose rows must not vanish: what stays of one, which is then nobody's. */
  leaves?(row: Row): Row;
}

/** Where a person has been. A chat is named `<platform>:<id>`. */
export interface Footprint {
  readonly platform: string;
  readonly userId: string;
  readonly chats: readonly string[];
  readonly recentGames: readonly string[];
}

/** For a table whose id is `<platform>:<user id>`. */
export const OWNED_BY_ID = {
  idsOf: ({ platform, userId }: Footprint): string[] => [`${platform}:${userId}`],
  userOf: ({ id }: { readonly id: string }): string => after(id, ":", 1),
};

/** What follows the first `count` separators. A user's id comes last, since it may hold any character. */
export function after(text: string, separator: string, count: number): string {
  return text.split(separator).slice(count).join(separator);
}

/** What lasts a day at most belongs to running jobs, which stay behind, and can hold an interaction's token. */
export function isBackedUp({ isLocal, keptSeconds = Number.POSITIVE_INFINITY }: Table<unknown>): boolean {
  return !isLocal && keptSeconds > DAY_SECONDS;
}

export function keyOf({ name }: Table<unknown>, id: string): string {
  return id === "" ? name : `${name}:${id}`;
}

export function encode<Row>({ version }: Table<Row>, row: Row): Json {
  return Array.isArray(row) ? [version, ...row] : { ...(row as Record<string, Json>), v: version };
}

/** Throws an `UnreadableRowError`. The schema only checks, so a field that it does not list is not lost. */
export function decode<Row>({ name, version: own, schema }: Table<Row>, stored: Json): Row {
  const [version, row] = splitVersion(stored);
  if (typeof version === "number" && version > own) throw new UnreadableRowError(name, version);
  if (version !== own || !schema.safeParse(row).success) throw new UnreadableRowError(name);
  return row as Row;
}

/** As `decode`, but gives nothing for a damaged row, where one must not cost all the others. */
export function decodeIfSound<Row>(table: Table<Row>, stored: Json | undefined): Row | undefined {
  try {
    return stored === undefined ? undefined : decode(table, stored);
  } catch (error) {
    if (error instanceof UnreadableRowError && !error.laterVersion) return undefined;
    throw error;
  }
}

function splitVersion(stored: Json): [version: unknown, row: unknown] {
  if (Array.isArray(stored)) return [stored[0], stored.slice(1)];
  const { v, ...row } = Object(stored);
  return [v, row];
}

type Definition<Row> = Omit<Table<Row>, "version"> & { readonly version?: number };

/** A table's type follows from its schema unless it is named, and its version is 1 unless it is given. */
export function records<Row>(table: Definition<Row> & { readonly field?: undefined }): Table<Row> {
  return { version: 1, ...table };
}

export function collections<Row>(table: Definition<Row> & { field: string }): Table<Row> & { field: string } {
  return { version: 1, ...table };
}
