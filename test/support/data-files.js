import { lstatSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Everything under a folder, by its path from there. A running bot may remove a file meanwhile. */
export function treeOf(folder) {
  return readdirSync(folder, { recursive: true }).flatMap((name) => {
    const stat = lstatSync(join(folder, name), { throwIfNoEntry: false });
    return stat ? [{ name, stat, bytes: () => readFileSync(join(folder, name)) }] : [];
  });
}

export function filesWith(folder, text) {
  return treeOf(folder)
    .filter(({ stat, bytes }) => stat.isFile() && bytes().includes(text))
    .map(({ name }) => name);
}
