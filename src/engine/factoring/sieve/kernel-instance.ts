import { instantiate } from "../../webassembly.js";

/** The machine has no memory for the kernel, or cannot run it at all. */
export class NoKernel extends Error {}

const KERNEL = "factoring/sieve/kernel.wasm";

/** `layOut` calls the export that lays out the kernel's memory, which returns the bytes that it needs. */
export function laidOut<Exports>(layOut: (kernel: Exports) => number): { exports: Exports; buffer: ArrayBuffer } {
  const empty = instantiate<Exports>(KERNEL, 1);
  const instance = empty && instantiate<Exports>(KERNEL, layOut(empty.exports));
  if (!instance) throw new NoKernel();
  layOut(instance.exports);
  return instance;
}
