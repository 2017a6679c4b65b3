// Compiles src/ into dist/: the TypeScript, the AssemblyScript of the kernels, and the messages.
import { spawnSync } from "node:child_process";
import { chmodSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundleCommand } from "./bundle-command.js";
import { root, sourceFingerprint, stampFile } from "./fingerprint.js";

const fingerprint = sourceFingerprint();
rmSync(join(root, "dist"), { recursive: true, force: true });

compile("typescript/bin/tsc", []);
for (const folder of ["polynomial", "factoring/ecm"]) {
  compile("assemblyscript/bin/asc.js", [
    ...[`src/engine/${folder}/kernel/index.ts`, "--outFile", `dist/engine/${folder}/kernel.wasm`],
    ...["-O3", "--enable", "simd", "--runtime", "stub", "--importMemory", "--noExportMemory"],
  ]);
}

const { saveParsedMessages } = await import("../dist/reply/messages.js");
saveParsedMessages();

await bundleCommand();
chmodSync(join(root, "dist", "app", "main.js"), 0o755);
writeFileSync(stampFile, fingerprint);

function compile(compiler, args) {
  const command = [join(root, "node_modules", compiler), ...args];
  const { status } = spawnSync(process.execPath, command, { cwd: root, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}
