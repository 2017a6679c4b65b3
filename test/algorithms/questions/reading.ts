// How the oracles read a printed question, and check what it states.
import assert from "node:assert/strict";
import { jacobi, pow, primeFactors } from "./brute-force.js";

/** `2¹³ ≡ −1` as `2^13 ≡ -1`, and `log₂` as `log`. */
export const ascii = (text) =>
  text
    .replace(/[⁰¹²³⁴-⁹⁻]+/g, (raised) => `^${raised.normalize("NFKC")}`)
    .replace(/[₀-₉]/g, "")
    .replaceAll("−", "-");

export const numbersIn = (text) => (text.match(/-?\d+/g) ?? []).map(Number);

export const read = (text, pattern) => pattern.exec(text).slice(1).map(Number);
export const powersIn = (text) =>
  [...text.matchAll(/(\d+)\^(\d+) ≡ (\d+)/g)].map((match) => match.slice(1).map(Number));
export const is = (value) => (option) => option === String(value);
/** Every option must make one of these claims. */
export const claims = (table) => (option) => table.find(([pattern]) => pattern.test(option))[1];

export function checkedPowers(prompt, n) {
  for (const [a, e, value] of powersIn(prompt)) assert.equal(pow(a, e, n), value);
  return powersIn(prompt);
}

export function checkedFactors(text) {
  const [, n, product] = /(\d+) = ([\d^]+(?: · [\d^]+)*)/.exec(text);
  const factors = product.split(" · ").flatMap((part) => Array(numbersIn(part)[1] ?? 1).fill(numbersIn(part)[0]));
  assert.deepEqual(factors, primeFactors(Number(n)));
  return [Number(n), factors];
}

export function checkStatedSymbol(prompt, a, n) {
  const stated = new RegExp(`\\(${a}/${n}\\) (?:=|is) (-?\\d)`).exec(prompt);
  if (stated) assert.equal(Number(stated[1]), jacobi(a, n));
  else assert.match(prompt, /Work out the Jacobi symbol/);
}
