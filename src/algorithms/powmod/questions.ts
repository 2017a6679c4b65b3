import { gcd, modPow } from "../../engine/arithmetic/modular.js";
import { type Formula, joined, power } from "../../reply/notation.js";
import type { Range } from "../../teaching/questions/dice.js";
import { type ByLevel, type Draft, type Kind, optionsOf } from "../../teaching/questions/kind.js";
import { powerPath, writeFromRight, writePower } from "./powmod.js";
import { powerSlips } from "./slips.js";
import { writeSquares } from "./squares.js";

// Each is odd and no binary palindrome. Those of a level cost the same number of multiplications: 5, 6 and 8.
const EXPONENTS: ByLevel<readonly bigint[]> = { 1: [11n, 13n], 2: [19n, 25n], 3: [39n, 43n, 53n, 57n] };
const MODULI: ByLevel<Range> = { 1: [11, 25], 2: [27, 99], 3: [101, 999] };
const HIGHEST_BASE: ByLevel<number> = { 1: 5, 2: 9, 3: 20 };
const SLIPS = ["power-as-product", "power-bits-reversed", "power-last-step-dropped"];

export const modularPower = powerKind("modular-power", writePower);
export const powerBySquares = powerKind("squares", writeSquares);
export const powerFromRight = powerKind("right-to-left", writeFromRight);

function powerKind(name: string, write: typeof writeSquares): Kind {
  return {
    name,
    draw(dice, level): Draft | undefined {
      const [a, e, n] = [dice.between(2, HIGHEST_BASE[level]), dice.pick(EXPONENTS[level]), dice.odd(MODULI[level])];
      // A base of a very small order would leave nothing to compute.
      if (gcd(a, n) > 1n || modPow(a, 6n, n) === 1n) return undefined;
      const bits = e.toString(2);
      const [input, right] = [{ a, e, n }, modPow(a, e, n)];
      const path = powerPath(input);
      const steps = { second: path[1] as Formula, path: joined(path.slice(1)) };
      return {
        facts: { a, e, n, bits: BigInt(bits), power: power(a, e), ...steps, square: (a * a) % n, value: right },
        right,
        wrong: optionsOf(powerSlips(input, right), SLIPS),
        typed: { fields: ["x"], modulus: n },
        writeWorking: (writer) => write(writer, input, bits.length),
      };
    },
  };
}
