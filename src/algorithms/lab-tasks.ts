// What a student may be asked to program. Those with a lab.ts have faulty programs, and so named causes.
import { mod } from "../engine/arithmetic/bits.js";
import { gcd, jacobi, modInverse } from "../engine/arithmetic/modular.js";
import { eulerPhi, factorize, multiplicativeOrder, QUICKLY_FACTORED_BELOW } from "../engine/factoring/factorize.js";
import { isProbablePrime } from "../engine/primality/bpsw.js";
import { Run } from "../engine/run.js";
import { InputError } from "../input/input-error.js";
import { type Definition, resultOf } from "../teaching/algorithm.js";
import { gridOf, singly } from "../teaching/lab/probes.js";
import { type LabTask, type Probes, type ProgramInput, sizeOf } from "../teaching/lab/task.js";
import type { Dice } from "../teaching/questions/dice.js";
import { aksTask } from "./aks/lab.js";
import { fermatTask } from "./fermat/lab.js";
import { gcdTask } from "./gcd/lab.js";
import { jacobiTask } from "./jacobi/lab.js";
import * as list from "./list.js";
import { millerTask } from "./miller/lab.js";
import { mrTask } from "./mr/lab.js";
import { powmodTask } from "./powmod/lab.js";
import { truthOf } from "./primality/faulty-tests.js";
import { verdictTask } from "./primality/lab.js";
import { ssTask } from "./ss/lab.js";

const FEW = 24;
const USUAL = 60;

/** Inputs of the size that is worked by hand. */
function drawn(draw: (dice: Dice) => ProgramInput): (dice: Dice) => Probes {
  return (dice) => {
    const inputs = [
      ...new Map(Array.from({ length: USUAL }, () => draw(dice)).map((input) => [String(input), input])).values(),
    ];
    return { few: inputs.slice(0, FEW), usual: inputs.slice(FEW), more: [] };
  };
}

function fieldsOf<In>({ draw }: Pick<Definition<In, unknown>, "draw">, letters: string): (dice: Dice) => ProgramInput {
  return (dice) => {
    const input = draw(dice) as Record<string, bigint>;
    return letters.split(" ").map((letter) => input[letter] as bigint);
  };
}

interface ValueRules {
  /** Nothing, where the input has no answer. */
  solve(...input: bigint[]): bigint | string | undefined;
  /** The input's numbers, and then the answer's. */
  isAlsoRight?(...numbers: bigint[]): boolean;
  draw(dice: Dice): ProgramInput;
  line?(...input: bigint[]): string;
  readonly values?: number;
  /** A right program may give up, with no answer or with this one. */
  isGivingUp?(got: string, n: bigint): boolean;
}

function valueTask(name: string, letters: string, rules: ValueRules): LabTask {
  const { solve, isAlsoRight, draw, isGivingUp, values = 1, line = (...input) => `${name} ${input.join(" ")}` } = rules;
  return {
    name,
    letters: letters.split(" "),
    values,
    expected(input) {
      if (sizeOf(input) >= QUICKLY_FACTORED_BELOW)
        throw new InputError("too-large", "program-input-too-large", { name });
      return (input.at(-1) ?? 0n) > 0n ? solve(...input)?.toString() : undefined;
    },
    accepts(input, got) {
      const numbers = /^-?\d+(?: -?\d+)*$/.test(got) ? got.split(" ").map(BigInt) : [];
      return (
        isGivingUp?.(got, input[0] ?? 0n) || (numbers.length === values && isAlsoRight?.(...input, ...numbers) === true)
      );
    },
    probes: drawn(draw),
    faults: [],
    line: (input) => line(...input),
  };
}

const isUnit = (a: bigint, n: bigint): boolean => n > 1n && gcd(a, n) === 1n;
const isRoot = (n: bigint, g: bigint): boolean => isUnit(g, n) && multiplicativeOrder(mod(g, n), n) === eulerPhi(n);

function search(below: bigint, isFound: (x: bigint) => boolean): bigint | undefined {
  for (let x = 1n; x < below; x++) if (isFound(x)) return x;
  return undefined;
}

function bezout(a: bigint, b: bigint): string | undefined {
  if (a <= 0n) return undefined;
  const d = gcd(a, b);
  const x = b === d ? 0n : (modInverse(a / d, b / d) as bigint);
  return `${d} ${x} ${(d - a * x) / b}`;
}

function combined(a: bigint, m: bigint, b: bigint, n: bigint): bigint | undefined {
  return m > 0n && isUnit(m, n) ? mod(a + m * (b - a) * (modInverse(m, n) as bigint), m * n) : undefined;
}

const divisorTask = <In>(definition: Definition<In, unknown>, word: string, mayGiveUp: boolean): LabTask =>
  valueTask(definition.name, "n", {
    solve: (n) => (n > 3n && !isProbablePrime(n) ? factorize(n).factors[0] : undefined),
    isAlsoRight: (n, d) => d > 1n && d < n && n % d === 0n,
    isGivingUp: (got, n) => mayGiveUp && ["none", "unread", "refusal", "-1", "0", "1", String(n)].includes(got),
    draw: fieldsOf(definition, "n"),
    line: (n) => `factor ${n} ${word}`,
  });

/** It tries a few bases, so it may fail to prove a prime. */
const provingTask = <In>(definition: Definition<In, unknown>): LabTask =>
  verdictTask(definition.name, {
    accepts: ([n = 0n], got) => truthOf(n) === "prime" && ["composite", "unread", "none"].includes(got),
    probes: drawn(fieldsOf(definition, "n")),
    line: ([n]) => `prove ${n} ${definition.name}`,
  });

