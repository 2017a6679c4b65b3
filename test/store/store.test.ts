import { describe, expect, it } from "vitest";
import { until, useBot } from "../queue/harness.js";
import { BACKENDS } from "../support/backends.js";

for (const { kind, skip } of BACKENDS) {
  describe.skipIf(skip)(`the storage on ${kind}`, () => {
    const bot = useBot(kind);
    const untilGone = (key) => until(async () => (await bot.backend.storage.get(key)) === undefined);

    it("gives back any JSON as it was", async () => {
      const values = [0, "", false, null, "12", [1, [2]], { v: 1, text: "'; DROP TABLE records; -- ё\0\ud83d" }];
      for (const value of values) {
        await bot.backend.storage.set("it's:ключ", value);
        expect(await bot.backend.storage.get("it's:ключ")).toEqual(value);
      }
    });

    it("writes and reads several records at once, over any that were there, with their expiry", async () => {
      const { storage } = bot.backend;
      const records = new Map([
        ['"one", {1}', { text: "\\ё\0" }],
        ["NULL", null],
      ]);
      await storage.set("NULL", 1);
      await storage.setAll(records);
      await storage.setAll(new Map([["passing", 1]]), { ttlSeconds: 0.05 });
      await untilGone("passing");
      expect(await storage.getAll(["passing", ...records.keys()])).toEqual([undefined, ...records.values()]);
      expect(await storage.getAll([])).toEqual([]);
    });

    it("deletes one record, and does not mind a missing one", async () => {
      const { storage } = bot.backend;
      await Promise.all([storage.set("a", 1), storage.set("A", 2), storage.delete("missing")]);
      await storage.delete("a");
      expect([await storage.get("a"), await storage.get("A")]).toEqual([undefined, 2]);
    });

    it("lets exactly one of many racers have a key", async () => {
      const { storage } = bot.backend;
      const results = await Promise.all(Array.from({ length: 20 }, (_, racer) => storage.setIfAbsent("race", racer)));
      expect(results.filter(Boolean)).toHaveLength(1);
      expect(await storage.get("race")).toBe(results.indexOf(true));
    });

    it("hands each value that racers swap in to exactly one successor", async () => {
      const { storage } = bot.backend;
      const racers = Array.from({ length: 20 }, (_, racer) => racer);
      const replaced = await Promise.all(racers.map((racer) => storage.swap("relay", racer, { ttlSeconds: 60 })));
      expect(new Set([...replaced, await storage.get("relay")])).toEqual(new Set([undefined, ...racers]));
    });

    it("frees a key when its record expires, and no sooner", async () => {
      const { storage } = bot.backend;
      await storage.set("lasting", 1, { ttlSeconds: 30 * 24 * 3600 });
      await storage.setIfAbsent("brief", 1, { ttlSeconds: 0.05 });
      await untilGone("brief");
      expect([await storage.setIfAbsent("brief", 2), await storage.setIfAbsent("lasting", 2)]).toEqual([true, false]);
      expect([await storage.get("brief"), await storage.get("lasting")]).toEqual([2, 1]);
    });

    it("writes a field once, whoever races for it", async () => {
      const { storage } = bot.backend;
      const results = await Promise.all(
        Array.from({ length: 20 }, (_, racer) => storage.addField("votes", "a", racer)),
      );
      expect(results.filter(Boolean)).toHaveLength(1);
      expect(await storage.readFields("votes")).toEqual(new Map([["a", results.indexOf(true)]]));
    });

    it("reads a collection whole, and deletes some fields or all", async () => {
      const { storage } = bot.backend;
      const entries = [
        ['"a", {b}', { text: "ё,\0\ud83d" }],
        ["__proto__", null],
        ["NULL", [1, [2]]],
        ["7", "7"],
      ];
      for (const [field, value] of entries) await storage.addField("mixed", field, value);
      await storage.addField("mixed too", "7", 0);
      expect(await storage.readFields("mixed")).toEqual(new Map(entries));
      await storage.deleteFields("mixed", []);
      await storage.deleteFields("mixed", ['"a", {b}', "__proto__", "NULL", "missing"]);
      expect(await storage.readFields("mixed")).toEqual(new Map([["7", "7"]]));
      await storage.delete("mixed");
      expect([(await storage.readFields("mixed")).size, (await storage.readFields("mixed too")).size]).toEqual([0, 1]);
    });

    it("scans and counts a collection of many pages, and lists those of one table", async () => {
      const { storage, archive } = bot.backend;
      const fields = Array.from({ length: 21_000 }, (_, index) => [`ё ${index}`, [index]]);
      for (const key of ["tall:a", "tall:b:c", "talls:d"]) await archive.add({ key, fields: fields.slice(0, 2) });
      for (let start = 0; start < fields.length; start += 1000) {
        await archive.add({ key: "tall:a", fields: fields.slice(start, start + 1000) });
      }
      const pages = [];
      for await (const page of storage.scanFields("tall:a")) pages.push([...page]);
      expect(Math.max(...pages.map(({ length }) => length))).toBeLessThan(2_000);
      expect(pages.flat().sort(([, [a]], [, [b]]) => a - b)).toEqual(fields);
      expect([await storage.countFields("tall:a"), await storage.countFields("tall:")]).toEqual([21_000, 0]);
      expect([await storage.getField("tall:a", "ё 7"), await storage.getField("tall:a", "ё")]).toEqual([
        [7],
        undefined,
      ]);
      expect((await storage.collectionsUnder("tall:")).sort()).toEqual(["tall:a", "tall:b:c"]);
    });

    it("makes all of a commit's changes or none, for one of many racers", async () => {
      const { storage } = bot.backend;
      const before = { sum: "ё\0" };
      await storage.addField("sums", "a", before);
      const commit = (racer) =>
        storage.commit([
          { key: "parts", field: `${racer}`, after: racer },
          { key: "sums", field: "a", before, after: racer },
        ]);
      const results = await Promise.all(Array.from({ length: 20 }, (_, racer) => commit(racer)));
      const winner = results.indexOf(true);
      expect(results.filter(Boolean)).toHaveLength(1);
      expect(await storage.commit([{ key: "sums", field: "a", after: "as if absent" }])).toBe(false);
      expect([...(await storage.readFields("parts")), ...(await storage.readFields("sums"))]).toEqual([
        [`${winner}`, winner],
        ["a", winner],
      ]);
    });

    it("expires a collection as a whole, when its first write said", async () => {
      const { storage } = bot.backend;
      await storage.addField("kept", "a", 1);
      await storage.addField("kept", "b", 2, { ttlSeconds: 0.01 });
      await Promise.all([storage.addField("going", "a", 1, { ttlSeconds: 1 }), storage.addField("going", "b", 2)]);
      await until(async () => (await storage.readFields("going")).size === 0);
      expect(await storage.addField("going", "a", 3)).toBe(true);
      expect(await storage.readFields("going")).toEqual(new Map([["a", 3]]));
      expect((await storage.readFields("kept")).size).toBe(2);
    });

    it("forgets the old expiry when a record is written anew", async () => {
      const { storage } = bot.backend;
      await storage.set("renewed", 1, { ttlSeconds: 0.05 });
      await storage.set("renewed", 2);
      await storage.set("clock", 1, { ttlSeconds: 0.1 });
      await untilGone("clock");
      expect(await storage.get("renewed")).toBe(2);
    });
  });
}
