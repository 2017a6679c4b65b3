import { ROUND_METHODS } from "../../../engine/primality/methods.js";
import { ROUND_TESTS, solovayStrassenRound } from "../../../engine/primality/rounds.js";
import type { Formula } from "../../../reply/formula.js";
import { joined, math, power } from "../../../reply/notation.js";
import type { Writer } from "../../../reply/writer.js";
import type { Range } from "../../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind } from "../../../teaching/questions/kind.js";
import { message } from "../../../teaching/questions/phrase.js";
import { drawBase, drawComposite } from "../../../teaching/questions/small-numbers.js";
import { fermatLiars } from "../../fermat/questions/fermat-liars.js";
import type { SingleRound } from "../round-test.js";
import { chainOf, writeRound } from "./rounds.js";

// By how many of the three tests are fooled: a liar for one test is a liar for every weaker one.
const OUTCOMES = ["none", "fermat", "fermat-ss", "all"] as const;
const SIZES: ByLevel<Range> = { 1: [15, 199], 2: [201, 999], 3: [501, 1999] };
const LONGEST_CHAIN = 4;

type Outcome = (typeof OUTCOMES)[number];

/** At level 3 the Jacobi symbol is left to the student. */
export const testsFooled: Kind<Outcome> = {
  name: "tests-fooled",
  version: 1,
  cases: OUTCOMES,
  draw(dice, level, chosen): Draft | undefined {
    const n = drawComposite(dice, SIZES[level]);
    const a = chosen === "none" ? drawBase(dice, n) : dice.tryPick(fermatLiars(n));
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
