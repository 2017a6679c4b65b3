import { describe, expect, it } from "vitest";
import { KINDS_BY_NAME } from "../../../src/algorithms/question-kinds.js";
import { OutOfTime, Run } from "../../../src/engine/run.js";
import { markAnswer } from "../../../src/features/homework/problems/mark.js";
import { PROBLEM_NAMES, readProblemNames } from "../../../src/features/homework/problems/names.js";
import { worksProblem } from "../../../src/features/homework/problems/own.js";
import { invocationOfLine } from "../../../src/features/router.js";
import { toPlainText } from "../../../src/reply/plain-text.js";
import { contextFor } from "../answers.js";

const POWER = { name: "powmod", line: "powmod 3 13 23", numbers: { a: 3, e: 13, n: 23 } };
const CHAIN = { name: "mr", line: "isprime 841 mr a=503", numbers: { a: 503, n: 841 } };
const PASSING = { name: "mr", line: "isprime 157 mr a=23", numbers: { a: 23, n: 157 } };
const EVEN_POWER = { name: "powmod", line: "powmod 22 46 113", numbers: { a: 22, e: 46, n: 113 } };
const ROUND = { name: "ss", line: "isprime 155 ss a=12", numbers: { a: 12, n: 155 } };
const SMOOTH = { name: "jacobi", line: "jacobi 421 567", numbers: { a: 421, n: 567 } };
const SYMBOL = { name: "jacobi", line: "jacobi 475 847", numbers: { a: 475, n: 847 } };
const EULER = { name: "legendre", line: "legendre 3 23", numbers: { a: 3, p: 23 } };
const INVERSE = { name: "inverse", line: "inverse 7 26", numbers: { a: 7, n: 26 } };
const BEZOUT = { name: "egcd", line: "gcd 1032 244 extended", numbers: { a: 1032, b: 244 } };
const SYSTEM = {
  name: "crt",
  line: "crt 2 mod 3, 3 mod 5, 2 mod 7",
  numbers: { r1: 2, m1: 3, r2: 3, m2: 5, r3: 2, m3: 7 },
};
const TOTIENT = { name: "phi", line: "phi 93775", numbers: { n: 93775 } };
const RHO = { name: "rho", line: "factor 8051 rho f=x^2+1 c=2", numbers: { n: 8051, k: 1, c: 2 } };

function mark(variant, text, context = contextFor("en")) {
  const marked = markAnswer(variant, text, context);
  return { ...marked, text: toPlainText(marked.blocks) };
}

const upTo = (last) => Array.from({ length: last }, (_, at) => at + 1);