/** A test of the numbers of one form, which is given the index. */
const indexedTask = (name: string, letter: string, indices: string, numberAt: (index: bigint) => bigint): LabTask =>
  verdictTask(name, {
    letters: [letter],
    expected: ([index = 0n]) =>
      index > 0n && index <= BigInt(indices.split(" ").at(-1) ?? 0) ? truthOf(numberAt(index)) : undefined,
    edge: ([index = 0n]) => (index < 3n ? "optional" : undefined),
    slowFrom: 5n,
    probes: () => ({ few: singly(indices), usual: [], more: [] }),
    line: ([index = 0n]) => `prove ${numberAt(index)} ${name}`,
  });

const exactTask = (name: string, large: string): LabTask =>
  verdictTask(name, {
    slowFrom: 31n,
    probes: () => ({
      few: singly(`2 3 4 5 7 9 13 15 17 23 25 29 49 91 97 121 ${large}`),
      usual: gridOf([1, 60]),
      more: [],
    }),
  });

export const LAB_TASKS: readonly LabTask[] = [
  fermatTask,
  ssTask,
  mrTask,
  millerTask,
  aksTask,
  jacobiTask,
  powmodTask,
  gcdTask,
  exactTask("trial", "169 289 1009 10201 999983 1018081"),
  exactTask("wilson", "169 561 1009 10177"),
  exactTask("bpsw", "323 561 2047 3277 5459 5777 10177 10877 1194649 3215031751 2305843009213693951"),
  exactTask("aks-fast", "561 1009 1729 74513"),
  valueTask("egcd", "a b", {
    values: 3,
    solve: bezout,
    isAlsoRight: (a, b, first, second, third) =>
      (first === gcd(a, b) && a * second + b * third === first) ||
      (third === gcd(a, b) && a * first + b * second === third),
    draw: fieldsOf(list.egcd, "a b"),
    line: (a, b) => `gcd ${a} ${b} extended`,
  }),
  valueTask("inverse", "a n", {
    solve: (a, n) => (isUnit(a, n) ? modInverse(a, n) : undefined),
    isAlsoRight: (a, n, x) => mod(a * x, n) === 1n,
    draw: fieldsOf(list.inverse, "a n"),
  }),
  valueTask("legendre", "a p", {
    solve: (a, p) => (p > 2n && isProbablePrime(p) ? BigInt(jacobi(a, p)) : undefined),
    draw: fieldsOf(list.legendre, "a p"),
  }),
  valueTask("phi", "n", { solve: (n) => eulerPhi(n), draw: fieldsOf(list.phi, "n") }),
  valueTask("order", "a n", {
    solve: (a, n) => (isUnit(a, n) ? multiplicativeOrder(mod(a, n), n) : undefined),
    draw: fieldsOf(list.order, "a n"),
  }),
  valueTask("primroot", "p", {
    solve: (p) => (isProbablePrime(p) ? search(p, (g) => isRoot(p, g)) : undefined),
    isAlsoRight: isRoot,
    draw: (dice) => [dice.prime([5, 499])],
  }),
  valueTask("sqrtmod", "a p", {
    solve: (a, n) =>
      n > 2n && isProbablePrime(n) && jacobi(a, n) === 1
        ? resultOf(list.sqrtmod, { a, n }, new Run()).roots[0]
        : undefined,
    isAlsoRight: (a, p, x) => mod(x * x - a, p) === 0n,
    draw: (dice) => ((p) => [dice.between(1, p - 1n) ** 2n % p, p])(dice.prime([5, 499])),
  }),
  valueTask("crt", "a m b n", {
    solve: combined,
    isAlsoRight: (a, m, b, n, x) => mod(x - a, m) === 0n && mod(x - b, n) === 0n,
    draw: (dice) => [dice.prime([3, 19]), dice.prime([23, 97])].flatMap((m) => [dice.between(1, m - 1n), m]),
    line: (a, m, b, n) => `crt ${a} mod ${m}, ${b} mod ${n}`,
  }),
  valueTask("rsa", "p q e", {
    solve: (p, q, e) =>
      p !== q && [p, q].every((x) => isProbablePrime(x)) ? modInverse(e, (p - 1n) * (q - 1n)) : undefined,
    // Modulo λ(n) is as right as modulo φ(n).
    isAlsoRight: (p, q, e, d) => d > 0n && (e * d - 1n) % (p - 1n) === 0n && (e * d - 1n) % (q - 1n) === 0n,
    draw: (dice) => [dice.prime([11, 47]), dice.prime([53, 97]), dice.prime([101, 199])],
    line: (p, q, e) => `rsa p=${p} q=${q} e=${e}`,
  }),
  divisorTask(list.rho, "rho", true),
  divisorTask(list.pMinusOne, "p-1", true),
  divisorTask(list.fermatFactoring, "fermat", false),
  divisorTask(list.trialFactoring, "trial", false),
  provingTask(list.lucas),
  provingTask(list.pocklington),
  provingTask(list.proth),
  indexedTask("lucas-lehmer", "p", "3 5 7 11 13 17 19 23 29 31 37 61 67 89 127", (p) => 2n ** p - 1n),
  indexedTask("pepin", "k", "1 2 3 4 5 6 7", (k) => 2n ** (2n ** k) + 1n),
];
