import { primesUpTo } from "../../engine/arithmetic/sieve.js";
import { math, power } from "../../reply/notation.js";
import type { Range } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind, WrongOption } from "../../teaching/questions/kind.js";
import { isWithin } from "../../teaching/questions/small-numbers.js";

const SIZES: ByLevel<Range> = { 1: [8, 99], 2: [100, 999], 3: [200, 1999] };
const HIGHEST_PRIME = 43;
const EXPONENTS = [2n, 3n, 4n, 5n, 6n, 7n, 8n, 9n, 10n];

export const phi: Kind = {
  name: "phi",
  version: 1,
  draw(dice, level): Draft {
    const powers = primesUpTo(HIGHEST_PRIME).flatMap((p) => EXPONENTS.map((k) => [BigInt(p), k] as const));
    const [p, k] = dice.pick(powers.filter(([base, exponent]) => isWithin(base ** exponent, SIZES[level])));
    const n = p ** k;
    const multiples = n / p;
    const wrong: WrongOption[] = [
      [n - 1n, "phi-as-for-prime"],
      [p - 1n, "phi-of-base"],
    ];
    if (p > 2n) wrong.push([(p - 1n) ** k, "phi-multiplied"], [multiples, "phi-counted-multiples"]);
    if (k > 2n) wrong.push([n - p, "phi-minus-p"]);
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
