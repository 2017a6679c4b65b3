import { chmod, mkdir, readdir, readFile, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { DAY_SECONDS } from "../../../store/table.js";
import type { FileStore } from "../backend.js";
import { type Disk, diskFaultOf, flush, ifMissing, PRIVATE } from "./disk.js";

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
    if (!this.disk.hasRoom(bytes.length)) return false;
    let isKept = false;
    try {
      await this.write(key, bytes);
      // Others may have been written meanwhile.
      isKept = this.disk.hasRoom();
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

  private async write(key: string, bytes: Buffer): Promise<void> {
    const { folder } = this;
    await mkdir(folder, { recursive: true, mode: PRIVATE.folder });
    await writeFile(join(folder, key), bytes, { mode: PRIVATE.file });
    await Promise.all([join(folder, key), folder, dirname(folder)].map(flush));
  }
}
