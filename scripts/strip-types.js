// All that the quick tests need in dist/: the kernels, and JavaScript for their threads. It checks no types and
// bundles nothing, so it takes under a second and works on source that does not compile yet.
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { root, stampFile } from "./fingerprint.js";
import { buildKernels } from "./kernels.js";

// The next command that needs the whole build makes it.
rmSync(stampFile, { force: true });
await build({
  entryPoints: readdirSync(join(root, "src"), { recursive: true })
    .filter((name) => name.endsWith(".ts") && !/[\\/]kernel[\\/]/.test(name))
    .map((name) => join(root, "src", name)),
  outbase: join(root, "src"),
  outdir: join(root, "dist"),
  target: "es2023",
});
buildKernels();
