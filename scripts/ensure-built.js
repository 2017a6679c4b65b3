// Installs and builds only what is missing or stale, so that `npm start` and `npm test` work in a fresh clone.
// With --dev, the test tools must be there too. With --quick, it builds only what the quick tests need.
// Standard input and output are left to the command that follows.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root, sourceFingerprint, stampFile } from "./fingerprint.js";

const readJson = (path) => JSON.parse(readFileSync(join(root, path), "utf8"));

function isInstalled(names) {
  const { packages } = readJson("package-lock.json");
  return names.every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    return existsSync(join(root, manifest)) && readJson(manifest).version === packages[`node_modules/${name}`]?.version;
  });
}

function run(command, args, shell = false) {
  const { status } = spawnSync(command, args, { cwd: root, stdio: ["ignore", 2, 2], shell });
  if (status !== 0) process.exit(status ?? 1);
}

const { dependencies, devDependencies } = readJson("package.json");
const isBuilt = existsSync(stampFile) && readFileSync(stampFile, "utf8") === sourceFingerprint();
const needsTools = !isBuilt || process.argv.includes("--dev");

if (!isInstalled(Object.keys({ ...dependencies, ...(needsTools ? devDependencies : {}) }))) {
  console.error("Installing packages…");
  run("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"], process.platform === "win32");
}
const script = process.argv.includes("--quick") ? "strip-types.js" : "build.js";
if (!isBuilt) run(process.execPath, [join(root, "scripts", script)]);
