// The replay's refusals. scripts/check-image.js runs it on the real Dockerfile.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { replayDockerfile } from "../../scripts/replay-dockerfile.js";
import { makeTempDir } from "../support/backends.js";

function replay(lines, ignored = "*\n!folder\n!missing") {
  const [context, scratch] = [makeTempDir(), makeTempDir()];
  for (const folder of [context, scratch]) onTestFinished(folder.remove);
  mkdirSync(join(context.path, "folder"));
  const Dockerfile = `FROM node:24-slim AS build\nWORKDIR /app\n${lines}`;
  const leave = 'require("node:fs").mkdirSync("left")';
  const files = { Dockerfile, ".dockerignore": ignored, secret: "", "folder/inner": "", "folder/leave.cjs": leave };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(context.path, name), text);
  return replayDockerfile(context.path, scratch.path);
}

describe("replaying a Dockerfile", () => {
  it("gives a stage only what is copied into it, and of a folder its contents", () => {
    const { cwd } = replay("COPY folder ./\nRUN node leave.cjs\nFROM node:24-slim\nCOPY --from=build /app/inner .");
    expect(readdirSync(cwd)).toEqual(["inner"]);
  });

  it.each([
    ["ADD folder folder", /not understood/],
    ["FROM debian", /only a Node image/],
    ["COPY --link folder folder", /flag is not understood/],
    ["COPY folder/* ./", /not understood/],
    ["COPY secret ./", /.dockerignore leaves out secret/],
    ["COPY missing ./", /does not exist/],
    ["COPY --from=other /app ./", /no earlier stage/],
    ["RUN false || true", /not understood/],
    ["RUN ls /data", /out of the stage/],
    ["RUN node absent", /Command failed/],
    ["CMD serve", /JSON/],
  ])("fails on %s", (line, reason) => {
    expect(() => replay(line)).toThrow(reason);
  });

  it("fails on a .dockerignore that it cannot follow", () => {
    expect(() => replay("", "*.md")).toThrow(/.dockerignore is understood only/);
  });
});
