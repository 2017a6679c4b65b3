import { describe, expect, it } from "vitest";
import { PROBLEM_TYPES } from "../../../src/features/homework/problems/catalog.js";
import { checkPools, drawVariants } from "../../../src/features/homework/problems/draw.js";
import { markAnswer } from "../../../src/features/homework/problems/mark.js";
import { PROBLEM_NAMES, problemTitle } from "../../../src/features/homework/problems/names.js";
import { worksProblem } from "../../../src/features/homework/problems/own.js";
import { VARIANT } from "../../../src/features/homework/problems/schema.js";
import { answerOf, writeProblem } from "../../../src/features/homework/problems/writing.js";
import { invocationOfLine } from "../../../src/features/router.js";
import { toPlainText } from "../../../src/reply/plain-text.js";
import { Writer } from "../../../src/reply/writer.js";
import { ask, contextFor } from "../answers.js";
import { oracleFor } from "./problem-oracles.js";

const SAMPLE = Number(process.env.PROBLEM_SAMPLE ?? 3);
const LEVELS = [1, 2, 3];
const CASES = PROBLEM_NAMES.flatMap((name) => LEVELS.map((level) => [name, level]));

/** The most by which two variants of a level differ in their count of steps. Default: 1. */
const BANDS = {
  ...Object.fromEntries(["gcd", "egcd", "inverse", "powmod", "crt", "phi", "jacobi", "rho"].map((name) => [name, 0])),
  ...Object.fromEntries(["order", "fermat", "ss", "mr", "fermat-factoring"].map((name) => [name, 2])),
  lucas: 6,
  "trial-factoring": 10,
};

const draw = (name, level, count, seed = "7") =>
  drawVariants({ names: [name], level, count, seed, taken: new Set() }).flat();

function mark(variant, text, language = "en") {
  const marked = markAnswer(variant, text, contextFor(language));
  return { ...marked, text: toPlainText(marked.blocks) };
}

const numbersIn = (text) => (text.match(/\d+/g) ?? []).map(Number);

function rightTexts({ line }, { value, modulus, others = [], working, pages = [] }) {
  if (value === undefined) return pages;
  return [
    ...[value, ...others].map(String),
    ...[`x = ${value}`, `ответ: ${value}`, `/check ${line}: ${value}`, ...pages],
    ...(modulus ? [`${value} mod ${modulus}`, `−${modulus - value}`] : []),
    ...(working ? [`${working.join("\n")}\nAnswer: ${value}`] : []),
  ];
}

function wrongTexts({ value, others = [], working, slips = [] }) {
  if (value === undefined) return slips;
  const near = [value + 1, value - 1].filter((number) => !others.includes(number));
  return [...near.map(String), ...slips, ...(working ? [`${working.join("; ")}; answer ${near[0]}`] : [])];
}

describe.each(CASES)("%s at level %i", (name, level) => {
  const variants = draw(name, level, SAMPLE);

  it("marks an oracle's answers right, its slips wrong, and a bare guess not at all", () => {
    for (const [at, variant] of variants.entries()) {
      const [oracle, language] = [oracleFor(variant), at % 2 ? "ru" : "en"];
      for (const text of rightTexts(variant, oracle)) {
        const marked = mark(variant, text, language);
        expect([marked.outcome, marked.blocks.length], `${variant.line}: ${text}\n${marked.text}`).toEqual([
          "right",
          1,
        ]);
      }
      for (const text of wrongTexts(oracle)) {
        const marked = mark(variant, text, language);
        expect(marked.outcome, `${variant.line}: ${text}`).toBe("wrong");
        const secret = oracle.value ?? oracle.hidden;
        // A pointer may name the problem's own numbers and its steps' exponents, which are small.
        if (secret > 30 && !numbersIn(`${variant.line} ${text}`).includes(secret))
          expect(numbersIn(marked.text), `${variant.line}: ${text}\n${marked.text}`).not.toContain(secret);
      }
      for (const text of oracle.guesses ?? [])
        expect(mark(variant, text, language).outcome, `${variant.line}: ${text}`).toBe("unread");
    }
  });

  it("has a key that agrees with the oracle and with its own line", async () => {
    for (const variant of variants) {
      const [key, oracle] = [answerOf(variant), oracleFor(variant)];
      if (typeof key === "number") expect(key).toBe(oracle.value ?? oracle.key);
      else expect([mark(variant, key).outcome, /^[=+@-]/.test(key)], key).toEqual(["right", false]);
      const { text } = await ask(variant.line, "en", "steps");
      const modulus = variant.numbers.n;
      const shown = [...numbersIn(text), ...(text.includes("−1") ? [modulus - 1] : [])];
      const values = numbersIn(String(key).replace(/\d+\^\d+/g, ""));
      expect(shown, `${variant.line}\n${text}`).toEqual(expect.arrayContaining(values));
      expect(worksProblem(variant, invocationOfLine(variant.line))).toBe(true);
      expect(VARIANT.parse(JSON.parse(JSON.stringify(variant)))).toEqual(variant);
    }
  });

  it("has as many lines as its pool says, equally hard, with no usual answer", () => {
    const { pools } = PROBLEM_TYPES.find((type) => type.name === name);
    const all = draw(name, level, pools[level]);
    expect(new Set(all.map(({ line }) => line)).size).toBe(pools[level]);
    const steps = all.slice(0, 10 * SAMPLE).map((variant) => oracleFor(variant).steps);
    expect(Math.max(...steps) - Math.min(...steps)).toBeLessThanOrEqual(BANDS[name] ?? 1);
    const keys = all.slice(0, 150).map(answerOf);
    const commonest = Math.max(...keys.map((key) => keys.filter((other) => other === key).length));
    expect(commonest / keys.length).toBeLessThan(["jacobi", "legendre"].includes(name) ? 0.62 : 0.2);
  });
});

