import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { runCommand } from "../../support/bot-process.js";

export const FIXTURES = fileURLToPath(new URL("../../fixtures/lab/", import.meta.url));

export const has = (program) => !spawnSync(program, ["--version"]).error;

/** `primewitness lab …` in a new folder with these files. */
export async function lab(args, files = {}, env = {}) {
  const { status, stdout } = await runCommand(["--json", "lab", ...args], {
    files,
    env: { HOME: process.env.HOME, ...env },
  });
  const { result, error } = JSON.parse(stdout);
  return { status, ...result, message: error?.message };
}

/** A process that has ended and has not been collected is not alive. */
export function isAlive(pid) {
  try {
    process.kill(pid, 0);
    return process.platform !== "linux" || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}
