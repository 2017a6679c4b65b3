// Real backends for tests and benchmarks: a Redis server of their own, and temporary data folders.
import { spawn, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { cpSync, existsSync, mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";

const REDIS_PROGRAM = ["redis-server", "valkey-server"].find((name) => spawnSync(name, ["--version"]).status === 0);

/** For `describe.skipIf`. Under CI nothing is skipped, so a missing server fails the run. */
export const skipRedis = !REDIS_PROGRAM && !process.env.CI;

/** For `for (const { kind, skip } of BACKENDS) describe.skipIf(skip)(…)`. */
export const BACKENDS = [
  { kind: "redis", skip: skipRedis },
  { kind: "embedded", skip: false },
];

/** An empty backend: `options` for `openBackend`, `env` for a child process, and `stop` to remove it. */
export async function prepareBackend(kind) {
  const redis = kind === "redis" ? await startRedis() : undefined;
  const folder = redis ? makeTempDir() : await makeDataDir();
  return {
    redis,
    options: { redisUrl: redis?.url, dataDir: folder.path },
    env: { REDIS_URL: redis?.url ?? "", DATA_DIR: folder.path },
    async stop() {
      await redis?.stop();
      folder.remove();
    },
  };
}

/** A server on a free loopback port. `kill` and then `restart` bring it back there with its data. */
export async function startRedis(extraArguments = []) {
  if (!REDIS_PROGRAM) throw new Error("neither redis-server nor valkey-server is on PATH");
  const folder = makeTempDir();
  const port = await freePort();
  const settings = [
    "--bind",
    "127.0.0.1",
    "--port",
    `${port}`,
    "--dir",
    folder.path,
    "--save",
    "",
    "--appendonly",
    "yes",
  ];
  let server;
  const killAtExit = () => server.kill("SIGKILL");
  const restart = async () => {
    server = spawn(REDIS_PROGRAM, [...settings, ...extraArguments], { stdio: ["ignore", "pipe", "inherit"] });
    process.once("exit", killAtExit);
    await untilReady(server);
  };
  const kill = async () => {
    process.off("exit", killAtExit);
    if (server.kill("SIGKILL")) await once(server, "exit");
  };
  await restart();
  const signal = (name) => server.kill(name);
  return { url: `redis://127.0.0.1:${port}`, port, kill, signal, restart, stop: () => kill().then(folder.remove) };
}

export function makeTempDir() {
  const path = mkdtempSync(join(tmpdir(), "primewitness-"));
  return { path, remove: () => rmSync(path, { recursive: true, force: true, maxRetries: 3 }) };
}

/** A data folder with an empty database in it. Making one takes seconds, so this copies one that is made once. */
export async function makeDataDir() {
  const folder = makeTempDir();
  cpSync(await templateDatabase(), join(folder.path, "database"), { recursive: true });
  return folder;
}

/** A loopback port that nothing listens on. */
export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function templateDatabase() {
  const { dependencies } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
  const { FORMAT_VERSION } = await import("../../dist/store/storage.js");
  const identity = [userInfo().username, dependencies["@electric-sql/pglite"], dependencies.bullmq, FORMAT_VERSION];
  const template = join(
    tmpdir(),
    `primewitness-template-${createHash("sha256").update(identity.join()).digest("hex").slice(0, 12)}`,
  );
  if (existsSync(template)) return template;
  const [{ openBackend }, { NO_LOG }] = await Promise.all([
    import("../../dist/queue/backends/open.js"),
    import("../../dist/chat/ports.js"),
  ]);
  const draft = makeTempDir();
  await (await openBackend({ dataDir: draft.path, log: NO_LOG })).close();
  try {
    renameSync(join(draft.path, "database"), template);
  } catch (error) {
    // Another test file may have been faster.
    if (!existsSync(template)) throw error;
  } finally {
    draft.remove();
  }
  return template;
}

function untilReady(server) {
  return new Promise((resolve, reject) => {
    let output = "";
    server.stdout.on("data", (chunk) => {
      output += chunk;
      if (output.includes("Ready to accept connections")) resolve();
    });
    server.once("error", reject);
    server.once("exit", () => reject(new Error(`${REDIS_PROGRAM} stopped:\n${output}`)));
  });
}
