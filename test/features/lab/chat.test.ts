import { describe, expect, it } from "vitest";
import { ALGORITHMS, TESTS } from "../../../src/algorithms/catalog.js";
import { LAB_TASKS } from "../../../src/algorithms/lab-tasks.js";
import { computeReply } from "../../../src/features/execute.js";
import { invocationOfLine } from "../../../src/features/router.js";
import { CODE_LANGUAGES } from "../../../src/input/program/source.js";
import { renderMessage as forDiscord } from "../../../src/platforms/discord/render.js";
import { renderMessage as forTelegram } from "../../../src/platforms/telegram/render.js";
import { LANGUAGES } from "../../../src/reply/language.js";
import { toPlainText } from "../../../src/reply/plain-text.js";
import { wordsFor } from "../../../src/reply/words.js";
import { Dice } from "../../../src/teaching/questions/dice.js";
import { ask, contextFor, jsonOf, press } from "../answers.js";

const failing = (result) => result.failures.map(({ input }) => input.join(" "));
const talk = async (line) => toPlainText((await computeReply(invocationOfLine(line), contextFor("en"))).blocks);

describe("pasted output", () => {
  it("names the smallest failure, its cause and the right working there", async () => {
    const line = "/lab mr: 41 False; 5 True; 7 True; 13 True; 29 True; 17 False; 221 False";
    const result = await jsonOf(line);
    expect(result).toMatchObject({ passed: false, tried: 7 });
    expect(result.failures[0]).toMatchObject({ input: ["17"], got: "composite", expected: "prime" });
    expect([failing(result), result.causes[0]]).toEqual([["17", "41"], "squares-once"]);
    expect((await ask(line)).text).toMatch(/wrong on n = 17\n.*squared only once.*run the check again.*2 → 4 → 16/s);
  });

  it.each([
    ["fermat rounds=20: 561 True; 1729 True; 56052361 True", "Carmichael numbers"],
    ["mr: 2047 True; 91 True; 221 False; 9 True", "one round's luck"],
    ["mr: 1 composite; 2 n must be odd; 3 ValueError; 4 n must be odd; 5 True", "its first lines"],
    ["jacobi: 7 5 a must be less than n; 2 5 -1", "a refusal"],
    ["primroot: 7 5; 11 8", "another root"],
    ["egcd: 12 18 6 2 -1; 12 18 -1 1 6", "other coefficients"],
    ["inverse: 3 7 -2", "a negative inverse"],
  ])("%s is no failure: %s", async (line) => {
    expect(await jsonOf(`/lab ${line}`)).toMatchObject({ passed: true, failures: [], causes: [] });
  });

  it.each([
    ["mr: 2 False; 5 True", ["2"], "small-primes"],
    ["mr rounds=10: 1891 True; 91 True; 703 False; 12403 False; 38503 False; 221 False", ["91", "1891"], "last-round"],
    [
      "ss: 9 False; 15 False; 13 True; 1022117 True; 1040399 True; 100160063 True",
      ["1022117", "1040399", "100160063"],
      "gcd-only",
    ],
    ["aks: 31 True; 91 False; 74513 True", ["74513"], "no-polynomial"],
    ["jacobi: 2 3 -1; 3 7 -1; 3 9 hang", ["3 9"], "jacobi-zero"],
    ["gcd: 3 2 3; 3 6 1; 9 3 3", ["3 2", "3 6"], "gcd-shift"],
    ["jacobi: -1 3 1; 2 5 -1; 2 3 -1; 3 7 1; 7 11 1; 5 7 -1", ["-1 3", "3 7", "7 11"], "jacobi-reciprocity"],
    ["phi: 9 8; 7 6", ["9"], undefined],
  ])("%s fails", async (line, inputs, cause) => {
    const result = await jsonOf(`/lab ${line}`);
    expect([result.passed, failing(result), result.causes[0]]).toEqual([false, inputs, cause]);
  });

  it("with causes open gives inputs, whose answers then settle it", async () => {
    const open = await jsonOf("/lab mr: 10177 composite");
    expect(open.causes).toHaveLength(3);
    expect(open.causes).toContain("squares-once");
    const squaresOnce = (n) => ([5, 7, 11, 13, 19, 23, 29].includes(n) ? "True" : "False");
    const rows = open.next.flatMap(([n]) => Array(10).fill(`${n} ${squaresOnce(Number(n))}`));
    expect((await jsonOf(`/lab mr: 10177 composite; ${rows.join("; ")}`)).causes[0]).toBe("squares-once");
  });

  it("names no cause for failures that no faulty program has", async () => {
    const rows = [5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47].flatMap((p) =>
      Array(8).fill(`${p} ${p % 10 === 3 ? "False" : "True"}`),
    );
    expect(await jsonOf(`/lab mr: ${rows.join("; ")}`)).toMatchObject({ passed: false, causes: [] });
  });

  it("says what a pass cannot show", async () => {
    expect((await ask("/lab mr: 5 True")).text).toMatch(/nothing about other inputs.*last-round.*rounds=10/s);
    expect((await ask("/lab mr rounds=5: 5 True")).text).not.toContain("last-round");
  });

  it.each([
    ["mr: hello", /no input with its answer in hello/],
    ["mr: n = 17; True; False; True", /line=3/],
    ["ss: Traceback (most recent call last):\n line 27\nTypeError: no", /a crash, with no input beside it: TypeError/],
    ["mrr", /Did you mean mr\?/],
    ["mr rust", /no lines for rust/],
    ["jacobi rounds=3", /has no rounds/],
    ["mr rounds=0", /rounds/],
    [`mr: ${"7".repeat(700)} True`, /more than 620 digits/],
    ["mr -- python3 lab5.py", /never run a program from a chat/],
    ["mr lab5.py:miller_rabin", /never run a program from a chat/],
  ])("/lab %s is refused with its cause", async (line, message) => {
    await expect(jsonOf(`/lab ${line}`)).rejects.toThrow();
    expect((await ask(`/lab ${line}`)).text).toMatch(message);
  });
});

