import { splitPowerOfTwo } from "../../engine/arithmetic/bits.js";
import { modPow } from "../../engine/arithmetic/modular.js";
import { primesUpTo } from "../../engine/arithmetic/sieve.js";
import { keptItems } from "../../engine/excerpt.js";
import { isProbablePrime } from "../../engine/primality/bpsw.js";
import { millerRabinRound } from "../../engine/primality/rounds.js";
import { meetsKorselt } from "../../engine/pseudoprimes/carmichael.js";
import { InputError } from "../../input/input-error.js";
import { math } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import { type Dice, factorsOf, type Range } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Finding, Kind } from "../../teaching/questions/kind.js";
import { chooseAround } from "../../teaching/questions/options.js";
import { message, type Phrase } from "../../teaching/questions/phrase.js";
import { CARMICHAEL_SIZES, drawFromFamily } from "../fermat/pseudoprimes.js";
import { chainOf, splitText, writeRound } from "../primality/questions.js";

// Whether each faulty program lets a chain pass.
const PROGRAMS = {
  "squares-once": (chain: readonly bigint[], n: bigint) => chain[0] === 1n || chain.slice(0, 2).includes(n - 1n),
  "literal-minus-one": (chain: readonly bigint[]) => chain[0] === 1n,
  "ignores-start": (chain: readonly bigint[], n: bigint) => chain.includes(n - 1n),
};

const PROGRAM_SIZES: ByLevel<Range> = { 1: [7, 149], 2: [29, 299], 3: [101, 700] };
const RANGE_WIDTH: ByLevel<number> = { 1: 8, 2: 16, 3: 50 };
const CANDIDATES = 5;
const DECOYS = 14;
const LARGE: Range = [900_001, 999_999];
const HIGHEST_BASE = 7n;
// A typed n is tested on the event loop.
const TYPED_BELOW = 1n << 64n;

type Bug = keyof typeof PROGRAMS;
type Input = readonly [n: bigint, a: bigint];

/** Level 1 gives the chains. A typed n must lie in a range, or one learnt input would do for ever. */
export const breakProgram: Kind<Bug> = {
  name: "break-program",
  version: 2,
  // Few small primes can expose the first, and their chains look alike, so it comes less often.
  cases: ["squares-once", "literal-minus-one", "literal-minus-one", "ignores-start", "ignores-start"],
  draw(dice, level, bug): Draft | undefined {
    const drawn = (level === 1 ? drawByLength : drawBySize)(dice, PROGRAM_SIZES[level], bug);
    if (!drawn) return undefined;
    const [[n, a], spared] = drawn;
    const program = message("q-break-program-bug", { bug });
    const text = (input: Input): Phrase => {
      const pair = math`n = ${input[0]}, a = ${input[1]}`;
      return level > 1 ? pair : message("q-break-program-with-chain", { pair, chain: chainOf(...input).join(", ") });
    };
    const low = dice.between(Math.max(5, Number(n) - RANGE_WIDTH[level]), n);
    const high = low + BigInt(RANGE_WIDTH[level]);
    return {
      facts: { bug, program, n, a, chain: chainOf(n, a).join(", ") },
      right: text([n, a]),
      wrong: spared.map((input) => [text(input), mistakeOf(bug, input)]),
      typed: {
        fields: ["n", "a"],
        prompt: message("q-break-program-within", { program, low, high }),
        judge(typedN, typedA): Finding {
          const finding = judgeInput(bug, [typedN, typedA]);
          if (!finding.isRight || (typedN >= low && typedN <= high)) return finding;
          throw new InputError("bad-number", "q-break-program-outside", { low, high });
        },
      },
      writeWorking(writer: Writer): void {
        writer.formula(math`n = ${n}, a = ${a}, ${splitText(n)}`);
        writeRound(writer, n, millerRabinRound(n, a));
      },
    };
  },
};

type Inputs = readonly [breaking: Input, spared: readonly Input[]];

