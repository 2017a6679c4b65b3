// `primewitness lab … -- <command>`, on programs in JavaScript. Most are for `pepin`, which has seven inputs.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { commandProgram } from "../../../src/app/lab/command-program.js";
import { Processes } from "../../../src/app/lab/processes.js";
import { Random } from "../../../src/engine/random.js";
import { taskNamed } from "../../../src/features/lab/request.js";
import { startProcess } from "../../support/bot-process.js";
import { FIXTURES, isAlive, lab } from "./support.js";

const NODE = process.execPath;
const START = `
  const fs = require("fs"), typed = fs.readFileSync(0, "utf8").split("\\n").filter(Boolean), say = (text) => fs.writeSync(1, text);
  const ask = (prompt) => { say(prompt); if (typed.length === 0) throw new Error("EOFError"); return typed.shift(); };
  const isPrime = (n) => { for (let d = 2; d * d <= n; d++) if (n % d === 0) return false; return n > 1; };
`;
const run = (task, code, ...options) =>
  lab([...task.split(" "), ...options, "--", NODE, "p.cjs"], { "p.cjs": START + code });

function pidFile() {
  const folder = mkdtempSync(join(tmpdir(), "primewitness-pids-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "pids");
  return { path: JSON.stringify(path), read: () => readFileSync(path, "utf8").trim().split("\n").map(Number) };
}

describe("a right program", () => {
  it("is read past a title and a prompt that say prime, and a prompt that comes again", async () => {
    const code = `say("I say if it is prime\\n");
      for (;;) say([3, 5, 7, 13, 17, 19, 31, 61, 89, 127].includes(+ask("p> ")) ? "yes\\n" : "no\\n");`;
    expect(await run("lucas-lehmer", code)).toMatchObject({ status: 0, passed: true, tried: 15 });
  });

  it("gets its numbers among its arguments, with no shell", async () => {
    const code = `if (process.argv[3] === "$HOME; x") say(String(+process.argv[2] < 5));`;
    expect(await lab(["pepin", "--", NODE, "p.cjs", "{k}", "$HOME; x"], { "p.cjs": START + code })).toMatchObject({
      passed: true,
      tried: 7,
    });
  });

  it("may take its numbers on one line, and in another order", async () => {
    const code = `const [n, a] = ask("").split(" ").map(Number); for (let x = 1; x < n; x++) if (a * x % n === 1) say("x = " + x);`;
    expect(await run("inverse", code)).toMatchObject({ passed: true });
  });

  it("that asks for something else is not accused, and input= answers it", async () => {
    const code = `if (ask("Choose a test: ") !== "9") say("Unknown choice"); else say(String(+ask("Enter k: ") < 5));`;
    expect(await run("pepin", code)).toMatchObject({
      status: 2,
      message: expect.stringMatching(/Unknown choice.*input=/),
    });
    expect(await run("pepin", code, "input=9 {k}")).toMatchObject({ passed: true });
  });

  it("that wants a value with no prompt is not accused", async () => {
    const code = `const [n, k = 0] = typed.map(Number); say(String(k === 0 || isPrime(n)));`;
    expect(await run("mr", code)).toMatchObject({
      status: 2,
      message: expect.stringContaining('input="{n} {rounds}"'),
    });
  });

  it("that reads nothing is not accused", async () => {
    const result = await lab(["mr", "--", NODE, "-e", "console.log('91 is composite')"]);
    expect(result).toMatchObject({ status: 2, message: expect.stringContaining("without reading any input") });
  });

  it("with verdicts that differ and name no test needs line=", async () => {
    const code = `const k = +ask(""); say("True\\n" + (k < 5) + "\\nTrue\\n");`;
    expect(await run("pepin", code)).toMatchObject({ status: 2, message: expect.stringContaining("line=") });
    expect(await run("pepin", code, "line=2")).toMatchObject({ passed: true });
  });
});

describe("what a command is sent", () => {
  it.each([
    [["Enter n: ", "Number of rounds: "], "{n} {rounds}"],
    [["Сколько итераций? ", "Введите число: "], "{rounds} {n}"],
    [["n = ", "k = "], "{n} {rounds}"],
    [["Enter a number: ", "Enter a random number below it: "], "{n} {base}"],
    [
      [
        "Введите число для теста Ферма: ",
        "Введите число для теста Миллера-Рабина: ",
        "Введите число для теста Соловэя: ",
      ],
      "7 {n} 7",
    ],
  ])("follows the prompts %j", async (prompts, sent) => {
    const code = `${JSON.stringify(prompts)}.forEach((prompt, at, all) => {
      ask(prompt);
      if (at + 1 === all.length || all.length === 3) say("composite\\n");
    });`;
    const processes = new Processes();
    onTestFinished(processes.close);
    const task = taskNamed("mr");
    const setting = {
      task,
      sought: { task: "mr", values: 0 },
      processes,
      random: new Random("1"),
      threads: 1,
      notes: [],
    };
    await commandProgram([NODE, "-e", START + code], setting);
    expect(setting.notes).toEqual([{ id: "program-sent", args: { sent: sent.replace("{rounds}", "10") } }]);
  });
});

it("finds a product of doubles", async () => {
  const source = readFileSync(join(FIXTURES, "faulty/mr-float-2.js"), "utf8");
  const result = await lab(["mr", "seed=1", "--", NODE, "p.cjs"], { "p.cjs": source });
  expect(result).toMatchObject({ status: 0, passed: false });
  expect(result.causes[0]).toBe("float");
  expect(Number(result.failures[0].input[0])).toBeGreaterThan(9e7);
});

describe("a program that", () => {
  it.each([
    [
      "crashes",
      `if (+ask("") === 3) null.x; say("True");`,
      { input: ["3"], got: "crash", output: expect.stringMatching(/p\.cjs:\d+: TypeError/) },
    ],
    [
      "is killed",
      `if (+ask("") === 3) process.kill(process.pid, "SIGSEGV"); say("True");`,
      { got: "crash", output: "SIGSEGV" },
    ],
    ["hangs", `const k = +ask(""); while (k === 3); say("True");`, { input: ["3"], got: "hang" }],
    [
      "floods its output",
      `const k = +ask(""); while (k === 3) try { say("x".repeat(9999)); } catch {} say("True");`,
      { got: "flood" },
    ],
    ["prompts for ever", `for (;;) try { say("Enter a prime: "); } catch {}`, { got: "flood" }],
  ])("%s gets a report", async (_, code, failure) => {
    const result = await run("pepin", code, "limit=2");
    expect(result).toMatchObject({ status: 0, passed: false });
    expect(result.failures[0]).toMatchObject(failure);
  });

  const forking = (path, options) => `
    const child = require("child_process").spawn(process.execPath, ["-e", "setTimeout(() => {}, 60000)"], ${options});
    fs.appendFileSync(${path}, child.pid + "\\n" + process.pid + "\\n");`;

  it.each([
    ["forks", `{ stdio: "inherit" }`],
    ...(process.platform === "linux" ? [["forks out of its group", `{ stdio: "inherit", detached: true }`]] : []),
  ])("%s leaves no process", async (_, options) => {
    const pids = pidFile();
    expect(
      await run("pepin", `${forking(pids.path, options)} say(String(+typed[0] < 5)); process.exit();`),
    ).toMatchObject({ passed: true });
    expect(pids.read().length).toBeGreaterThan(14);
    await vi.waitFor(() => expect(pids.read().filter(isAlive)).toEqual([]), 5_000);
  });

  it("is running at Ctrl+C leaves no process", async () => {
    const pids = pidFile();
    const files = { "p.cjs": `${START}${forking(pids.path, "{}")} for (;;);` };
    const command = startProcess(["lab", "mr", "limit=60", "--", NODE, "p.cjs"], { files });
    await vi.waitFor(() => expect(pids.read()).toHaveLength(2), 30_000);
    command.child.kill("SIGINT");
    expect(await command.exited).toBe(130);
    await vi.waitFor(() => expect(pids.read().filter(isAlive)).toEqual([]), 5_000);
  });
});

it.each([
  [["mr", "--", "no-such-python", "p.py"], {}, "There is no program no-such-python"],
  [["mr", "p.py:f"], { PATH: "/nowhere" }, "There is no program python"],
  [["mr", "q.py:f"], {}, "Cannot read the file q.py"],
  [["mr", "--", "./p.py"], {}, "name its interpreter"],
  [["--", "python3", "p.py"], {}, "Name the task"],
])("lab %j names what is missing", async (args, env, message) => {
  expect(await lab(args, { "p.py": "def f(n): pass" }, env)).toMatchObject({
    status: 2,
    message: expect.stringContaining(message),
  });
});

it("reads a file of output, and lists a file's functions with no Python", async () => {
  const files = {
    "out.txt": Buffer.from("\uFEFF17 составное\r\n", "utf16le"),
    "p.py": "def jacobi(a, n): pass\ndef mr(n): pass",
  };
  expect(await lab(["mr:", "out.txt"], files)).toMatchObject({ passed: false, tried: 1 });
  expect(await lab(["mr", "p.py"], files, { PATH: "/nowhere" })).toMatchObject({
    status: 0,
    functions: ["jacobi", "mr"],
  });
});
