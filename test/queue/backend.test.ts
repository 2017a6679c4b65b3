import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { PGlite } from "@electric-sql/pglite";
import { describe, expect, it, onTestFinished } from "vitest";
import { StartupError } from "../../src/chat/ports.js";
import { lockFolder } from "../../src/queue/backends/embedded/folder-lock.js";
import { openBackend } from "../../src/queue/backends/open.js";
import { freePort, makeDataDir, makeTempDir, skipRedis, startRedis } from "../support/backends.js";
import { recordingLog, until } from "./harness.js";

const log = recordingLog();

function tempDir() {
  const folder = makeTempDir();
  onTestFinished(folder.remove);
  return folder.path;
}

async function refusalOf(options) {
  const error = await openBackend({ dataDir: tempDir(), log, ...options }).catch((reason) => reason);
  expect(error).toBeInstanceOf(StartupError);
  expect(error.message + JSON.stringify(log.lines)).not.toMatch(/hunter2/);
  expect(error.message).not.toContain("\n");
  return error.message;
}

describe("opening Redis", () => {
  it("names a server that is not there", async () => {
    const host = `127.0.0.1:${await freePort()}`;
    expect(await refusalOf({ redisUrl: `redis://:hunter2@${host}` })).toContain(`${host} (ECONNREFUSED)`);
  });

  it("gives up on a server that says nothing", async () => {
    const server = createServer((socket) => socket.resume()).listen(0, "127.0.0.1");
    await once(server, "listening");
    onTestFinished(() => void server.close());
    expect(await refusalOf({ redisUrl: `redis://:hunter2@127.0.0.1:${server.address().port}` })).toContain(
      "Cannot reach",
    );
  });

  it.each(["hunter2", "redis://:hunter2/x@", "redis://"])("refuses the address %s", async (redisUrl) => {
    expect(await refusalOf({ redisUrl })).toContain("not a Redis address");
  });

  it.skipIf(skipRedis)("tells a wrong or missing password from a right one", async () => {
    const redis = await startRedis(["--requirepass", "a/b"]);
    onTestFinished(redis.stop);
    const at = (login) => ({ redisUrl: redis.url.replace("//", `//${login}`) });
    for (const login of [":hunter2@", ""]) expect(await refusalOf(at(login))).toContain("refused the login");
    const backend = await openBackend({ ...at(":a%2Fb@"), dataDir: tempDir(), log });
    expect(await backend.storage.setIfAbsent("key", 1)).toBe(true);
    await backend.close();
  });
});

describe("opening the embedded database", () => {
  it("recovers from an interrupted first start, keeps its records, and sweeps those that have expired", async () => {
    const dataDir = tempDir();
    mkdirSync(join(dataDir, "database.new"));
    writeFileSync(join(dataDir, "database.new", "PG_VERSION"), "");
    const first = await openBackend({ dataDir, log });
    await first.storage.set("kept", 1);
    await first.storage.set("brief", 1, { ttlSeconds: 0.01 });
    await until(async () => !(await first.storage.get("brief")));
    expect(await refusalOf({ dataDir })).toContain(`Another primewitness is using ${dataDir}`);
    await first.close();
    await (await openBackend({ dataDir, log })).close();

    const database = await PGlite.create(join(dataDir, "database"));
    const { rows } = await database.query("SELECT key FROM public.records");
    await database.close();
    expect(rows).toEqual([{ key: "kept" }]);
  });

  it("tells the query planner when the table of jobs has grown", async () => {
    const folder = await makeDataDir();
    const backend = await openBackend({ dataDir: folder.path, log });
    const queue = backend.openQueue("growing");
    onTestFinished(() =>
      queue
        .close()
        .then(() => backend.close())
        .then(folder.remove),
    );
    const jobsExpected = async () =>
      (await backend.storage.sql.query("SELECT reltuples FROM pg_class WHERE relname = 'job'")).rows[0].reltuples;
    expect(await jobsExpected()).toBe(0);
    await queue.addBulk(Array.from({ length: 1000 }, () => ({ name: "job", data: {} })));
    await until(async () => (await jobsExpected()) === 1000);
  });

  it("names a folder that cannot be made", async () => {
    const dataDir = join(tempDir(), "file");
    writeFileSync(dataDir, "");
    expect(await refusalOf({ dataDir })).toContain(`Cannot open the embedded database in ${dataDir}`);
  });

  it.each([1, 150])("lets one of several starters lock a folder whose name is %i long", async (length) => {
    const folder = join(tempDir(), "d".repeat(length));
    mkdirSync(folder);
    const tries = await Promise.allSettled([1, 2, 3].map(() => lockFolder(folder)));
    const holders = tries.filter(({ status }) => status === "fulfilled");
    expect(holders).toHaveLength(1);
    await holders[0].value();
    await (await lockFolder(folder))();
  });
});
