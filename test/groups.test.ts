import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { groupTests } from "./support/groups.js";

it("sorts test files by what they import and say", () => {
  const root = mkdtempSync(join(tmpdir(), "primewitness-groups-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const spawning = 'import { spawn } from "node:child_process";';
  const files = {
    "src/folder.ts": spawning,
    "test/server.ts": spawning,
    "test/harness.js": 'import "./harness.js";\nexport {\n  start,\n} from "./server.js";',
    "test/plain.test.ts": 'import { open } from "../src/folder.js";',
    "test/mocked.test.ts": ["vi", 'mock("node:crypto");'].join("."),
    "test/direct.test.ts": spawning,
    "test/deep/indirect.test.ts": 'import { start } from "../harness.js";',
    "test/patient.test.ts": `// Runs beside others: a reason.\n${spawning}`,
    "test/long.test.ts": `// Runs beside others, first: a reason.\n${spawning}`,
    "test/crowd.test.ts": `// Runs alone: a reason.\n${spawning}`,
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  expect(groupTests(root)).toEqual({
    quick: ["test/plain.test.ts"],
    "quick-mocked": ["test/mocked.test.ts"],
    "first-together": ["test/long.test.ts"],
    together: ["test/patient.test.ts"],
    processes: ["test/deep/indirect.test.ts", "test/direct.test.ts"],
    alone: ["test/crowd.test.ts"],
  });
});

it("refuses a quick test a process, and remembers that for when the error is caught", async () => {
  const { spawnSync } = await import("node:child_process");
  expect(() => spawnSync(process.execPath, ["--version"])).toThrow("a quick test started");
  expect(globalThis.refusedProcesses.splice(0)).toHaveLength(1);
});
