import { createRequire } from "node:module";
import type * as CommandLine from "./cli/run.js";

// Importing one of Node's modules loads all that it would load lazily. Requiring it does not.
const require = createRequire(import.meta.url);
const { existsSync, readFileSync }: typeof import("node:fs") = require("node:fs");
const { Script }: typeof import("node:vm") = require("node:vm");

const BUNDLE = new URL("bundle.cjs", import.meta.url);
export const BYTECODE = new URL("bundle.bytecode", import.meta.url);

/**
 * The command line as scripts/bundle-command.js packs it, with the bytecode that the build left. Compiling would take
 * a third of a one-shot command's time. V8 ignores the bytecode of another version, and compiles as usual.
 */
export async function loadBundle(): Promise<typeof CommandLine & { bytecode(): Buffer }> {
  const source = `(function (module, require, importBeside, bundleUrl) {${readFileSync(BUNDLE, "utf8")}\n})`;
  const cachedData = existsSync(BYTECODE) ? readFileSync(BYTECODE) : undefined;
  const script = new Script(source, { filename: BUNDLE.href, cachedData });
  // An InputError crosses between the bundle and the plain files, so its class must exist once.
  const shared: Record<string, unknown> = { "./../input/input-error.js": await import("../input/input-error.js") };
  const module = { exports: {} as typeof CommandLine };
  const importBeside = (path: string): Promise<unknown> => import(path);
  script.runInThisContext()(module, (path: string) => shared[path] ?? require(path), importBeside, BUNDLE);
  return { runCommandLine: module.exports.runCommandLine, bytecode: () => script.createCachedData() };
}
