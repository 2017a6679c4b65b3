import { createHash } from "node:crypto";
import * as z from "zod";
import type { Change, Json, Storage } from "./storage.js";
import { collections, decode, decodeIfSound, encode, type Footprint, keyOf, type Table, type Tables } from "./table.js";

/**
 * Every table, on one backend. Each file of tables adds its own to this interface, with `RowsOf`. So code reaches a
 * table through the store that it is handed, and never loads the schemas itself.
 */
export interface Store extends Pick<Storage, "commit">, RowsOf<typeof ERASURE_TABLES> {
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

export const ERASURE_TABLES = {
  forgotten: collections({
    name: "forgotten",
    id: "<digest of a user>",
    field: "<time>",
    holds: "Nothing. `restore` leaves out what that person had before then",
    schema: z.object({}),
  }),
  purges: collections({
    name: "purges",
    field: "<time>",
    holds: "Nothing. What was erased then may still be in the database's files",
    until: "the files are rewritten",
    schema: z.object({}),
    isLocal: true,
  }),
};

export type Person = Pick<Footprint, "platform" | "userId">;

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
        const leaves = owner?.leaves;
        if (leaves) for (const field of fields) await rows.update(id, field, (row) => row && leaves(row));
        else if (fields.length > 0) await rows.deleteFields(id, fields);
      }
    }
  }
}

/** A table's rows in one store. Every read checks the row, and throws an `UnreadableRowError` for one that fails. */
abstract class Rows<Row> {
  constructor(
    protected readonly storage: Storage,
    readonly table: Table<Row>,
  ) {}

  /** Deletes a record, or a whole collection. */
  delete(id: string): Promise<void> {
    return this.storage.delete(this.key(id));
  }

  protected key(id: string): string {
    return keyOf(this.table, id);
  }

  protected rowOf(stored: Json | undefined): Row | undefined {
    return stored === undefined ? undefined : decode(this.table, stored);
  }
}

/** One row for each id. `ttlSeconds` stands in for the table's lifetime. */
export class Records<Row> extends Rows<Row> {
  async get(id: string): Promise<Row | undefined> {
    return this.rowOf(await this.storage.get(this.key(id)));
  }

  /** As `get`, but gives nothing for a damaged row. */
  async getIfSound(id: string): Promise<Row | undefined> {
    return decodeIfSound(this.table, await this.storage.get(this.key(id)));
  }

  async getAll(ids: readonly string[]): Promise<(Row | undefined)[]> {
    return (await this.storage.getAll(ids.map((id) => this.key(id)))).map((stored) => this.rowOf(stored));
  }

  set(id: string, row: Row, ttlSeconds = this.table.keptSeconds): Promise<void> {
    return this.storage.set(this.key(id), encode(this.table, row), { ttlSeconds });
  }

  setAll(rows: ReadonlyMap<string, Row>): Promise<void> {
    const records = new Map([...rows].map(([id, row]) => [this.key(id), encode(this.table, row)]));
    return this.storage.setAll(records, { ttlSeconds: this.table.keptSeconds });
  }

  /** Of all who race for an id, exactly one gets `true`. */
  setIfAbsent(id: string, row: Row, ttlSeconds = this.table.keptSeconds): Promise<boolean> {
    return this.storage.setIfAbsent(this.key(id), encode(this.table, row), { ttlSeconds });
  }

  /** As `set`, and returns the row that it replaces. */
  async swap(id: string, row: Row): Promise<Row | undefined> {
    const options = { ttlSeconds: this.table.keptSeconds };
    return this.rowOf(await this.storage.swap(this.key(id), encode(this.table, row), options));
  }
}

/** A field as it was read, and the change that replaces it if it is still so. */
export interface Slot<Row> {
  /** Unset if the field is absent or damaged. */
  readonly row?: Row;
  replacedBy(row: Row): Change;
}

/** Named rows under each id. They expire together, counted from the first. */
class Collections<Row> extends Rows<Row> {
  /** Of all who race for a field, exactly one gets `true`. */
  add(id: string, field: string, row: Row): Promise<boolean> {
    return this.storage.addField(this.key(id), field, encode(this.table, row), { ttlSeconds: this.table.keptSeconds });
  }

  async get(id: string, field: string): Promise<Row | undefined> {
    return this.rowOf(await this.storage.getField(this.key(id), field));
  }

  /** In no particular order, and all at once: for a collection that stays small. */
  async read(id: string): Promise<Map<string, Row>> {
    return this.rowsOf(await this.storage.readFields(this.key(id)));
  }

  /** In parts, which leave time for other work. */
  async *scan(id: string): AsyncGenerator<Map<string, Row>> {
    for await (const page of this.storage.scanFields(this.key(id))) yield this.rowsOf(page);
  }

  count(id: string): Promise<number> {
    return this.storage.countFields(this.key(id));
  }

  async ids(): Promise<string[]> {
    const prefix = `${this.table.name}:`;
    return (await this.storage.collectionsUnder(prefix)).map((key) => key.slice(prefix.length));
  }

  deleteFields(id: string, fields: readonly string[]): Promise<void> {
    return this.storage.deleteFields(this.key(id), fields);
  }

  async slot(id: string, field: string): Promise<Slot<Row>> {
    return this.slotOf(id, field, await this.storage.getField(this.key(id), field));
  }

  /** Compares and sets until that succeeds, and returns what it wrote. An edit that gives nothing writes nothing. */
  async update<Edited extends Row | undefined>(
    id: string,
    field: string,
    edit: (row?: Row) => Edited,
  ): Promise<Edited> {
    for (;;) {
      const before = await this.storage.getField(this.key(id), field);
      const row = edit(this.rowOf(before));
      if (row === undefined || (await this.storage.commit([{ ...this.insertion(id, field, row), before }]))) return row;
    }
  }

  /** As `scan`, for work that has to get past a damaged row. */
  async *scanSlots(id: string): AsyncGenerator<[field: string, slot: Slot<Row>][]> {
    for await (const page of this.storage.scanFields(this.key(id))) {
      yield Array.from(page, ([field, stored]) => [field, this.slotOf(id, field, stored)]);
    }
  }

  /** The change that writes a field if it is absent. */
  insertion(id: string, field: string, row: Row): Change {
    return { key: this.key(id), field, after: encode(this.table, row) };
  }

  private slotOf(id: string, field: string, before: Json | undefined): Slot<Row> {
    const replacedBy = (row: Row): Change => ({ ...this.insertion(id, field, row), before });
    return { row: decodeIfSound(this.table, before), replacedBy };
  }

  private rowsOf(fields: ReadonlyMap<string, Json>): Map<string, Row> {
    const rows = new Map<string, Row>();
    for (const [field, stored] of fields) rows.set(field, decode(this.table, stored));
    return rows;
  }
}

/** Notes that all of a person's rows from before now are to stay erased. */
export async function noteForgotten(store: Store, person: Person): Promise<void> {
  await store.forgotten.add(digestOf(person), String(Date.now()), {});
}

/** Asks the backend to take what has been erased out of its files. */
export async function notePurge(store: Store): Promise<void> {
  await store.purges.add("", String(Date.now()), {});
}

/** When this person last asked to be forgotten, if ever. */
export async function forgottenAtMs(store: Store, person: Person): Promise<number | undefined> {
  const times = [...(await store.forgotten.read(digestOf(person))).keys()].map(Number);
  return times.length > 0 ? Math.max(...times) : undefined;
}

function digestOf({ platform, userId }: Person): string {
  return createHash("sha256").update(`forgotten ${platform} ${userId}`).digest("base64url");
}
