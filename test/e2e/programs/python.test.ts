// Students' programs in Python. `LAB_SEEDS=100` tries each on that many seeds.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { tryProgram } from "../../../src/app/lab/run-lab.js";
import { contextFor } from "../../features/answers.js";
import { FIXTURES, has, lab } from "./support.js";

const SEEDS = Array.from({ length: Number(process.env.LAB_SEEDS ?? 1) }, (_, at) => String(at + 1));
const programs = JSON.parse(readFileSync(join(FIXTURES, "programs.json"), "utf8")).filter(
  (program) => program.function,
);

async function tried({ file, task, function: name, rounds }, seed) {
  const words = [task, `${join(FIXTURES, file)}:${name}`, ...(rounds ? [`rounds=${rounds}`] : [])];
  return (await tryProgram({ words }, { ...contextFor("en"), seed }, () => {})).json();
}

describe.skipIf(!has("python3"))("a Python function", { timeout: 120_000 + 10_000 * SEEDS.length }, () => {
  it.each(programs.filter(({ cause }) => cause))("in $file has the cause $cause first", async (program) => {
    for (const seed of SEEDS) expect((await tried(program, seed)).causes[0], `seed ${seed}`).toBe(program.cause);
  });

  it.each(programs.filter(({ cause }) => !cause))("in $file passes as $task", async (program) => {
    for (const seed of SEEDS)
      expect(await tried(program, seed), `seed ${seed}`).toMatchObject({ passed: true, failures: [] });
  });

  const PRIME = "all(n % d for d in range(2, int(n ** 0.5) + 1)) and n > 1";

  it.each([
    ["is named for composites", `def f_is_composite(n):\n    return not (${PRIME})`, "f_is_composite"],
    ["prints, and returns 0", `def f(n):\n    print("простое" if ${PRIME} else "составное")\n    return 0`],
    ["asks for its number", `def f():\n    n = int(input("A prime: "))\n    print(${PRIME})`],
    ["has names that sound like rounds", `def f(test_num, test_count=1):\n    n = test_num\n    return ${PRIME}`],
    [
      "prints two verdicts for some numbers",
      `def f(n):\n    if n % 3 == 0: print("prime")\n    print("prime" if ${PRIME} else "composite")`,
    ],
    ["is a method", `class T:\n    def f(self, n):\n        return ${PRIME}`, "T.f"],
    [
      "has a table built at the top level",
      `P = set()\nfor n in range(2, 10 ** 4):\n    if ${PRIME}: P.add(n)\ndef f(n):\n    return n in P or ${PRIME}`,
    ],
    [
      "stands among prompts, loops and missing modules",
      `import no_such_plots\ndef f(n):\n    return ${PRIME}\nwhile True:\n    try: print(f(int(input())))\n    except: pass`,
    ],
    [
      "is saved in Windows-1251",
      Buffer.from(
        `def f(n):\n    return "\xef\xf0\xee\xf1\xf2\xee\xe5" if ${PRIME} else "\xf1\xee\xf1\xf2\xe0\xe2\xed\xee\xe5 \xf7\xe8\xf1\xeb\xee"\n`,
        "latin1",
      ),
    ],
  ])("that %s passes", async (_, source, name = "f") => {
    expect(await lab(["trial", `p.py:${name}`], { "p.py": source })).toMatchObject({ status: 0, passed: true });
  });

  it.each([
    ["1 // (n - 7)", { got: "crash", output: expect.stringMatching(/^p\.py:2: ZeroDivisionError/) }],
    ["while n == 7: pass", { got: "hang" }],
    ["while n == 7: print(n)", { got: "flood" }],
    ["while n == 7: input()", { got: "flood" }],
    ["n == 7 and __import__('os')._exit(1)", { got: "crash" }],
  ])("with the line %s fails on 7 alone", async (line, failure) => {
    const { failures } = await lab(["trial", "p.py:f"], { "p.py": `def f(n):\n    ${line}\n    return ${PRIME}` });
    expect(failures).toMatchObject([{ input: ["7"], ...failure }]);
  });

  it.each([
    ["def f(n)\n    pass", "p.py:1: SyntaxError"],
    ["import no_such_module\ndef f(n): return no_such_module.g(n)", "No module named 'no_such_module'"],
    ["def g(n): pass", "It has: g"],
    ["def f(d, n): pass", "takes as d"],
  ])("in %j is refused with its cause", async (source, message) => {
    expect(await lab(["mr", "p.py:f"], { "p.py": source })).toMatchObject({
      status: 2,
      message: expect.stringContaining(message),
    });
  });
});
