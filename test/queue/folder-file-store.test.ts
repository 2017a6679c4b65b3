import { randomUUID } from "node:crypto";
import { readdirSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { FolderFileStore } from "../../src/queue/backends/embedded/disk.js";
import { makeTempDir } from "../support/backends.js";

it("sweeps away a file of its own that nobody has sent in a day, and no other", async () => {
  const folder = makeTempDir();
  onTestFinished(folder.remove);
  const fileStore = new FolderFileStore(folder.path, { hasRoom: () => true });
  const [young, old] = [randomUUID(), randomUUID()];
  for (const [name, hours] of Object.entries({ [young]: 23, [old]: 25, "notes.txt": 25 })) {
    await fileStore.put(name, Buffer.from("2\n3\n"));
    const writtenAt = new Date(Date.now() - hours * 3_600_000);
    utimesSync(join(folder.path, name), writtenAt, writtenAt);
  }
  await fileStore.sweep();
  expect(readdirSync(folder.path)).toEqual([young, "notes.txt"]);
});
