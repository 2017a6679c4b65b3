import { setTimeout as delay } from "node:timers/promises";

export interface Sql {
  query<Row>(text: string, params?: readonly unknown[]): Promise<{ rows: Row[] }>;
}

/** The two tables of the database, by the columns of their keys. */
export const SQL_TABLES = { records: ["key"], fields: ["key", "field"] } as const;

export type SqlTable = keyof typeof SQL_TABLES;

/** Values are text, because jsonb refuses a NUL or half a surrogate pair, which Redis takes. */
export function creationOf(table: SqlTable, name: string = table): string {
  const key = SQL_TABLES[table];
  return `
    CREATE TABLE IF NOT EXISTS public.${name} (
      ${key.map((column) => `${column} text COLLATE "C"`)}, value text NOT NULL, expires_at_ms bigint,
      CONSTRAINT ${name}_pkey PRIMARY KEY (${key}));
    CREATE INDEX IF NOT EXISTS ${name}_by_expiry ON public.${name} (expires_at_ms) WHERE expires_at_ms IS NOT NULL`;
}

const MAX_REST_MS = 100;

/**
 * For work in many steps: each call waits as long as the work since the last one took. A request is dozens of queries,
 * and without the rests it would wait for a whole step before each.
 */
export function resting(): () => Promise<void> {
  let sinceMs = performance.now();
  return async () => {
    await delay(Math.min(performance.now() - sinceMs, MAX_REST_MS));
    sinceMs = performance.now();
  };
}
