import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, it } from "vitest";
import { runCommand, startBot } from "../../support/bot-process.js";
import { answerOf, PLATFORMS, startFakes } from "../../support/conversation.js";

const folder = mkdtempSync(join(tmpdir(), "primewitness-lab-"));
const [mark, program] = [join(folder, "ran"), join(folder, "lab5.py")];
const SOURCE = `open(${JSON.stringify(mark)}, "w")\ndef miller_rabin(n):\n    return 2**n % n == 2**1\n`;
// Starting an interpreter leaves the mark, whatever it is then given.
const env = { PATH: folder + delimiter + process.env.PATH };
writeFileSync(program, SOURCE);
writeFileSync(join(folder, "python3"), `#!/bin/sh\n: > '${mark}'\n`, { mode: 0o755 });

const LINES = [`/lab mr -- python3 ${program}`, `/lab mr ${program}:miller_rabin`, `/lab mr input=1 -- python3`];
const file = (name, content) => ({ name, content: Buffer.from(content) });

let fakes: Awaited<ReturnType<typeof startFakes>>;
let bot: Awaited<ReturnType<typeof startBot>>;

beforeAll(async () => {
  fakes = await startFakes();
  bot = await startBot({ env: { ...fakes.env, ...env } });
  await fakes.ready();
});

afterAll(async () => {
  await bot?.stop();
  await fakes.close();
  rmSync(folder, { recursive: true });
});

it.each(PLATFORMS)("on %s, /lab reads output and source, and no message or file starts a process", async (platform) => {
  const textOf = async (...message) => (await answerOf(fakes[platform].user().send(...message))).text;
  for (const line of LINES) expect(await textOf(line)).toContain("I never run a program");
  const notebook = JSON.stringify({ cells: [{ cell_type: "code", source: [SOURCE] }] });
  for (const sent of [file("lab5.py", SOURCE), file("lab5.ipynb", notebook)]) {
    expect(await textOf("/lab mr", { file: sent })).toContain("lab(lambda n: miller_rabin(n))");
    if (platform === "telegram") expect(await textOf("", { file: sent })).toContain("miller_rabin(n)");
  }
  expect(await textOf(platform === "telegram" ? SOURCE : `/lab mr: ${SOURCE.replaceAll("\n", " ")}`)).toContain(
    "miller_rabin(n)",
  );
  expect(await textOf("/lab mr", { file: file("out.txt", "13 True\n17 False\n") })).toMatch(/wrong on n = 17/);
  expect(await textOf("/lab /lab mr: 13 [True]AA; 17 [@everyone False]BB;")).toMatch(/wrong on n = 17/);
  expect(existsSync(mark)).toBe(false);
  expect(fakes.violations()).toEqual([]);
});

it("on Telegram, /lab reads the message that it replies to", async () => {
  const user = fakes.telegram.user({ locale: "ru" });
  const replyTo = await user.send("Число 17 составное");
  expect((await answerOf(user.send("/lab mr", { replyTo }))).text).toContain("ошибается при n = 17");
  expect((await answerOf(user.send("/lab", { replyTo }))).text).toContain("17 — простое число");
});

it("no piped line starts a process, and the same words as arguments do", async () => {
  const input = `${[...LINES, `/lab mr ${program}`].join("\n")}\n`;
  for (const args of [["--json"], ["chat"]])
    expect((await runCommand(args, { input, env })).stdout).toContain("miller_rabin(n)");
  expect(existsSync(mark)).toBe(false);
  await runCommand(["lab", "mr", `${program}:miller_rabin`], { env });
  expect(existsSync(mark)).toBe(true);
});

it("only the command line can reach the code that starts a student's program", () => {
  const source = fileURLToPath(new URL("../../../src", import.meta.url));
  const holding = (pattern) =>
    readdirSync(source, { recursive: true })
      .filter((name) => name.endsWith(".ts") && pattern.test(readFileSync(join(source, name), "utf8")))
      .map((name) => name.replaceAll(sep, "/"))
      .sort();
  expect(holding(/^import (?!type)[^;]*child_process/m)).toEqual([
    "app/lab/processes.ts",
    "queue/backends/embedded/data-folder.ts",
  ]);
  expect(holding(/lab\/(?:run-lab|processes|command-|python-)/)).toEqual(["app/cli/run.ts"]);
});
