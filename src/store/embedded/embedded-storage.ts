import {
  type Archive,
  type Change,
  type Entry,
  FIELDS_PER_PAGE,
  type Json,
  type Storage,
  unpackFields,
  type WriteOptions,
} from "../storage.js";
import { creationOf, DROP_REWRITE, resting, type Sql } from "./sql.js";

const FIELDS_PER_COUNT = 20_000;

const liveAt = (time: string): string => `(expires_at_ms IS NULL OR expires_at_ms > ${time})`;
const LIVE_FIELDS = `public.fields WHERE key = $1 AND ${liveAt("$2")}`;

// A new field takes the expiry of any live one beside it. Ordering by field keeps that look-up on the index.
const ADD_FIELD = `
  WITH sibling AS (SELECT expires_at_ms FROM ${LIVE_FIELDS} ORDER BY field LIMIT 1)
  INSERT INTO public.fields
  VALUES ($1, $3, $4, CASE WHEN EXISTS (SELECT FROM sibling) THEN (SELECT expires_at_ms FROM sibling) ELSE $5 END)
  ON CONFLICT (key, field) DO UPDATE SET value = excluded.value, expires_at_ms = excluded.expires_at_ms
  WHERE fields.expires_at_ms <= $2 RETURNING 1`;

// Two long strings leave the database far sooner than a row for each field.
const PACKED = "json_agg(field)::text AS names, string_agg(value, ',') AS items, max(field) AS last";
const READ_FIELDS = `SELECT ${PACKED} FROM ${LIVE_FIELDS}`;
const FIELDS_AFTER = `SELECT field, value FROM ${LIVE_FIELDS} AND field > $3 ORDER BY field`;
const READ_PAGE = `SELECT ${PACKED} FROM (${FIELDS_AFTER} LIMIT ${FIELDS_PER_PAGE}) page`;
const COUNT_PAGE = `SELECT count(*)::int, max(field) AS last FROM (${FIELDS_AFTER} LIMIT ${FIELDS_PER_COUNT}) page`;
const NEXT_COLLECTION = "SELECT key FROM public.fields WHERE key > $1 ORDER BY key LIMIT 1";

const COMMIT = `
  WITH change AS (SELECT * FROM unnest($1::text[], $2::text[], $3::text[], $4::text[]) AS given (key, field, before, after)),
    stale AS (
      SELECT FROM change
      WHERE before IS DISTINCT FROM (SELECT value FROM public.fields WHERE key = change.key AND field = change.field))
  INSERT INTO public.fields SELECT key, field, after FROM change WHERE NOT EXISTS (SELECT FROM stale)
  ON CONFLICT (key, field) DO UPDATE SET value = excluded.value RETURNING 1`;

type PackedFields = Record<"names" | "items" | "last", string | null>;

const OR_UPDATE = "ON CONFLICT (key) DO UPDATE SET value = excluded.value, expires_at_ms = excluded.expires_at_ms";
const UPSERT = `INSERT INTO public.records VALUES ($1, $2, $3) ${OR_UPDATE}`;
const INSERT = `${UPSERT} WHERE records.expires_at_ms <= $4 RETURNING 1`;
const DELETE = "WITH record AS (DELETE FROM public.records WHERE key = $1) DELETE FROM public.fields WHERE key = $1";
// All parts of a statement see the table as it was before it.
const SWAP = `WITH written AS (${UPSERT}) SELECT value FROM public.records WHERE key = $1 AND ${liveAt("$4")}`;
const UPSERT_ALL = `INSERT INTO public.records SELECT *, $3::bigint FROM unnest($1::text[], $2::text[]) ${OR_UPDATE}`;

// A record can hold half a megabyte.
const RECORDS_PER_PAGE = 100;

const RECORDS_AFTER = `SELECT * FROM public.records WHERE key > $1 ORDER BY key LIMIT ${RECORDS_PER_PAGE}`;
const ALL_FIELDS_AFTER = `
  SELECT * FROM public.fields WHERE (key, field) > ($1, $2) ORDER BY key, field LIMIT ${FIELDS_PER_PAGE}`;

