// A worker that a test can kill. It tells its parent when it is ready and when a heavy job is running.

import { setTimeout } from "node:timers/promises";
import { DEFAULT_TIME_LIMITS } from "../../dist/input/limits.js";
import { ABILITIES } from "../../dist/platforms/list.js";
import { openBackend } from "../../dist/queue/backends/open.js";
import { createIntake } from "../../dist/queue/intake/intake.js";
import { startWorker } from "../../dist/queue/lanes/worker.js";

const { options, asked } = JSON.parse(process.argv[2]);
const log = { debug() {}, info() {}, warn() {}, error() {} };
const threadFile = new URL("./unruly-thread.js", import.meta.url);

const backend = await openBackend({ ...options, log });
const intake = createIntake({ backend, log });
const worker = await startWorker({
  backend,
  log,
  threads: 1,
  limits: DEFAULT_TIME_LIMITS,
  abilities: ABILITIES,
  threadFile,
});
const heavy = backend.openQueue("heavy");
process.once("SIGTERM", async () => {
  for (const part of [intake, worker, heavy, backend]) await part.close();
  process.channel.unref();
});
process.once("disconnect", () => process.exit(1));
process.send("ready");

if (asked) {
  await intake.submit(asked);
  while ((await heavy.getActiveCount()) === 0) await setTimeout(10);
  process.send("running");
}