describe("an answer as it is typed", () => {
  const cases = (variant, outcome, texts) => texts.map((text) => [variant.line, text, outcome, variant]);

  it.each([
    ...cases(POWER, "right", ["I think it's 9", "получилось 9", "= 9", "3¹³ ≡ 9 (mod 23)", "/powmod 3 13 23 = 9"]),
    ...cases(POWER, "right", ["3^13 mod 23: 9", "3, 9, 4, 16, 3, 9", "3^13 = 3^8*3^4*3\n= 6*12*3\n= 9"]),
    ...cases(POWER, "right", ["3^2=9; 3^4=12; 3^8=6; 6*12*3 = 216 ≡ 9", "3^13 = 3^2 = 9 since 3^11 = 1"]),
    ...cases(POWER, "wrong", ["0", "-1", "999999", "3^13=9; answer 10", "x=7, x=5, x=9", "4 20 7 15 11 9"]),
    ...cases(POWER, "unread", ["", "hello", "9 or 10", "10, 9", "answer: 9, 10", "3^13=9; 3^13=10", "not 9", "±9"]),
    ...cases(POWER, "unread", ["3^13 mod 23", "answer: 3^13", "powmod 3 2 23: 9", "3^2 mod 23: 9", "9 mod 24"]),
    ...cases(POWER, "unread", [upTo(9).join(" "), upTo(22).join(" "), "9 ".repeat(5000), "BEGIN PRIVATE KEY 9"]),
    ...cases(CHAIN, "right", ["70, 695, 291, 581", "composite: 70, 695, 291", "x0=70, x1=695, x2=291 ≠ -1, not prime"]),
    ...cases(CHAIN, "right", ["70,695,291 failed the test", "70, 695, 291 done", "70 695 291 вроде так"]),
    ...cases(CHAIN, "wrong", ["70, 695, 290 done", "70, 695, 291 passed the test"]),
    ...cases(PASSING, "right", ["28, 156 passed the test", "28, 156 прошло тест"]),
    ...cases(CHAIN, "wrong", ["291, 695, 70", "70, 140, 280"]),
    ...cases(CHAIN, "unread", [
      "841 = 29*29, composite",
      "561 mr a=2: 263, 166, 67, 1",
      "s=3, d=105",
      `answer: ${upTo(840).join(", ")}`,
    ]),
    ...cases(SYMBOL, "right", [
      "(475/847) = -(372/475) = -(93/475) = -(10/93) = -1",
      "(475/847) = (25/847)(19/847) = (19/847) = -(847/19) = -(11/19) = -1",
      "(475/847) = (475/7)(475/11)^2 = (6/7) = -1",
      "J(475,847) = -J(847,475) = -J(372,475) = -J(93,475) = -1",
    ]),
    ...cases(EULER, "right", ["3^2=9, 3^3=4, 3^6=16, 3^9=18, 3^11=1", "9, 12, 6, 1"]),
    ...cases(INVERSE, "right", ["7^-1 = 15", "1/7 = 15", "15, since 7*15 = 105 ≡ 1", "1 = 3*26 - 11*7; x = -11 = 15"]),
    ...cases(BEZOUT, "right", ["(-13, 55)", "x=48, y=-203", "4, -13, 55", "1032*(-13) + 244*55 = 4"]),
    ...cases(BEZOUT, "unread", ["4", "56 = 1032 - 4*244", "x=1, y=2, x=-13, y=55"]),
    ...cases(SYSTEM, "right", ["x = 23 + 105k", "M=105; x = 2*35*2 + 3*21 + 2*15 = 233 ≡ 23 (mod 105)"]),
    ...cases(TOTIENT, "right", ["66 000", "66,000", "93775 = 5^2*11^2*31, 20*110*30 = 66000"]),
    ...cases(POWER, "right", ["9)", "ответ - 9", "Problem 1: 9", "hw1 9", "9 = -14 mod 23", "9 or -14"]),
    ...cases(POWER, "unread", ["9 or -13"]),
    ...cases(EVEN_POWER, "right", ["pow(22,46,113) = 8", "99*22 = 31; 31^2 = 57; 57*22 = 11; 11^2 = 8"]),
    ...cases(EVEN_POWER, "unread", ["22^2 = 32; 32^2 = 7; 7*22 = 41; 41^2 = 99"]),
    ...cases(PASSING, "right", ["28, n-1", "28 -> N − 1, probably prime", "28, 157-1", "28, 156 (= -1)", "28 - 156"]),
    ...cases(PASSING, "right", ["28, 156, passes", "не свидетель: 28, 156", "a^d = 28, a^2d = 156"]),
    ...cases(PASSING, "right", ["23^39 = 28; 23^78 = 157-1"]),
    ...cases(PASSING, "wrong", ["29, n-1", "28, 156, fails", "28, 156, witness", "не свидетель: 29, 156"]),
    ...cases(CHAIN, "right", ["70, 695, 291, witness", "свидетель: 70, 695, 291", "70, 695, 291, n-1 never appears"]),
    ...cases(ROUND, "right", ["12^77 = 42, J(12,155) = 1"]),
    ...cases(SYMBOL, "right", ["475/847 = -847/475 = -372/475 = -93/475 = -475/93 = -10/93 = -1"]),
    ...cases(SYMBOL, "right", ["= -(847/475) = -(372/475) = -(93/475) = -1"]),
    ...cases(SYMBOL, "unread", ["(475/847) = (1322/847) = (2169/847) = (3016/847) = -(1/847) = -1"]),
    ...cases(SMOOTH, "right", ["(421/567) = (421/3)^4(421/7) = (1/3)^4(1/7) = 1"]),
    ...cases(INVERSE, "right", ["7*15 ≡ 1 (mod 26)"]),
    ...cases(INVERSE, "wrong", ["7*16 ≡ 1 (mod 26)"]),
    ...cases(SYSTEM, "right", ["x = 23\n23 mod 3 = 2\n23 mod 5 = 3\n23 mod 7 = 2"]),
    ...cases(RHO, "right", ["83 × 97", "8051 = 83*97", "p=83, q=97", "5, 26, 1; 26, 7474, 1; 677, 871, 97"]),
    ...cases(RHO, "right", ["8051 / 83 = 97"]),
    ...cases(RHO, "wrong", ["1", "8051", "1*8051", "83, 89"]),
  ])("%s: %j is %s", (_, text, outcome, variant) => {
    expect(mark(variant, text).outcome).toBe(outcome);
  });

  it("counts if it is right after a slip, which is pointed out", () => {
    const { outcome, text } = mark(POWER, "3^2=9; 3^4=13; answer 9");
    expect(outcome).toBe("right");
    expect(text).toContain("✗ 3^4=13");
  });

  it("names the mistake, and does not say which other lines are right", () => {
    expect(mark(CHAIN, "70, 140, 280").mistake).toBe("chain-doubled");
    expect(mark(POWER, "3^13 ≠ 8; 3^13 ≠ 9; 3^12 = 3; answer 10").text).not.toMatch(/9|✓/);
  });

  it("costs no try if the time runs out", () => {
    const run = new Run();
    run.checkTime = () => {
      throw new OutOfTime({});
    };
    expect(mark(POWER, "3^13 = 9", { ...contextFor("en"), run }).outcome).toBe("unread");
  });
});

