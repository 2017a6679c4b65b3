import { readFile } from "node:fs/promises";
import { join, relative, sep } from "node:path";
import { MemoryFS, PGlite, type postgresMod } from "@electric-sql/pglite";
import { EmbeddedStorage, prepareTables } from "../../../store/embedded/embedded-storage.js";
import type { Archive } from "../../../store/storage.js";
import { readFormat } from "./data-folder.js";
import { ifMissing, PRIVATE, treeOf } from "./disk.js";
import { Session, startPostgres } from "./session.js";

type Module = postgresMod.PostgresMod;
/** By path within the database's folder. A folder has no bytes. */
type Files = Map<string, Buffer | undefined>;

const MAX_TRIES = 20;

/**
 * The database as it is now, opened in memory. It only reads the folder, so it needs no lock and no room on that disk,
 * and a bot may be running there or not.
 */
export async function openSnapshot(folder: string): Promise<{ archive: Archive; close(): Promise<void> }> {
  await readFormat(folder);
  const session = new Session(await startPostgres({ fs: new CopiedFs(await copyWhole(folder)) }, false));
  await prepareTables(session);
  return { archive: new EmbeddedStorage(session), close: () => session.close() };
}

/**
 * As in Postgres's own base backup, the tables may change while they are read: the log is read after them, and replaying
 * it from the last checkpoint mends every page. A new checkpoint drops some of that log, and then the copy is no good.
 */
async function copyWhole(folder: string): Promise<Files> {
  const readControl = (): Promise<Buffer> => readFile(join(folder, "global", "pg_control"));
  const logFolder = join(folder, "pg_wal");
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const files: Files = new Map();
    const control = await readControl();
    for (const top of [folder, logFolder]) {
      for (const { path, isFolder } of await treeOf(top)) {
        if (top !== logFolder && path.startsWith(logFolder)) continue;
        const bytes = isFolder ? undefined : await readFile(path).catch(ifMissing);
        if (isFolder || bytes) files.set(relative(folder, path).replaceAll(sep, "/"), bytes);
      }
    }
    if (control.equals(await readControl())) return files;
  }
  throw new Error("the database changes faster than it can be read");
}

class CopiedFs extends MemoryFS {
  constructor(private readonly files: Files) {
    super();
  }

  override async init(pg: PGlite, options: Partial<Module>): Promise<{ emscriptenOpts: Partial<Module> }> {
    const { emscriptenOpts } = await super.init(pg, options);
    const fill = ({ FS }: Module): void => {
      for (const [name, bytes] of this.files) {
        const path = `${PGlite.paths.PGDATA}/${name}`;
        if (bytes) FS.writeFile(path, bytes, { canOwn: true });
        else FS.mkdirTree(path, PRIVATE.folder);
      }
      this.files.clear();
    };
    return { emscriptenOpts: { ...emscriptenOpts, preRun: [...(emscriptenOpts.preRun ?? []), fill] } };
  }
}
