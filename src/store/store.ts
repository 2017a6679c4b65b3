import { erase } from "./erasure.js";
import { Collections, Records } from "./rows.js";
import type { Storage } from "./storage.js";
import type { Footprint, Table } from "./table.js";
import { TABLES } from "./tables/index.js";

type Tables = typeof TABLES;

export type RowOf<Name extends keyof Tables> = Tables[Name] extends Table<infer Row> ? Row : never;

export type RecordTableName = {
  [Name in keyof Tables]: Tables[Name] extends { field: string } ? never : Name;
}[keyof Tables];

type AllRows = {
  readonly [Name in keyof Tables]: Name extends RecordTableName ? Records<RowOf<Name>> : Collections<RowOf<Name>>;
};

/** Every table, on one backend. A command gets it from its context, and so never loads the schemas itself. */
export interface Store extends AllRows, Pick<Storage, "commit"> {
  /** Deletes a person's rows from every table that has an owner. */
  erase(person: Footprint): Promise<void>;
}

export function openStore(storage: Storage): Store {
  const tables = Object.entries<Table<unknown>>(TABLES).map(
    ([name, table]) => [name, table.field ? new Collections(storage, table) : new Records(storage, table)] as const,
  );
  const all = tables.map(([, rows]) => rows);
  return {
    ...(Object.fromEntries(tables) as unknown as AllRows),
    commit: (changes) => storage.commit(changes),
    erase: (person) => erase(all, person),
  };
}

/** For a table that is chosen by its name at run time. */
export function recordsOf<Name extends RecordTableName>(store: Store, name: Name): Records<RowOf<Name>> {
  return store[name] as Records<unknown> as Records<RowOf<Name>>;
}
