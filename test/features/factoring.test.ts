import { checkPrimeSync } from "node:crypto";
import { describe, expect, it } from "vitest";
import { ask, jsonOf, press } from "./answers.js";

const HARD = (2n ** 127n - 1n) * (2n ** 521n - 1n);

describe("/factor", () => {
  it.each([
    ["4294967297", ["641", "6700417"]],
    ["n = 999 983", ["999983"]],
    ["-12", ["-1", "2", "2", "3"]],
    ["1", []],
    ["-1", ["-1"]],
    ["seed=5 n=91 limit=3", ["7", "13"]],
  ])("factors %s", async (text, factors) => {
    expect(await jsonOf(`/factor ${text}`)).toMatchObject({ factors, complete: true });
    expect((await ask(`/factor ${text}`, "ru")).blocks[0].kind).toBe("verdict");
  });

  it("says which method found each factor, and which are proven", async () => {
    const line = "/factor 9*1000003*(2^89-1)";
    expect((await jsonOf(line)).primes).toEqual([
      { value: "3", exponent: 2, method: "trial", verdict: "prime" },
      { value: "1000003", exponent: 1, method: "rho", verdict: "prime" },
      { value: String(2n ** 89n - 1n), exponent: 1, method: "cofactor", verdict: "probable-prime" },
    ]);
    expect((await ask(line)).text).toMatch(/Trial division: 3\nPollard’s rho: 1000003\n.*not proven: 6189/s);
  });

  it("proves a factor just below the bound of the fixed bases, and splits the bound itself", async () => {
    expect((await jsonOf("/factor 3317044064679887385961813")).primes[0].verdict).toBe("prime");
    expect((await jsonOf("/factor 3317044064679887385961981")).factors).toEqual(["1287836182261", "2575672364521"]);
  });

  it("gives what it found and what remains when time runs out", { tags: "slow" }, async () => {
    const line = `/factor 12*${HARD} limit=1`;
    expect(await jsonOf(line)).toMatchObject({
      factors: ["2", "2", "3"],
      complete: false,
      unfactored: String(HARD),
      remaining: [{ value: String(HARD), exponent: 1, verdict: "composite" }],
    });
    expect((await ask(line)).text).toMatch(/not fully factored.*= 2² · 3 · .*is composite, but/s);
  });

  it("does not call a part composite that it had no time to test", { tags: "slow" }, async () => {
    const line = "/factor 6*(2^44497-1) limit=1";
    expect((await jsonOf(line)).remaining).toMatchObject([{ verdict: "unfinished" }]);
    expect((await ask(line)).text).toContain("may be prime or composite");
  });

  it.each(["2^65535", "5000!", "30000#"])("keeps its reply to %s within a screen", async (text) => {
    const reply = await ask(`/factor ${text}`, "ru");
    expect(reply.text).toMatch(/^🧩/);
    expect(reply.text.length).toBeLessThan(600);
    expect((await press(reply, "Все шаги")).files).toHaveLength(1);
  });

  it("is offered under a composite only, even one that fooled the test", async () => {
    for (const line of ["/isprime 561 fermat a=2", "/isprime 1122"]) {
      expect((await press(await ask(line), "Factor it")).text).toContain("3 · 11 · 17");
    }
    expect((await ask("/isprime 97")).buttons.map(({ label }) => label)).not.toContain("Factor it");
  });
});

describe("the searches", () => {
  it.each([
    ["/nextprime -5", "2", "prime"],
    ["/nextprime 2", "3", "prime"],
    ["/prevprime 3", "2", "prime"],
    ["/nextprime 2^64", String(2n ** 64n + 13n), "prime"],
    ["/prevprime 2^255", String(2n ** 255n - 19n), "probable-prime"],
    ["/genprime 4 safe", "11", "prime"],
    ["/genprime безопасное 5 бит", "23", "prime"],
    ["/genprime bits=5 SAFE limit=5", "23", "prime"],
  ])("answer %s", async (line, value, verdict) => {
    expect(await jsonOf(line)).toMatchObject({ value, verdict });
    expect((await ask(line)).text).toContain(value);
  });

  it("show where the candidates fell, beside the forecast", async () => {
    expect((await ask("/nextprime 113")).text).toMatch(/candidates +7 +2\n✗ sieve +5 +1\n✗ MR +1 +0\n/);
  });

  it("give a new prime for the same request, unless a seed was typed", async () => {
    const value = async (line) => (await jsonOf(line)).value;
    expect(await value("/genprime 128")).not.toBe(await value("/genprime 128"));
    expect(await value("/genprime 128 seed=7")).toBe(await value("/genprime 128 seed=0x7"));
    expect(await value("/genprime 128 seed=7")).not.toBe(await value("/genprime 128 seed=8"));
  });

  it.each(["/genprime 300", "/genprime 300 seed=1"])("show the same prime under the buttons of %s", async (line) => {
    const reply = await ask(line);
    const [digits] = /\d{90,}/.exec(reply.text);
    expect(checkPrimeSync(BigInt(digits))).toBe(true);
    expect(reply.text).toContain("no secret");
    expect((await press(reply, "All steps")).text).toContain(digits);
    expect((await press(reply, "LaTeX / Markdown")).files[1].content).toContain(digits);
  });

  it("stop early at a hopeless size, with an estimate", async () => {
    expect((await ask("/genprime 16384 safe")).text).toMatch(/stopped early.*takes about \d+ (hours|days)/s);
    expect(await jsonOf("/genprime 16384 safe")).toMatchObject({ value: null, verdict: "unfinished" });
  });
});

it.each([
  ["/factor 0", "bad-number"],
  ["/factor 91 seed=x", "bad-option"],
  ["/factor", "usage"],
  ["/prevprime 2", "bad-number"],
  ["/genprime 1", "bad-number"],
  ["/genprime -8", "bad-number"],
  ["/genprime 2 safe", "bad-number"],
  ["/genprime 65537", "too-large"],
  ["/genprime safe", "usage"],
  ["/genprime 64 bits=32", "usage"],
  ["/genprime 64 rounds=3", "bad-option"],
])("refuses %s as %s", (line, code) => expect(jsonOf(line)).rejects.toMatchObject({ code }));
