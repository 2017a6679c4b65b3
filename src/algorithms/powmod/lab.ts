import { mod } from "../../engine/arithmetic/bits.js";
import { modPow } from "../../engine/arithmetic/modular.js";
import { gridOf, inputsOf, ofBits } from "../../teaching/lab/probes.js";
import { type LabTask, type ProgramInput, plainFault } from "../../teaching/lab/task.js";
import { EXACT, FAULTY_ARITHMETICS, FAULTY_POWERS } from "./faulty-arithmetic.js";

const BITS = [5, 7, 10, 12, 15, 17, 20, 23, 26, 28, 30, 31, 33, 40, 50, 55, 61];

export const powmodTask: LabTask = {
  name: "powmod",
  letters: ["a", "e", "n"],
  values: 1,
  expected: ([a = 0n, e = 0n, n = 0n]) => (e >= 0n && n > 0n ? String(modPow(a, e, n)) : undefined),
  // A remainder keeps the sign of a in most languages.
  accepts: ([a = 0n, e = 0n, n = 1n], got) => a < 0n && /^-\d+$/.test(got) && mod(BigInt(got), n) === modPow(a, e, n),
  edge: ([a = 0n, e = 0n, n = 0n]) => (a <= 0n || e === 0n || n === 1n ? "optional" : undefined),
  probes(dice) {
    const drawn = (bits: number): ProgramInput => [ofBits(dice, bits - 1), ofBits(dice, bits), ofBits(dice, bits)];
    const small = inputsOf(
      "2 0 1, 2 0 5, 0 3 5, 2 1 3, 5 1 3, 2 2 3, 2 3 5, 3 4 7, 2 6 9, 3 5 7, 6 2 4, 3 13 23, 7 20 19",
    );
    return {
      few: [...small, ...[7, 10, 12, 17, 23, 28, 33, 55].map(drawn)],
      usual: [...BITS.map(drawn), [3n, ofBits(dice, 60), 1_000_003n], [ofBits(dice, 40), 5n, 101n]],
      more: [...gridOf([1, 5], [0, 6], [1, 5]), ...BITS.map(drawn)],
    };
  },
  faults: [
    ...FAULTY_ARITHMETICS.map(({ cause, weight, arithmetic: { power, read } }) =>
      plainFault(cause, (a, e, n) => power(read(a), read(e), read(n)), weight),
    ),
    ...Object.entries(FAULTY_POWERS).map(([cause, power]) => plainFault(cause, power)),
    plainFault("unreduced-one", (a, e, n) => (e === 0n ? 1n : EXACT.power(a, e, n))),
    plainFault("unreduced-base", (a, e, n) => (e === 1n ? a : EXACT.power(a, e, n))),
    plainFault("unreduced-base", (a, e, n) => (e === 1n ? a : e === 0n ? 1n : EXACT.power(a, e, n))),
    plainFault("zero-exponent", (a, e, n) => EXACT.power(a, e === 0n ? 1n : e, n)),
  ],
  line: (input) => `powmod ${input.join(" ")}`,
};
