import { meetsKorselt } from "../../engine/pseudoprimes/carmichael.js";
import type { Writer } from "../../reply/writer.js";
import { type Dice, factored, factorsOf, isPrime, type Range } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind, WrongOption } from "../../teaching/questions/kind.js";
import { chooseAround, type Mistaken } from "../../teaching/questions/options.js";
import { message, type Phrase } from "../../teaching/questions/phrase.js";
import type { Level } from "../../teaching/questions/question.js";
import { korseltDivision } from "./korselt.js";
import {
  CARMICHAEL_SIZES,
  drawFromFamily,
  familyWithin,
  type Triple,
  tripleOf,
  triplesWithin,
} from "./pseudoprimes.js";

// Level 1 gives the factors of n − 1 too, so its numbers need not be small.
const REASON_SIZES: ByLevel<Range> = { ...CARMICHAEL_SIZES, 1: [100, 60_000] };

// The wrong arguments for each class, and their mistakes.
const ARGUMENTS: Readonly<Record<Reason, readonly Mistaken<string>[]>> = {
  carmichael: [
    ["bases", "korselt-bases-divide"],
    ["each-p", "korselt-p-divides"],
    ["not-p", "korselt-p-divides"],
    ["three", "korselt-three-factors"],
  ],
  square: [
    ["not-p", "korselt-p-divides"],
    ["three", "korselt-three-factors"],
  ],
  remainder: [
    ["not-p", "korselt-p-divides"],
    ["three", "korselt-three-factors"],
  ],
};
const YES_MISTAKES = { square: "korselt-square-allowed", remainder: "korselt-one-factor-checked" };

type Reason = "carmichael" | "square" | "remainder";

/** Two options each blame a prime. Where one of them is right, it is as often the smaller as the larger. */
export const whyCarmichael: Kind<"carmichael" | "square" | "smaller" | "larger"> = {
  name: "why-carmichael",
  version: 2,
  cases: ["carmichael", "square", "smaller", "larger"],
  draw(dice, level, chosen): Draft | undefined {
    const reason: Reason = chosen === "smaller" || chosen === "larger" ? "remainder" : chosen;
    const range = REASON_SIZES[level];
    const canBlame = ({ meets }: Triple): boolean =>
      meets.some((isMet, at) => !isMet && (chosen === "smaller" ? meets.slice(at) : meets.slice(0, at)).includes(true));
    const n =
      reason === "remainder" ? dice.pick(triplesWithin(range).filter(canBlame)).n : drawFromFamily(dice, reason, range);
    const primes = [...new Set(factorsOf(n))];
    const meets = (prime: bigint): boolean => (n - 1n) % (prime - 1n) === 0n;
    const pairs = primes.flatMap((p) => primes.filter((q) => q > p).map((q) => [p, q] as const));
    const blamed = dice.pick(
      pairs.filter(([p, q]) => meets(p) === (chosen !== "smaller") && meets(q) === (chosen !== "larger")),
    );
    const p = blamed[chosen === "larger" ? 1 : 0];
    const [below, lessOne] = [n - 1n, primes.map((factor) => factor - 1n).join(", ")];
    const say = (name: string) => message(`q-why-carmichael-${name}`, { below, lessOne });
    const blame = (prime: bigint) => message("q-why-carmichael-fails", { below, p: prime });
    const [argument, mistake] = dice.pick(ARGUMENTS[reason]);
    const wrong = blamed.filter(meets).map((prime): WrongOption => [blame(prime)]);
    if (reason !== "carmichael") wrong.push([say("carmichael"), YES_MISTAKES[reason]]);
    if (reason !== "square") wrong.push([say("square")]);
    return {
      form: level === 1 ? "helped" : undefined,
      facts: {
        case: reason,
        n,
        p,
        pLessOne: p - 1n,
        below,
        lessOne,
        factored: factored(n),
        belowFactored: factored(below),
      },
      right: reason === "remainder" ? blame(p) : say(reason),
      wrong: [...wrong, [say(argument), mistake]],
      writeWorking: (writer) => writeKorselt(writer, n),
    };
  },
};

const NEIGHBOURS = 8;
const COUNTS = ["none", "one", "two", "all"];
const LOOK_ALIKES = [
  ["pseudoprime", "pseudoprime-as-carmichael"],
  ["square", "korselt-square-allowed"],
  ["prime", "prime-as-carmichael"],
] as const;

