import { gcd, modPow } from "../../engine/arithmetic/modular.js";
import { type Formula, joined, power } from "../../reply/notation.js";
import type { Dice, Range } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind } from "../../teaching/questions/kind.js";
import { around, residues, valuesOf } from "../../teaching/questions/options.js";
import type { Level } from "../../teaching/questions/question.js";
import { powerPath, writeFromRight, writePower } from "./powmod.js";
import { type PowerInput, powerSlips } from "./slips.js";
import { writeSquares } from "./squares.js";

// No binary palindrome, which would hide bits that are read from the wrong end, and no power of 2.
const EXPONENTS: ByLevel<readonly bigint[]> = {
  1: [6n, 10n, 11n, 12n, 13n, 14n],
  2: [18n, 19n, 20n, 22n, 23n, 25n, 26n, 28n],
  3: [37n, 39n, 41n, 43n, 46n, 53n, 54n, 57n, 58n],
};
const MODULI: ByLevel<Range> = { 1: [11, 29], 2: [31, 99], 3: [101, 999] };
const HIGHEST_BASE: ByLevel<number> = { 1: 9, 2: 12, 3: 20 };
const SLIPS = ["power-as-product", "power-bits-reversed", "power-last-step-dropped"];

export const modularPower = powerKind("modular-power", writePower);
export const powerBySquares = powerKind("squares", writeSquares);
export const powerFromRight = powerKind("right-to-left", writeFromRight);

export function drawPower(dice: Dice, level: Level, exponents = EXPONENTS): PowerInput | undefined {
  const [a, e, n] = [dice.between(2, HIGHEST_BASE[level]), dice.pick(exponents[level]), dice.odd(MODULI[level])];
  // A base of a very small order would leave nothing to compute.
  return gcd(a, n) > 1n || [4n, 6n].some((order) => modPow(a, order, n) === 1n) ? undefined : { a, e, n };
}

function powerKind(name: string, write: typeof writeSquares): Kind {
  return {
    name,
    version: 2,
    draw(dice, level): Draft | undefined {
      const input = drawPower(dice, level);
      if (!input) return undefined;
      const { a, e, n } = input;
      const [bits, value, path] = [e.toString(2), modPow(a, e, n), powerPath(input)];
      // The first two squares are no answer worth the work, and 4 is too often among them.
      if (value === a || value === (a * a) % n) return undefined;
      const steps = { second: path[1] as Formula, path: joined(path.slice(1)) };
      const mistaken = valuesOf(powerSlips(input, value), SLIPS);
      return {
        facts: { a, e, n, bits: BigInt(bits), power: power(a, e), ...steps, square: (a * a) % n, value },
        ...around(dice, value, { mistaken, decoys: residues(dice, value, n) }),
        typed: { fields: ["x"], modulus: n },
        writeWorking: (writer) => write(writer, input, bits.length),
      };
    },
  };
}
