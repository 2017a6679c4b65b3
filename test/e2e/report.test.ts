import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { makeTempDir } from "../support/backends.js";
import { runCommand } from "../support/bot-process.js";
import { openRoom, until, useSchool } from "../support/classroom.js";
import { answerOf, PLATFORMS } from "../support/conversation.js";
import { readWord } from "../support/documents.js";

function temporaryFolder() {
  const { path, remove } = makeTempDir();
  onTestFinished(remove);
  return path;
}

describe("--out with a document's name", () => {
  it("writes one line's report, and never over another", async () => {
    const folder = join(temporaryFolder(), "new");
    const write = (line) => runCommand([line, "--out", join(folder, "Lab.DOCX")]);
    expect(await write("isprime 561 mr a=2")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("composite"),
    });
    expect((await write("gcd 12 18")).stderr).toMatch(/left as it is\.\nSaved: .*Lab-2\.DOCX/);
    expect(await write("isprime 56l")).toMatchObject({ status: 2, stderr: expect.stringContaining("was not written") });
    expect(readdirSync(folder).sort()).toEqual(["Lab-2.DOCX", "Lab.DOCX"]);
    expect(readWord(readFileSync(join(folder, "Lab.DOCX"))).text).toContain("561 is composite");
  });

  it.each([[[]], [["--json"]]])("takes all the lines of input with %j, past a bad one", async (flags) => {
    const folder = temporaryFolder();
    const input = "isprime 561 ss a=2\nisprime 56l\n/liars 21\n";
    const { status, stdout, stderr } = await runCommand([...flags, "--out", join(folder, "r.md")], { input });
    const report = readFileSync(join(folder, "r.md"), "utf8");
    expect(status).toBe(2);
    expect(report.match(/^### 2\..*/gm)).toEqual(["### 2.1 `isprime 561 ss a=2`", "### 2.2 `liars 21`"]);
    expect(existsSync(join(folder, /!\[\]\((.*)\)/.exec(report)[1]))).toBe(true);
    if (flags.length === 0) expect(stderr).toContain("Line 2: There is a letter");
    else expect(stdout.match(/(?<=^\{"ok":)\w+/gm)).toEqual(["true", "false", "true"]);
  });

  it("takes a folder of such a name for a folder, and fails where it cannot write", async () => {
    const folder = temporaryFolder();
    mkdirSync(join(folder, "old.tex"));
    writeFileSync(join(folder, "file"), "");
    await runCommand(["gcd 12 18", "--out", join(folder, "old.tex")]);
    expect(readdirSync(join(folder, "old.tex"))).toContain("steps.txt");
    expect((await runCommand(["gcd 12 18", "--out", join(folder, "file", "r.tex")])).status).toBe(1);
  });
});

describe("the report in a group", () => {
  const school = useSchool("embedded");

  it.each(PLATFORMS)("on %s has what its asker kept, and Keep adds no message", async (platform) => {
    const room = openRoom(school, platform);
    const student = room.join("Ann");
    const answer = await answerOf(room.admin.send("/isprime 561 mr a=2"));
    expect(await room.tap(student, answer, "Keep")).toContain("Kept as run 1");
    expect(room.messages()).toHaveLength(1);
    await student.send("/notes");
    const [file] = (await until(() => room.messages().find(({ files }) => files.length > 0))).files;
    expect(file.name).toBe("report.docx");
    expect(readWord(file.content).text).toContain("561 is composite");
    expect(await room.say(room.admin, "/notes")).toContain("kept nothing yet");
  });
});
