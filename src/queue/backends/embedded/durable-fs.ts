// This rests on the insides of PGlite 0.6.4 and of Emscripten, which is why the version is pinned.
import fs from "node:fs";
import type { PGlite, postgresMod } from "@electric-sql/pglite";
import { NodeFS } from "@electric-sql/pglite/nodefs";
import { diskFaultOf, FLUSHES_FOLDERS, ifUnflushable } from "./disk.js";

type Module = postgresMod.PostgresMod;

interface Stream {
  readonly nfd?: number;
  readonly node: { readonly mode: number };
}

interface Insides {
  readonly FS: { readonly streams: readonly (Stream | null)[]; isDir(mode: number): boolean };
  readonly NODEFS: {
    tryFSOperation<T>(operation: () => T): T;
    doSetAttr(file: unknown, node: unknown, attributes: { mode?: number }, ...calls: unknown[]): void;
    realPath(node: unknown): string;
    readonly node_ops: { mknod(parent: unknown, name: string, mode: number, device: number): unknown };
    readonly stream_ops: {
      write(stream: Stream, bytes: Uint8Array, offset: number, length: number, position: number): number;
      fsync?(stream: Stream): number;
    };
  };
  stackRestore(pointer: number): number;
}

const OTHERS = 0o077;

/**
 * PGlite's files on a real disk. Unlike its own, they are flushed and private, and a write that the disk refuses ends
 * the instance as a crash would: Postgres cannot go on after one, and PGlite would spin for ever.
 */
export class DurableFs extends NodeFS {
  /** What ended the instance. From then on it touches no file. */
  failure?: Error;
  private insides?: Insides;

  override async init(pg: PGlite, options: Partial<Module>): Promise<{ emscriptenOpts: Partial<Module> }> {
    const { emscriptenOpts } = await super.init(pg, options);
    const preRun = [...(emscriptenOpts.preRun ?? []), (module: Module) => this.adapt(module as unknown as Insides)];
    const onAbort = (): void => {
      this.failure ??= new Error("the embedded database crashed");
    };
    return { emscriptenOpts: { ...emscriptenOpts, preRun, onAbort } as Partial<Module> };
  }

  /** Closes the files of an instance that has ended. */
  release(): void {
    for (const nfd of new Set(this.insides?.FS.streams.map((stream) => stream?.nfd))) {
      if (nfd !== undefined) fs.close(nfd, () => {});
    }
    this.insides = undefined;
  }

  private adapt(insides: Insides): void {
    this.insides = insides;
    const { FS, NODEFS, stackRestore } = insides;
    const { tryFSOperation, doSetAttr, node_ops: nodes, stream_ops: streams } = NODEFS;
    const [{ mknod }, { write }] = [nodes, streams];
    const assertAlive = (): void => {
      // Emscripten hands Postgres only errors that have a code.
      if (this.failure) throw new Error("the embedded database has ended");
    };
    NODEFS.tryFSOperation = (operation) => {
      assertAlive();
      return tryFSOperation(() => {
        try {
          return operation();
        } catch (error) {
          if (diskFaultOf(error)) this.failure = error as Error;
          assertAlive();
          throw error;
        }
      });
    };
    // PGlite's loop swallows every exception, but calls this first.
    insides.stackRestore = (pointer) => {
      assertAlive();
      return stackRestore(pointer);
    };
    NODEFS.doSetAttr = (file, node, { mode, ...others }, ...calls) =>
      doSetAttr(file, node, { ...others, mode: mode && mode & ~OTHERS }, ...calls);
    // Postgres trusts a new file's name to be flushed with its bytes, which not every file system does.
    const grownFolders = new Set<string>();
    nodes.mknod = (parent, name, mode, device) => {
      grownFolders.add(NODEFS.realPath(parent));
      return mknod(parent, name, mode & ~OTHERS, device);
    };
    // A disk that fills takes part of a write and gives no error until the next.
    streams.write = (stream, bytes, offset, length, position) => {
      for (let done = 0; done < length; ) done += write(stream, bytes, offset + done, length - done, position + done);
      return length;
    };
    streams.fsync = ({ nfd, node }) => {
      NODEFS.tryFSOperation(() => {
        if (nfd !== undefined && (FLUSHES_FOLDERS || !FS.isDir(node.mode))) fs.fsyncSync(nfd);
        for (const folder of FLUSHES_FOLDERS ? grownFolders : []) flushFolder(folder);
        grownFolders.clear();
      });
      return 0;
    };
  }
}

function flushFolder(path: string): void {
  if (!fs.existsSync(path)) return;
  const folder = fs.openSync(path, "r");
  try {
    fs.fsyncSync(folder);
  } catch (error) {
    ifUnflushable(error);
  } finally {
    fs.closeSync(folder);
  }
}
