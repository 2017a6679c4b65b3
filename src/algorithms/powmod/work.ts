import { abs, mod } from "../../engine/arithmetic/bits.js";
import { modInverse, modPow } from "../../engine/arithmetic/modular.js";
import type { Run } from "../../engine/run.js";
import { type Formula, math } from "../../reply/notation.js";
import { type Cell, type Procedure, quantity, type Sheet } from "../../teaching/sheet.js";
import { inversion } from "../inverse/work.js";
import { type PowerInput, powerSlips, squareSlips } from "./slips.js";

const LETTERS = "x y z r a b c v w t p power";
const MOST_MULTIPLIED_OUT = 100n;

/** From the left: square for each bit, and for a 1 also multiply by the base. */
const fromLeft = withAnswer(({ a, e, n }, sheet) => {
  let [value, exponent] = [1n % n, 0n];
  for (const digit of e === 0n ? "" : e.toString(2)) {
    sheet.row("bit", { restated: [value, a] });
    const bit = sheet.value({ id: "bit", right: BigInt(digit), role: "aside", letters: "bit b e k d" });
    const doubled = 2n * exponent;
    exponent = doubled + bit;
    sheet.value({ id: "exponent", right: exponent, role: "aside", letters: "exponent e k" });
    value = sheet.value({ ...square(value, doubled, a, n), role: doubled === 0n ? "aside" : undefined });
    if (bit === 1n) value = sheet.value(product(value, a, exponent, a, n));
  }
  return value;
});

/** From the right: the base is squared all along, and multiplied in at each 1. */
const fromRight = withAnswer(({ a, e, n }, sheet) => {
  let [value, base] = [1n % n, a];
  for (let weight = 1n; weight <= e; weight *= 2n) {
    sheet.row("bit", { restated: [value, base, weight] });
    // A program prints what is left of the exponent either before it halves it or after.
    for (const right of [e / weight, e / weight / 2n])
      sheet.value({ id: "exponent", right, role: "aside", letters: "exponent e k" });
    const bit = sheet.value({ id: "bit", right: (e / weight) % 2n, role: "aside", letters: "bit b e k d" });
    base = sheet.value(weight === 1n ? first(a, n) : square(base, weight, a, n));
    value = sheet.value({
      ...product(value, bit === 1n ? base : 1n, e % (2n * weight), a, n),
      role: bit === 1n ? undefined : "aside",
    });
    sheet.value({ ...square(base, 2n * weight, a, n), id: "next", role: "aside" });
  }
  return value;
});

/** First the table of a, a², a⁴, …, and then the product of those that the exponent needs, from either end. */
function bySquares(isDescending: boolean): Procedure<PowerInput, bigint> {
  return withAnswer(({ a, e, n }, sheet) => {
    const used: { weight: bigint; base: bigint }[] = [];
    for (let [weight, base] = [1n, a]; weight <= e; weight *= 2n) {
      sheet.row("square", { restated: [base, weight, (e / weight) % 2n] });
      base = sheet.value(weight === 1n ? first(a, n) : square(base, weight, a, n));
      if ((e / weight) % 2n === 1n) used.push({ weight, base });
    }
    let [value, exponent] = [1n % n, 0n];
    for (const { weight, base } of isDescending ? used.reverse() : used) {
      sheet.row("product", { restated: [value, base] });
      exponent += weight;
      value = sheet.value({ ...product(value, base, exponent, a, n), role: exponent === weight ? "extra" : undefined });
    }
    return value;
  });
}

/** a, a², a³, …, as a small power is often done. */
export const oneByOne = withAnswer(({ a, e, n }, sheet) => {
  let value = 1n % n;
  for (let exponent = 1n; exponent <= e && e <= MOST_MULTIPLIED_OUT; exponent++) {
    sheet.row("power", { restated: [exponent] });
    value = sheet.value({ ...product(value, a, exponent, a, n), mustFollow: exponent > 1n });
  }
  return e <= MOST_MULTIPLIED_OUT ? value : modPow(a, e, n, sheet.run);
});

export const LAYOUTS = { "left-to-right": fromLeft, "right-to-left": fromRight, squares: bySquares(false) };

/** aᵉ mod n. For a negative e, a must have an inverse. */
export const modularPower = {
  name: "powmod",
  work: fromLeft,
  conventions: [fromRight, LAYOUTS.squares, bySquares(true)],
  fast: ({ a, e, n }: PowerInput, run: Run): bigint =>
    modPow(e < 0n ? (modInverse(a, n, run) ?? 0n) : a, abs(e), n, run),
  slips: powerSlips,
};

/** Gives `raise` a base in 0…n−1 and an exponent that is not negative, and writes its result as the answer. */
function withAnswer(raise: Procedure<PowerInput, bigint>): Procedure<PowerInput, bigint> {
  return (input, sheet: Sheet) => {
    const { a, e, n } = input;
    const describe = (): Omit<Cell, "right"> => ({
      id: "inverse",
      modulus: n,
      letters: "inverse x",
      is: [quantity("^", a, -1n)],
    });
    const base = e < 0n ? sheet.part(inversion, { a, n }, describe) : mod(a, n);
    const right = raise({ a: base, e: abs(e), n }, sheet);
    const is = [quantity("^", a, e), quantity("^", base, abs(e))];
    return sheet.answer({ right, modulus: n, letters: LETTERS, is, slips: () => powerSlips(input, right) });
  };
}

function first(a: bigint, n: bigint): Cell {
  return { id: "square", right: a, modulus: n, letters: `${LETTERS} square`, is: [quantity("^", a, 1n)] };
}

function square(previous: bigint, exponent: bigint, a: bigint, n: bigint): Cell {
  const is = [quantity("^", a, exponent), quantity("^", previous, 2n)];
  const shows = (): Formula => math`${previous}² mod ${n}`;
  return { ...first(a, n), right: (previous * previous) % n, is, slips: () => squareSlips(previous, a, n), shows };
}

function product(value: bigint, factor: bigint, exponent: bigint, a: bigint, n: bigint): Cell {
  return {
    id: "product",
    right: (value * factor) % n,
    modulus: n,
    letters: `${LETTERS} ·a`,
    is: [quantity("^", a, exponent)],
    shows: () => math`${value} · ${factor} mod ${n}`,
  };
}
