import { abs, bitLength, splitPowerOfTwo, trailingZeros } from "../../engine/arithmetic/bits.js";
import { gcd } from "../../engine/arithmetic/modular.js";
import { quantity, type Sheet, type Slip } from "../../teaching/sheet.js";

export interface GcdInput {
  readonly a: bigint;
  readonly b: bigint;
  /** Any further numbers, which are taken in one at a time. */
  readonly more?: readonly bigint[];
  readonly method: "euclid" | "binary";
}

const PAIR = "a b m n u v x y";
const MAX_RERUN_BITS = 64;

/** gcd(0, 0) is 0. `halvesOnce` makes the binary method take a row for each halving. */
export function workGcd({ a, b, more = [], method }: GcdInput, sheet: Sheet, halvesOnce = false): bigint {
  const numbers = [a, b, ...more].map(abs);
  const right = numbers.reduce((first, second, at) => {
    sheet.row("given");
    for (const right of [first, second]) sheet.value({ id: "given", right, role: "extra", letters: `r ${PAIR}` });
    const found =
      first * second === 0n
        ? first + second
        : (method === "euclid" ? euclid : binary)(first, second, sheet, halvesOnce);
    if (at === numbers.length - 1) return found;
    sheet.row("pair");
    return sheet.value({ id: "pair", right: found, letters: "gcd d g", is: [quantity("gcd", first, second)] });
  });
  const last =
    more.length > 0
      ? [
          quantity(
            "gcd",
            numbers.slice(0, -1).reduce((x, y) => gcd(x, y)),
            numbers.at(-1) ?? 0n,
          ),
        ]
      : [];
  const slips = (): Slip[] => (more.length > 0 ? [] : gcdSlips(abs(a), abs(b), right));
  return sheet.answer({ right, letters: "gcd d g", is: [...last, quantity("gcd", ...numbers)], slips });
}

function euclid(a: bigint, b: bigint, sheet: Sheet): bigint {
  let [dividend, divisor] = a < b ? [b, a] : [a, b];
  while (divisor !== 0n) {
    sheet.row("division");
    dividend = sheet.value({ id: "dividend", right: dividend, role: "aside", letters: PAIR });
    divisor = sheet.value({ id: "divisor", right: divisor, role: "aside", letters: PAIR });
    const quotient = sheet.value({ id: "quotient", right: dividend / divisor, role: "extra", letters: "q k quotient" });
    const right = quotient >= 0n && dividend >= quotient * divisor ? dividend - quotient * divisor : dividend % divisor;
    const slips = (): Slip[] => [{ id: "kept-quotient", value: quotient, facts: { n: divisor } }];
    const is = [quantity("mod", dividend, divisor)];
    [dividend, divisor] = [divisor, sheet.value({ id: "remainder", right, letters: "r remainder", is, slips })];
  }
  sheet.row("end");
  for (const right of [dividend, 0n]) sheet.value({ id: "last", right, role: "aside", letters: PAIR });
  return dividend;
}

/** Stein's method, by halving and subtraction alone. It ends when the two are equal. */
function binary(first: bigint, second: bigint, sheet: Sheet, halvesOnce: boolean): bigint {
  let [a, b, sharedTwos] = [first, second, 0n];
  while (a !== b || a % 2n === 0n) {
    const rule =
      a % 2n === 0n
        ? b % 2n === 0n
          ? "halve-both"
          : "halve-a"
        : b % 2n === 0n
          ? "halve-b"
          : a > b
            ? "subtract-a"
            : "subtract-b";
    const [changesA, changesB] = [!rule.endsWith("-b"), !rule.endsWith("-a")];
    const most = BigInt(trailingZeros((changesA ? a : 0n) | (changesB ? b : 0n)));
    const twos = halvesOnce && most > 1n ? 1n : most;
    if (rule === "halve-both") sharedTwos += twos;
    sheet.row("step", { rule, restated: [1n << sharedTwos] });
    sheet.value({ id: "twos", right: twos, role: "aside" });
    const next = (id: string, value: bigint, other: bigint, changes: boolean): bigint =>
      sheet.value({
        id,
        right: !changes ? value : twos > 0n ? value >> twos : value - other,
        role: changes ? undefined : "aside",
        letters: PAIR,
      });
    [a, b] = [next("a", a, b, changesA), next("b", b, a, changesB)];
    if (a <= 0n || b <= 0n) throw new RangeError("the binary method needs positive numbers");
  }
  sheet.row("end");
  for (const right of [a, 0n, 1n << sharedTwos]) sheet.value({ id: "last", right, role: "aside", letters: PAIR });
  return a << sharedTwos;
}

/** Ways to get the gcd of two positive numbers wrong. */
export function gcdSlips(a: bigint, b: bigint, right: bigint): Slip[] {
  if (a * b * right === 0n || bitLength(a | b) > MAX_RERUN_BITS) return [];
  const { s, d } = splitPowerOfTwo(right);
  const twos = 1n << BigInt(s);
  return [
    { id: "gcd-lost-twos", value: d },
    { id: "gcd-shifted-twice", value: twos * shiftingTwice(a / twos, b / twos) },
    { id: "gcd-kept-all-twos", value: d << BigInt(Math.max(trailingZeros(a), trailingZeros(b))) },
    { id: "gcd-as-lcm", value: (a * b) / right },
  ];
}

/** The binary method with a slip: an even b loses two bits instead of one. */
function shiftingTwice(a: bigint, b: bigint): bigint {
  if (a === 0n || b === 0n) return a + b;
  if (a % 2n === 0n) return shiftingTwice(a >> 1n, b);
  if (b % 2n === 0n) return shiftingTwice(a, b >> 2n);
  return a > b ? shiftingTwice(a - b, b) : shiftingTwice(a, b - a);
}
