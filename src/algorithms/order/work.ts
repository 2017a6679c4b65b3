import { mod } from "../../engine/arithmetic/bits.js";
import { modPow } from "../../engine/arithmetic/modular.js";
import { exponentHeld, leastCommonMultiple } from "../../engine/factoring/order.js";
import { type Cell, quantity, type Sheet } from "../../teaching/sheet.js";
import { factorsOf, productOfPhis } from "../phi/phi.js";

/** a is coprime to n. */
export interface OrderInput {
  readonly a: bigint;
  readonly n: bigint;
}

type Route = (input: OrderInput, phi: bigint, sheet: Sheet) => bigint;

export const MAX_CYCLE_SHOWN = 12n;
// A student may list more powers, or try more divisors, than the bot would show.
const MAX_LISTED = 400n;
const QUICKLY_FACTORED_BELOW = 1n << 64n;
// From here the order modulo pᵏ is lifted from that modulo p, since there may be k candidates, each a long power.
const LIFTED_FROM = 1n << 32n;
// Nobody tries candidates modulo the whole of a longer composite, and modulo 1000! it takes minutes.
const MAX_WHOLE_MODULUS = 1n << 256n;

export function workBy(route: Route): (input: OrderInput, sheet: Sheet) => bigint {
  return (input, sheet) => {
    const { a, n } = input;
    // Factoring a large n could take for ever, and adds nothing to a short cycle.
    let right = n >= QUICKLY_FACTORED_BELOW ? shortOrder(input) : undefined;
    let phi = 0n;
    if (right === undefined) {
      const product = productOfPhis(n, sheet);
      sheet.row("totient");
      phi = sheet.value({ id: "phi", right: product, letters: "phi k", is: [quantity("phi", n)] });
      right = route(input, phi, sheet);
    }
    for (let k = 1n, power = 1n; k <= right && right <= MAX_LISTED; k++) {
      sheet.row("power");
      sheet.value({ id: "k", right: k, role: "aside", letters: "k d exponent" });
      power = sheet.value({ ...powerCell(input, k, (power * mod(a, n)) % n), role: "extra" });
    }
    return sheet.answer({
      right,
      letters: "order k d m t δ",
      is: [quantity("order", a, n)],
      slips: () => [{ id: "order-as-phi", value: phi }],
    });
  };
}

/** The order modulo each prime power of n, and then their lcm. The tables of the i-th are named with its index. */
export function byPrimePowers(input: OrderInput, phi: bigint, sheet: Sheet): bigint {
  const { a, n } = input;
  const powers = [...factorsOf(n, sheet)];
  if (powers.every(([p, k]) => p ** BigInt(k) === n && !isLifted(p, k))) return fromPhi(input, phi, sheet);
  const orders = powers.map(([p, k], index) => {
    const modulus = p ** BigInt(k);
    const start = !isLifted(p, k) ? modulus : p === 2n ? 4n : p;
    let right = orderOfPart({ a: mod(a, start), n: start }, p, index, sheet);
    if (start !== modulus) {
      const held = sheet.once(`held ${p} ${right}`, () => exponentHeld(a, right, p, k, sheet.run));
      sheet.row(`lift ${index}`);
      sheet.value({ id: "low", right, role: "extra", is: [quantity("order", a, start)] });
      sheet.value({ id: "held", right: BigInt(held), role: "aside", letters: "e" });
      right *= p ** BigInt(k - held);
    }
    sheet.row("part", { restated: [modulus] });
    const subscripts = [BigInt(index + 1), modulus];
    return sheet.value({ id: "order", right, letters: "t k d", subscripts, is: [quantity("order", a, modulus)] });
  });
  return leastCommonMultiple(orders, sheet.run);
}

/** Starts from φ(n), and divides by each of its primes while the power modulo the whole of n stays 1. */
export function byPrimes(input: OrderInput, phi: bigint, sheet: Sheet): bigint {
  return (input.n > MAX_WHOLE_MODULUS ? byPrimePowers : fromPhi)(input, phi, sheet);
}

