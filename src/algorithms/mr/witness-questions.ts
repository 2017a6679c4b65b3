import { mod, splitPowerOfTwo } from "../../engine/arithmetic/bits.js";
import { gcd, modInverse } from "../../engine/arithmetic/modular.js";
import { keptItems } from "../../engine/excerpt.js";
import { isProbablePrime } from "../../engine/primality/bpsw.js";
import { millerRabinRound } from "../../engine/primality/rounds.js";
import { meetsKorselt } from "../../engine/pseudoprimes/carmichael.js";
import { InputError } from "../../input/input-error.js";
import { DOTS, type Formula, joined, math } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import { type Dice, factorsOf, isPrime, isWithin, type Range } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Finding, Kind, WrongOption } from "../../teaching/questions/kind.js";
import { inSeries, message } from "../../teaching/questions/phrase.js";
import { record } from "../../teaching/sheet.js";
import { CARMICHAEL_SIZES, drawFromFamily, fermatLiars } from "../fermat/pseudoprimes.js";
import { writeEuclid } from "../gcd/gcd.js";
import { workGcd } from "../gcd/work.js";
import { chainOf, splitText, writeRound } from "../primality/questions.js";

const ENDINGS = ["starts-at-one", "minus-one", "root-of-one", "never-one"] as const;
const CHAIN_SIZES: ByLevel<Range> = { 1: [13, 99], 2: [101, 700], 3: [301, 1999] };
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
  cases: ENDINGS,
  draw(dice, level, chosen): Draft | undefined {
    const s = dice.between(...TWOS[level]);
    const [low, high] = CHAIN_SIZES[level];
    const n = (dice.odd([Math.max(3, low >> Number(s)), high >> Number(s)]) << s) + 1n;
    const a = isPrime(n) || chosen === "never-one" ? dice.base(n) : dice.tryPick(fermatLiars(n));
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

const WITNESS_SIZES: ByLevel<Range> = { 1: [25, 300], 2: [301, 999], 3: [201, 1999] };
const LONGEST_CHAIN = 3;

/** At level 3 only the first value of each chain is given. */
export const pickWitness: Kind = {
  name: "pick-witness",
  draw(dice, level): Draft | undefined {
    const n = dice.odd(WITNESS_SIZES[level]);
    if (n % 4n !== 1n || isPrime(n) || fermatLiars(n).length === 0) return undefined;
    const liars = [dice.pick(fermatLiars(n)), dice.pick(fermatLiars(n))];
    if (!liars.every((a) => millerRabinRound(n, a).passed)) return undefined;
    // A witness that fools Fermat's test has a 1 in its chain, and so looks like a liar.
    const witness = dice.pick([dice.base(n), dice.pick(fermatLiars(n))]);
    const { passed, s } = millerRabinRound(n, witness);
    if (passed || s > LONGEST_CHAIN) return undefined;
    const bases = dice.shuffle([witness, ...liars, n - 1n]);
    const shown = (a: bigint): Formula => joined(level < 3 ? chainOf(n, a) : [chainOf(n, a)[0], DOTS]);
    const chains = inSeries(bases.map((a) => [math`a = ${a}`, " (", shown(a), ")"]));
    const given = message(level < 3 ? "q-pick-witness-chains" : "q-pick-witness-starts", { n, s, chains });
    return {
      facts: { given, n, below: n - 1n, witness, chain: chainOf(n, witness).join(", ") },
      right: witness,
      wrong: [
        ...liars.map((a) => [a, "liar-for-witness"] as const),
        [n - 1n, "trivial-base"],
        [message("q-pick-witness-divisor", { p: factorsOf(n)[0] as bigint }), "witness-must-divide"],
      ],
      typed: {
        fields: ["a"],
        prompt: message("q-pick-witness-typed", { given }),
        judge: (a) => judgeBase(n, mod(a, n)),
      },
      writeWorking(writer: Writer): void {
        writer.formula(splitText(n));
        for (const a of [...liars, witness]) {
          writer.gap();
          writeRound(writer, n, millerRabinRound(n, a));
        }
      },
    };
  },
};

function judgeBase(n: bigint, a: bigint): Finding {
  if (a === 0n) return { isRight: false, mistake: "base-multiple-of-n" };
  const remark = message("q-chain-of", { n, a, chain: chainOf(n, a).join(", ") });
  if (!millerRabinRound(n, a).passed) return { isRight: true, remark };
  return { isRight: false, mistake: a === 1n || a === n - 1n ? "trivial-base" : "liar-for-witness", remark };
}

const ROOT_SIZES: ByLevel<Range> = { 1: [15, 99], 2: [101, 600], 3: [601, 1999] };
const PRIMES: ByLevel<Range> = { 1: [3, 19], 2: [7, 43], 3: [17, 89] };

export const factorFromRoot: Kind = {
  name: "factor-from-root",
  draw(dice, level): Draft | undefined {
    const [p, q] = [dice.prime(PRIMES[level]), dice.prime(PRIMES[level])];
    const n = p * q;
    if (p === q || !isWithin(n, ROOT_SIZES[level])) return undefined;
    // x ≡ 1 (mod p) and x ≡ −1 (mod q)
    const x = 1n + p * (((q - 2n) * (modInverse(p, q) as bigint)) % q);
    const judge = (answer: bigint): Finding => {
      if (answer > 1n && answer < n && n % answer === 0n) return { isRight: true };
      if (answer === x) return { isRight: false, mistake: "root-as-factor" };
      if (answer === gcd(x, n)) return { isRight: false, mistake: "root-gcd-unshifted" };
      return { isRight: false, mistake: answer === x - 1n || answer === x + 1n ? "root-without-gcd" : undefined };
    };
    if (judge(x - 1n).isRight || judge(x + 1n).isRight) return undefined;
    // Without primes that are no factors, the right option would be the only small number.
    const decoys = [dice.prime(PRIMES[level]), dice.prime(PRIMES[level])];
    if (decoys.some((decoy) => n % decoy === 0n)) return undefined;
    const wrong = [x, dice.pick([x - 1n, x + 1n]), gcd(x, n), ...decoys];
    return {
      facts: { n, x, p, q, below: x - 1n, above: x + 1n },
      right: dice.pick([p, q]),
      wrong: wrong.map((answer) => [answer, judge(answer).mistake]),
      wrongShown: 4,
      typed: { fields: ["p"], judge },
      writeWorking(writer: Writer): void {
        writer.formula(math`${x}² − 1 = ${x - 1n} · ${x + 1n} ≡ 0  (mod ${n})`);
        writeEuclid(writer, record(workGcd, { a: n, b: x - 1n, method: "euclid" }), Number.POSITIVE_INFINITY);
      },
    };
  },
};

// Whether each faulty program lets a chain pass.
const PROGRAMS = {
  "squares-once": (chain: readonly bigint[], n: bigint) => chain[0] === 1n || chain.slice(0, 2).includes(n - 1n),
  "literal-minus-one": (chain: readonly bigint[]) => chain[0] === 1n,
  "ignores-start": (chain: readonly bigint[], n: bigint) => chain.includes(n - 1n),
};

const PROGRAM_SIZES: ByLevel<Range> = { 1: [7, 43], 2: [29, 99], 3: [101, 700] };
const LARGE: Range = [900_001, 999_999];
const HIGHEST_BASE = 7n;
// A typed n is tested on the event loop.
const TYPED_BELOW = 1n << 64n;

type Bug = keyof typeof PROGRAMS;
type Input = readonly [n: bigint, a: bigint];

export const breakProgram: Kind<Bug> = {
  name: "break-program",
  cases: ["squares-once", "literal-minus-one", "ignores-start"],
  draw(dice, level, bug): Draft {
    const [n, a] = drawPrimeInput(dice, PROGRAM_SIZES[level], (input) => isRejected(bug, input));
    const isSpared = (input: Input): boolean => !isRejected(bug, input);
    const carmichael = drawFromFamily(dice, "carmichael", CARMICHAEL_SIZES[1]);
    const wrong: Input[] = [
      drawPrimeInput(dice, PROGRAM_SIZES[level], isSpared),
      drawPrimeInput(dice, PROGRAM_SIZES[level], isSpared),
      drawPrimeInput(dice, LARGE, (input) => isSpared(input) && input[0] % 4n === 3n),
      [carmichael, dice.base(carmichael, HIGHEST_BASE)],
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
        judge: (typedN, typedA) => judgeInput(bug, [typedN, typedA]),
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
    const n = dice.prime(range);
    const input = [n, dice.base(n, HIGHEST_BASE)] as const;
    if (isWanted(input)) return input;
  }
}

function mistakeOf(bug: Bug, [n]: Input): string | undefined {
  if (!isProbablePrime(n)) return n < LARGE[0] && meetsKorselt(n, factorsOf(n)) ? "break-with-carmichael" : undefined;
  if (n >= LARGE[0]) return "break-with-large";
  return bug === "squares-once" && splitPowerOfTwo(n - 1n).s < 3 ? "break-chain-too-short" : "break-any-base";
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