const ADD_RECORD = "INSERT INTO public.records VALUES ($1, $2, $3) ON CONFLICT DO NOTHING RETURNING 1";
// As in the store, new fields take the expiry of any beside them.
const ADD_FIELDS = `
  WITH sibling AS (SELECT expires_at_ms FROM public.fields WHERE key = $1 ORDER BY field LIMIT 1)
  INSERT INTO public.fields
  SELECT $1, field, value, CASE WHEN EXISTS (SELECT FROM sibling) THEN (SELECT expires_at_ms FROM sibling) ELSE $4 END
  FROM unnest($2::text[], $3::text[]) AS given (field, value) ON CONFLICT DO NOTHING RETURNING 1`;

interface Row {
  readonly key: string;
  readonly field: string;
  readonly value: string;
  readonly expires_at_ms: string | null;
}

export async function prepareTables(sql: Sql): Promise<void> {
  await sql.query([DROP_REWRITE, creationOf("records"), creationOf("fields")].join(";"));
}

export class EmbeddedStorage implements Storage, Archive {
  constructor(private readonly sql: Sql) {}

  get(key: string): Promise<Json | undefined> {
    return this.value(`SELECT value FROM public.records WHERE key = $1 AND ${liveAt("$2")}`, key, Date.now());
  }

  async getAll(keys: readonly string[]): Promise<(Json | undefined)[]> {
    const query = `SELECT key, value FROM public.records WHERE key = ANY ($1) AND ${liveAt("$2")}`;
    const rows = await this.rows<Row>(query, keys, Date.now());
    const found = new Map<string, Json>(rows.map(({ key, value }) => [key, JSON.parse(value)]));
    return keys.map((key) => found.get(key));
  }

  async set(key: string, value: Json, options?: WriteOptions): Promise<void> {
    await this.sql.query(UPSERT, [key, JSON.stringify(value), expiresAtMs(options)]);
  }

  async setAll(records: ReadonlyMap<string, Json>, options?: WriteOptions): Promise<void> {
    const values = [...records.values()].map((value) => JSON.stringify(value));
    await this.sql.query(UPSERT_ALL, [[...records.keys()], values, expiresAtMs(options)]);
  }

  async setIfAbsent(key: string, value: Json, options?: WriteOptions): Promise<boolean> {
    return (await this.rows(INSERT, key, JSON.stringify(value), expiresAtMs(options), Date.now())).length > 0;
  }

  swap(key: string, value: Json, options?: WriteOptions): Promise<Json | undefined> {
    return this.value(SWAP, key, JSON.stringify(value), expiresAtMs(options), Date.now());
  }

  async delete(key: string): Promise<void> {
    await this.sql.query(DELETE, [key]);
  }

  async addField(key: string, field: string, value: Json, options?: WriteOptions): Promise<boolean> {
    return (await this.rows(ADD_FIELD, key, Date.now(), field, JSON.stringify(value), expiresAtMs(options))).length > 0;
  }

  getField(key: string, field: string): Promise<Json | undefined> {
    return this.value(`SELECT value FROM ${LIVE_FIELDS} AND field = $3`, key, Date.now(), field);
  }

  async readFields(key: string): Promise<Map<string, Json>> {
    const [packed] = await this.rows<PackedFields>(READ_FIELDS, key, Date.now());
    return unpackFields(packed?.names, packed?.items);
  }

  async *scanFields(key: string): AsyncGenerator<Map<string, Json>> {
    for await (const { names, items } of this.pages<PackedFields>(READ_PAGE, key)) yield unpackFields(names, items);
  }

  async countFields(key: string): Promise<number> {
    let total = 0;
    for await (const { count } of this.pages<{ count: number; last: string | null }>(COUNT_PAGE, key)) total += count;
    return total;
  }

