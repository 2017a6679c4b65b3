import { Collections, Records } from "./rows.js";
import type { Storage } from "./storage.js";
import type { Footprint, Table, Tables } from "./table.js";

/**
 * Every table, on one backend. Each file of tables adds its own to this interface, with `RowsOf`. So code reaches a
 * table through the store that it is handed, and never loads the schemas itself.
 */
export interface Store extends Pick<Storage, "commit"> {
  /** Deletes a person's rows from every table that has an owner. */
  erase(person: Footprint): Promise<void>;
}

export type RowsOf<Own> = {
  readonly [Name in keyof Own]: Own[Name] extends Table<infer Row>
    ? Own[Name] extends { field: string }
      ? Collections<Row>
      : Records<Row>
    : never;
};

export type RowOf<Name extends keyof Store> = Store[Name] extends { table: Table<infer Row> } ? Row : never;

export type RecordTableName = {
  [Name in keyof Store]: Store[Name] extends { swap: unknown } ? Name : never;
}[keyof Store];

/** An erasure goes through the tables in their order. */
export function openStore(storage: Storage, tables: Tables): Store {
  const entries = Object.entries(tables).map(
    ([name, table]) => [name, table.field ? new Collections(storage, table) : new Records(storage, table)] as const,
  );
  const all = entries.map(([, rows]) => rows);
  return {
    ...(Object.fromEntries(entries) as unknown as Store),
    commit: (changes) => storage.commit(changes),
    erase: (person) => erase(all, person),
  };
}

/** For a table that is chosen by its name at run time. */
export function recordsOf<Name extends RecordTableName>(store: Store, name: Name): Records<RowOf<Name>> {
  return store[name] as Records<unknown> as Records<RowOf<Name>>;
}

async function erase(tables: readonly (Records<unknown> | Collections<unknown>)[], person: Footprint): Promise<void> {
  for (const rows of tables) {
    const { owner } = rows.table;
    for (const id of new Set(owner?.idsOf(person))) {
      const isTheirs = (field: string, row: unknown): boolean => owner?.userOf({ id, field }, row) === person.userId;
      if (rows instanceof Records) {
        if (isTheirs("", await rows.getIfSound(id))) await rows.delete(id);
        continue;
      }
      for await (const page of rows.scanSlots(id)) {
        const fields = page.filter(([field, { row }]) => isTheirs(field, row)).map(([field]) => field);
        if (fields.length > 0) await rows.deleteFields(id, fields);
      }
    }
  }
}
