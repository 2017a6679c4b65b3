import { mod, splitPowerOfTwo } from "../../engine/arithmetic/bits.js";
import { modInverse } from "../../engine/arithmetic/modular.js";
import { millerRabinRound } from "../../engine/primality/rounds.js";
import { STRENGTH, strengthOf } from "../../engine/pseudoprimes/pseudoprime-list.js";
import { InputError } from "../../input/input-error.js";
import { DOTS, type Formula, joined, math } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import { ascending, factorsOf, isPrime, isWithin, type Range } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Finding, Kind, WrongOption } from "../../teaching/questions/kind.js";
import { amongVerdicts, around, chooseAround, type Mistaken, near } from "../../teaching/questions/options.js";
import { inSeries, message } from "../../teaching/questions/phrase.js";
import { record } from "../../teaching/sheet.js";
import { fermatLiars } from "../fermat/pseudoprimes.js";
import { writeEuclid } from "../gcd/gcd.js";
import { workGcd } from "../gcd/work.js";
import { chainOf, splitText, writeRound } from "../primality/questions.js";

const ENDINGS = ["starts-at-one", "minus-one", "root-of-one", "never-one"] as const;
const CHAIN_SIZES: ByLevel<Range> = { 1: [13, 99], 2: [101, 700], 3: [301, 1999] };
const TWOS: ByLevel<Range> = { 1: [2, 3], 2: [3, 4], 3: [4, 6] };

type Ending = (typeof ENDINGS)[number];

// For each ending, the wrong conclusions that suggest a mistake. An ending's own name is its right conclusion.
const MISTAKEN: Readonly<Record<Ending, readonly Mistaken<string>[]>> = {
  "starts-at-one": [
    ["no-minus-one", "chain-needs-minus-one"],
    ["prime", "pass-as-proof"],
  ],
  "minus-one": [
    ["never-one", "minus-one-unrecognised"],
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
  version: 2,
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
    const root = round.ending.kind === "root-of-one" ? round.ending.root : "";
    return {
      facts: { case: chosen, n, a, s, below: n - 1n, chain: chain.join(", "), root },
      ...amongVerdicts(dice, chosen, ENDINGS, MISTAKEN[chosen], say),
      writeWorking: (writer) => writeRound(writer, n, round),
    };
  },
};

const WITNESS_SIZES: ByLevel<Range> = { 1: [25, 300], 2: [301, 999], 3: [201, 1999] };
const LONGEST_CHAIN = 3;

const FEWEST_LIARS = 4;

/**
 * One witness among liars, or one liar among witnesses. Nearly any number is a witness, so a typed answer must be one of
 * those listed. At level 3 only the first value of each chain is given.
 */
export const pickWitness: Kind<"witness" | "liar"> = {
  name: "pick-witness",
  version: 2,
  cases: ["witness", "liar"],
  draw(dice, level, sought): Draft | undefined {
    const [low, high] = WITNESS_SIZES[level];
    const n = 4n * dice.between(Math.ceil(low / 4), Math.floor((high - 1) / 4)) + 1n;
    const { s } = splitPowerOfTwo(n - 1n);
    if (isPrime(n) || s > LONGEST_CHAIN) return undefined;
    const isLiar = (a: bigint): boolean => strengthOf(Number(n), Number(a)) === STRENGTH.mr;
    const liars = fermatLiars(n).filter(isLiar);
    if (liars.length < FEWEST_LIARS) return undefined;
    // A witness that fools Fermat's test may have a 1 in its chain, and so look like a liar.
    const drawWitness = (): bigint => {
      const a = dice.between(0, 1) ? dice.base(n) : dice.pick(fermatLiars(n));
      return isLiar(a) ? drawWitness() : a;
    };
    const right = sought === "liar" ? dice.pick(liars) : drawWitness();
    const trivial = sought === "witness" ? dice.sample([1n, n - 1n], Number(dice.between(0, 1))) : [];
    const decoys = sought === "liar" ? Array.from({ length: 12 }, drawWitness) : liars;
    const others = chooseAround(dice, right, { mistaken: trivial.map((a) => [a]), decoys }).shown.map(([a]) => a);
    const bases = ascending([right, ...others]);
    const shown = (a: bigint): Formula => joined(level < 3 ? chainOf(n, a) : [chainOf(n, a)[0], DOTS]);
    const chains = inSeries(bases.map((a) => [math`a = ${a}`, " (", shown(a), ")"]));
    const given = message(level < 3 ? "q-pick-witness-chains" : "q-pick-witness-starts", { n, s, chains });
    const wrong = others.map((a): WrongOption => [a, misreadingOf(n, a)]);
    if (sought === "witness")
      wrong.push([message("q-pick-witness-divisor", { p: factorsOf(n)[0] as bigint }), "witness-must-divide"]);
    const judge = (typed: bigint): Finding => {
      const a = mod(typed, n);
      if (!bases.includes(a))
        throw new InputError("bad-number", "q-pick-witness-unlisted", { bases: bases.join(", ") });
      return a === right ? { isRight: true } : { isRight: false, mistake: misreadingOf(n, a) };
    };
    return {
      form: sought === "liar" ? sought : undefined,
      facts: { given, n, below: n - 1n, [sought]: right, chain: chainOf(n, right).join(", ") },
      right,
      wrong,
      typed: { fields: ["a"], judge },
      writeWorking(writer: Writer): void {
        writer.formula(splitText(n));
        for (const a of bases.filter((base) => !trivial.includes(base))) {
          writer.gap();
          writeRound(writer, n, millerRabinRound(n, a));
        }
      },
    };
  },
};

