import { primesUpTo } from "../../engine/arithmetic/sieve.js";
import { joined, math, power, primePower } from "../../reply/notation.js";
import { type Dice, factored, factorsOf, isWithin, numbersIn, type Range } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind } from "../../teaching/questions/kind.js";
import { around, type Mistaken, near, valuesOf } from "../../teaching/questions/options.js";
import type { Level } from "../../teaching/questions/question.js";
import { PRIME_POWER_SLIPS, phiSlips } from "./phi.js";

const POWER_SIZES: ByLevel<Range> = { 1: [8, 400], 2: [100, 1999], 3: [200, 4999] };
const PRODUCT_SIZES: ByLevel<Range> = { 1: [10, 300], 2: [200, 999], 3: [300, 1999] };
const MOST_PRIMES: ByLevel<number> = { 1: 2, 2: 3, 3: 3 };
const HIGHEST_PRIME = 53;
const EXPONENTS = numbersIn([2, 12]);

/** Level 3 leaves the factoring to the student. */
export const phi: Kind<"power" | "product"> = {
  name: "phi",
  version: 2,
  cases: ["power", "product", "product"],
  draw: (dice, level, chosen) => (chosen === "power" ? ofPower : ofProduct)(dice, level),
};

function ofPower(dice: Dice, level: Level): Draft {
  const powers = primesUpTo(HIGHEST_PRIME).flatMap((p) => EXPONENTS.map((k) => [BigInt(p), k] as const));
  const [p, k] = dice.pick(powers.filter(([base, exponent]) => isWithin(base ** exponent, POWER_SIZES[level])));
  const n = p ** k;
  const [multiples, value] = [n / p, n - n / p];
  return {
    facts: { n, p, multiples, value, power: power(p, k), given: level < 3 ? "power" : "number" },
    ...optionsFor(dice, n, value, valuesOf(phiSlips(n), PRIME_POWER_SLIPS)),
    writeWorking: (writer) => writer.formula(math`φ(${n}) = φ(${power(p, k)}) = ${n} − ${n}/${p} = ${value}`),
  };
}

function ofProduct(dice: Dice, level: Level): Draft | undefined {
  const n = dice.between(...PRODUCT_SIZES[level]);
  const factors = factorsOf(n);
  const parts = [...new Set(factors)].map((p) => {
    const k = factors.filter((other) => other === p).length;
    return { left: math`φ(${primePower(p, k)})`, value: (p - 1n) * p ** BigInt(k - 1) };
  });
  if (parts.length < 2 || parts.length > MOST_PRIMES[level] || factors.some((p) => p > HIGHEST_PRIME)) return undefined;
  const values = parts.map((part) => part.value);
  const value = values.reduce((x, y) => x * y);
  const lefts = parts.map((part) => part.left);
  const split = math`φ(${n}) = ${joined(lefts, " · ")}`;
  return {
    form: "product",
    facts: {
      n,
      factored: factored(n),
      split,
      values: joined(values, " · "),
      value,
      given: level < 3 ? "factors" : "number",
    },
    ...optionsFor(dice, n, value, [
      ...valuesOf(phiSlips(n), ["phi-as-for-prime", "phi-of-base", "phi-multiplied", "phi-n-minus-one"]),
      [values.reduce((x, y) => x + y), "phi-parts-added"],
    ]),
    writeWorking(writer): void {
      writer.formula(factored(n));
      for (const part of parts) writer.formula(math`${part.left} = ${part.value}`);
    },
  };
}

function optionsFor(
  dice: Dice,
  n: bigint,
  value: bigint,
  mistaken: Mistaken[],
): Pick<Draft, "right" | "wrong" | "typed"> {
  const decoys = near(value, value > 40n ? 4n : 2n).filter((other) => other < n);
  return { ...around(dice, value, { mistaken, decoys }), typed: { fields: ["x"] } };
}
