import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it, onTestFinished } from "vitest";

const MAIN = fileURLToPath(new URL("../../../dist/app/main.js", import.meta.url));

function loadsPlotting(...args) {
  const options = { env: { NODE_DEBUG: "module,esm" }, encoding: "utf8", maxBuffer: 2 ** 26 } as const;
  const { status, stderr } = spawnSync(process.execPath, [MAIN, ...args], options);
  expect(status).toBe(0);
  return /d3-s|resvg/.test(stderr);
}

it("the command line loads the plotting libraries only for a plot", () => {
  expect(loadsPlotting("help")).toBe(false);
  expect(loadsPlotting("sieve", "30", "--json")).toBe(false);
  expect(loadsPlotting("cost", "mr", "bits=8,16")).toBe(true);
});

it("the bot's threads can load them too, and draw the plot", { tags: "slow" }, () => {
  const folder = mkdtempSync(join(tmpdir(), "cost-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const options = { env: { DATA_DIR: join(folder, "data") }, input: "/cost mr bits=8,16\n" };
  spawnSync(process.execPath, [MAIN, "chat", "--out", folder], options);
  expect(readFileSync(join(folder, "cost.png")).toString("latin1", 1, 4)).toBe("PNG");
});
