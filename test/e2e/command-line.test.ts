import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it, onTestFinished } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { makeTempDir } from "../support/backends.js";
import { runCommand, startProcess } from "../support/bot-process.js";

const run = (line, options?) => runCommand(line.split(" "), options);
const jsonLines = (text) =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

function temporaryFolder() {
  const { path, remove } = makeTempDir();
  onTestFinished(remove);
  return path;
}

describe("a one-shot command", () => {
  it("prints the answer and nothing else", async () => {
    expect(await run("isprime 999983 mr 10")).toEqual({
      status: 0,
      stdout: expect.stringContaining("999983 is probably prime"),
      stderr: "",
    });
  });

  it("speaks the system's language unless --lang names another", async () => {
    const env = { LANG: "ru_RU.UTF-8" };
    expect((await run("isprime 91", { env })).stdout).toContain("составное");
    expect((await run("isprime 91 --lang=en", { env })).stdout).toContain("is composite");
    expect((await run("--lang ru isprime 91")).stdout).toContain("составное");
  });

  it("keeps every digit with --steps", async () => {
    const digits = String(2n ** 521n - 1n);
    expect((await run("isprime M521 mr a=3")).stdout).not.toContain(digits);
    expect((await run("isprime M521 mr a=3 --steps")).stdout).toContain(digits);
    expect(JSON.parse((await run("isprime M521 mr a=3 --steps --json")).stdout).steps).toContain(digits);
  });

  it.each([
    ["isprime -7", { verdict: "neither" }],
    ["isprime -3^2", { n: "-9" }],
    ["jacobi -1 7", { value: expect.toSatisfy((value) => String(value) === "-1") }],
    ["powmod -- -2 3 11", { value: "3" }],
  ])("takes the negative number in %s for an argument", async (line, result) => {
    expect(JSON.parse((await run(`--json ${line}`)).stdout)).toMatchObject({ ok: true, result });
  });

  it.each([
    ["isprime 56l", "a letter among the digits"],
    ["frobnicate 7", "frobnicate"],
    ["cancel", "primewitness chat"],
    ["isprime 7 --stpes", "--stpes"],
    ["isprime 7 --lang de", "en, ru"],
    ["isprime 7 --out", "needs a folder"],
    ["isprime 7 --role worker", "--role"],
    ["serve --role boss", "all, gateway, worker"],
    ["serve worker", "takes only flags"],
  ])("refuses %s on stderr, with status 2", async (line, cause) => {
    expect(await run(line)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
  });

  it("refuses in JSON with --json", async () => {
    const { status, stdout } = await run("isprime 9^9^9 --json");
    expect(status).toBe(2);
    expect(JSON.parse(stdout)).toEqual({ ok: false, error: { code: "too-large", message: expect.any(String) } });
  });

  it("lets no escape sequence through", async () => {
    const { stderr } = await runCommand(["isprime", "5\u001b[2J"]);
    expect(stderr).toContain("5\uFFFD[2");
  });

  it("saves the steps with --out, and fails with status 1 where it cannot", async () => {
    const out = join(temporaryFolder(), "new");
    const file = join(out, "steps.txt");
    const saveIn = (folder) => runCommand(["isprime", "561 mr a=2", "--out", folder]);
    expect(await saveIn(out)).toMatchObject({ status: 0, stderr: expect.stringContaining(`Saved: ${file}\n`) });
    expect(readFileSync(join(out, "answer.tex"), "utf8")).toContain("2^{35} \\equiv");
    expect(readFileSync(join(out, "answer.md"), "utf8")).toContain("## ❌ 561 is composite");
    expect(readFileSync(file, "utf8")).toContain("263");
    expect(await saveIn(file)).toMatchObject({ status: 1, stderr: expect.stringContaining("Could not save") });
  });

  it("describes itself", async () => {
    expect(await run("--version")).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
    expect(await run("--help")).toMatchObject({ status: 0, stdout: expect.stringMatching(/serve.*powmod.*--out/s) });
    expect((await run("-h --lang ru")).stdout).toContain("Флаги");
    expect((await run("jacobi --help")).stdout).toContain("/jacobi");
  });

  it("loads no package but Fluent, unless it is asked for a Word file", async () => {
    const folder = temporaryFolder();
    const [hooks, list] = [join(folder, "hooks.mjs"), join(folder, "loaded.txt")];
    writeFileSync(
      hooks,
      `import { appendFileSync } from "node:fs";
       import { createRequire, register } from "node:module";
       import { isMainThread } from "node:worker_threads";
       if (isMainThread) register(import.meta.url);
       // The load hook does not see what is required.
       const required = () => Object.keys(createRequire(import.meta.url).cache).join("\\n").replaceAll("\\\\", "/");
       if (isMainThread) process.on("exit", () => appendFileSync(${JSON.stringify(list)}, required()));
       export function load(url, context, next) {
         appendFileSync(${JSON.stringify(list)}, url + "\\n");
         return next(url, context);
       }`,
    );
    const nodeArgs = ["--import", pathToFileURL(hooks).href];
    expect((await run("isprime 97", { nodeArgs })).status).toBe(0);
    expect((await run("--json", { nodeArgs, input: "isprime 97\n" })).stdout).toContain('"ok":true');
    for (const line of ["--help", `gcd 4 6 --out ${folder}`, `gcd 4 6 --out ${join(folder, "report.tex")}`]) {
      expect((await run(line, { nodeArgs })).status).toBe(0);
    }
    const packages = () => new Set(readFileSync(list, "utf8").match(/(?<=node_modules\/)(@[^/]+\/)?[^/]+/g));
    expect(packages()).toEqual(new Set(["@fluent/bundle"]));
    await run(`gcd 4 6 --out ${join(folder, "report.docx")}`, { nodeArgs });
    expect(packages()).toContain("docx");
  });
});

describe("settings on the command line", () => {
  const file = '\uFEFFMAX_TIME_LIMIT_SECONDS = "5" \r\n# заметка\r\nTHREADS=1\r\n';

  it.each([
    ["UTF-8", Buffer.from(file)],
    ["UTF-16", Buffer.from(file, "utf16le")],
  ])("reads a .env that Windows saved as %s", async (_, dotenv) => {
    expect(JSON.parse((await run("isprime 97 limit=6 --json", { dotenv })).stdout).error.code).toBe("too-large");
  });

  it("lets the environment win over .env", async () => {
    expect((await run("isprime 97 limit=6", { dotenv: file, env: { MAX_TIME_LIMIT_SECONDS: "6" } })).status).toBe(0);
  });

  it("stops a computation at TIME_LIMIT_SECONDS", async () => {
    const { status, stdout } = await run("isprime M4423 mr 1000 --json", { env: { TIME_LIMIT_SECONDS: "1" } });
    expect([status, JSON.parse(stdout).result.verdict]).toEqual([0, "unfinished"]);
  });

  it("minds a mistake in its own settings, but not in the bot's", async () => {
    expect(await run("isprime 97", { env: { THREADS: "many" } })).toMatchObject({ status: 1, stdout: "" });
    expect((await run("isprime 97", { env: { LOG_LEVEL: "loud" } })).status).toBe(0);
  });
});

describe("--json with no command", () => {
  it("answers every line in order, bad ones included", async () => {
    const lines = ["/isprime 91", "isprime 3.5", "", `isprime 7${" ".repeat(60_000)}1`, "nope", "powmod 3 13 23"];
    const { status, stdout } = await run("--json", { input: lines.join("\r\n") });
    const outcomes = jsonLines(stdout).map(({ command, error }) => command ?? error.code);
    expect(outcomes).toEqual(["isprime", "bad-number", "usage", "too-large", "unknown-command", "powmod"]);
    expect(status).toBe(2);
  });

  it("echoes no line of a private key", async () => {
    const edge = (word) => `-----${word} PRIVATE KEY-----`;
    const { stdout } = await run("--json", {
      input: [edge("BEGIN"), "abcd".repeat(16), edge("END"), "isprime 7"].join("\n"),
    });
    expect(jsonLines(stdout).map(({ ok }) => ok)).toEqual([false, false, false, true]);
    expect(stdout).not.toContain("abcd");
  });

  it("answers a line before the next has come, and stops quietly when its reader goes", async () => {
    const command = startProcess(["--json"]);
    command.child.stdin.write("isprime 97\n");
    await command.until(() => command.stdout.endsWith("\n"));
    await once(command.child.stdout.destroy(), "close");
    command.child.stdin.write("isprime 97\n");
    expect(await command.exited).toBe(0);
    expect(command.stderr).toBe("");
  });
});
