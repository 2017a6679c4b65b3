// Compiles the AssemblyScript of the kernels into dist/.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fingerprintOf, root } from "./fingerprint.js";

/** Leaves a kernel that was built from today's sources as it is. */
export function buildKernels() {
  for (const folder of ["polynomial", "factoring/ecm", "factoring/sieve", "proofs/prover"]) {
    const [source, output] = [`src/engine/${folder}/kernel`, `dist/engine/${folder}/kernel.wasm`];
    const [stamp, fingerprint] = [join(root, `${output}.fingerprint`), fingerprintOf([source])];
    if (existsSync(join(root, output)) && existsSync(stamp) && readFileSync(stamp, "utf8") === fingerprint) continue;
    compile("assemblyscript/bin/asc.js", [
      ...[`${source}/index.ts`, "--outFile", output],
      ...["-O3", "--enable", "simd", "--runtime", "stub", "--importMemory", "--noExportMemory"],
    ]);
    writeFileSync(stamp, fingerprint);
  }
}

export function compile(compiler, args) {
  const command = [join(root, "node_modules", compiler), ...args];
  const { status } = spawnSync(process.execPath, command, { cwd: root, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}