/** Carmichael numbers are too few to be the answer every time. */
export const korselt: Kind<"pick" | "other"> = {
  name: "korselt",
  version: 2,
  cases: ["pick", "other", "other"],
  draw: (dice, level, chosen) =>
    (chosen === "pick" ? pickCarmichael : level === 1 ? countMeeting : pickImpostor)(dice, level),
};

/** Most of the wrong options have three prime factors too. */
function pickCarmichael(dice: Dice, level: Level): Draft {
  const range = CARMICHAEL_SIZES[level];
  const n = drawFromFamily(dice, "carmichael", range);
  const [family, mistake] = dice.pick(LOOK_ALIKES);
  const lookAlike = family === "prime" ? dice.prime(range) : drawFromFamily(dice, family, range);
  const others = triplesWithin([range[0] / 2, range[1] * 2]).map((triple) => triple.n);
  const place = others.findIndex((other) => other > n);
  const decoys = others.slice(Math.max(0, place - NEIGHBOURS), place + NEIGHBOURS);
  const { shown } = chooseAround(dice, n, { mistaken: [[lookAlike, mistake]], decoys, count: level === 1 ? 3 : 4 });
  const show = (value: bigint): Phrase => (isPrime(value) ? message("q-korselt-prime", { n: value }) : factored(value));
  const lessOne = factorsOf(n).map((p) => p - 1n);
  return {
    facts: { factored: factored(n), below: n - 1n, lessOne: lessOne.join(", ") },
    right: factored(n),
    wrong: shown.map(([value, id]) => [show(value), id]),
    writeWorking: (writer) => writeEach(writer, [...shown.map(([value]) => value), n]),
  };
}

function pickImpostor(dice: Dice, level: Level): Draft {
  const decoys = familyWithin("carmichael", CARMICHAEL_SIZES[level]);
  // With enough Carmichael numbers on each side of it.
  const range: Range = [Number(decoys[2]), Number(decoys.at(-3))];
  const { n, primes, meets } = dice.pick(triplesWithin(range));
  const p = primes[meets.indexOf(false)] as bigint;
  const shown = chooseAround(dice, n, { mistaken: [], decoys }).shown.map(([value]) => value);
  return {
    form: "not",
    facts: { factored: factored(n), below: n - 1n, p, pLessOne: p - 1n },
    right: factored(n),
    wrong: shown.map((value) => [factored(value)]),
    writeWorking: (writer) => writeEach(writer, [...shown, n]),
  };
}

function countMeeting(dice: Dice, level: Level): Draft {
  const [range, count] = [CARMICHAEL_SIZES[level], Number(dice.between(0, 3))];
  const { n, primes, meets } =
    count === 3
      ? tripleOf(factorsOf(drawFromFamily(dice, "carmichael", range)))
      : dice.pick(triplesWithin([1, range[1]]).filter((triple) => triple.meets.filter(Boolean).length === count));
  const lessOne = primes.map((p) => p - 1n);
  const dividing = lessOne.filter((_, at) => meets[at]).join(", ");
  const say = (name: string) => message(`q-korselt-count-${name}`);
  const right = COUNTS[count] as string;
  // No prime factor of n divides n − 1.
  const mistakes: Record<string, string | undefined> = { none: "korselt-p-divides", all: "korselt-three-factors" };
  return {
    form: "count",
    facts: { case: right, n, factored: factored(n), below: n - 1n, lessOne: lessOne.join(", "), dividing },
    right: say(right),
    place: count,
    wrong: COUNTS.filter((name) => name !== right).map((name) => [say(name), mistakes[name]]),
    writeWorking: (writer) => writeKorselt(writer, n),
  };
}

function writeEach(writer: Writer, numbers: readonly bigint[]): void {
  for (const n of numbers) {
    writer.gap();
    writeKorselt(writer, n);
  }
}

/** Korselt's criterion applied to n, down to the verdict. */
function writeKorselt(writer: Writer, n: bigint): void {
  const factors = factorsOf(n);
  if (factors.length === 1) {
    writer.text("q-korselt-is-prime", { n });
    return;
  }
  writer.formula(factored(n));
  const repeated = factors.find((p, index) => p === factors[index + 1]);
  if (repeated) {
    writer.text("q-korselt-repeats", { p: repeated });
    return;
  }
  for (const p of factors) writer.formula(korseltDivision(writer, n, p, ": "));
  writer.text(meetsKorselt(n, factors) ? "q-korselt-holds" : "q-korselt-fails", { n });
}