/** The mistake of taking this liar for a witness, or this witness for a liar. */
function misreadingOf(n: bigint, a: bigint): string | undefined {
  const chain = chainOf(n, a);
  if (a === 1n || a === n - 1n) return "trivial-base";
  if (chain[0] === 1n) return "chain-needs-minus-one";
  if (chain.includes(n - 1n)) return chain[0] === n - 1n ? "minus-one-unrecognised" : "chain-first-value-only";
  return chain.includes(1n) ? "chain-any-one-passes" : undefined;
}

const ROOT_SIZES: ByLevel<Range> = { 1: [15, 550], 2: [300, 1499], 3: [900, 3999] };
const PRIMES: ByLevel<Range> = { 1: [3, 79], 2: [7, 113], 3: [17, 127] };

/** It asks for the larger factor, since the smaller is so often 3, 5 or 7. */
export const factorFromRoot: Kind = {
  name: "factor-from-root",
  version: 2,
  draw(dice, level): Draft | undefined {
    const [p, q] = [dice.prime(PRIMES[level]), dice.prime(PRIMES[level])];
    const [n, smaller, larger] = p < q ? [p * q, p, q] : [p * q, q, p];
    if (p === q || !isWithin(n, ROOT_SIZES[level])) return undefined;
    // x ≡ 1 (mod p) and x ≡ −1 (mod q)
    const x = 1n + p * (((q - 2n) * (modInverse(p, q) as bigint)) % q);
    if ([x - 1n, x + 1n].some((beside) => n % beside === 0n)) return undefined;
    const mistakes = new Map([
      [x, "root-as-factor"],
      [x - 1n, "root-without-gcd"],
      [x + 1n, "root-without-gcd"],
      [1n, "root-gcd-unshifted"],
    ]);
    const judge = (answer: bigint): Finding => {
      if (answer === smaller) throw new InputError("bad-number", "q-factor-from-root-smaller", { p: smaller });
      return { isRight: answer === larger, mistake: mistakes.get(answer) };
    };
    const mistaken = [x, dice.pick([x - 1n, x + 1n]), 1n].map((value): Mistaken => [value, mistakes.get(value)]);
    // Without primes that are no factors, the right option would be the only one that looks like an answer.
    const beside = [...near(larger, 2n), ...near(larger, 6n)].filter(
      (other) => isPrime(other) && n % other !== 0n && other > 2n,
    );
    return {
      form: "larger",
      facts: { n, x, p, q, below: x - 1n, above: x + 1n },
      ...around(dice, larger, {
        mistaken: dice.sample(mistaken, 2),
        decoys: beside.filter((other) => !mistakes.has(other)),
        count: 4,
      }),
      typed: { fields: ["p"], judge },
      writeWorking(writer: Writer): void {
        writer.formula(math`${x}² − 1 = ${x - 1n} · ${x + 1n} ≡ 0  (mod ${n})`);
        writeEuclid(writer, record(workGcd, { a: n, b: x - 1n, method: "euclid" }), Number.POSITIVE_INFINITY);
      },
    };
  },
};
