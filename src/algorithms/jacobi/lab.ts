import { jacobi } from "../../engine/arithmetic/modular.js";
import { gridOf, inputsOf, ofBits } from "../../teaching/lab/probes.js";
import { type LabTask, type ProgramInput, plainFault } from "../../teaching/lab/task.js";
import { OTHER_FAULTS, WRONG_SIGNS } from "./faulty-symbols.js";

const BITS = [7, 8, 10, 12, 16, 20, 30, 40, 57, 58, 59, 60, 61];

const below = (most: number): ProgramInput[] =>
  gridOf([0, most - 1], [3, most]).filter(([a = 0n, n = 0n]) => n % 2n === 1n && a < n);

export const jacobiTask: LabTask = {
  name: "jacobi",
  letters: ["a", "n"],
  values: 1,
  expected: ([a = 0n, n = 0n]) => (n > 0n && n % 2n === 1n ? String(jacobi(a, n)) : undefined),
  edge: ([a = 0n, n = 0n]) => (a < 0n || a >= n || n === 1n ? "refusable" : undefined),
  // The definition, which factors n, is a right program too.
  slowFrom: 1_000_000n,
  probes(dice) {
    const drawn = (bits: number): ProgramInput => [ofBits(dice, bits - 1), ofBits(dice, bits) | 1n];
    const small = inputsOf(
      "1 1, 0 3, 1 3, 2 3, -1 3, 3 3, 2 5, 3 5, 4 5, -3 5, 7 5, 2 7, 3 7, 5 7, 6 7, -2 7, 2 9, 3 9, 5 9, 6 9, 7 11, 8 11, " +
        "6 13, 2 15, 7 15, 10 15, 11 19, 12 19, -5 19, 19 45, 30 59, 1001 9907",
    );
    return {
      few: [...small, ...[10, 20, 58, 60, 61].map(drawn)],
      usual: [...below(9), ...inputsOf("-1 5, -1 7, -4 11, 4 3, 10 7, 100 13"), ...BITS.map(drawn)],
      more: [...below(21), ...BITS.map(drawn), ...BITS.map(drawn)],
    };
  },
  faults: [...WRONG_SIGNS, ...OTHER_FAULTS].map(([cause, program]) => ({
    ...plainFault(cause, program, cause === "jacobi-sign-lost" ? 0.5 : 1),
    isOfFamily: true,
  })),
  line: (input) => `jacobi ${input.join(" ")}`,
};
