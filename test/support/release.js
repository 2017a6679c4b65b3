// Earlier releases, built from this repository's history, so that a test can have one write what it really wrote.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
// They decide the bytes on the disk.
const STORAGE_PACKAGES = ["@electric-sql/pglite", "bullmq"];

export const FORMAT_1 = "32cc56f";
export const FORMAT_2 = "088cb4d";

/** A download or a shallow clone has no history. */
export const lacksRelease = (commit) => spawnSync("git", ["cat-file", "-e", commit], { cwd: ROOT }).status !== 0;

/** The release's command, as `main` for `startProcess`. It is built once, and runs on today's packages. */
export function releaseMain(commit) {
  const cache = join(ROOT, "node_modules", ".cache");
  const folder = join(cache, `primewitness-${commit}`);
  if (!existsSync(folder)) build(commit, cache, folder);
  const [then, now] = [folder, ROOT].map((path) => JSON.parse(readFileSync(join(path, "package.json"))).dependencies);
  const changed = STORAGE_PACKAGES.find((name) => then[name] !== now[name]);
  if (changed) throw new Error(`${commit} wrote with another ${changed}, so it needs packages of its own here`);
  return join(folder, "dist", "app", "main.js");
}

function build(commit, cache, folder) {
  mkdirSync(cache, { recursive: true });
  const draft = mkdtempSync(join(cache, "draft-"));
  try {
    const input = execFileSync("git", ["archive", commit], { cwd: ROOT, maxBuffer: 2 ** 28 });
    execFileSync("tar", ["-x"], { cwd: draft, input });
    symlinkSync(join(ROOT, "node_modules"), join(draft, "node_modules"), "junction");
    execFileSync(process.execPath, ["scripts/build.js"], { cwd: draft });
    // Another test file may have been faster.
    if (!existsSync(folder)) renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}