  async collectionsUnder(prefix: string): Promise<string[]> {
    const keys: string[] = [];
    for (;;) {
      const [next] = await this.rows<Row>(NEXT_COLLECTION, keys.at(-1) ?? prefix);
      if (!next?.key.startsWith(prefix)) return keys;
      keys.push(next.key);
    }
  }

  async commit(changes: readonly Change[]): Promise<boolean> {
    const { rows } = await this.sql.query(COMMIT, [
      changes.map(({ key }) => key),
      changes.map(({ field }) => field),
      changes.map(({ before }) => JSON.stringify(before) ?? null),
      changes.map(({ after }) => JSON.stringify(after)),
    ]);
    return rows.length === changes.length;
  }

  async deleteFields(key: string, fields: readonly string[]): Promise<void> {
    await this.sql.query("DELETE FROM public.fields WHERE key = $1 AND field = ANY ($2)", [key, fields]);
  }

  async *entries(): AsyncGenerator<Entry> {
    for await (const rows of this.rowPages(RECORDS_AFTER, (last) => [last?.key ?? ""])) {
      yield* rows.map((row) => ({ key: row.key, expiresAtMs: expiryOf(row), value: JSON.parse(row.value) }));
    }
    for await (const rows of this.rowPages(ALL_FIELDS_AFTER, (last) => [last?.key ?? "", last?.field ?? ""])) {
      let fields: [string, Json][] = [];
      for (const [index, row] of rows.entries()) {
        fields.push([row.field, JSON.parse(row.value)]);
        const next = rows[index + 1];
        if (next?.key === row.key && next.expires_at_ms === row.expires_at_ms) continue;
        yield { key: row.key, expiresAtMs: expiryOf(row), fields };
        fields = [];
      }
    }
  }

  /** It takes an expired row for a present one. Opening the database sweeps those away. */
  async add(entry: Entry): Promise<number> {
    const { key, expiresAtMs = null } = entry;
    if ("value" in entry) return (await this.rows(ADD_RECORD, key, JSON.stringify(entry.value), expiresAtMs)).length;
    const names = entry.fields.map(([name]) => name);
    const values = entry.fields.map(([, value]) => JSON.stringify(value));
    return (await this.rows(ADD_FIELDS, key, names, values, expiresAtMs)).length;
  }

  /** An expired record reads as absent at once, but stays on the disk until this runs. */
  async sweep(): Promise<void> {
    await this.sql.query("DELETE FROM public.records WHERE expires_at_ms <= $1", [Date.now()]);
    await this.sql.query("DELETE FROM public.fields WHERE expires_at_ms <= $1", [Date.now()]);
  }

  private async *rowPages(query: string, after: (last?: Row) => string[]): AsyncGenerator<Row[]> {
    let rows = await this.rows<Row>(query, ...after());
    while (rows.length > 0) {
      yield rows;
      rows = await this.rows<Row>(query, ...after(rows.at(-1)));
    }
  }

  /** The query sums up the fields that follow `$3`, and names the last of them. */
  private async *pages<Page extends { last: string | null }>(query: string, key: string): AsyncGenerator<Page> {
    const rest = resting();
    for (let last = ""; ; ) {
      const [page] = await this.rows<Page>(query, key, Date.now(), last);
      if (!page?.last) return;
      yield page;
      if (last !== "") await rest();
      last = page.last;
    }
  }

  private async value(query: string, ...params: unknown[]): Promise<Json | undefined> {
    const [row] = await this.rows<Row>(query, ...params);
    return row && JSON.parse(row.value);
  }

  private async rows<Result>(query: string, ...params: unknown[]): Promise<Result[]> {
    return (await this.sql.query<Result>(query, params)).rows;
  }
}

function expiresAtMs({ ttlSeconds }: WriteOptions = {}): number | null {
  return ttlSeconds === undefined ? null : Date.now() + Math.ceil(ttlSeconds * 1000);
}

function expiryOf({ expires_at_ms: expiry }: Row): number | undefined {
  return expiry === null ? undefined : Number(expiry);
}