/** Tries the divisors of φ(n) from the least. */
export function byDivisors(input: OrderInput, phi: bigint, sheet: Sheet): bigint {
  if (phi > 25n * MAX_LISTED) return byPrimes(input, phi, sheet);
  let found: bigint | undefined;
  for (let k = 1n; k <= phi; k++) {
    if (phi % k !== 0n) continue;
    sheet.row("candidate");
    sheet.value({ id: "k", right: k, role: "extra", letters: "k d exponent" });
    const cell = powerCell(input, k, modPow(input.a, k, input.n));
    if (sheet.value({ ...cell, role: found ? "extra" : undefined }) === 1n % input.n) found ??= k;
  }
  return found ?? phi;
}

export function shortOrder({ a, n }: OrderInput): bigint | undefined {
  for (let k = 1n, power = mod(a, n); k <= MAX_CYCLE_SHOWN; k++, power = mod(power * a, n))
    if (power === 1n % n) return k;
  return undefined;
}

function isLifted(p: bigint, k: number): boolean {
  return k > 1 && p ** BigInt(k) >= LIFTED_FROM;
}

function fromPhi(input: OrderInput, phi: bigint, sheet: Sheet): bigint {
  const exponents = factorsOfPhi(factorsOf(input.n, sheet), sheet);
  const primes = [...exponents.keys()];
  sheet.row("primes", { restated: primes });
  writeFactors("factor", exponents, sheet);
  return descend(phi, primes, (k, prime) => {
    sheet.row("candidate", { restated: [k] });
    sheet.value({ id: "prime", right: prime, role: "aside", letters: "p q" });
    const exponent = sheet.value({ id: "k", right: k / prime, role: "extra", letters: "k/p k d exponent" });
    return sheet.value(powerCell(input, exponent, modPow(input.a, exponent, input.n, sheet.run))) === 1n && exponent;
  });
}

/** Its powers are exact cells: as residues modulo 3 or 4, they would make nearly any number on a page right. */
function orderOfPart({ a, n }: OrderInput, p: bigint, index: number, sheet: Sheet): bigint {
  if (a === 1n) return 1n;
  const exponents = factorsOfPhi(n === p ? new Map([[p, 1]]) : factorsOf(n, sheet), sheet);
  writeFactors(`factor ${index}`, exponents, sheet);
  return descend(n - n / p, [...exponents.keys()], (k, prime) => {
    const exponent = k / prime;
    sheet.row(`candidate ${index}`);
    sheet.value({ id: "k", right: exponent, role: "aside" });
    const right = sheet.once(`power ${n} ${exponent}`, () => modPow(a, exponent, n, sheet.run));
    sheet.value({ id: "power", right, role: "aside" });
    return right === 1n && exponent;
  });
}

/** Takes each prime out of a multiple of the order for as long as `lowered` gives a smaller multiple. */
function descend(
  multiple: bigint,
  primes: readonly bigint[],
  lowered: (k: bigint, prime: bigint) => bigint | false,
): bigint {
  let k = multiple;
  for (const prime of primes) {
    while (k % prime === 0n && k > 0n) {
      const next = lowered(k, prime);
      if (next === false) break;
      k = next;
    }
  }
  return k;
}

/** Ascending. Each p − 1 is factored apart, which is far easier than factoring their product. */
function factorsOfPhi(powers: ReadonlyMap<bigint, number>, sheet: Sheet): Map<bigint, number> {
  const exponents = new Map<bigint, number>();
  for (const [p, k] of powers) {
    for (const [factor, count] of [...factorsOf(p - 1n, sheet), [p, k - 1] as const]) {
      if (count > 0) exponents.set(factor, (exponents.get(factor) ?? 0) + count);
    }
  }
  return new Map([...exponents].sort(([x], [y]) => (x < y ? -1 : 1)));
}

function writeFactors(table: string, exponents: ReadonlyMap<bigint, number>, sheet: Sheet): void {
  for (const [prime, exponent] of exponents) {
    sheet.row(table);
    sheet.value({ id: "prime", right: prime, role: "aside" });
    sheet.value({ id: "exponent", right: BigInt(exponent), role: "aside" });
  }
}

function powerCell({ a, n }: OrderInput, k: bigint, right: bigint): Cell {
  return { id: "power", right, modulus: n, letters: "r x y power", is: [quantity("^", a, k)] };
}
