import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { PGlite, type PGliteOptions } from "@electric-sql/pglite";
import { compileKernels } from "../../../engine/webassembly.js";

// TypeScript has this type only together with a browser's.
declare const WebAssembly: { Module: new (bytes: Uint8Array) => object };

const SETTINGS = {
  search_path: "bullmq,public",
  // PGlite's fdatasync does nothing.
  wal_sync_method: "fsync",
  // Its fallocate claims no space, so a full disk would show only later.
  file_extend_method: "write_zeros",
  // A segment of the log that waits to be used again still holds what was erased.
  wal_recycle: "off",
  shared_buffers: "8MB",
  // There is one session, and the tables of locks are sized by these.
  max_connections: "4",
  max_wal_senders: "0",
  autovacuum_worker_slots: "1",
  maintenance_work_mem: "8MB",
  // Every query goes by a key, and a larger sample would hold up all requests while it is taken.
  default_statistics_target: "10",
};

let compiled: object | undefined;

/** Starts Postgres on these files, with flushing on unless it is turned off. */
export function startPostgres(options: PGliteOptions, flushes = true): Promise<PGlite> {
  const startParams = [
    ...PGlite.defaultStartParams.filter((param) => !(flushes && param === "-F")),
    ...Object.entries(SETTINGS).flatMap(([name, value]) => ["-c", `${name}=${value}`]),
  ];
  compiled ??= compileLean();
  return PGlite.create({ ...options, startParams, pgliteWasmModule: compiled });
}

/**
 * V8's optimizing compiler takes over 100 MB for Postgres, and gains it little. It can be turned off only for a whole
 * process, and for all that is compiled from then on. AKS would take twice as long, so the engine is optimized first.
 */
function compileLean(): object {
  setFlags("--no-wasm-tier-up", "--no-wasm-dynamic-tiering", "--no-liftoff", "--no-wasm-lazy-compilation");
  compileKernels();
  setFlags("--liftoff", "--wasm-lazy-compilation");
  const folder = dirname(createRequire(import.meta.url).resolve("@electric-sql/pglite"));
  return new WebAssembly.Module(readFileSync(join(folder, "pglite.wasm")));
}

function setFlags(...flags: string[]): void {
  for (const flag of flags) setFlagsFromString(flag);
}
