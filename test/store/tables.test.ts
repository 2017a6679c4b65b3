import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { DATA_FILE, withTables } from "../../scripts/table-reference.js";
import { placeOfKey, TABLES } from "../../src/queue/tables.js";
import { rewriteTable } from "../../src/store/embedded/sql.js";
import { FORMAT_VERSION } from "../../src/store/storage.js";
import { decode, encode, isBackedUp } from "../../src/store/table.js";
import { useBot } from "../queue/harness.js";

const ALL = Object.values(TABLES);

describe("the tables", () => {
  it("are found by their keys, and listed in docs/data.md", () => {
    for (const table of ALL) expect(placeOfKey(`${table.name}:a:b`)).toEqual({ table, id: "a:b" });
    const page = readFileSync(DATA_FILE, "utf8");
    expect(page).toBe(withTables(page));
    expect(withTables(page.replace(/^\| `progress:.*\n/m, "| stale |\n"))).toBe(page);
  });

  it("have the versions of this format, since a change in one needs a new format", () => {
    expect([FORMAT_VERSION, ALL.length, new Set(ALL.map(({ version }) => version))]).toEqual([4, 65, new Set([1])]);
  });

  it("have an owner if a user's id is in their keys and they are kept over a day", () => {
    const personal = ALL.filter(({ id, field }) => /<user/.test(`${id} ${field}`));
    expect(personal.length).toBeGreaterThan(5);
    expect(personal.filter((table) => !table.owner && isBackedUp(table))).toEqual([]);
  });

  it("refuse a row of a later version, or a damaged one, and say which", () => {
    for (const table of ALL) {
      for (const later of [{ v: 2 }, [2]])
        expect(() => decode(table, later)).toThrow(`"${table.name}" has the later version 2`);
      for (const bad of [null, 1, "text", {}, [], { v: "1" }]) expect(() => decode(table, bad)).toThrow("is damaged");
    }
    expect(() => decode(TABLES.answers, [1, "noon", "mr", 0, 1])).toThrow("is damaged");
    expect(() => decode(TABLES.names, { v: 1, name: 7 })).toThrow("is damaged");
  });

  it("keep a field that their schema does not list", () => {
    const stored = { name: "Ann", since: 7, v: 1 };
    expect(encode(TABLES.names, decode(TABLES.names, stored))).toEqual(stored);
  });
});

describe("rewriting the embedded database's tables", () => {
  const bot = useBot("embedded");

  it("keeps every write that is made meanwhile, and can be given up", async () => {
    const { storage, archive } = bot.backend;
    const model = new Map(Array.from({ length: 9_000 }, (_, index) => [`${index}`, index]));
    await archive.add({ key: "large", fields: [...model] });
    await storage.setAll(new Map([...model].slice(0, 900)));
    const records = new Map([...model].slice(0, 900));
    await expect(rewriteTable(storage.sql, "fields", AbortSignal.abort())).rejects.toThrow("aborted");

    let [turns, isRewriting] = [0, true];
    const rewriting = (async () => {
      for (const table of ["records", "fields", "fields"])
        await rewriteTable(storage.sql, table, new AbortController().signal);
    })().finally(() => {
      isRewriting = false;
    });
    for (; isRewriting; turns++) {
      const [name, key] = [`${(turns * 3571) % 10_000}`, `${(turns * 357) % 1_000}`];
      if (turns % 2 === 0) {
        await Promise.all([storage.deleteFields("large", [name]), storage.delete(key)]);
        model.delete(name);
        records.delete(key);
      } else {
        await storage.commit([{ key: "large", field: name, before: model.get(name), after: -turns }]);
        await storage.set(key, -turns);
        model.set(name, -turns);
        records.set(key, -turns);
      }
    }
    await rewriting;
    expect(turns).toBeGreaterThan(20);
    expect(await storage.readFields("large")).toEqual(model);
    const keys = Array.from({ length: 1_000 }, (_, index) => `${index}`);
    expect(await storage.getAll(keys)).toEqual(keys.map((key) => records.get(key)));
    const { rows } = await storage.sql.query("SELECT indexname FROM pg_indexes WHERE schemaname = 'public' ORDER BY 1");
    expect(rows.map(({ indexname }) => indexname)).toEqual([
      "fields_by_expiry",
      "fields_pkey",
      "records_by_expiry",
      "records_pkey",
    ]);
  });
});
