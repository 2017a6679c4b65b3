import { readFileSync } from "node:fs";
import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";
import { builtFile } from "./built-file.js";

// TypeScript has these types only together with a browser's.
declare const WebAssembly: {
  validate(bytes: Uint8Array): boolean;
  Module: new (bytes: Uint8Array) => object;
  Memory: new (limits: { initial: number; maximum: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: unknown };
};

const KERNELS = [
  "polynomial/kernel.wasm",
  "factoring/ecm/kernel.wasm",
  "factoring/sieve/kernel.wasm",
  "proofs/prover/kernel.wasm",
] as const;
const PAGE_BYTES = 65_536;
// A module of one function, which makes a vector and drops it.
const SIMD_PROBE = Buffer.from("0061736d01000000010401600000030201000a090107004100fd0f1a0b", "hex");

type KernelFile = (typeof KERNELS)[number];

/** Compiles every kernel now, for this thread and for all that it starts later. */
export function compileKernels(): void {
  for (const file of KERNELS) moduleOf(file);
}

/**
 * A kernel with a zeroed memory of its own. Nothing, where the machine cannot run it: Node with `--jitless`, a
 * processor without SIMD, or a limit on address space, of which WebAssembly reserves gigabytes. A missing or damaged
 * file throws.
 */
export function instantiate<Exports>(
  file: KernelFile,
  bytes: number,
  host: object = {},
): { exports: Exports; buffer: ArrayBuffer } | undefined {
  const module = moduleOf(file);
  if (!module) return undefined;
  try {
    const pages = Math.ceil(bytes / PAGE_BYTES);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { exports } = new WebAssembly.Instance(module, { env: { memory }, host });
    return { exports: exports as Exports, buffer: memory.buffer };
  } catch (cause) {
    // That is how V8 says that it has no memory to give.
    if (cause instanceof RangeError) return undefined;
    throw loadFailure(file, cause);
  }
}

function moduleOf(file: KernelFile): object | undefined {
  if (typeof WebAssembly === "undefined") return undefined;
  const key = `primewitness ${file}`;
  if (getEnvironmentData(key)) return getEnvironmentData(key) as object;
  try {
    const module = new WebAssembly.Module(readFileSync(builtFile(new URL(file, import.meta.url))));
    setEnvironmentData(key, module);
    return module;
  } catch (cause) {
    if ((cause as Error).name === "CompileError" && !WebAssembly.validate(SIMD_PROBE)) return undefined;
    throw loadFailure(file, cause);
  }
}

function loadFailure(file: KernelFile, cause: unknown): Error {
  return new Error(`the WebAssembly kernel ${file} failed to load: ${cause}`, { cause });
}
