// Installs the package outside the checkout, from its tarball and from a git URL, and uses it as a stranger would.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const STEP_LIMIT_MS = 10 * 60_000;
const COMPILER_OPTIONS = { module: "nodenext", target: "es2022", lib: ["es2022"], types: [], strict: true };
const CONSUMER = `
import { modPow, type PrimalityResult, testPrimality } from "primewitness";

const result: PrimalityResult = testPrimality(561n, { method: "mr", bases: [2n] });
export const answers: [string, bigint] = [result.verdict, modPow(2n, 35n, 561n)];

// @ts-expect-error: the compiler would report this comment if the package had no real types.
export const mistake = () => testPrimality(561, { method: "guess" });
`;

const root = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "primewitness-package-"));
try {
  await check("tarball", pack());
  await check("git", `git+${pathToFileURL(commitCopy())}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

async function check(name, source) {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ private: true, type: "module" }));
  run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", source], { cwd });

  // None of the developer's settings, so no token and no Redis.
  const env = { PATH: process.env.PATH, LANG: "C.UTF-8", DATA_DIR: join(cwd, "data") };
  const command = join(cwd, "node_modules", ".bin", "primewitness");
  const chat = run(command, ["chat"], { cwd, env, input: "/isprime 561 mr a=2\n/isprime 1009 aks\n" });
  assert.match(chat, /561 is composite.*1009 is prime/s);
  assert.match(run(command, ["isprime", "97", "--lang", "ru"], { cwd, env }), /97.*простое/);
  run(command, ["isprime", "561", "--out", "report.docx"], { cwd, env });
  assert.ok(existsSync(join(cwd, "report.docx")));

  writeFileSync(join(cwd, "consumer.ts"), CONSUMER);
  writeFileSync(
    join(cwd, "tsconfig.json"),
    JSON.stringify({ compilerOptions: COMPILER_OPTIONS, files: ["consumer.ts"] }),
  );
  // Dependencies bring @types/node along, and the engine's types must not lean on that.
  rmSync(join(cwd, "node_modules", "@types"), { recursive: true, force: true });
  run(process.execPath, [join(root, "node_modules", "typescript", "bin", "tsc")], { cwd });
  assert.deepEqual((await import(pathToFileURL(join(cwd, "consumer.js")))).answers, ["composite", 263n]);
  console.log(`Installed from ${name}: the chat answers, and the library compiles and runs.`);
}

function pack() {
  const folder = join(scratch, "packed");
  mkdirSync(folder);
  run("npm", ["pack", "--loglevel=warn", "--pack-destination", folder], { cwd: root });
  return join(folder, readdirSync(folder)[0]);
}

/** A repository of the working tree as it stands, so that uncommitted changes are checked too. */
function commitCopy() {
  const cwd = join(scratch, "repository");
  const files = run("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], { cwd: root });
  for (const file of files.split("\0").filter((name) => name && existsSync(join(root, name)))) {
    cpSync(join(root, file), join(cwd, file));
  }
  // Under a git hook, GIT_DIR would turn these commands on the checkout.
  const env = { PATH: process.env.PATH };
  run("git", ["init", "--quiet"], { cwd, env });
  run("git", ["add", "."], { cwd, env });
  run("git", ["-c", "user.name=check", "-c", "user.email=check@localhost", "commit", "-qm", "Copy"], { cwd, env });
  return cwd;
}

function run(program, args, options) {
  try {
    const stdio = ["pipe", "pipe", "inherit"];
    return execFileSync(program, args, { encoding: "utf8", stdio, timeout: STEP_LIMIT_MS, ...options });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout ?? ""}`);
  }
}