describe("the way in", () => {
  it("from a question with no test says what is true, and asks for the test", async () => {
    const reply = await computeReply(
      invocationOfLine("why does my program say that 10177 is composite"),
      contextFor("en"),
    );
    expect(toPlainText(reply.blocks)).toContain("10177 is prime");
    const pressed = await press({ ...reply, buttons: reply.buttons.flat() }, "Miller–Rabin");
    expect(pressed.text).toMatch(/wrong on n = 10177.*To tell these apart/s);
  });

  it.each([
    ["почему мой тест Миллера-Рабина говорит, что 10177 составное, хотя оно простое?", "wrong on n = 10177"],
    ["my jacobi function returns 1 for 3 and 7", "wrong on a = 3, n = 7"],
    ["Enter n: 7\nprime\n/lab mr: 13 [True]A; 17 [False]B; ", "wrong on n = 17"],
    ["my Fermat program says 561 is prime", "Carmichael"],
    ["def miller_rabin(n, k):\n    return n > 1", "lab(lambda n: miller_rabin(n, 10))"],
    ["#include <iostream>\nint jacobi(int n, int a) { return 1; }", "return jacobi(n, a);"],
    ["def ferma(n): pass\ndef solovay(n): pass", "the usual tasks are fermat ss"],
  ])("from %j is /lab", async (line, text) => expect(await talk(line)).toContain(text));
});

describe("every task", () => {
  it("is there for each worked algorithm and test, but for those that are no one program", () => {
    const names = [...ALGORITHMS.map(({ name }) => name), ...Object.keys(TESTS)];
    expect(names.filter((name) => !LAB_TASKS.some((task) => task.name === name))).toEqual([
      "calc",
      "pocklington-prime",
      "auto",
    ]);
  });

  it.each(LAB_TASKS)(
    "$name has an answer for each input, a working for a failure, and words for its causes",
    async (task) => {
      const { few, usual } = task.probes(new Dice("1"), 1);
      expect([...few, ...usual].filter((input) => task.expected(input) === undefined)).toEqual([]);
      const input = few.findLast(
        (input) => !task.edge?.(input) && input[0] < 10n ** 6n && task.expected(input) !== "prime",
      );
      const wrong = task.values > 0 ? Array(task.values).fill("-99999999").join(" ") : "crash: NameError";
      expect((await ask(`/lab ${task.name}: ${input.join(" ")} ${wrong}`)).text).toMatch(
        /wrong on.*The right working\n\S/s,
      );
      for (const { cause } of task.faults) expect(wordsFor("ru").has(`bug-${cause}`), cause).toBe(true);
    },
  );

  it.each(LANGUAGES)("has lines to paste that fit one message on both platforms, in %s", async (language) => {
    for (const { name, liarShare } of LAB_TASKS) {
      for (const options of CODE_LANGUAGES.flatMap((code) => (liarShare ? [code, `${code} rounds=10`] : [code]))) {
        const reply = { ...(await ask(`/lab ${name} ${options}`, language)), buttons: [] };
        expect(forDiscord(reply, 2 ** 23).files, `${name} ${options}`).toEqual([]);
        expect(forTelegram(reply), `${name} ${options}`).toMatchObject({ file: undefined, following: [] });
      }
    }
  });
});
