// Packs the command line's modules into dist/app/bundle.cjs, for src/app/load-bundle.ts. Loading a hundred small files
// would take most of the time of a one-shot command. The bot, its threads and the library keep using the plain files.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { build } from "esbuild";
import { root } from "./fingerprint.js";

const command = join(root, "dist", "app", "bundle.cjs");
// load-bundle.ts hands this in.
const SHARED = join(root, "dist", "input", "input-error.js");

// V8 compiles a function on its first call, so the bytecode is taken after a typical run.
const SAVE_BYTECODE = `
  import { writeFileSync } from "node:fs";
  import { BYTECODE, loadBundle } from "./load-bundle.js";
  const { runCommandLine, bytecode } = await loadBundle();
  for (const line of ["isprime 999983 mr 10", "isprime 2^67-1"]) await runCommandLine([line]);
  writeFileSync(BYTECODE, bytecode());`;

export async function bundleCommand() {
  const { outputFiles } = await build({
    entryPoints: [join(root, "dist", "app", "cli", "run.js")],
    write: false,
    bundle: true,
    format: "cjs",
    platform: "node",
    packages: "external",
    banner: { js: '"use strict";' },
    plugins: [{ name: "command-line", setup }],
  });
  // A script that is compiled by hand cannot import by itself.
  writeFileSync(command, outputFiles[0].text.replaceAll('import("', 'importBeside("'));
  const stdio = ["pipe", "ignore", "inherit"];
  execFileSync(process.execPath, ["--input-type=module"], {
    cwd: dirname(command),
    input: SAVE_BYTECODE,
    env: {},
    stdio,
  });
}

function setup(bundler) {
  bundler.onResolve({ filter: /^\./ }, ({ path, resolveDir, kind }) => {
    const file = resolve(resolveDir, path);
    // A module that is loaded late for the sake of its packages stays outside, where it can import them.
    const isLate = kind === "dynamic-import" && needsPackages(file);
    return isLate || file === SHARED ? { path: fromCommand(file), external: true } : undefined;
  });
  bundler.onLoad({ filter: /\.js$/ }, ({ path }) => {
    const ownUrl = `new URL(${JSON.stringify(fromCommand(path))}, bundleUrl).href`;
    return { contents: readFileSync(path, "utf8").replaceAll("import.meta.url", ownUrl) };
  });
}

function needsPackages(file, seen = new Set()) {
  if (seen.has(file)) return false;
  seen.add(file);
  const imports = readFileSync(file, "utf8").matchAll(/^(?:import|export) (?:[^;"]* from )?"([^"]+)";$/gm);
  return [...imports].some(([, path]) =>
    path.startsWith(".") ? needsPackages(resolve(dirname(file), path), seen) : !path.startsWith("node:"),
  );
}

function fromCommand(file) {
  return `./${relative(dirname(command), file).replaceAll(sep, "/")}`;
}
