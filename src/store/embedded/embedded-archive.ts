import type { Archive, Entry } from "../archive.js";
import { FIELDS_PER_PAGE, type Json } from "../storage.js";
import type { Sql } from "./sql.js";

// A record can hold half a megabyte.
const RECORDS_PER_PAGE = 100;

const RECORDS_AFTER = `SELECT * FROM public.records WHERE key > $1 ORDER BY key LIMIT ${RECORDS_PER_PAGE}`;
const FIELDS_AFTER = `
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

/** `add` takes an expired row for a present one. Opening the database sweeps those away. */
export class EmbeddedArchive implements Archive {
  constructor(private readonly sql: Sql) {}

  async *entries(): AsyncGenerator<Entry> {
    for await (const rows of this.pages(RECORDS_AFTER, (last) => [last?.key ?? ""])) {
      yield* rows.map((row) => ({ ...headOf(row), value: JSON.parse(row.value) }));
    }
    for await (const rows of this.pages(FIELDS_AFTER, (last) => [last?.key ?? "", last?.field ?? ""])) {
      let fields: [string, Json][] = [];
      for (const [index, row] of rows.entries()) {
        fields.push([row.field, JSON.parse(row.value)]);
        const next = rows[index + 1];
        if (next?.key === row.key && next.expires_at_ms === row.expires_at_ms) continue;
        yield { ...headOf(row), fields };
        fields = [];
      }
    }
  }

  async add(entry: Entry): Promise<number> {
    const { key, expiresAtMs = null } = entry;
    if ("value" in entry) {
      return (await this.sql.query(ADD_RECORD, [key, JSON.stringify(entry.value), expiresAtMs])).rows.length;
    }
    const names = entry.fields.map(([name]) => name);
    const values = entry.fields.map(([, value]) => JSON.stringify(value));
    return (await this.sql.query(ADD_FIELDS, [key, names, values, expiresAtMs])).rows.length;
  }

  private async *pages(query: string, after: (last?: Row) => string[]): AsyncGenerator<Row[]> {
    let { rows } = await this.sql.query<Row>(query, after());
    while (rows.length > 0) {
      yield rows;
      ({ rows } = await this.sql.query<Row>(query, after(rows.at(-1))));
    }
  }
}

function headOf({ key, expires_at_ms: expiry }: Row): Pick<Entry, "key" | "expiresAtMs"> {
  return { key, expiresAtMs: expiry === null ? undefined : Number(expiry) };
}
