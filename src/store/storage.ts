export type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json | undefined };

export interface WriteOptions {
  /** Without it the record is kept until it is deleted. */
  readonly ttlSeconds?: number;
}

/** A write to a field of a collection that never expires, on the condition that the field is as it was read. */
export interface Change {
  readonly key: string;
  readonly field: string;
  /** Unset: the field must be absent. */
  readonly before?: Json;
  readonly after: Json;
}

/** A large collection is read and written in parts of about this many fields. */
export const FIELDS_PER_PAGE = 1_000;

/**
 * Untyped records and collections by key, the same on Redis and on the embedded database. Only tables use it.
 * A collection is a set of named fields under one key, and exists while it has any.
 */
export interface Storage {
  get(key: string): Promise<Json | undefined>;
  /** As `get` for each, in one call. */
  getAll(keys: readonly string[]): Promise<(Json | undefined)[]>;
  set(key: string, value: Json, options?: WriteOptions): Promise<void>;
  /** As `set` for each, in one call. */
  setAll(records: ReadonlyMap<string, Json>, options?: WriteOptions): Promise<void>;
  /** Atomic: of all who race for a key, exactly one gets `true`. */
  setIfAbsent(key: string, value: Json, options?: WriteOptions): Promise<boolean>;
  /** As `set`, and returns the value that it replaces. Atomic. */
  swap(key: string, value: Json, options?: WriteOptions): Promise<Json | undefined>;
  /** Deletes a record, or a whole collection. */
  delete(key: string): Promise<void>;
  /**
   * Writes a field once. Atomic: of all who race for it, exactly one gets `true`.
   * A collection expires as a whole, at the time set by the write that began it.
   */
  addField(key: string, field: string, value: Json, options?: WriteOptions): Promise<boolean>;
  getField(key: string, field: string): Promise<Json | undefined>;
  /** In no particular order. Empty if there is no such collection. */
  readFields(key: string): Promise<Map<string, Json>>;
  /** A collection of any size, in parts that leave time for other work. A field that stays throughout comes once. */
  scanFields(key: string): AsyncIterable<Map<string, Json>>;
  countFields(key: string): Promise<number>;
  deleteFields(key: string, fields: readonly string[]): Promise<void>;
  /** The keys of collections. The prefix is a table's name and a colon. */
  collectionsUnder(prefix: string): Promise<string[]>;
  /** Makes all the changes, or none and returns `false`. Atomic. */
  commit(changes: readonly Change[]): Promise<boolean>;
}

/** A record, or some of a collection's fields. */
export type Entry = { readonly key: string; readonly expiresAtMs?: number } & (
  | { readonly value: Json }
  | { readonly fields: readonly (readonly [name: string, value: Json])[] }
);

/** The whole of a store, in the form that both backends share. The store may be in use meanwhile. */
export interface Archive {
  entries(): AsyncIterable<Entry>;
  /** Writes what is absent and leaves the rest as it is. Returns how many values it wrote. */
  add(entry: Entry): Promise<number>;
}

export function valuesIn(entry: Entry): number {
  return "fields" in entry ? entry.fields.length : 1;
}

/**
 * The version of a whole store, and of a backup. It rises with any table's version, and with any new table that an
 * earlier release would leave out of date. A store of a later version is refused before anything is written to it.
 */
export const FORMAT_VERSION = 4;

/** A row that cannot be read. It is left as it is. */
export class UnreadableRowError extends Error {
  override readonly name = "UnreadableRowError";

  /** The message names no row, since a key can hold a person's id. */
  constructor(
    readonly table: string,
    /** Set if a later release wrote the row. Otherwise it is damaged. */
    readonly laterVersion?: number,
  ) {
    super(`a row of the table "${table}" ${laterVersion ? `has the later version ${laterVersion}` : "is damaged"}`);
  }
}

/** Fields that a backend has sent as two strings: a JSON list of their names, and their values with commas between. */
export function unpackFields(names?: string | null, values?: string | null): Map<string, Json> {
  const items: Json[] = JSON.parse(`[${values ?? ""}]`);
  return new Map((JSON.parse(names ?? "[]") as string[]).map((name, index) => [name, items[index] as Json]));
}
