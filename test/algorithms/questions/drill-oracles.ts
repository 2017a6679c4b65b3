// The oracles of the worked algorithms, and of the search for a wrong line.
import assert from "node:assert/strict";
import { chain, gcd, isPrime, pow, upTo } from "./brute-force.js";
import { checkedPowers, is, numbersIn, read } from "./reading.js";

const powerOracle = (prompt) => is(pow(...read(prompt, /(\d+)\^(\d+) mod (\d+)/)));
const congruencesIn = (prompt) => [...prompt.matchAll(/(\d+) \(mod (\d+)/g)].map(([pair]) => numbersIn(pair));
const solution = (system) => upTo(0, 3000).find((x) => system.every(([r, m]) => x % m === r));
const lucasStep = (s, n) => (s * s - 2 + n) % n;

/**
 * `expected` gives the numbers that a line should have, given those written above it. At most one line may differ, or
 * the later lines would not follow from the slip.
 */
function firstWrongLine(prompt, expected) {
  const texts = prompt.split(/ \(\d\) /).slice(1);
  const lines = texts.map(numbersIn);
  const untrue = [...lines.keys()].filter((at) => `${lines[at]}` !== `${expected(at, lines)}`);
  assert(lines.length >= 3 && untrue.length <= 1, prompt);
  return is(untrue.length === 0 ? "No line is wrong" : `Line ${untrue[0] + 1}`);
}

export const DRILL_ORACLES = {
  egcd(prompt) {
    const [a, b] = numbersIn(prompt);
    return (option) => a * numbersIn(option)[0] + b * numbersIn(option)[1] === gcd(a, b);
  },
  squares: powerOracle,
  "right-to-left": powerOracle,
  crt: (prompt) => is(solution(congruencesIn(prompt))),
  rho(prompt) {
    const [n, k, c] = read(prompt, /on (\d+).*\+ (\d+).*= (\d+) at/);
    const terms = [c];
    while (terms.length < 40) terms.push((terms.at(-1) ** 2 + k) % n);
    const rows = upTo(1, 19).map((i) => [terms[i], terms[2 * i], gcd(Math.abs(terms[i] - terms[2 * i]), n)]);
    const last = prompt.includes("after one step") ? rows[0] : rows.find(([, , d]) => d > 1);
    assert(last[2] < n);
    return is(last.join(", "));
  },
  pocklington(prompt) {
    const [n, q, a] = read(prompt, /prove n = (\d+).*q = (\d+).*base (\d+)/);
    checkedPowers(prompt, n);
    assert(isPrime(n) && isPrime(q) && (n - 1) % q === 0 && q * q > n);
    const x = pow(a, (n - 1) / q, n);
    return is(`${x}, ${gcd(x - 1, n)}`);
  },
  "lucas-lehmer"(prompt) {
    const [n, p] = read(prompt, /(\d+) = 2\^(\d+)/);
    const [[start], [steps]] = [read(prompt, /from (\d+)/), read(prompt, /(\d+) step/)];
    assert.equal(n, 2 ** p - 1);
    return is(upTo(1, steps).reduce((s) => lucasStep(s, n), start));
  },
  "wrong-line"(prompt) {
    const [a, n] = numbersIn(prompt);
    assert(chain(n, a).length >= 3);
    return firstWrongLine(prompt, (at, lines) => {
      const above = lines[at - 1]?.[2];
      return at === 0 ? [a, (n - 1) / 2 ** chain(n, a).length, chain(n, a)[0]] : [above, 2, pow(above, 2, n)];
    });
  },
  "egcd-wrong-line"(prompt) {
    const [a, b] = numbersIn(prompt);
    return firstWrongLine(prompt, (at, lines) => {
      const [upper, lower] = [[a, 1, 0], [b, 0, 1], ...lines].slice(at);
      return upper.map((value, column) => value - Math.floor(upper[0] / lower[0]) * lower[column]);
    });
  },
  "squares-wrong-line"(prompt) {
    const [a, e, n] = numbersIn(prompt);
    const weights = [32, 16, 8, 4, 2, 1].filter((weight) => weight <= e);
    return firstWrongLine(prompt, (at, lines) => {
      const squares = lines.slice(0, -1);
      const written = (weight) => squares.find((line) => line[1] === weight)?.at(-1) ?? pow(a, weight, n);
      const factors = weights.filter((weight) => e & weight).map(written);
      if (at === squares.length) return [a, e, ...factors, factors.reduce((x, y) => (x * y) % n)];
      const weight = weights[squares.length - 1 - at];
      const above = written(weight / 2);
      return [a, weight, ...(weight > 2 ? [above, 2] : []), pow(above, 2, n)];
    });
  },
  "right-to-left-wrong-line"(prompt) {
    const [a, e, n, , bits, ...start] = numbersIn(prompt).slice(0, 7);
    assert.deepEqual([String(bits), start], [e.toString(2), [a, e % 2 ? a : 1]]);
    return firstWrongLine(prompt, (at, lines) => {
      assert.equal(lines.length, String(bits).length - 1);
      const [z, y] = lines[at - 1] ?? start;
      return [pow(z, 2, n), (e >> (at + 1)) % 2 ? (y * z * z) % n : y];
    });
  },
  "crt-wrong-line"(prompt) {
    const system = congruencesIn(prompt);
    const whole = system.reduce((product, [, m]) => product * m, 1);
    const isRight = firstWrongLine(prompt, (at, lines) => {
      const m = system[at]?.[1];
      if (m) return [whole / m, -1, m, upTo(1, m).find((y) => ((whole / m) * y) % m === 1)];
      const terms = system.map(([r, modulus], index) => [r, whole / modulus, lines[index].at(-1)]);
      return [...terms.flat(), whole, terms.reduce((sum, [r, rest, y]) => sum + r * rest * y, 0) % whole];
    });
    if (isRight("No line is wrong")) assert.equal(numbersIn(prompt).at(-1), solution(system));
    return isRight;
  },
  "rho-wrong-line"(prompt) {
    const [n, , k, a, b] = numbersIn(prompt);
    const f = (x) => (x * x + k) % n;
    return firstWrongLine(prompt, (at, [[x], [y]]) => [f(a), f(f(b)), gcd(Math.abs(x - y), n)][at]);
  },
  "pocklington-wrong-line"(prompt) {
    const [n, q, a] = numbersIn(prompt);
    assert(isPrime(n) && isPrime(q) && q * q > n);
    return firstWrongLine(
      prompt,
      (at, [[e], [, , x]]) => [(n - 1) / q, [a, e, pow(a, e, n)], [x - 1, n, gcd(x - 1, n)]][at],
    );
  },
  "lucas-lehmer-wrong-line"(prompt) {
    const [n, p, start] = read(prompt, /(\d+) = 2\^(\d+).*from (\d+)/);
    assert.equal(n, 2 ** p - 1);
    return firstWrongLine(prompt, (at, lines) => {
      const above = lines[at - 1]?.[1] ?? start;
      return [above, lucasStep(above, n)];
    });
  },
};
