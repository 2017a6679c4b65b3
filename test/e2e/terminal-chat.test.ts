import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, it, onTestFinished } from "vitest";
import { makeDataDir } from "../support/backends.js";
import { runCommand, startProcess } from "../support/bot-process.js";
import { LONG_LINE, longLine } from "../support/conversation.js";

const { path: folder, remove } = await makeDataDir();
const env = { DATA_DIR: folder };

afterAll(remove);

const chat = (lines, flags = []) => runCommand(["chat", ...flags], { env, input: lines.join("\n") });
const inOrder = (...parts) => new RegExp(parts.join(".*"), "s");

describe("the terminal chat, piped", () => {
  it("is what start gives with no token, with one line on how to add one", async () => {
    expect(await runCommand(["start"], { env, input: "/isprime 999983 mr 10\n" })).toEqual({
      status: 0,
      stdout: expect.stringMatching(/^\S+ 999983 is probably prime/),
      stderr: expect.stringMatching(/^No token is set.*\.env.*\n(⏳.*\n)*$/),
    });
  });

  it("offers both readings of 97 100, in a demo too", async () => {
    const { stdout } = await chat(["/isprime 97 100", "#2", "/demo 101 100", "#1"]);
    expect(stdout).toMatch(inOrder("#1] n = 97100", "97 is probably prime", "#1] n = 101100", "101100 is settled"));
  });

  it("answers commands, plain text, choices and mistakes in order, and saves files", async () => {
    const lines = [
      "#1",
      "isprime M521 mr a=3",
      "1",
      "#9",
      "91",
      "2",
      "/nope",
      "/isprime 5\u001b[2J",
      "",
      "is 97 prime?",
    ];
    const { status, stdout } = await chat(lines, ["--out", folder]);
    expect(stdout).toMatch(
      inOrder(
        "nothing to choose",
        "is probably prime",
        "\\[#1\\] All steps",
        "Saved: \\S+steps.txt",
        "The choices go from #1",
        "91 is composite",
        " 2 is prime",
        "no command /nope",
        "97 is prime",
      ),
    );
    expect(stdout).not.toContain("\u001b");
    expect(readFileSync(join(folder, "steps.txt"), "utf8")).toContain(String(2n ** 521n - 1n));
    expect(status).toBe(0);
  });

  it("waits for a slow answer before the next line, but not before /cancel", async () => {
    const { stdout, stderr } = await chat([longLine(2), "97", LONG_LINE, "/cancel"]);
    expect(stdout).toMatch(inOrder("did not finish", "97 is prime", "I have stopped"));
    expect(stdout).not.toContain("⏳");
    expect(stderr).toMatch(/^(⏳.*\n)+$/);
  });

  it("keeps /language for the next chat, and lets --lang overrule it", async () => {
    expect((await chat(["/language ru", "91"])).stdout).toContain("составное");
    expect((await chat(["91"], ["--lang", "en"])).stdout).toContain("is composite");
    expect((await chat(["91", "/language auto", "91"])).stdout).toMatch(inOrder("составное", "is composite"));
  });

  it("keeps a second process off its database, and leaves when its reader does", async () => {
    const first = startProcess(["chat"], { env: { ...env, LANG: "ru_RU.UTF-8" } });
    onTestFinished(() => first.stop("SIGKILL"));
    first.child.stdin.write("91\n");
    await first.until(() => first.stdout.includes("составное"));
    expect(await chat(["97"])).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/^[^\n]*DATA_DIR.*\n$/),
    });

    await once(first.child.stdout.destroy(), "close");
    first.child.stdin.write("97\n");
    expect(await first.exited).toBe(0);
  });

  it("cancels its computation when it is stopped", async () => {
    const running = startProcess(["chat"], { env });
    running.child.stdin.write(`${LONG_LINE}\n`);
    await running.until(() => running.stderr.includes("⏳"));
    expect(await running.stop("SIGINT")).toBe(0);
    expect(running.stdout).toContain("I have stopped");
  });
});
