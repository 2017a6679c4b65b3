import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { type Log, StartupError } from "../../../chat/ports.js";
import { FORMAT_VERSION } from "../../../store/storage.js";
import { errorText } from "../../trace.js";
import { flush, flushTree, ifMissing, PRIVATE } from "./disk.js";

// Always the built file, since Node cannot run TypeScript. The path holds from src/ and from dist/.
const CREATE_DATABASE = new URL("../../../../dist/queue/backends/embedded/create-database.js", import.meta.url);
// A file and not a row, so that it is read before Postgres writes anything.
const FORMAT_FILE = "primewitness.json";
const DRAFT = /^database\.new(?:-\w{6})?$/;
// An interrupted backup of format 1 left these, with every name in them.
const STRAY_BACKUP = /^backup-[\da-f-]{36}\.(?:request|jsonl)$/;

/** Makes DATA_DIR if need be. One that is there keeps its mode, since it may hold what is not ours. */
export async function makeDataDir(dataDir: string): Promise<void> {
  const first = await mkdir(resolve(dataDir), { recursive: true, mode: PRIVATE.folder });
  if (first === undefined) return;
  for (let made = resolve(dataDir); made.length >= first.length; made = dirname(made)) await flush(dirname(made));
}

export function hasDatabase(folder: string): boolean {
  return existsSync(join(folder, "PG_VERSION"));
}

/** Throws a `StartupError` for a later one. Format 1 did not note its version. */
export async function readFormat(folder: string): Promise<number> {
  const text = await readFile(join(folder, FORMAT_FILE), "utf8").catch(ifMissing);
  const version: number = text === undefined ? 1 : JSON.parse(text).v;
  if (version <= FORMAT_VERSION) return version;
  throw new StartupError("startup-later-format", { place: dirname(folder), version: String(version) });
}

export async function writeFormat(folder: string): Promise<void> {
  const path = join(folder, FORMAT_FILE);
  await writeFile(`${path}.new`, `${JSON.stringify({ v: FORMAT_VERSION })}\n`, { mode: PRIVATE.file });
  await flush(`${path}.new`);
  await rename(`${path}.new`, path);
  await flush(folder);
}

/** Leaves a database in the folder, and beside it nothing that an interrupted run has left. */
export async function prepareFolder(folder: string, log: Log): Promise<void> {
  const dataDir = dirname(folder);
  for (const name of await readdir(dataDir)) {
    // The process that makes a draft may outlive its parent and still be writing. The next start then removes it.
    if (DRAFT.test(name) || STRAY_BACKUP.test(name)) await rm(join(dataDir, name), { recursive: true }).catch(() => {});
  }
  if (!hasDatabase(folder)) await createDatabase(folder, log);
}

/** Made aside and then renamed, because a first start that is interrupted leaves a folder that cannot be opened. */
async function createDatabase(folder: string, log: Log): Promise<void> {
  if ((await readdir(folder).catch(ifMissing))?.length) throw new StartupError("startup-foreign-folder", { folder });
  log.info({ folder }, "creating the embedded database");
  const draft = await mkdtemp(join(dirname(folder), `${basename(folder)}.new-`));
  try {
    await promisify(execFile)(process.execPath, [fileURLToPath(CREATE_DATABASE), draft]).catch((error) => {
      throw Object.assign(new Error(error.stdout || error.signal || errorText(error)), { code: error.stdout });
    });
    await flushTree(draft);
    await writeFormat(draft);
    await rename(draft, folder);
    await flush(dirname(folder));
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}
