// Compiles src/ into dist/: the TypeScript, the AssemblyScript of the kernels, the messages, and the lab's Python.
import { chmodSync, copyFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundleCommand } from "./bundle-command.js";
import { bundleTasks } from "./bundle-tasks.js";
import { root, sourceFingerprint, stampFile } from "./fingerprint.js";
import { buildKernels, compile } from "./kernels.js";

const fingerprint = sourceFingerprint();
rmSync(join(root, "dist"), { recursive: true, force: true });

compile("typescript/bin/tsc", []);
buildKernels();
await bundleTasks();
copyFileSync(join(root, "src/app/lab/caller.py"), join(root, "dist/app/lab/caller.py"));

const { saveParsedMessages } = await import("../dist/reply/language.js");
saveParsedMessages();

await bundleCommand();
chmodSync(join(root, "dist", "app", "main.js"), 0o755);
writeFileSync(stampFile, fingerprint);
