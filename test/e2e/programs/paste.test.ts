// The lines to paste, run under a right and a wrong program in each language that this machine has.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { computeAnswer } from "../../../src/features/execute.js";
import { contextFor, jsonOf } from "../../features/answers.js";
import { FIXTURES, has } from "./support.js";

const DISCORD_MESSAGE = 2_000;

const run = (program, args, cwd) => execFileSync(program, args, { cwd, encoding: "utf8", timeout: 100_000 });

const WAYS = [
  { ending: "py", program: "python3" },
  { ending: "js", program: process.execPath },
  { ending: "jl", program: "julia" },
  {
    ending: "java",
    program: "javac",
    paste: (source, code) => source.replace(/\}\s*$/, () => `${code}\n}\n`),
    start: (file, folder) => run("java", ["-Dfile.encoding=UTF-8", file], folder),
  },
  {
    ending: "cpp",
    program: "g++",
    start: (file, folder) => run("g++", ["-o", "main", file], folder) + run(join(folder, "main"), [], folder),
  },
];

for (const { ending, program, paste = (source, code) => `${source}\n${code}\n`, start } of WAYS) {
  describe.skipIf(!has(program))(`under a program in .${ending}`, () => {
    it.each([
      ["right", "mr", undefined],
      ["wrong", "mr", "squares-once"],
      ["right", "jacobi", undefined],
      ["wrong", "jacobi", "jacobi-two"],
    ])("that is %s, the lines for %s print one message that tells so", async (kind, task, cause) => {
      const folder = mkdtempSync(join(tmpdir(), "primewitness-paste-"));
      onTestFinished(() => rmSync(folder, { recursive: true }));
      const source = readFileSync(join(FIXTURES, `paste/${kind}.${ending}`), "utf8");
      const asked = { name: "lab", text: task, attachment: { text: source } };
      const file = `Main.${ending}`;
      writeFileSync(join(folder, file), paste(source, (await computeAnswer(asked, contextFor("en"))).json().code));
      const output = start ? start(file, folder) : run(program, [file], folder);
      expect(output.length).toBeLessThan(DISCORD_MESSAGE);
      const { passed, causes, tried } = await jsonOf(output.slice(output.indexOf("/lab")));
      expect([passed, causes[0]]).toEqual([kind === "right", cause]);
      expect(tried).toBeGreaterThan(35);
    });
  });
}
