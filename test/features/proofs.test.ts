import { describe, expect, it } from "vitest";
import { Run } from "../../src/engine/run.js";
import { computeReply } from "../../src/features/execute.js";
import { toPlainText } from "../../src/reply/plain-text.js";
import { ask, contextFor, jsonOf, press } from "./answers.js";

describe("/prove", () => {
  it("gives the same certificate as a file and in JSON, and /verify takes it", async () => {
    const { files, text } = await ask("/prove 2^255-19");
    const { certificate, ...rest } = await jsonOf("/prove 2^255-19");
    const n = String(2n ** 255n - 19n);
    expect(rest).toEqual({ n, verdict: "prime", method: "ecpp" });
    expect(files).toMatchObject([{ name: "certificate.txt", content: certificate }]);
    expect(text).toContain("5789…9949  77");
    expect(await jsonOf(`/verify ${certificate} limit=20`)).toEqual({ valid: true, n });
  });

  it.each([
    ["2^11-1", { verdict: "composite", method: "lucas-lehmer" }, "282 → 1736"],
    ["2^32+1", { verdict: "composite", method: "pepin", witness: "3" }, "≡ 10324303"],
    ["561", { verdict: "composite", divisor: "3" }, "3 · 11 · 17"],
    ["3825123056546413051", { verdict: "composite", witness: "37" }, "37 is a witness"],
    ["1", { verdict: "neither" }, "neither"],
    ["2^521-1", { verdict: "prime", method: "lucas-lehmer" }, "There is no certificate"],
  ])("%s has its evidence and no certificate", async (line, json, shown) => {
    expect(await jsonOf(`/prove ${line}`)).toMatchObject({ ...json, certificate: undefined });
    expect((await ask(`/prove ${line}`)).text).toContain(shown);
  });

  it("says that a hopeless size is only probably prime", async () => {
    const { text, files } = await ask("/prove 2^5120+5467 limit=25");
    expect(text).toMatch(/did not finish\n.*probably prime\.\nIt stopped early/);
    expect(files).toEqual([]);
  });

  it("is offered by /isprime under a probable prime, and only there", async () => {
    const offers = async (line) => (await ask(`/isprime ${line}`)).buttons.some(({ label }) => label === "Prove it");
    const lines = ["10^50+151", "999983 mr", "999983", "561", "561 fermat a=2"];
    expect(await Promise.all(lines.map(offers))).toEqual([true, true, false, false, false]);
    expect((await press(await ask("/isprime 10^50+151"), "Prove it")).text).toContain("(51 digits) is prime");
  });
});

describe("/verify", () => {
  const second = "Proof for: N 2027 Type Small N 1013 Type Pocklington N 2027 Q 1013 A 2026";

  it("names the step and the condition, and passes no verdict on the number", async () => {
    expect(await jsonOf(`/verify ${second}`)).toEqual({
      valid: false,
      n: "2027",
      failure: { step: 2, condition: "power-coprime" },
    });
    const reply = await ask(`/verify ${second}`);
    expect(reply.text).toContain("step 2 of 2: Pocklington's theorem.\ngcd(A^((N−1)/Q) − 1, N) must be 1.");
    expect((await press(reply, "Prove it")).text).toContain("2027 is prime");
  });

  // A curve with N points leads back to N, so these steps hold however many there are.
  const circle = (count) =>
    `[PRIMO] Format=4 [Candidate] N=43 ${Array.from({ length: count }, (_, index) => `[${index + 1}] S=1 W=1 J=-18 T=4`).join(" ")}`;
  const replyTo = (text, context = {}) =>
    computeReply({ name: "verify", text: "", attachment: { text } }, { ...contextFor("en"), ...context });

  it("works out the R that Primo's format 4 leaves out", async () => {
    expect((await ask(`/verify ${circle(1)}`, "en", "steps")).text).toContain("T = 4\nR = (N + 1 − W)/S = 43\n");
  });

  it("keeps the reply to a long certificate small, buttons and all", async () => {
    const reply = await replyTo(circle(10_000).padEnd(2 ** 22));
    expect(toPlainText(reply.blocks)).toMatch(/^✅.*\n10,000 steps/s);
    expect(JSON.stringify(reply).length).toBeLessThan(50_000);
  });

  it("passes no verdict when time runs out, and names a limit that would do", async () => {
    let clockMs = 0;
    const run = new Run({ limitSeconds: 30, now: () => (clockMs += 10) });
    const text = toPlainText((await replyTo(circle(1000), { run })).blocks);
    expect(text).toMatch(/^⏱.*Steps done: \d+ of 1000\..*proves nothing.*limit=\d+/s);
  });

  it("never opens a path by itself", async () => {
    await expect(jsonOf(`/verify ${import.meta.filename}`)).rejects.toMatchObject({ messageId: "certificate-unknown" });
  });
});
