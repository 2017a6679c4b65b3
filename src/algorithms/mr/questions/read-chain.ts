import { millerRabinRound } from "../../../engine/primality/rounds.js";
import type { Range } from "../../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind, WrongOption } from "../../../teaching/questions/kind.js";
import { message } from "../../../teaching/questions/phrase.js";
import { drawBase, isPrime } from "../../../teaching/questions/small-numbers.js";
import { fermatLiars } from "../../fermat/questions/fermat-liars.js";
import { chainOf, writeRound } from "../../primality/questions/rounds.js";

const ENDINGS = ["starts-at-one", "minus-one", "root-of-one", "never-one"] as const;
const SIZES: ByLevel<Range> = { 1: [13, 99], 2: [101, 700], 3: [301, 1999] };
const TWOS: ByLevel<Range> = { 1: [2, 3], 2: [3, 4], 3: [4, 6] };
const WRONG_OPTIONS = 4;

type Ending = (typeof ENDINGS)[number];

// For each ending, the wrong conclusions on offer and their mistakes. An ending's own name is its right conclusion.
const WRONG: Readonly<Record<Ending, readonly (readonly [string, string])[]>> = {
  "starts-at-one": [
    ["no-minus-one", "chain-needs-minus-one"],
    ["prime", "pass-as-proof"],
  ],
  "minus-one": [
    ["no-minus-one", "minus-one-unrecognised"],
    ["first-value", "chain-first-value-only"],
    ["prime", "pass-as-proof"],
  ],
  "root-of-one": [
    ["reaches-one", "chain-any-one-passes"],
    ["carmichael", "carmichael-fools-all"],
    ["first-value", "chain-first-value-only"],
  ],
  "never-one": [
    ["no-root", "chain-needs-root"],
    ["retry", "witness-doubted"],
    ["first-value", "chain-first-value-only"],
  ],
};

export const readChain: Kind<Ending> = {
  name: "read-chain",
  version: 1,
  cases: ENDINGS,
  draw(dice, level, chosen): Draft | undefined {
    const s = dice.between(...TWOS[level]);
    const [low, high] = SIZES[level];
    const n = (dice.odd([Math.max(3, low >> Number(s)), high >> Number(s)]) << s) + 1n;
    const a = isPrime(n) || chosen === "never-one" ? drawBase(dice, n) : dice.tryPick(fermatLiars(n));
    if (!a) return undefined;
    const round = millerRabinRound(n, a);
    const chain = chainOf(n, a);
    // The deciding value must be in sight, and for −1 not the very first.
    if (round.ending.kind !== chosen || chain[0] === n - 1n) return undefined;
    if (chosen === "root-of-one" && !chain.includes(1n)) return undefined;
    const say = (conclusion: string) => message(`q-read-chain-${conclusion}`);
    const otherEndings = dice.shuffle(ENDINGS.filter((ending) => ending !== chosen));
    const root = round.ending.kind === "root-of-one" ? round.ending.root : "";
    return {
      facts: { case: chosen, n, a, s, below: n - 1n, chain: chain.join(", "), root },
      right: say(chosen),
      wrong: [
        ...WRONG[chosen].map(([name, mistake]): WrongOption => [say(name), mistake]),
        ...otherEndings.map((ending): WrongOption => [say(ending)]),
      ].slice(0, WRONG_OPTIONS),
      writeWorking: (writer) => writeRound(writer, n, round),
    };
  },
};
