// All that the quick tests need in dist/: the kernels, the messages, and JavaScript for their threads. It checks no
// types and leaves the command unbundled, so it takes under a second and works on source that does not compile yet.
import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { bundleTasks } from "./bundle-tasks.js";
import { root } from "./fingerprint.js";
import { buildKernels } from "./kernels.js";

const dist = join(root, "dist");

// The build's stamp goes with the rest, so the next command that needs the whole build makes it.
for (const name of existsSync(dist) ? readdirSync(dist, { recursive: true }) : []) {
  if (!name.includes("kernel.wasm") && statSync(join(dist, name)).isFile()) rmSync(join(dist, name));
}
await build({
  entryPoints: readdirSync(join(root, "src"), { recursive: true })
    .filter((name) => name.endsWith(".ts") && !/[\\/]kernel[\\/]/.test(name))
    .map((name) => join(root, "src", name)),
  outbase: join(root, "src"),
  outdir: dist,
  target: "es2023",
});
buildKernels();
await bundleTasks();

const { saveParsedMessages } = await import("../dist/reply/language.js");
saveParsedMessages();
