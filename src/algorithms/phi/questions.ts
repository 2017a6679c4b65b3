import { primesUpTo } from "../../engine/arithmetic/sieve.js";
import { math, power } from "../../reply/notation.js";
import { isWithin, type Range } from "../../teaching/questions/dice.js";
import { type ByLevel, type Draft, type Kind, optionsOf } from "../../teaching/questions/kind.js";
import { PRIME_POWER_SLIPS, phiSlips } from "./phi.js";

const SIZES: ByLevel<Range> = { 1: [8, 99], 2: [100, 999], 3: [200, 1999] };
const HIGHEST_PRIME = 43;
const EXPONENTS = [2n, 3n, 4n, 5n, 6n, 7n, 8n, 9n, 10n];

export const phi: Kind = {
  name: "phi",
  draw(dice, level): Draft {
    const powers = primesUpTo(HIGHEST_PRIME).flatMap((p) => EXPONENTS.map((k) => [BigInt(p), k] as const));
    const [p, k] = dice.pick(powers.filter(([base, exponent]) => isWithin(base ** exponent, SIZES[level])));
    const n = p ** k;
    const multiples = n / p;
    // For p = 2 or k = 2, some of the slips give the right value, or the same as another.
    const wrong = optionsOf(phiSlips(n), PRIME_POWER_SLIPS).filter(
      ([value], at) => value !== n - multiples && (p > 2n || at !== 2),
    );
    return {
      facts: { n, p, multiples, value: n - multiples, power: power(p, k), given: level < 3 ? "power" : "number" },
      right: n - multiples,
      wrong,
      wrongShown: 3,
      typed: { fields: ["x"] },
      writeWorking: (writer) => writer.formula(math`φ(${n}) = φ(${power(p, k)}) = ${n} − ${n}/${p} = ${n - multiples}`),
    };
  },
};
