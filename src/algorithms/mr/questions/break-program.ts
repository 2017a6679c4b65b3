import { splitPowerOfTwo } from "../../../engine/arithmetic/bits.js";
import { keptItems } from "../../../engine/excerpt.js";
import { isProbablePrime } from "../../../engine/primality/bpsw.js";
import { millerRabinRound } from "../../../engine/primality/rounds.js";
import { meetsKorselt } from "../../../engine/pseudoprimes/carmichael.js";
import { InputError } from "../../../input/input-error.js";
import type { Formula } from "../../../reply/formula.js";
import { math } from "../../../reply/notation.js";
import type { Writer } from "../../../reply/writer.js";
import type { Dice, Range } from "../../../teaching/questions/dice.js";
import type { ByLevel, Draft, Finding, Kind } from "../../../teaching/questions/kind.js";
import { message } from "../../../teaching/questions/phrase.js";
import { drawBase, drawPrime, factorsOf } from "../../../teaching/questions/small-numbers.js";
import { CARMICHAEL_SIZES, drawFromFamily } from "../../fermat/questions/carmichael-numbers.js";
import { chainOf, splitText, writeRound } from "../../primality/questions/rounds.js";

// Whether each faulty program lets a chain pass.
const PROGRAMS = {
  "squares-once": (chain: readonly bigint[], n: bigint) => chain[0] === 1n || chain.slice(0, 2).includes(n - 1n),
  "literal-minus-one": (chain: readonly bigint[]) => chain[0] === 1n,
  "ignores-start": (chain: readonly bigint[], n: bigint) => chain.includes(n - 1n),
};

const SIZES: ByLevel<Range> = { 1: [7, 43], 2: [29, 99], 3: [101, 700] };
const LARGE: Range = [900_001, 999_999];
const HIGHEST_BASE = 7n;
// A typed n is tested on the event loop.
const TYPED_BELOW = 1n << 64n;

type Bug = keyof typeof PROGRAMS;
type Input = readonly [n: bigint, a: bigint];

export const breakProgram: Kind<Bug> = {
  name: "break-program",
  version: 1,
  cases: ["squares-once", "literal-minus-one", "ignores-start"],
  draw(dice, level, bug): Draft {
    const [n, a] = drawPrimeInput(dice, SIZES[level], (input) => isRejected(bug, input));
    const isSpared = (input: Input): boolean => !isRejected(bug, input);
    const carmichael = drawFromFamily(dice, "carmichael", CARMICHAEL_SIZES[1]);
    const wrong: Input[] = [
      drawPrimeInput(dice, SIZES[level], isSpared),
      drawPrimeInput(dice, SIZES[level], isSpared),
      drawPrimeInput(dice, LARGE, (input) => isSpared(input) && input[0] % 4n === 3n),
      [carmichael, drawBase(dice, carmichael, HIGHEST_BASE)],
    ];
    const program = message("q-break-program-bug", { bug });
    const text = (input: Input): Formula => math`n = ${input[0]}, a = ${input[1]}`;
    return {
      facts: { bug, program, n, a, chain: chainOf(n, a).join(", ") },
      right: text([n, a]),
      wrong: wrong.map((input) => [text(input), mistakeOf(bug, input)]),
      typed: {
        fields: ["n", "a"],
        prompt: message("q-break-program-typed", { program }),
        judge: (typedN, typedA) => judge(bug, [typedN, typedA]),
      },
      writeWorking(writer: Writer): void {
        writer.formula(math`n = ${n}, a = ${a}, ${splitText(n)}`);
        writeRound(writer, n, millerRabinRound(n, a));
      },
    };
  },
};

function isRejected(bug: Bug, [n, a]: Input): boolean {
  return !PROGRAMS[bug](chainOf(n, a), n);
}

function drawPrimeInput(dice: Dice, range: Range, isWanted: (input: Input) => boolean): Input {
  for (;;) {
    const n = drawPrime(dice, range);
    const input = [n, drawBase(dice, n, HIGHEST_BASE)] as const;
    if (isWanted(input)) return input;
  }
}

function mistakeOf(bug: Bug, [n]: Input): string | undefined {
  if (!isProbablePrime(n)) return n < LARGE[0] && meetsKorselt(n, factorsOf(n)) ? "break-with-carmichael" : undefined;
  if (n >= LARGE[0]) return "break-with-large";
  return bug === "squares-once" && splitPowerOfTwo(n - 1n).s < 3 ? "break-chain-too-short" : "break-any-base";
}

function judge(bug: Bug, input: Input): Finding {
  const [n, a] = input;
  if (n >= TYPED_BELOW) throw new InputError("too-large", "q-break-program-too-large");
  if (n % 2n === 0n || a < 2n || a > n - 2n) throw new InputError("bad-number", "q-break-program-range");
  const mistake = mistakeOf(bug, input);
  if (!isProbablePrime(n)) return { isRight: false, mistake, remark: message("q-break-program-composite", { n }) };
  const remark = message("q-chain-of", { n, a, chain: keptItems(millerRabinRound(n, a).chain).join(", ") });
  return isRejected(bug, input) ? { isRight: true, remark } : { isRight: false, mistake, remark };
}
