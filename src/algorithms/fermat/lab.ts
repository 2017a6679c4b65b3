import type { ProgramArithmetic } from "../powmod/faulty-arithmetic.js";
import { EXACT } from "../powmod/faulty-arithmetic.js";
import { type RoundProgram, roundFault, sharedFaults } from "../primality/faulty-tests.js";
import { roundsTask } from "../primality/lab.js";

function roundOn({ power }: ProgramArithmetic): RoundProgram {
  return (n, a) => power(a, n - 1n, n) === 1n;
}

export const fermatTask = roundsTask("fermat", [
  ...sharedFaults(roundOn),
  roundFault("wrong-exponent", (n, a) => EXACT.power(a, n, n) === 1n, { weight: 0.5 }),
  roundFault("wrong-exponent", (n, a) => EXACT.power(a, (n - 1n) / 2n, n) === 1n, { weight: 0.5 }),
]);
