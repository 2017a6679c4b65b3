import { mod } from "../../engine/arithmetic/bits.js";
import { gcd, jacobi } from "../../engine/arithmetic/modular.js";
import type { FaultyProgram } from "../../teaching/lab/task.js";
import { OTHER_FAULTS, type SymbolProgram, WRONG_SIGNS } from "../jacobi/faulty-symbols.js";
import { EXACT, type ProgramArithmetic } from "../powmod/faulty-arithmetic.js";
import { type RoundProgram, roundFault, sharedFaults } from "../primality/faulty-tests.js";
import { roundsTask } from "../primality/lab.js";

const rightSymbol: SymbolProgram = (a, n) => BigInt(jacobi(a, n | 1n));

function roundOn({ power, half }: ProgramArithmetic, symbolOf = rightSymbol): RoundProgram {
  return (n, a) => {
    const [residue, symbol] = [power(a, half(n - 1n), n), symbolOf(a, n)];
    return symbol !== 0n && residue === mod(symbol, n);
  };
}

const euler = (n: bigint, a: bigint): bigint => EXACT.power(a, (n - 1n) / 2n, n);
const isUnit = (n: bigint, a: bigint): boolean => [1n, n - 1n].includes(euler(n, a));
const wrongSymbols = [...WRONG_SIGNS, ...OTHER_FAULTS.filter(([cause]) => cause === "float")];

const noSymbol = roundFault("no-symbol", isUnit, { passesComposites: true });
const rightTest = roundFault("last-round", roundOn(EXACT), { passesComposites: true });

/** The comparison with the symbol stands after the loop. */
const lastSymbolOnly: FaultyProgram = {
  ...rightTest,
  chances(input, rounds) {
    const earlier = noSymbol.chances(input, rounds - 1)[0]?.prime ?? 0;
    return rightTest
      .chances(input, 1)
      .map(({ prime = 0 }) => ({ prime: prime * earlier, composite: 1 - prime * earlier }));
  },
};

export const ssTask = roundsTask("ss", [
  ...sharedFaults(roundOn),
  ...wrongSymbols.map(([cause, symbolOf]) =>
    cause === "float"
      ? roundFault(cause, roundOn(EXACT, symbolOf))
      : roundFault("jacobi", roundOn(EXACT, symbolOf), { weight: 0.4, isOfFamily: true }),
  ),
  roundFault("minus-one", (n, a) => gcd(a, n) === 1n && euler(n, a) === rightSymbol(a, n), { weight: 5 }),
  roundFault("inverted", (n, a) => isUnit(n, a) && !roundOn(EXACT)(n, a)),
  noSymbol,
  lastSymbolOnly,
  roundFault("fermat-only", (n, a) => EXACT.power(a, n - 1n, n) === 1n, { weight: 0.1, passesComposites: true }),
]);
