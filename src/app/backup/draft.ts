import { rmSync } from "node:fs";
import { readdir, rename, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { flush } from "../../queue/backends/embedded/files.js";

const DRAFT = /^\.primewitness-backup-(\d+)\.part$/;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Has a file written under another name, and gives it its own once that has succeeded. Nothing else is left behind. */
export async function viaDraft<T>(path: string, write: (draft: string) => Promise<T>): Promise<T> {
  const folder = dirname(path);
  const draft = join(folder, `.primewitness-backup-${process.pid}.part`);
  const stopListening = (): void => {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    rmSync(draft, { force: true });
    stopListening();
    process.kill(process.pid, signal);
  };
  await removeOrphans(folder);
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    const result = await write(draft);
    await rename(draft, path);
    // A folder for backups may be one that can be written but not read.
    await flush(folder).catch((error) => error.code === "EACCES" || Promise.reject(error));
    return result;
  } finally {
    await rm(draft, { force: true }).catch(() => {});
    stopListening();
  }
}

/** What a SIGKILL or a power cut has left. */
async function removeOrphans(folder: string): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    const pid = Number(DRAFT.exec(name)?.[1]);
    if (pid === process.pid || (pid && !isRunning(pid))) await rm(join(folder, name), { force: true });
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
