/** @module-tag slow */
// Programs that are functions here, with their own arithmetic, so that thousands of runs take a moment.
import { createHash } from "node:crypto";
import { describe, expect, it } from "vitest";
import { taskNamed } from "../../../src/features/lab/request.js";
import { runTrial } from "../../../src/features/lab/trial.js";

const SEEDS = Number(process.env.LAB_SEEDS ?? 4);

function power(a, e, n) {
  return e === 0n ? 1n : (power((a * a) % n, e / 2n, n) * (e % 2n ? a : 1n)) % n;
}

function symbol(a, n) {
  if (a === 0n) return n === 1n ? 1n : 0n;
  if (a % 2n === 0n) return symbol(a / 2n, n) * ([3n, 5n].includes(n % 8n) ? -1n : 1n);
  return symbol(n % a, a) * (a % 4n === 3n && n % 4n === 3n ? -1n : 1n);
}

function chain(n, a, squarings = Number.POSITIVE_INFINITY) {
  let d = n - 1n;
  while (d % 2n === 0n) d /= 2n;
  let y = power(a, d, n);
  if (y === 1n) return true;
  for (let left = squarings; left >= 0 && d < n - 1n; left--, d *= 2n, y = (y * y) % n) if (y === n - 1n) return true;
  return false;
}

const ROUNDS = {
  fermat: (n, a) => power(a, n - 1n, n) === 1n,
  ss: (n, a) => symbol(a, n) !== 0n && power(a, (n - 1n) / 2n, n) === (symbol(a, n) + n) % n,
  mr: chain,
};

function programOf(round, { rounds, seed, drawsAfresh, baseOf = (n, draw) => 1n + (draw % (n - 1n)) }) {
  let runs = 0;
  const draw = (at) =>
    createHash("md5")
      .update(`${seed} ${drawsAfresh ? runs : ""} ${at}`)
      .digest()
      .readBigUInt64BE();
  const call = async ([n]) => {
    runs++;
    const passes = () => Array.from({ length: rounds }).every((_, at) => round(n, baseOf(n, draw(at))));
    return { got: (n < 5n || n % 2n === 0n ? n === 2n || n === 3n : passes()) ? "prime" : "composite" };
  };
  const limits = { limitSeconds: 1, shortLimitSeconds: 1, budgetSeconds: 100 };
  return { call, lanes: 1, takesRounds: false, drawsAfresh, spareRuns: 600, ...limits };
}

describe.each(Object.keys(ROUNDS))("a right %s", (name) => {
  it.each([
    ["one round", { rounds: 1, drawsAfresh: true }],
    ["two rounds, which it says", { rounds: 2, told: 2, drawsAfresh: true }],
    ["the same bases in every run, as with srand(time(0))", { rounds: 1, drawsAfresh: false }],
    [
      "a rand() that ends at 32,767",
      { rounds: 1, drawsAfresh: false, baseOf: (n, draw) => 1n + ((draw % 32_768n) % (n - 1n)) },
    ],
  ])("with %s is not accused", async (_, style) => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const program = programOf(ROUNDS[name], { ...style, seed });
      const { judgement } = await runTrial(taskNamed(name), program, { seed: String(seed), rounds: style.told });
      expect(judgement.failures).toEqual([]);
    }
  });
});

it.each([
  ["mr", (n, a) => chain(n, a, 1), { rounds: 5 }, 17n, "squares-once"],
  ["mr", (n, a) => n === 91n || chain(n, a), { rounds: 5 }, 91n, undefined],
  ["mr", chain, { rounds: 1, told: 10 }, undefined, "last-round"],
  ["mr", (n, a) => (n < 100n ? chain(n, a) : chain(n, a, 1)), { rounds: 10 }, 113n, "squares-once"],
  ["ss", (n, a) => power(a, (n - 1n) / 2n, n) === symbol(a, n), { rounds: 3 }, 5n, "minus-one"],
])("a faulty %s is found (%#)", async (name, round, style, smallest, cause) => {
  const program = programOf(round, { ...style, seed: 1, drawsAfresh: true });
  const { judgement, diagnosis } = await runTrial(taskNamed(name), program, { seed: "1", rounds: style.told });
  expect(judgement.failures[0].input).toEqual([smallest ?? expect.any(BigInt)]);
  expect(diagnosis.suspects[0]?.fault.cause).toBe(cause);
});
