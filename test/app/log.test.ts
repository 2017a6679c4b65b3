import { describe, expect, it } from "vitest";
import { createLog } from "../../src/app/log.js";

function logged(fields, secrets = ["s3cret"], message = "failed") {
  const lines = [];
  createLog("info", secrets, { write: (line) => lines.push(line) }).error(fields, message);
  return lines.join("");
}

describe("the log", () => {
  it("writes one JSON line that keeps what is no secret", () => {
    const line = logged({ requestId: "tg-1", error: new RangeError("too far") });
    expect(line).toMatch(/^[^\n]+\n$/);
    expect(JSON.parse(line)).toMatchObject({
      level: "error",
      msg: "failed",
      requestId: "tg-1",
      error: { type: "RangeError", message: "too far", stack: expect.stringContaining("log.test") },
    });
  });

  const circular = { note: "s3cret" };
  circular.self = circular;

  it.each([
    ["a cause", { err: new Error("outer", { cause: new Error("GET /s3cret") }) }],
    ["a property of an error", { error: Object.assign(new Error("no"), { command: { args: ["s3cret"] } }) }],
    ["a circular object", { circular }],
    ["a field's name", { counts: { s3cret: 1 } }],
  ])("hides a known secret in %s", (_, fields) => {
    expect(logged(fields)).toContain("[hidden]");
    expect(logged(fields)).not.toContain("s3cret");
  });

  it.each([
    { url: "http://127.0.0.1/api/v10/webhooks/12/s3cret/messages/@original" },
    { url: "/interactions/12/s3cret/callback" },
    { text: "got aW50ZXJhY3Rpb246s3cret" },
    { url: "http://127.0.0.1/bot12:s3cret/getMe" },
    { url: "redis://default:s3cret@127.0.0.1" },
    { job: { address: { interactionToken: "s3cret" } } },
    { payload: JSON.stringify({ token: "s3cret" }) },
    { headers: { Authorization: "Bot s3cret" } },
  ])("hides a secret by its shape alone: %j", (fields) => {
    expect(logged(fields, [])).toContain("[hidden]");
    expect(logged(fields, [])).not.toContain("s3cret");
  });

  it("hides a secret in the message, and raw bytes", () => {
    const line = logged({ body: Buffer.from("s3cret") }, ['a"b'], 'password a"b');
    expect(JSON.parse(line)).toMatchObject({ body: "[hidden]", msg: "password [hidden]" });
  });

  it("stays valid JSON when the password is a digit", () => {
    expect(JSON.parse(logged({ attempt: 1 }, ["1"])).attempt).toBe(1);
  });
});
