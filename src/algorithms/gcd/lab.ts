import { gcd } from "../../engine/arithmetic/modular.js";
import { gridOf, inputsOf, ofBits } from "../../teaching/lab/probes.js";
import { Breakdown, type LabTask, type ProgramInput, plainFault } from "../../teaching/lab/task.js";

import { asDouble, floatHalf } from "../powmod/faulty-arithmetic.js";

const BITS = [6, 8, 11, 15, 20, 26, 30, 34, 44, 55, 60];

interface BinaryBug {
  /** What an even b is divided by while a is odd. */
  readonly shift?: bigint;
  half?(value: bigint): bigint;
  /** What the common twos are put back as. */
  restore?(twos: bigint): bigint;
}

function binary({ shift = 2n, half = (x) => x / 2n, restore = (twos) => 1n << twos }: BinaryBug) {
  return (first: bigint, second: bigint): bigint => {
    let [a, b, twos] = [first, second, 0n];
    for (let steps = 0; a !== 0n && b !== 0n && a !== b; steps++) {
      if (steps > 9_000) throw new Breakdown("hang");
      if (a % 2n === 0n && b % 2n === 0n) [a, b, twos] = [half(a), half(b), twos + 1n];
      else if (a % 2n === 0n) a = half(a);
      else if (b % 2n === 0n) b = shift === 2n ? half(b) : b / shift;
      else [a, b] = a > b ? [half(a - b), b] : [a, half(b - a)];
    }
    return (a || b) * restore(twos);
  };
}

export const gcdTask: LabTask = {
  name: "gcd",
  letters: ["a", "b"],
  values: 1,
  expected: ([a = 0n, b = 0n]) => (a < 0n || b < 0n || a + b === 0n ? undefined : String(gcd(a, b))),
  edge: ([a = 0n, b = 0n]) => (a === 0n || b === 0n ? "optional" : undefined),
  slowFrom: 100_000n,
  probes(dice) {
    const drawn = (bits: number): ProgramInput => {
      const common = ofBits(dice, Math.ceil(bits / 3)) << dice.between(0, 1);
      return [0, 1].map(() => common * ofBits(dice, bits - Math.ceil(bits / 3)));
    };
    const small = inputsOf(
      "1 1, 2 1, 2 2, 3 2, 2 4, 4 4, 5 0, 0 5, 3 6, 6 4, 7 7, 9 6, 8 12, 18 12, 24 40, 48 32, 1071 462",
    );
    return {
      few: [...small, ...[8, 11, 20, 34, 55, 60].map(drawn)],
      usual: [...gridOf([1, 4], [1, 4]), ...BITS.map(drawn)],
      more: [...gridOf([1, 10], [1, 10]), ...BITS.map(drawn)],
    };
  },
  faults: [
    plainFault("gcd-shift", binary({ shift: 4n })),
    plainFault("gcd-twos", binary({ restore: () => 1n })),
    plainFault("gcd-twos", binary({ restore: (twos) => (twos > 0n ? 2n : 1n) })),
    plainFault("gcd-twos", binary({ restore: (twos) => 2n * twos || 1n })),
    plainFault("float", binary({ half: floatHalf })),
    plainFault("float", (a, b) => gcd(asDouble(a), asDouble(b))),
    plainFault("gcd-swap", (a, b) => b || a),
    plainFault("gcd-last", () => 0n),
  ],
  line: (input) => `gcd ${input.join(" ")}`,
};