describe("a reply that costs no try", () => {
  const square = (v) => (v * v) % 841;

  it.each([
    [POWER, 22, (v) => `${v}*1 = ${v}`],
    [POWER, 22, (v) => `3^14 = ${v}`],
    [POWER, 22, (v) => `3^13 ≠ ${v}`],
    [POWER, 22, (v) => `${v} or 100`],
    [POWER, 22, (v) => `3^13 = ${v}; 3^13 = 23`],
    [CHAIN, 120, (v) => `503^105 = ${v}`],
    [CHAIN, 120, (v) => `503^105 = ${v}; ${v}^2 = ${square(v)}`],
  ])("is the same whatever number is tried (%#)", (variant, last, page) => {
    const replies = upTo(last - 1).map((v) => mark(variant, page(v + 1)));
    expect(new Set(replies.map(({ outcome, text }) => `${outcome} ${text}`)).size).toBe(1);
    expect(replies[0].outcome).toBe("unread");
  });

  it.each([
    (v) => `${v}*1 = ${v}; ${v}^2 = ${square(v)}; ${square(v)}^2 = ${square(square(v))}`,
    (v) => `503^105 = ${v}? 503^210 = ${square(v)}? 503^420 = ${square(square(v))}?`,
  ])("is not given to a page that would be right with another number (%#)", (page) => {
    // 43 is a true power on the way to 503¹⁰⁵, so a page of its squares is only unfinished.
    const guesses = upTo(38).flatMap((v) => (v + 30 === 43 ? [] : v + 30));
    expect(new Set(guesses.map((v) => mark(CHAIN, page(v)).outcome))).toEqual(new Set(["wrong"]));
  });
});

describe("the names of problems", () => {
  const read = (text) => readProblemNames(text.split(" "));

  function refusalOf(text) {
    try {
      return read(text).join();
    } catch ({ messageId, args }) {
      contextFor("ru").words.plain(messageId, args);
      return contextFor("en").words.plain(messageId, args);
    }
  }

  it.each([
    ["powmod jacobi mr", "powmod jacobi mr"],
    ["mr*2, 2*gcd,ss×2 and phi x2 rho * 2", "mr mr gcd gcd ss ss phi phi rho rho"],
    ["Миллер–Рабин якоби и НОД", "mr jacobi gcd"],
    ["miller rabin*2 extended euclid gcd p−1 fermat trial", "mr mr egcd gcd p-1 fermat trial-factoring"],
    ["modular-power jacobi-symbol build-chain ss-round", "powmod jacobi mr ss"],
  ])("are read from %s", (text, names) => {
    expect(read(text).join(" ")).toBe(names);
  });

  it("are each read as themselves, next to any other", () => {
    for (const first of PROBLEM_NAMES)
      for (const second of PROBLEM_NAMES) expect(readProblemNames([first, second])).toEqual([first, second]);
  });

  it.each([
    ["jacobbi", /Did you mean jacobi\? I can set: calc, gcd/],
    ["tea", /no problem called tea/],
    ["mr*21", /at most 20/],
    ["mr*99999999999999999999", /at most 20/],
    ["mr*0", /sets nothing/],
    ["", /at least one/],
    ["korselt", /choice among a few options.*\/quiz korselt/],
    ["pepin", /only a few numbers/],
    ["aks", /too long by hand/],
  ])("refuse %j", (text, message) => {
    expect(refusalOf(text)).toMatch(message);
  });

  it("know every kind of quiz question, to set it or to say why not", () => {
    expect([...KINDS_BY_NAME.keys()].filter((kind) => /no problem called/.test(refusalOf(kind)))).toEqual([]);
  });
});

