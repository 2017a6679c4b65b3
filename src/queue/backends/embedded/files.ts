import { chmod, lstat, open, readdir } from "node:fs/promises";
import { join } from "node:path";

export const PRIVATE = { file: 0o600, folder: 0o700 } as const;
export const FLUSHES_FOLDERS = process.platform !== "win32";

const FLUSHES_AT_ONCE = 32;
const DISK_FAULTS = ["ENOSPC", "EDQUOT", "EFBIG", "EROFS", "EIO"];

/** The code of an error that says that the disk takes no more, for now. */
export function diskFaultOf(error: unknown): string | undefined {
  return DISK_FAULTS.find((code) => code === (error as NodeJS.ErrnoException | undefined)?.code);
}

export function ifMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== "ENOENT") throw error;
}

/** Some file systems cannot flush a folder. */
export function ifUnflushable(error: unknown): void {
  if ((error as NodeJS.ErrnoException).code !== "EINVAL") throw error;
}

/** Puts a file's bytes, or a folder's names, on the disk itself. */
export async function flush(path: string): Promise<void> {
  if (!FLUSHES_FOLDERS && (await lstat(path)).isDirectory()) return;
  // Windows flushes only what is open for writing.
  const file = await open(path, FLUSHES_FOLDERS ? "r" : "r+");
  await file
    .sync()
    .catch(ifUnflushable)
    .finally(() => file.close());
}

export async function flushTree(folder: string): Promise<void> {
  const paths = (await treeOf(folder)).map(({ path }) => path);
  while (paths.length > 0) await Promise.all(paths.splice(0, FLUSHES_AT_ONCE).map(flush));
}

/** Leaves a folder and all in it to their owner alone. */
export async function makePrivate(folder: string): Promise<void> {
  for (const { path, isFolder } of await treeOf(folder)) await chmod(path, isFolder ? PRIVATE.folder : PRIVATE.file);
}

/** A folder, and then the files and folders in it. What a link points to is not ours, and is left out. */
export async function treeOf(folder: string): Promise<{ path: string; isFolder: boolean }[]> {
  const tree = [{ path: folder, isFolder: true }];
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) tree.push(...(await treeOf(path)));
    else if (entry.isFile()) tree.push({ path, isFolder: false });
  }
  return tree;
}
