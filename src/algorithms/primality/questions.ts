import { splitPowerOfTwo } from "../../engine/arithmetic/bits.js";
import { modPow } from "../../engine/arithmetic/modular.js";
import { ROUND_TESTS, solovayStrassenRound } from "../../engine/primality/rounds.js";
import { ROUND_METHODS, type RoundMethod } from "../../engine/primality/test-primality.js";
import { type Formula, joined, math, power, primePower } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import type { Range } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind, WrongOption } from "../../teaching/questions/kind.js";
import { around } from "../../teaching/questions/options.js";
import { message } from "../../teaching/questions/phrase.js";
import { TESTS } from "../catalog.js";
import { fermatLiars } from "../fermat/pseudoprimes.js";
import type { TestInRounds } from "./round-test.js";
import { type SingleRound, writeWholeRound } from "./round-writing.js";
import { TestWriter } from "./test-writer.js";

const ROUNDS: ByLevel<Range> = { 1: [3, 30], 2: [16, 64], 3: [20, 100] };

/** It asks for the bound, or for the rounds that reach one. At level 3 that bound may be no power of 4. */
export const errorBound: Kind<RoundMethod> = {
  name: "error-bound",
  version: 2,
  cases: ["mr", "mr", "mr", "ss", "ss", "ss", "fermat", "fermat"],
  draw(dice, level, test): Draft {
    const k = dice.between(...ROUNDS[level]);
    const asksRounds = level === 3 || dice.between(0, 1) === 1n;
    const bits = level === 3 ? 2n * k - dice.between(0, 1) : 2n * k;
    const odds = test === "mr" ? 4n : 2n;
    // Rounds, or the bits of a bound: every bound is a power of 2, so that no form of one wins by habit.
    const [ofMr, ofSs] = asksRounds ? [k, bits] : [bits, k];
    const [own, swapped] = test === "mr" || (test === "fermat" && dice.between(0, 1)) ? [ofMr, ofSs] : [ofSs, ofMr];
    const numbers = around(dice, own, {
      mistaken: [[swapped, "bounds-swapped"]],
      decoys: [k / 2n, k - 1n, k + 2n, bits - 1n, bits + 2n, 3n * k, 4n * k].filter((value) => value > 1n),
      count: 2,
      show: (value) => (asksRounds ? value : power(2, -value)),
    });
    const none = message(asksRounds ? "q-error-bound-never" : "q-error-bound-none");
    const asProof: WrongOption = [asksRounds ? 1 : 0, "pass-as-proof"];
    const lure = asksRounds ? asProof : dice.pick([asProof, [math`1/${odds * k}`, "bound-multiplied"] as const]);
    const rounds = asksRounds ? own : k;
    const result = test === "mr" ? math`${power(4, -rounds)} = ${power(2, -2n * rounds)}` : power(2, -rounds);
    const bounds = [numbers.right, ...numbers.wrong.map(([text]) => text)];
    return {
      facts: { test, asked: asksRounds ? "rounds" : "bound", count: rounds, target: power(2, -bits), odds, result },
      right: test === "fermat" ? none : numbers.right,
      wrong:
        test === "fermat"
          ? [...bounds.map((text): WrongOption => [text, "bound-for-fermat"]), lure]
          : [...numbers.wrong, [none, "carmichael-fools-all"], lure],
      writeWorking(writer: Writer): void {
        if (test === "fermat") writer.text("q-error-bound-example");
        else writer.formula(math`${power(math`1/${odds}`, rounds)} = ${result}`);
      },
    };
  },
};

// By how many of the three tests are fooled: a liar for one test is a liar for every weaker one.
const OUTCOMES = ["none", "fermat", "fermat-ss", "all"] as const;
const SIZES: ByLevel<Range> = { 1: [15, 199], 2: [201, 999], 3: [501, 1999] };
const LONGEST_CHAIN = 4;

type Outcome = (typeof OUTCOMES)[number];

/** At level 3 the Jacobi symbol is left to the student. */
export const testsFooled: Kind<Outcome> = {
  name: "tests-fooled",
  cases: OUTCOMES,
  draw(dice, level, chosen): Draft | undefined {
    const n = dice.composite(SIZES[level]);
    const a = chosen === "none" ? dice.base(n) : dice.tryPick(fermatLiars(n));
    if (!a) return undefined;
    const rounds = ROUND_METHODS.map((method) => ROUND_TESTS[method].round(n, a) as SingleRound);
    const s = chainOf(n, a).length;
    if (OUTCOMES[rounds.filter((round) => round.passed).length] !== chosen || s > LONGEST_CHAIN) return undefined;
    const values = chainOf(n, a, s + 1);
    const powers = values.map((value, index) => math`${power(a, (n - 1n) >> BigInt(s - index))} ≡ ${value}`);
    const { symbol, residue } = solovayStrassenRound(n, a);
    const say = (outcome: string) => message(`q-tests-fooled-${outcome}`);
    const given = level < 3 ? "both" : "powers";
    return {
      facts: { case: chosen, given, n, a, symbol, residue, powers: joined(powers), last: powers[s] as Formula },
      right: say(chosen),
      wrong: [
        ...OUTCOMES.filter((outcome) => outcome !== chosen).map(
          (outcome) => [say(outcome), mistakeOf(chosen, outcome, n, values)] as const,
        ),
        [say("mr"), "hierarchy-reversed"],
      ],
      writeWorking(writer: Writer): void {
        for (const round of rounds) {
          writer.gap();
          writer.heading(`method-${round.kind}`);
          writeRound(writer, n, round);
        }
      },
    };
  },
};

function mistakeOf(truth: Outcome, answer: Outcome, n: bigint, values: readonly bigint[]): string | undefined {
  const half = values.at(-2);
  if (truth === "none") return undefined;
  if (answer === "none") return "composite-always-caught";
  if (answer === "all") return truth === "fermat" ? "tests-equated" : "chain-any-one-passes";
  if (answer === "fermat") return half === n - 1n ? "minus-one-unrecognised" : undefined;
  if (truth === "all") return values[0] === 1n ? "chain-needs-minus-one" : "minus-one-unrecognised";
  return half === 1n || half === n - 1n ? "ss-any-sign" : "ss-as-fermat";
}

/** aᵈ and its repeated squares, with no early stop. Default: the s values that Miller–Rabin may need. */
export function chainOf(n: bigint, a: bigint, length?: number): bigint[] {
  const { s, d } = splitPowerOfTwo(n - 1n);
  return Array.from({ length: length ?? s }, (_, index) => modPow(a, d << BigInt(index), n));
}

/** `560 = 2⁴ · 35` */
export function splitText(n: bigint): Formula {
  const { s, d } = splitPowerOfTwo(n - 1n);
  return math`${n - 1n} = ${primePower(2, s)} · ${d}`;
}

/** A round's arithmetic and what it shows, as /isprime writes them. */
export function writeRound(writer: Writer, n: bigint, round: SingleRound): void {
  writeWholeRound((TESTS[round.kind] as TestInRounds).form, new TestWriter(writer, n, true), round);
}
