// Packs the helper thread and each thread task with its imports, into a .cjs file beside the module. A helper takes
// twice as long to start from the plain files.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { build } from "esbuild";
import { root } from "./fingerprint.js";

const [source, built] = ["src", "dist"].map((folder) => join(root, folder, "engine"));

export async function bundleTasks() {
  const tasks = readdirSync(source, { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .filter((name) => /^export function prepare\(/m.test(readFileSync(join(source, name), "utf8")));
  await Promise.all([join("threads", "helper.ts"), ...tasks].map((name) => bundle(join(built, name.slice(0, -3)))));
}

function bundle(entry) {
  const setup = (bundler) =>
    bundler.onLoad({ filter: /\.js$/ }, ({ path }) => {
      const place = JSON.stringify(`./${relative(dirname(entry), path).replaceAll(sep, "/")}`);
      return {
        contents: readFileSync(path, "utf8").replaceAll("import.meta.url", `new URL(${place}, bundleUrl).href`),
      };
    });
  return build({
    entryPoints: [`${entry}.js`],
    outfile: `${entry}.cjs`,
    bundle: true,
    format: "cjs",
    platform: "node",
    banner: { js: '"use strict"; const bundleUrl = require("node:url").pathToFileURL(__filename);' },
    plugins: [{ name: "own-url", setup }],
  });
}
