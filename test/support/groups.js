// Sorts the test files by what they do, so that a new one needs no entry in any list.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";

/** The test files under a folder, named from it, in the groups that vitest.config.js runs. */
export function groupTests(root) {
  const groups = { quick: [], "quick-mocked": [], "first-together": [], together: [], processes: [], alone: [] };
  for (const name of readdirSync(join(root, "test"), { recursive: true }).sort()) {
    if (name.endsWith(".test.ts")) groups[groupOf(root, join("test", name))].push(`test/${name.replaceAll(sep, "/")}`);
  }
  return groups;
}

function groupOf(root, name) {
  const text = readFileSync(join(root, name), "utf8");
  if (/^\/\/ Runs alone: /m.test(text)) return "alone";
  if (/^\/\/ Runs beside others, first: /m.test(text)) return "first-together";
  if (/^\/\/ Runs beside others: /m.test(text)) return "together";
  if (canStartProcess(join(root, name), join(root, "test", sep))) return "processes";
  return /\bvi\.(mock|doMock|resetModules)\(/.test(text) ? "quick-mocked" : "quick";
}

/** Whether the file imports node:child_process, itself or through other files of the test folder. */
function canStartProcess(file, folder, seen = new Set()) {
  if (seen.has(file) || !file.startsWith(folder) || !existsSync(file)) return false;
  seen.add(file);
  const imports = readFileSync(file, "utf8").matchAll(/^(?:import|export) (?:[^;"]* from )?"([^"]+)";/gm);
  return [...imports].some(([, path]) => {
    if (!path.startsWith(".")) return path === "node:child_process";
    const target = join(dirname(file), path);
    return [target, target.replace(/\.js$/, ".ts")].some((other) => canStartProcess(other, folder, seen));
  });
}