describe("the statements", () => {
  it.each(["en", "ru"])("have a title and all of their numbers in %s", (language) => {
    const { words } = contextFor(language);
    for (const name of PROBLEM_NAMES) {
      const [variant] = draw(name, 2, 1);
      const writer = new Writer(words);
      writeProblem(writer, variant);
      const text = toPlainText(writer.blocks.slice(0, 1))
        .replace(/[⁰¹²³⁴-⁹]+/g, " $&")
        .normalize("NFKC");
      expect(numbersIn(text), text).toEqual(expect.arrayContaining(Object.values(variant.numbers)));
      expect(problemTitle(name, words)).toMatch(language === "ru" ? /[а-я]/ : /^[^а-я]+$/);
    }
  });

  it.each([
    ["legendre", "legendre 3 23", { a: 3, p: 23 }],
    ["jacobi", "jacobi 11 19", { a: 11, n: 19 }],
    ["fermat", "isprime 15 fermat a=2", { a: 2, n: 15 }],
    ["ss", "isprime 15 ss a=2", { a: 2, n: 15 }],
    ["mr", "isprime 41 mr a=3", { a: 3, n: 41 }],
    ["lucas", "prove 11 lucas a=2", { a: 2, n: 11 }],
    ["pocklington", "prove 23 pocklington a=2", { a: 2, n: 23, q: 11 }],
    ["proth", "prove 33 proth a=5", { a: 5, n: 33 }],
  ])("give an example for %s that is itself marked right", (name, line, numbers) => {
    for (const language of ["en", "ru"]) {
      const example = contextFor(language)
        .words.rich(`problem-${name}-send`)
        .findLast(({ style }) => style === "code");
      expect(mark({ name, line, numbers }, example.text, language).outcome, example.text).toBe("right");
    }
  });
});

describe("a class's variants", () => {
  const request = { names: ["powmod", "mr", "mr", "mr", "jacobi"], level: 2, count: 600, seed: "1", taken: new Set() };
  const linesOf = (students) => students.flat().map(({ line }) => line);
  const students = drawVariants(request);

  it("all differ, come in the order named, and are the same for the same seed", () => {
    expect(new Set(linesOf(students)).size).toBe(3000);
    expect(students[599].map(({ name }) => name)).toEqual(request.names);
    expect(drawVariants(request)).toEqual(students);
  });

  it("pass and fail Miller–Rabin about equally often", () => {
    const passes = students.filter(([, variant]) => answerOf(variant).endsWith("probably prime")).length;
    expect(Math.abs(passes - 300)).toBeLessThan(45);
  });

  it("avoid the lines that are taken, even under the same seed", () => {
    const taken = new Set(linesOf(students));
    expect(linesOf(drawVariants({ ...request, count: 50, taken })).filter((line) => taken.has(line))).toEqual([]);
  });

  it("repeat lines once a pool is dry, but never for one student", () => {
    const crowd = drawVariants({ ...request, names: ["proth", "proth", "proth"], level: 1, count: 200 });
    expect(new Set(linesOf(crowd)).size).toBeLessThan(600);
    expect(crowd.filter((own) => new Set(linesOf([own])).size < 3)).toEqual([]);
  });

  it("are refused where a pool is too small, with a level that would do", () => {
    const refusal = (messageId, args) => expect.objectContaining({ messageId, args: expect.objectContaining(args) });
    expect(() => checkPools(request.names, 2, 600)).not.toThrow();
    expect(() => checkPools(["powmod"], 1, 600)).not.toThrow();
    expect(() => checkPools(request.names, 1, 600)).toThrow(
      refusal("problem-pool-small", { name: "mr", pool: 1000, needed: 1800, enough: 2 }),
    );
    expect(() => checkPools(request.names, 3, 5000)).toThrow(refusal("problem-pools-small", { most: 6000 }));
  });
});
