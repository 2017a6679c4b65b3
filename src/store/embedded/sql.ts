import { setTimeout as delay } from "node:timers/promises";

export interface Sql {
  query<Row>(text: string, params?: readonly unknown[]): Promise<{ rows: Row[] }>;
}

/** The two tables of the database, by the columns of their keys. */
const SQL_TABLES = { records: ["key"], fields: ["key", "field"] } as const;

type SqlTable = keyof typeof SQL_TABLES;

// A record can hold half a megabyte.
const ROWS_PER_STEP: Readonly<Record<SqlTable, number>> = { records: 200, fields: 2_000 };
const STEPS_PER_VACUUM = 10;

/** Removes what an interrupted rewrite has left. The table itself is whole until the last step, which is atomic. */
export const DROP_REWRITE = `
  DROP FUNCTION IF EXISTS public.mirror CASCADE;
  DROP TABLE IF EXISTS public.rewritten`;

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

/**
 * Puts a table's live rows into new files, and drops the old files with the bytes of deleted rows. VACUUM FULL would do
 * the same, but as one statement, which holds up every request for as long as it takes.
 */
export async function rewriteTable(sql: Sql, table: SqlTable, signal: AbortSignal): Promise<void> {
  const columns = SQL_TABLES[table];
  const [key, marks] = [columns.join(), columns.map((_, index) => `$${index + 1}`).join()];
  await sql.query(`
    ${DROP_REWRITE};
    ${creationOf(table, "rewritten")};
    CREATE FUNCTION public.mirror() RETURNS trigger LANGUAGE plpgsql SET enable_seqscan = off AS $$ BEGIN
      IF TG_OP <> 'INSERT' THEN
        DELETE FROM public.rewritten WHERE (${key}) = (${columns.map((column) => `OLD.${column}`)});
      END IF;
      IF TG_OP <> 'DELETE' THEN INSERT INTO public.rewritten SELECT NEW.*; END IF;
      RETURN NULL;
    END $$;
    CREATE TRIGGER mirror AFTER INSERT OR UPDATE OR DELETE ON public.${table} FOR EACH ROW EXECUTE FUNCTION public.mirror()`);
  const step = `
    WITH page AS (SELECT * FROM public.${table} WHERE (${key}) > (${marks}) ORDER BY ${key} LIMIT ${ROWS_PER_STEP[table]}),
      copied AS (INSERT INTO public.rewritten SELECT * FROM page ON CONFLICT DO NOTHING)
    SELECT ${key} FROM page ORDER BY (${key}) DESC LIMIT 1`;
  try {
    const rest = resting();
    let last: string[] | undefined = columns.map(() => "");
    for (let steps = 1; last; steps++) {
      signal.throwIfAborted();
      const { rows }: { rows: Record<string, string>[] } = await sql.query(step, last);
      last = rows[0] && Object.values(rows[0]);
      // The first VACUUM of a page is the slow one, and would otherwise come to all of them at once.
      if (steps % STEPS_PER_VACUUM === 0) await sql.query("VACUUM public.rewritten");
      await rest();
    }
    await sql.query(`
      DROP TABLE public.${table};
      ALTER TABLE public.rewritten RENAME TO ${table};
      ALTER INDEX public.rewritten_pkey RENAME TO ${table}_pkey;
      ALTER INDEX public.rewritten_by_expiry RENAME TO ${table}_by_expiry;
      ANALYZE public.${table}`);
  } finally {
    await sql.query(DROP_REWRITE);
  }
}
