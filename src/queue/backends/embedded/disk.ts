import { randomUUID } from "node:crypto";
import { readdirSync, statfsSync, statSync } from "node:fs";
import { chmod, lstat, mkdir, open, readdir, readFile, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import type { Log } from "../../../chat/ports.js";
import { DAY_SECONDS } from "../../../store/table.js";
import type { FileStore } from "../backend.js";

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

export const LOG_SEGMENT = /^[\dA-F]{24}$/;

const MEGABYTE = 2 ** 20;
// Beside a segment of the log: the largest reply, and what a checkpoint adds.
const SPARE_BYTES = 8 * MEGABYTE;
// Without it, a disk at the very limit would be full and free by turns.
const MARGIN_BYTES = MEGABYTE;
const LOOK_EVERY_MS = 1_000;

export function freeBytesIn(folder: string): number {
  const { bavail, bsize, blocks } = statfsSync(folder);
  // A file system that does not tell its size gives zeros.
  return blocks === 0 ? Number.POSITIVE_INFINITY : bavail * bsize;
}

/** The disk under a database: whether it has room, and waiting until it has. */
export class Disk {
  /** With less than this free, the disk counts as full. */
  readonly neededBytes: number;
  private lastingFault?: string;
  private readonly closing = new AbortController();

  constructor(
    private readonly folder: string,
    private readonly log: Log,
  ) {
    const logFolder = join(folder, "pg_wal");
    const segment = readdirSync(logFolder).findLast((name) => LOG_SEGMENT.test(name)) ?? "";
    this.neededBytes = (statSync(join(logFolder, segment), { throwIfNoEntry: false })?.size ?? 0) + SPARE_BYTES;
  }

  hasRoom(moreBytes = 0): boolean {
    return freeBytesIn(this.folder) >= this.neededBytes + moreBytes;
  }

  /** Why nothing can be stored now. */
  fault(): string | undefined {
    return this.lastingFault ?? (this.hasRoom() ? undefined : "ENOSPC");
  }

  /** Really writes, since a quota or a read-only disk does not show in the free space. Gives the fault, if any. */
  async tryToWrite(bytes: number): Promise<string | undefined> {
    const path = join(this.folder, `probe-${randomUUID()}`);
    try {
      const file = await open(path, "wx", PRIVATE.file);
      await rm(path)
        .then(() => writeFile(file, Array(Math.ceil(bytes / MEGABYTE)).fill(Buffer.alloc(MEGABYTE))))
        .then(() => file.sync())
        .finally(() => file.close());
      return undefined;
    } catch (error) {
      return diskFaultOf(error) ?? Promise.reject(error);
    }
  }

  /** Rejects on `close`. One caller waits at a time. */
  async untilRoom(fault: string): Promise<void> {
    const { folder, log, neededBytes } = this;
    log.error({ folder, reason: fault }, "cannot store anything; waiting for room");
    this.lastingFault = fault;
    do await delay(LOOK_EVERY_MS, undefined, { signal: this.closing.signal });
    while (!this.hasRoom(MARGIN_BYTES) || (await this.tryToWrite(neededBytes).catch(String)));
    this.lastingFault = undefined;
    log.info({ folder }, "there is room again");
  }

  /** Waits for the work, but not through a full disk. */
  async whileThereIsRoom(work: Promise<void>): Promise<void> {
    const done = work.then(() => true);
    while (!this.fault() && !(await Promise.race([done, delay(LOOK_EVERY_MS, false, { ref: false })])));
  }

  close(): void {
    this.closing.abort();
  }
}

// Any other file in the folder is not ours.
const KEY = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/;

/** Files beside the embedded database, which would take a second of the main thread for each few megabytes. */
export class FolderFileStore implements FileStore {
  constructor(
    private readonly folder: string,
    private readonly disk: Pick<Disk, "hasRoom">,
  ) {}

  /** A file must not take the room that the database needs to send it. */
  async put(key: string, bytes: Buffer): Promise<boolean> {
    const { folder, disk } = this;
    if (!disk.hasRoom(bytes.length)) return false;
    let isKept = false;
    try {
      await mkdir(folder, { recursive: true, mode: PRIVATE.folder });
      await writeFile(join(folder, key), bytes, { mode: PRIVATE.file });
      await Promise.all([join(folder, key), folder, dirname(folder)].map(flush));
      // Others may have been written meanwhile.
      isKept = disk.hasRoom();
    } catch (error) {
      if (!diskFaultOf(error)) throw error;
    } finally {
      if (!isKept) await this.remove(key).catch(() => {});
    }
    return isKept;
  }

  get(key: string): Promise<Buffer | undefined> {
    return readFile(join(this.folder, key)).catch(ifMissing);
  }

  remove(key: string): Promise<void> {
    return rm(join(this.folder, key), { force: true });
  }

  async sweep(writtenBeforeMs = Date.now() - DAY_SECONDS * 1000): Promise<void> {
    for (const key of (await readdir(this.folder).catch(ifMissing)) ?? []) {
      const file = KEY.test(key) ? await stat(join(this.folder, key)).catch(ifMissing) : undefined;
      if (file && file.mtimeMs < writtenBeforeMs) await this.remove(key);
    }
  }

  /** A folder that holds anything else keeps its mode. */
  async makePrivate(): Promise<void> {
    const names = await readdir(this.folder).catch(ifMissing);
    const keys = names?.filter((name) => KEY.test(name)) ?? [];
    for (const key of keys) await chmod(join(this.folder, key), PRIVATE.file);
    if (keys.length === names?.length) await chmod(this.folder, PRIVATE.folder);
  }
}
