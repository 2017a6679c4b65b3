// Runs the built command as a real process, cut off from the developer's own settings, data and tokens.
import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parse } from "dotenv";

export const MAIN = fileURLToPath(new URL("../../dist/app/main.js", import.meta.url));

const INHERITED = ["PATH", "SystemRoot", "NODE_V8_COVERAGE"];
const running = new Set();

process.on("exit", () => {
  for (const child of running) child.kill("SIGKILL");
});

/** Starts `serve` and resolves once it is ready. Rejects with its log if it exits first. */
export async function startBot({ role = "all", ...options } = {}) {
  const bot = startProcess(["serve", "--role", role], options);
  await bot.until(() => bot.stderr.includes("primewitness is ready"));
  return bot;
}

/** Runs to the end, with `input` piped in. Resolves to `{ status, stdout, stderr }`. */
export async function runCommand(args, { input = "", ...options } = {}) {
  const command = startProcess(args, options);
  command.child.stdin.end(input);
  const status = await command.exited;
  return { status, stdout: command.stdout, stderr: command.stderr };
}

/**
 * The process gets `env` and little else, and runs in a new folder, which also holds its default DATA_DIR and is
 * removed when it exits. `dotenv` is the content of a .env in that folder, and `files` has that of others, by name.
 */
export function startProcess(args, { env = {}, dotenv, files = {}, nodeArgs = [], main = MAIN } = {}) {
  assertLoopbackOnly({ ...parse(String(dotenv ?? "").replace(/[\0\uFFFD]/g, "")), ...env });
  const folder = mkdtempSync(join(tmpdir(), "primewitness-process-"));
  if (dotenv) writeFileSync(join(folder, ".env"), dotenv);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  const inherited = Object.fromEntries(INHERITED.map((name) => [name, process.env[name]]));
  const child = spawn(process.execPath, [...nodeArgs, main, ...args], {
    cwd: folder,
    env: { ...inherited, LANG: "C.UTF-8", DATA_DIR: join(folder, "data"), ...env },
  });
  running.add(child);
  // The process may exit before it has read its input.
  child.stdin.on("error", () => {});

  const changes = new EventEmitter().setMaxListeners(0);
  const handle = {
    child,
    folder,
    stdout: "",
    stderr: "",
    /** Resolves to the exit status, or to the name of the signal that killed it. */
    exited: once(child, "close").then(([status, signal]) => {
      running.delete(child);
      rmSync(folder, { recursive: true, force: true });
      changes.emit("change");
      return status ?? signal;
    }),
    /** The whole lines of stderr, parsed. Throws on one that is not JSON. */
    logs: () =>
      handle.stderr
        .split("\n")
        .slice(0, -1)
        .map((line) => JSON.parse(line)),
    /** Resolves once the condition holds. It is checked whenever the process prints. */
    async until(condition) {
      while (!condition()) {
        if (!running.has(child)) throw new Error(`primewitness ${args.join(" ")} exited early:\n${handle.stderr}`);
        await once(changes, "change");
      }
    },
    stop(signal = "SIGTERM") {
      child.kill(signal);
      return handle.exited;
    },
  };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      handle[name] += text;
      changes.emit("change");
    });
  }
  return handle;
}

/** Throws unless everything that these settings would connect to is on this machine. */
export function assertLoopbackOnly(settings) {
  const addresses = ["DISCORD", "TELEGRAM"]
    .filter((name) => settings[`${name}_TOKEN`])
    .map((name) => `${name}_API_URL`);
  for (const name of settings.REDIS_URL ? [...addresses, "REDIS_URL"] : addresses) {
    const host = URL.canParse(settings[name]) ? new URL(settings[name]).hostname : "";
    if (!["127.0.0.1", "[::1]", "localhost"].includes(host)) throw new Error(`${name} must point at loopback`);
  }
}
