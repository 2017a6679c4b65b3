import { strongLucas } from "../primality/bpsw.js";
import { millerRabinRound } from "../primality/rounds.js";
import type { ThreadTask, Work } from "../threads/task.js";

const PRIMES_PER_TICK = 1024;
// A thread is started only for a search that has already lasted several times as long as that takes.
const SAMPLE_MS = 150;

/** The numbers first + step·i, for i from 0 to count − 1. The step is ±2 or 4. */
export interface CandidateWindow {
  readonly first: bigint;
  readonly step: number;
  readonly count: number;
}

/** The half of Baillie–PSW that exposed a candidate, or `passed`. */
export type CandidateOutcome = "mr" | "lucas" | "passed";

interface SurvivorsInput {
  readonly window: CandidateWindow;
  readonly survivors: readonly number[];
  readonly isSafe: boolean;
}

export function candidateAt({ first, step }: Pick<CandidateWindow, "first" | "step">, index: number): bigint {
  return first + BigInt(step * index);
}

/**
 * The indices of the candidates p that no given prime divides; for safe primes, nor (p − 1)/2. The primes are odd,
 * and smaller than any number that they are tried on. One long division for each serves the whole window.
 */
export function sieveWindow(
  window: CandidateWindow,
  primes: readonly number[],
  isSafe: boolean,
  tick: () => void,
): number[] {
  const isStruck = new Uint8Array(window.count);
  const strike = (start: number, prime: number): void => {
    for (let index = start; index < isStruck.length; index += prime) isStruck[index] = 1;
  };
  for (const [position, prime] of primes.entries()) {
    const remainder = Number(window.first % BigInt(prime));
    strike(stepsTo(-remainder, window.step, prime), prime);
    if (isSafe) strike(stepsTo(1 - remainder, window.step, prime), prime);
    if (position % PRIMES_PER_TICK === 0) tick();
  }
  const survivors: number[] = [];
  for (let index = isStruck.indexOf(0); index >= 0; index = isStruck.indexOf(0, index + 1)) survivors.push(index);
  return survivors;
}

/** The least i ≥ 0 with step·i ≡ distance modulo an odd prime, by halving. */
function stepsTo(distance: number, step: number, prime: number): number {
  let steps = (Math.sign(step) * distance + prime) % prime;
  for (let rest = Math.abs(step); rest > 1; rest /= 2) steps = (steps % 2 === 0 ? steps : steps + prime) / 2;
  return steps;
}

export function survivorsTask(input: SurvivorsInput): ThreadTask<SurvivorsInput, CandidateOutcome> {
  return { module: import.meta.url, prepare, input, count: input.survivors.length, sampleMs: SAMPLE_MS };
}

/** Each item tests one survivor of the sieve. For a safe prime, both numbers take the cheap test first. */
export function prepare({ window, survivors, isSafe }: SurvivorsInput): Work<CandidateOutcome> {
  return (index, run) => {
    const p = candidateAt(window, survivors[index] as number);
    // The tests need n ≥ 5, and the only smaller candidates are the primes 2 and 3.
    const numbers = (isSafe ? [p >> 1n, p] : [p]).filter((n) => n > 3n);
    if (!numbers.every((n) => millerRabinRound(n, 2n, run).passed)) return "mr";
    return numbers.every((n) => strongLucas(n, run).passed) ? "passed" : "lucas";
  };
}
