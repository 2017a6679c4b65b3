import { mod } from "../../engine/arithmetic/bits.js";
import { gcd, modInverse } from "../../engine/arithmetic/modular.js";
import { productOf } from "../../engine/arithmetic/sieve.js";
import { joined, math, power } from "../../reply/notation.js";
import type { Cell, Sheet, Slip } from "../../teaching/sheet.js";

/** x ≡ r (mod m), for a positive m. */
export interface Congruence {
  readonly r: bigint;
  readonly m: bigint;
}

export type System = readonly Congruence[];

/** a · x ≡ r (mod m). With no a, x stands alone. */
export interface Linear extends Congruence {
  readonly a?: bigint;
}

const GIVEN = "r a b c";
const MODULI = "M N m n";
const MULTIPLIERS = "y N u z t k x b c d M inverse";
// Nobody lists more numbers than this to find the one that fits.
const MAX_LISTED = 40n;

/** With x alone on the left. Nothing, if gcd(a, m) does not divide r. */
export function withoutCoefficient({ a, r, m }: Linear, sheet: Sheet): Congruence | undefined {
  if (a === undefined) return { r, m };
  const shared = gcd(a, m, sheet.run);
  sheet.row("linear", { restated: [a, r, m] });
  sheet.value({ id: "shared", right: shared, role: "extra", letters: "d g gcd" });
  if (r % shared !== 0n) return undefined;
  const modulus = m / shared;
  const inverse = modInverse(a / shared, modulus, sheet.run) ?? 0n;
  for (const right of [a / shared, r / shared, modulus]) sheet.value({ id: "divided", right, role: "extra" });
  sheet.value({ id: "inverse", right: inverse, modulus, role: "extra", letters: "inverse u" });
  return {
    r: sheet.value({ id: "alone", right: mod((r / shared) * inverse, modulus), modulus, role: "extra", letters: "x" }),
    m: modulus,
  };
}

export function isCoprime(system: System): boolean {
  return lcmOf(system) === productOf(system.map(({ m }) => m));
}

export function lcmOf(system: System): bigint {
  return system.reduce((multiple, { m }) => (multiple / gcd(multiple, m)) * m, 1n);
}

/** Gauss's formula, x = Σ rᵢ · Mᵢ · yᵢ. The moduli are coprime. */
export function byFormula(system: System, sheet: Sheet): Congruence {
  const moduli = system.map(({ m }) => m);
  sheet.row("product");
  const whole = sheet.value({ id: "M", right: productOf(moduli), letters: MODULI });
  const terms = system.map(({ r, m }) => {
    sheet.row("term", { restated: [r] });
    sheet.value({ id: "m", right: m, role: "extra", letters: "m n p" });
    sheet.value({ id: "r", right: mod(r, m), role: "extra", letters: GIVEN });
    const rest = sheet.value({ id: "rest", right: whole / m, letters: MODULI, shows: () => math`${whole} / ${m}` });
    sheet.value({ id: "reduced", right: rest % m, role: "aside", letters: MODULI });
    const y = sheet.value({
      id: "y",
      right: modInverse(rest, m, sheet.run) ?? 0n,
      modulus: m,
      letters: MULTIPLIERS,
      slips: () => [{ id: "crt-not-inverted", value: rest }],
      shows: () => math`${power(rest, -1)} mod ${m}`,
    });
    sheet.value({ id: "unit", right: rest * y, modulus: whole, role: "aside", letters: "e w" });
    sheet.value({ id: "term", right: r * rest * y, modulus: whole, role: "aside" });
    return { r: mod(r, m), rest, y };
  });
  const sum = (term: (parts: (typeof terms)[number]) => bigint): bigint =>
    terms.reduce((total, parts) => total + term(parts), 0n);
  const total = sum(({ r, rest, y }) => r * rest * y);
  const slips = (): Slip[] => [
    { id: "crt-no-inverses", value: sum(({ r, rest }) => r * rest) },
    { id: "crt-no-remainders", value: sum(({ rest, y }) => rest * y) },
    { id: "lost-sign", value: -total, facts: { n: whole } },
  ];
  return answer({ r: mod(total, whole), m: whole }, sheet, {
    slips,
    shows: () =>
      math`(${joined(
        terms.map(({ r, rest, y }) => math`${r}·${rest}·${y}`),
        " + ",
      )}) mod ${whole}`,
  });
}

/** Puts x = r + m · t into each next congruence. Nothing, if one of them has no t. */
export function bySubstitution(system: System, sheet: Sheet, isListed = false): Congruence | undefined {
  let known: Congruence = { r: 0n, m: 1n };
  for (const next of system) {
    const { r, m } = known;
    const [shared, gap] = [gcd(m, next.m, sheet.run), mod(next.r - r, next.m)];
    const step = next.m / shared;
    const isFirst = next === system[0];
    sheet.row(isFirst ? "first" : gap % shared === 0n ? "merge" : "conflict", { restated: [next.r, m % next.m] });
    const given = { r, m, nextR: mod(next.r, next.m), nextM: next.m, gap, shared };
    for (const [id, right] of Object.entries(given)) sheet.value({ id, right, role: "aside" });
    if (gap % shared !== 0n) return undefined;
    const inverse = modInverse(m / shared, step, sheet.run) ?? 0n;
    sheet.value({ id: "inverse", right: inverse, modulus: step, role: "aside", letters: "inverse u y" });
    const role = isFirst || isListed ? "aside" : undefined;
    const t = sheet.value({
      id: "t",
      right: ((gap / shared) * inverse) % step,
      modulus: step,
      role,
      letters: "t k s l u j y",
      shows: () => math`${gap / shared} · ${power(m / shared, -1)} mod ${step}`,
    });
    for (let k = 0n; isListed && !isFirst && k < step && k < MAX_LISTED; k++) {
      sheet.row("listed");
      sheet.value({ id: "listed", right: r + m * k, role: "extra", mustFollow: k > 1n });
    }
    sheet.row("joined");
    const cell = {
      id: "x",
      right: r + m * t,
      modulus: m * step,
      letters: "x r",
      shows: () => math`${r} + ${m} · ${t}`,
    };
    known = { r: sheet.value({ ...cell, role: isFirst ? "aside" : undefined }), m: m * step };
    sheet.value({ id: "modulus", right: known.m, role: "aside", letters: MODULI });
  }
  return answer(known, sheet);
}

function answer({ r, m }: Congruence, sheet: Sheet, more?: Pick<Cell, "slips" | "shows">): Congruence {
  const value = sheet.answer({ right: r, modulus: m, letters: "x X n N", ...more });
  sheet.alsoAnswer({ right: m, role: "extra", letters: MODULI });
  return { r: value, m };
}
