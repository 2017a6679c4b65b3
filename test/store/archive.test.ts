import { describe, expect, it } from "vitest";
import { FIELDS_PER_PAGE } from "../../src/store/storage.js";
import { until, useBot } from "../queue/harness.js";
import { BACKENDS } from "../support/backends.js";

const AWKWARD = ['"a", {b}', "NULL", "\\", "ё *[", "__proto__"];

for (const { kind, skip } of BACKENDS) {
  describe.skipIf(skip)(`the archive of ${kind}`, () => {
    const bot = useBot(kind);

    it("gives back every record and field, past a page of each, with its expiry", async () => {
      const { storage, archive } = bot.backend;
      const names = [...AWKWARD, ...Array.from({ length: 2.5 * FIELDS_PER_PAGE }, (_, index) => `field ${index}`)];
      const fields = names.map((name) => [name, { text: `${name}\0\ud83d` }]);
      const keys = names.slice(0, 250);
      expect(await archive.add({ key: "large", fields })).toBe(names.length);
      for (const key of keys) await storage.set(key, key === "NULL" ? null : [key]);
      await storage.addField("lasting", "a", 1, { ttlSeconds: 3600 });
      await storage.set("lasting too", 1, { ttlSeconds: 3600 });

      const entries = [];
      for await (const entry of archive.entries()) entries.push(entry);
      const large = entries.filter(({ key }) => key === "large");
      expect(new Map(large.flatMap((entry) => entry.fields))).toEqual(new Map(fields));
      expect(await storage.readFields("large")).toEqual(new Map(fields));
      for (const key of keys) expect(entries).toContainEqual({ key, value: key === "NULL" ? null : [key] });
      const hours = entries.flatMap(({ expiresAtMs }) => (expiresAtMs ? (expiresAtMs - Date.now()) / 3.6e6 : []));
      expect(hours).toEqual([expect.closeTo(1, 1), expect.closeTo(1, 1)]);
    });

    it("adds only what is absent, and lets it expire", async () => {
      const { storage, archive } = bot.backend;
      const expiresAtMs = Date.now() + 500;
      await Promise.all([storage.set("kept", "new"), storage.addField("merged", "a", "new")]);
      const fields = ["a", "b"].map((name) => [name, "old"]);
      const entries = [
        { key: "kept", value: "old" },
        { key: "merged", fields },
        { key: "brief", value: "old" },
        { key: "brief fields", fields },
      ];
      expect(await Promise.all(entries.map((entry) => archive.add({ ...entry, expiresAtMs })))).toEqual([0, 1, 1, 2]);
      await until(async () => !(await storage.get("brief")) && (await storage.readFields("brief fields")).size === 0);
      expect(await storage.get("kept")).toBe("new");
      expect(Object.fromEntries(await storage.readFields("merged"))).toEqual({ a: "new", b: "old" });
    });
  });
}
