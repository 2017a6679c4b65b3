import { readFileSync } from "node:fs";
import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";

// TypeScript has these types only together with a browser's.
declare const WebAssembly: {
  validate(bytes: Uint8Array): boolean;
  Module: new (bytes: Uint8Array) => object;
  Memory: new (limits: { initial: number; maximum: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: unknown };
};

// The path holds from src/ and from dist/.
const BUILT_ENGINE = "../../dist/engine/";
const PAGE_BYTES = 65_536;

const KERNELS = ["polynomial/kernel.wasm", "factoring/ecm/kernel.wasm"] as const;

type Kernel = (typeof KERNELS)[number];

/** Compiles every kernel now, for this thread and for all that it starts later. */
export function compileKernels(): void {
  // A processor without SIMD has none that it can run.
  for (const file of KERNELS) if (WebAssembly.validate(bytesOf(file))) moduleOf(file);
}

/**
 * A built kernel, named from the engine's folder, with a zeroed memory of its own. Nothing, where it cannot run: Node
 * with `--jitless`, a processor without SIMD, or a limit on address space, of which WebAssembly reserves gigabytes.
 */
export function instantiate<Exports>(
  file: Kernel,
  bytes: number,
  host: object = {},
): { exports: Exports; buffer: ArrayBuffer } | undefined {
  try {
    const pages = Math.ceil(bytes / PAGE_BYTES);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { exports } = new WebAssembly.Instance(moduleOf(file), { env: { memory }, host });
    return { exports: exports as Exports, buffer: memory.buffer };
  } catch {
    return undefined;
  }
}

function moduleOf(file: Kernel): object {
  const key = `primewitness ${file}`;
  if (!getEnvironmentData(key)) setEnvironmentData(key, new WebAssembly.Module(bytesOf(file)));
  return getEnvironmentData(key) as object;
}

function bytesOf(file: Kernel): Uint8Array {
  return readFileSync(new URL(BUILT_ENGINE + file, import.meta.url));
}
