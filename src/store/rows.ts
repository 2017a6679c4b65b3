import type { Change, Json, Storage } from "./storage.js";
import { decode, decodeIfSound, encode, keyOf, type Table } from "./table.js";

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

  protected soundRowOf(stored: Json | undefined): Row | undefined {
    return stored === undefined ? undefined : decodeIfSound(this.table, stored);
  }
}

/** One row for each id. `ttlSeconds` stands in for the table's lifetime. */
export class Records<Row> extends Rows<Row> {
  async get(id: string): Promise<Row | undefined> {
    return this.rowOf(await this.storage.get(this.key(id)));
  }

  /** As `get`, but gives nothing for a damaged row. */
  async getIfSound(id: string): Promise<Row | undefined> {
    return this.soundRowOf(await this.storage.get(this.key(id)));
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
export class Collections<Row> extends Rows<Row> {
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
    return { row: this.soundRowOf(before), replacedBy: (row) => ({ ...this.insertion(id, field, row), before }) };
  }

  private rowsOf(fields: ReadonlyMap<string, Json>): Map<string, Row> {
    const rows = new Map<string, Row>();
    for (const [field, stored] of fields) rows.set(field, decode(this.table, stored));
    return rows;
  }
}