describe("a student's own problem", () => {
  const cases = (variant, isOwn, lines) => lines.map((line) => [variant.line, line, isOwn, variant]);

  it.each([
    ...cases(POWER, true, [
      "3^13 mod 23",
      "3¹³ mod 23",
      "/calc 3^13 % 23",
      "/powmod n=23 e=13 a=3",
      "/powmod 26 13 23",
    ]),
    ...cases(POWER, true, ["/powmod -20 12+1 0x17", "/demo powmod 3 13 23", "/check 3^13 mod 23 = 9"]),
    ...cases(POWER, false, ["/isprime 23", "/powmod 2 13 23", "/powmod 3 13 29", "/gcd 3 13 23", "/powmod 3 113 23"]),
    ...cases(CHAIN, true, ["miller rabin 841 base 503", "/compare 841 a=2,503", "/isprime 841 mr a=500..505"]),
    ...cases(CHAIN, true, ["/powmod 503 105 841", "503^210 mod 841", "/check 841 mr a=503: 70", "/isprime 7, 841"]),
    ...cases(CHAIN, false, ["/isprime 841 mr a=2", "/isprime 561 mr a=503", "/check powmod 29 3 1000: 841, 389"]),
    ...cases(SYMBOL, true, ["(475/847)", "/legendre 475 847", "/jacobi 847 475", "/isprime 847 ss a=475"]),
    ...cases(SYMBOL, false, ["/jacobi 2 847", "/factor 847", "/gcd 475 847"]),
    ...cases(INVERSE, true, ["7^-1 mod 26", "/egcd 26 7", "/calc 1/7 mod 26", "/powmod 7 -1 26", "7x = 1 mod 26"]),
    ...cases(INVERSE, false, ["/powmod 7 5 26", "/inverse 5 26"]),
    ...cases(SYSTEM, true, ["/crt 2 mod 7, 2 mod 3, -2 mod 5", "/crt x = 2 (mod 3), x = 3 (mod 5), x = 2 (mod 7)"]),
    ...cases(SYSTEM, false, ["/crt 2 mod 3, 2 mod 5, 3 mod 7"]),
    ...cases(TOTIENT, true, ["/phi 93 775", "/phi 10, 93775", "/phi 5^2*3751"]),
    ...cases(RHO, true, ["/factor 8051", "is 8051 prime", "/demo factor 8051 rho"]),
    ...cases(RHO, false, ["/gcd 194 8051", "/factor 18051"]),
  ])("%s and %s: %s", (_, line, isOwn, variant) => {
    expect(worksProblem(variant, invocationOfLine(line))).toBe(isOwn);
  });

  it("is found in named options, and in the message that a page replies to", () => {
    expect(worksProblem(CHAIN, { name: "isprime", text: "841", options: { bases: "503" } })).toBe(true);
    expect(worksProblem(CHAIN, { name: "isprime", text: "841", options: { bases: "2" } })).toBe(false);
    expect(worksProblem(POWER, { name: "check", text: "9", quoted: "Find 3¹³ mod 23." })).toBe(true);
  });

  it("is sought without working out anything large", () => {
    const text = `9^9^9 99999! 9**9**9 1/0 0x ((1+ ${"7".repeat(50_000)}`;
    expect(worksProblem(POWER, { name: "calc", text })).toBe(false);
    expect(worksProblem({ ...POWER, name: "of a later release" }, { name: "calc", text })).toBe(false);
  });
});
