import { checkPrimeSync } from "node:crypto";
import { describe, expect, it } from "vitest";
import { Run } from "../../src/engine/run.js";
import { computeReply } from "../../src/features/execute.js";
import { toPlainText } from "../../src/reply/plain-text.js";
import { euclid, tickingClock } from "../engine/oracles.js";
import { primeOf } from "../support/sieve-numbers.js";
import { ask, contextFor, jsonOf, press } from "./answers.js";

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

  it("shows the congruence of squares that split a number of 50 digits", async () => {
    const [p, q] = [primeOf(24.6, 1), primeOf(24.9, 2)];
    const { factors, squares } = await jsonOf(`/factor 6*${p * q}`);
    expect(factors).toEqual([2n, 3n, p, q].map(String));
    const [n, x, y] = ["n", "x", "y"].map((key) => BigInt(squares[0][key]));
    expect([n, (x * x - y * y) % n, [p, q].includes(euclid(x - y, n))]).toEqual([p * q, 0n, true]);
    const reply = await ask(`/factor 6*${p * q}`);
    expect(reply.text).toMatch(/Quadratic sieve: \d+.*X² ≡ Y² \(mod .*gcd\(X − Y, /s);
    expect(reply.text).toContain(`X = ${String(x).slice(0, 8)}…`);
    const steps = await press(await ask(`/factor 6*${p * q}`, "ru"), "Все шаги");
    expect(steps.text).toMatch(/Факторная база.*Найдено соотношений.*НОД\(X − Y, /s);
  });

  it("gives φ, an order and an RSA message for such a number", async () => {
    const [p, q] = [primeOf(24.6, 1), primeOf(24.9, 2)];
    const phi = (p - 1n) * (q - 1n);
    expect((await jsonOf(`/phi ${p * q}`)).value).toBe(String(phi));
    expect(phi % BigInt((await jsonOf(`/order 3 ${p * q}`)).value)).toBe(0n);
    expect((await jsonOf(`/rsa n=${p * q} e=65537 c=${7n ** 65537n % (p * q)}`)).m).toBe("7");
  });

  it("shows the two squares of Fermat's method", async () => {
    const steps = await press(await ask("/factor 3317044064679887385961981"), "All steps");
    // The factors are p and 2p − 1, so a is 4p − 1.
    expect(steps.text).toContain("a = 5151344729043\nb = 1\na² − b² = 8 · n");
  });

  it("says why it stops early, and what would help", { tags: "slow" }, async () => {
    const clocked = (line) => {
      const run = new Run({ limitSeconds: 30, now: tickingClock(2) });
      return computeReply({ name: "factor", text: line, view: "answer" }, { ...contextFor("en"), run });
    };
    const text = async (n) => toPlainText((await clocked(String(n))).blocks);
    expect(await text(HARD)).toMatch(
      /stopped early.*at most 90 digits.*about [\d,]+ years.*gives the curves more time/s,
    );
    expect(await text(primeOf(41, 1) * primeOf(41.4, 2))).toMatch(/sieve would take about .*add limit=\d+/s);
  });

  it("names a limit that would let /phi finish its sieve", { tags: "slow" }, async () => {
    const run = new Run({ limitSeconds: 30, now: tickingClock(2) });
    const text = String(primeOf(41, 1) * primeOf(41.4, 2));
    const { blocks } = await computeReply({ name: "phi", text, view: "answer" }, { ...contextFor("en"), run });
    expect(toPlainText(blocks)).toMatch(/stopped early.*relations.*add limit=\d+/s);
  });

  it.each(["87463 qs", "siqs 87463", "87463 by the quadratic sieve", "87463 квадратичным решетом limit=5"])(
    "works %s as a textbook does",
    async (line) => {
      expect(await jsonOf(`/factor ${line}`)).toMatchObject({ method: "qs", divisor: "587" });
      expect((await ask(`/factor ${line}`)).text).toMatch(
        /296 +3²·17 +✓\n299 +2·3·17·19\n316 +3⁶·17 +✓.*6073² ≡ 1377²/s,
      );
    },
  );

  it("runs the sieve alone when it is named, on a number that rho would split", async () => {
    expect(["193707721", "761838257287"]).toContain((await jsonOf("/factor 2^67-1 qs")).divisor);
    expect((await ask("/factor 2^67-1 qs")).text).toContain("Polynomials sieved");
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
  ["/factor 97 qs", "bad-number"],
  ["/factor 1234 qs", "bad-number"],
  ["/factor -15 qs", "bad-number"],
  ["/factor 243 qs", "bad-number"],
  ["/factor 10^90+1 qs", "too-large"],
  ["/prevprime 2", "bad-number"],
  ["/genprime 1", "bad-number"],
  ["/genprime -8", "bad-number"],
  ["/genprime 2 safe", "bad-number"],
  ["/genprime 65537", "too-large"],
  ["/genprime safe", "usage"],
  ["/genprime 64 bits=32", "usage"],
  ["/genprime 64 rounds=3", "bad-option"],
])("refuses %s as %s", (line, code) => expect(jsonOf(line)).rejects.toMatchObject({ code }));
