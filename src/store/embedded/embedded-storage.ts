import { type Change, FIELDS_PER_PAGE, type Json, type Storage, type WriteOptions } from "../storage.js";
import { DROP_REWRITE } from "./rewrite.js";
import { creationOf, resting, type Sql } from "./sql.js";

const FIELDS_PER_COUNT = 20_000;

const LIVE_FIELDS = "public.fields WHERE key = $1 AND (expires_at_ms IS NULL OR expires_at_ms > $2)";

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

interface PackedFields {
  readonly names: string | null;
  readonly items: string | null;
  readonly last: string | null;
}

const OR_UPDATE = "ON CONFLICT (key) DO UPDATE SET value = excluded.value, expires_at_ms = excluded.expires_at_ms";
const UPSERT = `INSERT INTO public.records VALUES ($1, $2, $3) ${OR_UPDATE}`;
const LIVE_RECORD = "public.records WHERE key = $1 AND (expires_at_ms IS NULL OR expires_at_ms > $4)";
// All parts of a statement see the table as it was before it.
const SWAP = `WITH written AS (${UPSERT}) SELECT value FROM ${LIVE_RECORD}`;
const UPSERT_ALL = `INSERT INTO public.records SELECT *, $3::bigint FROM unnest($1::text[], $2::text[]) ${OR_UPDATE}`;

export async function prepareTables(sql: Sql): Promise<void> {
  await sql.query([DROP_REWRITE, creationOf("records"), creationOf("fields")].join(";"));
}

export class EmbeddedStorage implements Storage {
  constructor(private readonly sql: Sql) {}

  async get(key: string): Promise<Json | undefined> {
    const { rows } = await this.sql.query<{ value: string }>(
      "SELECT value FROM public.records WHERE key = $1 AND (expires_at_ms IS NULL OR expires_at_ms > $2)",
      [key, Date.now()],
    );
    return rows[0] && JSON.parse(rows[0].value);
  }

  async getAll(keys: readonly string[]): Promise<(Json | undefined)[]> {
    const { rows } = await this.sql.query<{ key: string; value: string }>(
      "SELECT key, value FROM public.records WHERE key = ANY ($1) AND (expires_at_ms IS NULL OR expires_at_ms > $2)",
      [keys, Date.now()],
    );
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
    const params = [key, JSON.stringify(value), expiresAtMs(options), Date.now()];
    const { rows } = await this.sql.query(`${UPSERT} WHERE records.expires_at_ms <= $4 RETURNING 1`, params);
    return rows.length > 0;
  }

  async swap(key: string, value: Json, options?: WriteOptions): Promise<Json | undefined> {
    const params = [key, JSON.stringify(value), expiresAtMs(options), Date.now()];
    const { rows } = await this.sql.query<{ value: string }>(SWAP, params);
    return rows[0] && JSON.parse(rows[0].value);
  }

  async delete(key: string): Promise<void> {
    await this.sql.query(
      "WITH record AS (DELETE FROM public.records WHERE key = $1) DELETE FROM public.fields WHERE key = $1",
      [key],
    );
  }

  async addField(key: string, field: string, value: Json, options?: WriteOptions): Promise<boolean> {
    const params = [key, Date.now(), field, JSON.stringify(value), expiresAtMs(options)];
    return (await this.sql.query(ADD_FIELD, params)).rows.length > 0;
  }

  async getField(key: string, field: string): Promise<Json | undefined> {
    const query = `SELECT value FROM ${LIVE_FIELDS} AND field = $3`;
    const { rows } = await this.sql.query<{ value: string }>(query, [key, Date.now(), field]);
    return rows[0] && JSON.parse(rows[0].value);
  }

  async readFields(key: string): Promise<Map<string, Json>> {
    return unpack((await this.sql.query<PackedFields>(READ_FIELDS, [key, Date.now()])).rows[0]);
  }

  async *scanFields(key: string): AsyncGenerator<Map<string, Json>> {
    for await (const packed of this.pages<PackedFields>(READ_PAGE, key)) yield unpack(packed);
  }

  async countFields(key: string): Promise<number> {
    let total = 0;
    for await (const { count } of this.pages<{ count: number; last: string | null }>(COUNT_PAGE, key)) total += count;
    return total;
  }

  async collectionsUnder(prefix: string): Promise<string[]> {
    const keys: string[] = [];
    for (;;) {
      const { rows } = await this.sql.query<{ key: string }>(NEXT_COLLECTION, [keys.at(-1) ?? prefix]);
      if (!rows[0]?.key.startsWith(prefix)) return keys;
      keys.push(rows[0].key);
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

  /** An expired record reads as absent at once, but stays on the disk until this runs. */
  async sweep(): Promise<void> {
    await this.sql.query("DELETE FROM public.records WHERE expires_at_ms <= $1", [Date.now()]);
    await this.sql.query("DELETE FROM public.fields WHERE expires_at_ms <= $1", [Date.now()]);
  }

  /** The query sums up the fields that follow `$3`, and names the last of them. */
  private async *pages<Page extends { last: string | null }>(query: string, key: string): AsyncGenerator<Page> {
    const rest = resting();
    for (let last = ""; ; ) {
      const [page] = (await this.sql.query<Page>(query, [key, Date.now(), last])).rows;
      if (!page?.last) return;
      yield page;
      if (last !== "") await rest();
      last = page.last;
    }
  }
}

function unpack(packed?: PackedFields): Map<string, Json> {
  const names: string[] = JSON.parse(packed?.names ?? "[]");
  const items: Json[] = JSON.parse(`[${packed?.items ?? ""}]`);
  return new Map(names.map((name, index) => [name, items[index] as Json]));
}

function expiresAtMs({ ttlSeconds }: WriteOptions = {}): number | null {
  return ttlSeconds === undefined ? null : Date.now() + Math.ceil(ttlSeconds * 1000);
}
