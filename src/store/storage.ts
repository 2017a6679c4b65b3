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
