import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { NO_LOG } from "../../src/chat/ports.js";
import { Disk } from "../../src/queue/backends/embedded/disk.js";
import { PglitePool, Session } from "../../src/queue/backends/embedded/session.js";
import { makeDataDir } from "../support/backends.js";

it("prepares a query once, goes on after any that fails, and refuses one once closed", async () => {
  const folder = await makeDataDir();
  onTestFinished(folder.remove);
  const database = join(folder.path, "database");
  const pool = new PglitePool(() => Session.open(database), new Disk(database, NO_LOG));
  const divide = (by) => pool.query("SELECT 12 / $1::bigint AS quotient, $2::text[] AS words", [by, ["а", null]]);
  const results = await Promise.allSettled([
    divide(4),
    divide(0),
    pool.query("SELECT $1 FROM nowhere", [1]),
    divide("many"),
    divide(null),
    divide(2),
  ]);
  expect(results.map(({ value, reason }) => value?.rows[0].quotient ?? reason?.code)).toEqual([
    "3",
    "22012",
    "42P01",
    "22P02",
    undefined,
    "6",
  ]);
  expect(results[4].value.rows).toEqual([{ quotient: null, words: ["а", null] }]);
  expect((await pool.query("SELECT name FROM pg_prepared_statements")).rows).toHaveLength(1);
  await pool.end();
  await expect(divide(1)).rejects.toThrow("closed");
});