function drawBySize(dice: Dice, range: Range, bug: Bug): Inputs {
  const isSpared = (input: Input): boolean => !isRejected(bug, input);
  const right = drawPrimeInput(dice, range, (input) => isRejected(bug, input));
  const decoys = Array.from({ length: DECOYS }, () => drawPrimeInput(dice, range, isSpared));
  const mistaken = dice.between(0, 1) ? [[drawLure(dice, isSpared)] as const] : [];
  return [right, chooseAround(dice, right, { mistaken, decoys }).shown.map(([input]) => input)];
}

/** With its chain, an option stands out by its length, so the right one must have shorter and longer ones beside it. */
function drawByLength(dice: Dice, [low, high]: Range, bug: Bug): Inputs | undefined {
  const primes = primesUpTo(high).filter((p) => p >= low);
  const draw = (count: number, breaks: boolean) =>
    Array.from({ length: count }, () => {
      const input = drawChainInput(dice, primes, (each) => isRejected(bug, each) === breaks);
      return [BigInt(`${input}${chainOf(...input).join(", ")}`.length), ...input] as const;
    });
  const decoys = draw(DECOYS, false);
  const right = draw(CANDIDATES, true).find(([length]) =>
    [1n, -1n].every((side) => decoys.filter(([other]) => side * other > side * length).length > 1),
  );
  if (!right) return undefined;
  const { shown } = chooseAround(dice, right, { mistaken: [], decoys });
  return [[right[1], right[2]], shown.map(([[, ...input]]) => input)];
}

function isRejected(bug: Bug, [n, a]: Input): boolean {
  return !PROGRAMS[bug](chainOf(n, a), n);
}

function drawPrimeInput(dice: Dice, range: Range, isWanted: (input: Input) => boolean): Input {
  for (;;) {
    const n = dice.prime(range);
    const input = [n, dice.base(n, HIGHEST_BASE)] as const;
    if (isWanted(input)) return input;
  }
}

/** Long chains that soon come to 1 are rare, and these draws favour them. */
function drawChainInput(dice: Dice, primes: readonly number[], isWanted: (input: Input) => boolean): Input {
  const twos = [1, 2].map(() => BigInt(dice.pick(primes))).map((n) => [n, splitPowerOfTwo(n - 1n).s] as const);
  const [n, s] = twos.reduce((longer, next) => (next[1] > longer[1] ? next : longer));
  const a = modPow(dice.base(n), 1n << dice.between(0, s), n);
  return a > 1n && a < n - 1n && isWanted([n, a]) ? [n, a] : drawChainInput(dice, primes, isWanted);
}

/** A large prime or a Carmichael number, which look like hard tests. */
function drawLure(dice: Dice, isSpared: (input: Input) => boolean): Input {
  if (dice.between(0, 1)) return drawPrimeInput(dice, LARGE, (input) => input[0] % 4n === 3n && isSpared(input));
  const n = drawFromFamily(dice, "carmichael", CARMICHAEL_SIZES[1]);
  return [n, dice.base(n, HIGHEST_BASE)];
}

function mistakeOf(bug: Bug, [n]: Input): string | undefined {
  if (!isProbablePrime(n)) return n < LARGE[0] && meetsKorselt(n, factorsOf(n)) ? "break-with-carmichael" : undefined;
  if (n >= LARGE[0]) return "break-with-large";
  return bug === "squares-once" && splitPowerOfTwo(n - 1n).s < 3 ? "break-chain-too-short" : undefined;
}

function judgeInput(bug: Bug, input: Input): Finding {
  const [n, a] = input;
  if (n >= TYPED_BELOW) throw new InputError("too-large", "q-break-program-too-large");
  if (n % 2n === 0n || a < 2n || a > n - 2n) throw new InputError("bad-number", "q-break-program-range");
  const mistake = mistakeOf(bug, input);
  if (!isProbablePrime(n)) return { isRight: false, mistake, remark: message("q-break-program-composite", { n }) };
  const remark = message("q-chain-of", { n, a, chain: keptItems(millerRabinRound(n, a).chain).join(", ") });
  return isRejected(bug, input) ? { isRight: true, remark } : { isRight: false, mistake, remark };
}
