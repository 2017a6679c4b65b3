import { solovayStrassenRound } from "../../engine/primality/rounds.js";
import type { SolovayStrassenRound } from "../../engine/primality/steps.js";
import { power } from "../../reply/notation.js";
import { isPrime, type Range } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind } from "../../teaching/questions/kind.js";
import { amongVerdicts, type Mistaken } from "../../teaching/questions/options.js";
import { message } from "../../teaching/questions/phrase.js";
import { fermatLiars } from "../fermat/pseudoprimes.js";
import { writeRound } from "../primality/questions.js";

const SIZES: ByLevel<Range> = { 1: [11, 99], 2: [101, 499], 3: [501, 1999] };

const VERDICTS = ["both-one", "both-minus-one", "opposite", "other"] as const;

type Case = (typeof VERDICTS)[number];

// For each class, the wrong conclusions that suggest a mistake. A class's own name is its right conclusion.
const MISTAKEN: Readonly<Record<Case, readonly Mistaken<string>[]>> = {
  "both-one": [
    ["not-minus-one", "ss-wants-minus-one"],
    ["half", "bound-as-probability"],
    ["prime", "pass-as-proof"],
  ],
  "both-minus-one": [
    ["other", "minus-one-unrecognised"],
    ["not-one", "ss-wants-one"],
    ["half", "bound-as-probability"],
    ["prime", "pass-as-proof"],
  ],
  opposite: [
    ["any-sign", "ss-any-sign"],
    ["fermat", "ss-as-fermat"],
  ],
  other: [
    ["coprime", "ss-as-gcd"],
    ["retry", "witness-doubted"],
  ],
};

/** At level 3 the symbol is left to the student. */
export const ssRound: Kind<Case> = {
  name: "ss-round",
  version: 2,
  cases: VERDICTS,
  draw(dice, level, chosen): Draft | undefined {
    const n = dice.odd(SIZES[level]);
    const a = isPrime(n) || chosen === "other" ? dice.base(n) : dice.tryPick(fermatLiars(n));
    if (!a) return undefined;
    const round = solovayStrassenRound(n, a);
    if (caseOf(n, round) !== chosen) return undefined;
    const { residue, symbol } = round;
    const say = (conclusion: string) => message(`q-ss-round-${conclusion}`);
    const given = level < 3 ? "both" : "power";
    return {
      facts: { case: chosen, given, n, a, residue, symbol, power: power(a, (n - 1n) / 2n) },
      ...amongVerdicts(dice, chosen, VERDICTS, MISTAKEN[chosen], say),
      writeWorking: (writer) => writeRound(writer, n, round),
    };
  },
};

function caseOf(n: bigint, { passed, residue }: SolovayStrassenRound): Case {
  if (passed) return residue === 1n ? "both-one" : "both-minus-one";
  return residue === 1n || residue === n - 1n ? "opposite" : "other";
}
