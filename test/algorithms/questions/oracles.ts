// Each oracle reads an English prompt as a student would, checks what it states, and judges any one option.
import assert from "node:assert/strict";
import * as brute from "./brute-force.js";
import { DRILL_ORACLES } from "./drill-oracles.js";
import { checkedFactors, checkedPowers, checkStatedSymbol, claims, is, numbersIn, read } from "./reading.js";

const { chain, gcd, isPrime, jacobi, passesMr, pow, primeFactors, upTo } = brute;

/** Runs the program that the prompt describes. */
export function faultyProgramRejects(prompt, n, a) {
  const values = chain(n, a);
  const seen = /squares at most once/.test(prompt) ? values.slice(0, 2) : values;
  const minusOne = /with -1 instead of n - 1/.test(prompt) ? -1 : n - 1;
  return !(seen.includes(minusOne) || (values[0] === 1 && !/forgets that it may start with 1/.test(prompt)));
}

export const ORACLES = {
  ...DRILL_ORACLES,
  classify(prompt) {
    const [n] = numbersIn(prompt);
    return (option) =>
      option.includes("divides")
        ? n > numbersIn(option)[0] && n % numbersIn(option)[0] === 0
        : option === (n < 2 ? "Neither" : isPrime(n) ? "Prime" : "Composite");
  },
  "modular-power"(prompt) {
    const [a, e, n] = numbersIn(prompt);
    assert.notEqual(e.toString(2), [...e.toString(2)].reverse().join(""));
    return is(upTo(1, e).reduce((value) => (value * a) % n, 1));
  },
  "binary-gcd"(prompt) {
    const [a, b] = numbersIn(prompt);
    assert(a % 2 === 0 && b % 2 === 0);
    return is(upTo(1, a).findLast((d) => a % d === 0 && b % d === 0));
  },
  phi(prompt) {
    if (prompt.includes("=")) checkedFactors(prompt);
    const [n] = read(prompt, /φ\((\d+)\)/);
    return is(upTo(1, n).filter((k) => gcd(k, n) === 1).length);
  },
  "interpret-fermat"(prompt) {
    const [n] = numbersIn(prompt);
    const powers = checkedPowers(prompt, n);
    assert(powers.length > 0 && powers.every(([a, e]) => e === n - 1 && a > 1 && a < n - 1));
    const witnesses = powers.filter(([, , value]) => value !== 1).map(([a]) => a);
    return (option) => {
      const [, named] = numbersIn(option);
      return claims([
        [/^Nothing certain/, witnesses.length === 0],
        [/composite: \d+ is a witness$/, witnesses.includes(named)],
        [/only \d+ shows it$/, `${witnesses}` === `${named}`],
        [/each base shows it$/, witnesses.length === powers.length],
        [/is prime$|Carmichael/, false],
      ])(option);
    };
  },
  "why-carmichael"(prompt) {
    const [n, factors] = checkedFactors(prompt);
    if (prompt.includes(`, and ${n - 1}`)) checkedFactors(prompt.split(", and ")[1]);
    const fails = (p) => (n - 1) % (p - 1) !== 0;
    return claims([
      [new RegExp(`^Yes: p - 1 divides ${n - 1} `), brute.isCarmichael(n) && !factors.some(fails)],
      [/^Yes: each prime factor p divides/, factors.every((p) => (n - 1) % p === 0)],
      ...factors.map((p) => [new RegExp(`^No: ${p} - 1 does not divide ${n - 1}$`), fails(p)]),
      [/^No: a prime factor is repeated/, new Set(factors).size < factors.length],
      [/the bases|any product|would have to/, false],
    ]);
  },
  korselt(prompt) {
    if (prompt.includes("How many")) {
      const [n, factors] = checkedFactors(prompt);
      assert.equal(new Set(factors).size, 3);
      return is(["None", "One", "Two", "All three"][factors.filter((p) => (n - 1) % (p - 1) === 0).length]);
    }
    return (option) => {
      const [n] = numbersIn(option);
      if (option.includes("prime")) assert(isPrime(n));
      else checkedFactors(option);
      return brute.isCarmichael(n) !== prompt.includes("is not");
    };
  },
  "count-liars"(prompt) {
    const [n] = checkedFactors(prompt);
    assert(prompt.includes(`from 1 to ${n - 1} `) && (!prompt.includes("Carmichael") || brute.isCarmichael(n)));
    return is(prompt.includes("are liars") ? brute.fermatLiarCount(n) : n - 1 - brute.fermatLiarCount(n));
  },
  "jacobi-symbol"(prompt) {
    const [a, n] = numbersIn(prompt);
    return (option) => (Number(option) - jacobi(a, n)) % n === 0;
  },
  "jacobi-meaning"(prompt) {
    const [a, n, value] = read(prompt, /\((\d+)\/(\d+)\) is (-?[01])/);
    const isToldPrime = prompt.startsWith(`${n} is prime`);
    assert(value === jacobi(a, n) && isToldPrime === isPrime(n));
    return claims([
      [/leaves open/, value !== -1 && !isToldPrime],
      [/is a square/, brute.isSquareModulo(a, n)],
      [/is not a square/, value === -1 && !brute.isSquareModulo(a, n)],
      [/share a factor/, gcd(a, n) > 1],
      [/is prime/, isPrime(n)],
      [/passes/, brute.passesSs(n, a)],
    ]);
  },
  "ss-round"(prompt) {
    const [n, a] = numbersIn(prompt);
    assert.deepEqual(checkedPowers(prompt, n)[0].slice(0, 2), [a, (n - 1) / 2]);
    checkStatedSymbol(prompt, a, n);
    const residue = pow(a, (n - 1) / 2, n);
    return claims([
      [/passes: .* both 1/, residue === 1 && jacobi(a, n) === 1],
      [/passes: .* both -1/, residue === n - 1 && jacobi(a, n) === -1],
      [/composite: .* other sign/, [1, n - 1].includes(residue) && !brute.passesSs(n, a)],
      [/composite: .* neither/, ![1, n - 1].includes(residue)],
      [/passes: .* is enough/, brute.passesSs(n, a)],
      [/composite: .* must always/, !brute.passesSs(n, a)],
      [/proven|probability|^Nothing/, false],
    ]);
  },
  split(prompt) {
    const n = numbersIn(prompt).at(-1);
    assert.equal(n % 4, 1);
    return (option) => {
      const [s, d] = numbersIn(option);
      return d % 2 === 1 && 2 ** s * d === n - 1;
    };
  },
  "build-chain"(prompt) {
    if (prompt.includes("next two")) {
      const [n, a, , d] = numbersIn(prompt);
      assert(checkedPowers(prompt, n).length === 1 && d * 2 ** chain(n, a).length === n - 1 && n % 8 === 1);
      return is(chain(n, a).slice(1, 3).join(", "));
    }
    const [n, a, even, s, d] = read(prompt, /n = (\d+) with base a = (\d+).* = (\d+) = 2\^(\d+) · (\d+)/);
    assert(a !== 2 && s >= 3 && d % 2 === 1 && even === n - 1 && even === 2 ** s * d);
    return is(chain(n, a).slice(0, 3).join(", "));
  },
  "read-chain"(prompt) {
    const [n, a, s, ...values] = numbersIn(prompt);
    assert.deepEqual([s, values], [values.length, chain(n, a)]);
    const isTrivial = (value) => value === 1 || value === n - 1;
    return claims([
      [/passes: the chain starts with 1/, values[0] === 1],
      [/passes: the chain reaches -1/, values.includes(n - 1)],
      [/other than ±1 squares to 1/, values.some((value) => !isTrivial(value) && (value * value) % n === 1)],
      [/neither 1 nor -1/, !values.some(isTrivial)],
      [/^n passes/, passesMr(n, a)],
      [/composite: the chain never reaches/, !passesMr(n, a)],
      [/first value must|proven|^Nothing/, false],
    ]);
  },
  "pick-witness"(prompt) {
    const [n] = numbersIn(prompt);
    const rows = [...prompt.matchAll(/a = \d+ \([\d, ]+/g)].map(([row]) => numbersIn(row));
    for (const [a, ...values] of rows) assert.deepEqual(values, chain(n, a).slice(0, values.length));
    assert(rows.length === 4 && !isPrime(n));
    const isSought = (a) => passesMr(n, a) === prompt.includes("is a liar");
    return (option) => (/^None/.test(option) ? !rows.some(([a]) => isSought(a)) : isSought(Number(option)));
  },
  "factor-from-root"(prompt) {
    const [n] = read(prompt, /mod (\d+)/);
    const [[x]] = checkedPowers(prompt, n);
    assert(x > 1 && x < n - 1 && primeFactors(n).length === 2 && prompt.includes("the larger"));
    return is(primeFactors(n)[1]);
  },
  "break-program": (prompt) => (option) => {
    const [n, a, ...values] = numbersIn(option);
    if (values.length > 0) assert.deepEqual(values, chain(n, a));
    assert(a >= 2 && a <= n - 2);
    return isPrime(n) && faultyProgramRejects(prompt, n, a);
  },
  "error-bound"(prompt) {
    if (prompt.includes("Fermat")) return (option) => /^There is none|^No number/.test(option);
    const share = prompt.includes("Miller") ? 1 / 4 : 1 / 2;
    const evaluate = (text) => (text.includes("^") ? numbersIn(text)[0] ** numbersIn(text)[1] : Number(text));
    if (prompt.includes("faces")) return (option) => evaluate(option) === share ** numbersIn(prompt)[0];
    return is(upTo(1, 200).find((k) => share ** k <= evaluate(/2\^-\d+/.exec(prompt)[0])));
  },
  "tests-fooled"(prompt) {
    const [n, a] = numbersIn(prompt);
    assert(!isPrime(n) && checkedPowers(prompt, n).length === chain(n, a).length + 1);
    checkStatedSymbol(prompt, a, n);
    const tests = { Fermat: brute.passesFermat, Solovay: brute.passesSs, Miller: passesMr };
    return (option) =>
      Object.entries(tests).every(([name, passes]) => option.split("but not")[0].includes(name) === passes(n, a));
  },
  "miller-bound"(prompt) {
    const [n, ln] = read(prompt, /n = (\d+).* ln n ≈ ([\d.]+)/);
    assert.equal(Math.floor(2 * ln * ln), Math.floor(2 * Math.log(n) ** 2));
    return is(upTo(1, 2000).findLast((bound) => Math.exp(Math.sqrt(bound / 2)) <= n));
  },
  polynomial(prompt) {
    const [a, e] = read(prompt, /\(x \+ (\d+)\)\^(\d+)/);
    const n = numbersIn(prompt).at(-1);
    const isFolded = prompt.includes("is prime");
    assert(!isFolded || isPrime(n));
    // Without a modulus xʳ − 1, no exponent is large enough to wrap round.
    const [r] = isFolded ? read(prompt, /modulo x\^(\d+) - 1/) : [e + 1];
    const timesBinomial = (terms) => terms.map((term, k) => (term * a + terms.at(k - 1)) % n);
    const expected = upTo(1, e).reduce(
      timesBinomial,
      upTo(1, r).map((k) => Number(k === 1)),
    );
    return (option) => {
      const terms = expected.map(() => 0);
      for (const term of option.split(" + ")) {
        const [, coefficient, x, degree = 1] = /^(\d*)(x?)(?:\^(\d+))?$/.exec(term);
        terms[x ? degree % r : 0] += Number(coefficient || 1);
      }
      return terms.every((term, k) => term % n === expected[k]);
    };
  },
  "aks-modulus"(prompt) {
    const [n] = numbersIn(prompt);
    const given = new Map([...prompt.matchAll(/(\d+) → (\d+)/g)].map(([pair]) => numbersIn(pair)));
    for (const [r, order] of given) assert.equal(order, brute.order(n, r));
    const candidates = upTo(Math.ceil(Math.log2(n) ** 2), brute.aksModulus(n)).filter((r) => gcd(r, n) === 1);
    assert(candidates.every((r) => given.has(r)));
    return is(brute.aksModulus(n));
  },
  "aks-step"(prompt) {
    const [n] = numbersIn(prompt);
    const [r] = read(prompt, /r would be (\d+)/);
    assert.equal(r, brute.aksModulus(n));
    const isPower = upTo(2, 20).some((k) => Math.round(n ** (1 / k)) ** k === n);
    const hasFactor = upTo(2, r).some((a) => gcd(a, n) > 1 && gcd(a, n) < n);
    const step = isPower ? "perfect power" : hasFactor ? "gcd" : n <= r ? "n ≤ r" : "polynomial";
    return (option) => option.includes(step);
  },
};
