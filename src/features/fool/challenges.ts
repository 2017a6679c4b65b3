// Draws a challenge, and finds the best answer to one.
import { provingBases } from "../../engine/primality/auto.js";
import { ROUND_METHODS, type RoundMethod } from "../../engine/primality/test-primality.js";
import { pseudoprimesBelow } from "../../engine/pseudoprimes/pseudoprime-list.js";
import { Run } from "../../engine/run.js";
import { Dice } from "../../teaching/questions/dice.js";
import { type Challenge, faultOf, judge } from "./rules.js";

/** The search runs on the event loop, and this far it takes some 40 ms. */
export const SEARCHED_BELOW = 1_000_000;
const HANDY_BELOW = 300;
const DRAWN_BASES = Array.from({ length: 38 }, (_, index) => index + 3);
/** The announcement's hint names these powers. */
const HINTED_EXPONENTS = [2, 3, 4];

/** One whose least answer is small and follows from the hint, on another base than the last contest had. */
export function drawChallenge(seed: string, named?: RoundMethod, last?: Challenge): Challenge {
  const dice = new Dice(seed);
  const test = named ?? dice.pick(ROUND_METHODS);
  const isHandy = (base: number): boolean => {
    const least = searchBelow(HANDY_BELOW, { test, bases: [base] });
    return least !== undefined && HINTED_EXPONENTS.some((exponent) => (base ** exponent - 1) % least === 0);
  };
  return { test, bases: [dice.pick(DRAWN_BASES.filter((base) => !last?.bases.includes(base) && isHandy(base)))] };
}

/** The least valid entry, where that is certain. Otherwise there is none below `SEARCHED_BELOW`. */
export function leastFor(challenge: Challenge): number | undefined {
  return searchBelow(SEARCHED_BELOW / 100, challenge) ?? searchBelow(SEARCHED_BELOW, challenge) ?? published(challenge);
}

function searchBelow(bound: number, challenge: Challenge): number | undefined {
  const [first = 2] = challenge.bases;
  for (const n of pseudoprimesBelow(bound, challenge.test, BigInt(first), new Run())) {
    if (isValid(BigInt(n), challenge)) return n;
  }
  return undefined;
}

/** No composite below a proving set's bound passes its bases, so the bound is the least if it passes the rest too. */
function published(challenge: Challenge): number | undefined {
  if (challenge.test !== "mr") return undefined;
  for (let set = provingBases(BigInt(SEARCHED_BELOW)); set; set = provingBases(set.provenBelow)) {
    const isCovered = set.bases.every((base) => challenge.bases.includes(Number(base)));
    if (isCovered && isValid(set.provenBelow, challenge)) return Number(set.provenBelow);
  }
  return undefined;
}

function isValid(n: bigint, challenge: Challenge): boolean {
  return !faultOf(n, challenge) && judge(n, challenge).outcome === "fools";
}
