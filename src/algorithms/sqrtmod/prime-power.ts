// A square root modulo one prime power.
import { mod, splitPowerOfTwo } from "../../engine/arithmetic/bits.js";
import { jacobi, modInverse, modPow } from "../../engine/arithmetic/modular.js";
import { exactSquareRoot } from "../../engine/arithmetic/roots.js";
import { type Cell, quantity, type Sheet } from "../../teaching/sheet.js";
import { modularPower } from "../powmod/work.js";

/** x ≡ ±root (mod modulus) */
export interface RootPair {
  readonly root: bigint;
  readonly modulus: bigint;
}

/** The roots modulo pᵏ, and how they were found. */
export interface LocalRoots {
  readonly p: bigint;
  /** pᵏ */
  readonly power: bigint;
  /** Its modulus divides pᵏ. Absent, if there are no roots. */
  readonly roots?: RootPair;
  /** The highest power of p in a. It is pᵏ for a multiple of that. */
  readonly shared: bigint;
  /** How a root of a/shared was found. Absent, if that quotient is 0 or `shared` is no square. */
  readonly unit?: UnitRoot;
}

export interface UnitRoot {
  readonly u: bigint;
  readonly way: "plain" | "two" | "euler" | "shortcut" | "tonelli";
  /** Absent, if u is no square. Modulo p, unless the way is `plain`. */
  readonly first?: bigint;
  readonly tonelli?: Tonelli;
  readonly lifts: readonly RootPair[];
}

/** With p − 1 = 2ˢ · d and a non-residue z. */
export interface Tonelli {
  readonly s: number;
  readonly d: bigint;
  readonly z: bigint;
  readonly c: bigint;
  readonly rows: readonly TonelliRow[];
}

/** x² ≡ u · t */
interface TonelliRow {
  readonly b?: bigint;
  readonly t: bigint;
  readonly x: bigint;
}

type Raise = (id: string, base: bigint, e: bigint, more: Partial<Cell>) => bigint;

export const ROOT_LETTERS = "x r R y";

/** `isWhole` says that p is the problem's own modulus, so that a power needs to name none. */
export function workLocalRoots(a: bigint, p: bigint, k: number, isWhole: boolean, sheet: Sheet): LocalRoots {
  const power = p ** BigInt(k);
  sheet.row("prime", { restated: [p, BigInt(k), power, mod(a, power), mod(a, p)] });
  let [u, times] = [mod(a, power), 0];
  for (; times < k && u % p === 0n; times++) u /= p;
  const [shared, half] = [p ** BigInt(times), p ** BigInt(Math.ceil(times / 2))];
  if (times === k) return { p, power, shared, roots: { root: workRoot(0n, half, sheet), modulus: half } };
  if (times % 2 === 1) return { p, power, shared };
  const rest = power / shared;
  const unit = p === 2n ? rootModuloTwos(u, rest, sheet) : rootModuloOdd(u, p, rest, isWhole, sheet);
  const y = unit.lifts.at(-1)?.root ?? unit.first;
  if (y === undefined) return { p, power, shared, unit };
  // Adding half of a power of 2 to a root leaves its square as it is.
  const modulus = half * (p === 2n && rest > 2n ? rest / 2n : rest);
  const root = half > 1n || p === 2n ? workRoot((half * y) % modulus, modulus, sheet) : y;
  return { p, power, shared, unit, roots: { root, modulus } };
}

function rootModuloTwos(u: bigint, power: bigint, sheet: Sheet): UnitRoot {
  if (u % smaller(power, 8n) !== 1n) return { u, way: "two", lifts: [] };
  const lifts: RootPair[] = [];
  for (let [root, modulus] = [1n, 8n]; modulus < power; ) {
    modulus = smaller((modulus * modulus) / 4n, power);
    const correction = ((root * root - u) / 2n) * (modInverse(root, modulus, sheet.run) ?? 0n);
    root = workRoot(mod(root - correction, modulus / 2n), modulus / 2n, sheet);
    lifts.push({ modulus, root });
  }
  return { u, way: "two", first: 1n, lifts };
}

function rootModuloOdd(u: bigint, p: bigint, power: bigint, isWhole: boolean, sheet: Sheet): UnitRoot {
  const plain = exactSquareRoot(u);
  if (plain) return { u, way: "plain", first: workRoot(plain, power, sheet), lifts: [] };
  const raise: Raise = (id, base, e, more) => {
    sheet.row("exponent", { restated: [e] });
    const cell = { id, modulus: p, ...more };
    if (isWhole)
      return sheet.part(modularPower, { a: base, e, n: p }, () => ({ ...cell, is: [quantity("^", base, e)] }));
    sheet.row(id);
    return sheet.value({ ...cell, right: sheet.once(`power ${base} ${e} ${p}`, () => modPow(base, e, p, sheet.run)) });
  };
  const isSquare = jacobi(u, p, sheet.run) > 0;
  raise("criterion", u % p, p / 2n, { role: isSquare ? "extra" : "needed", letters: "symbol power" });
  if (!isSquare) return { u, way: "euler", lifts: [] };
  const tonelli = p % 4n === 1n ? workTonelli(u % p, p, raise, sheet) : undefined;
  const found = tonelli?.rows.at(-1)?.x ?? raise("root", u % p, (p + 1n) / 4n, { letters: ROOT_LETTERS });
  sheet.value({ id: "opposite", right: p - found, modulus: p, role: "extra", letters: ROOT_LETTERS });
  const lifts: RootPair[] = [];
  for (let [root, modulus] = [found, p]; modulus < power; ) {
    modulus = smaller(modulus * modulus, power);
    const correction = (root * root - u) * (modInverse(2n * root, modulus, sheet.run) ?? 0n);
    root = workRoot(mod(root - correction, modulus), modulus, sheet);
    lifts.push({ modulus, root });
  }
  return { u, way: tonelli ? "tonelli" : "shortcut", first: found, tonelli, lifts };
}

/** Books name its values in many ways, so few of them have letters here. */
function workTonelli(u: bigint, p: bigint, raise: Raise, sheet: Sheet): Tonelli {
  const { s, d } = splitPowerOfTwo(p - 1n);
  sheet.row("split");
  for (const right of [BigInt(s), d]) sheet.value({ id: "split", right, role: "extra", letters: "s S Q q" });
  const isNonResidue = (value: bigint): boolean => jacobi(value, p, sheet.run) < 0;
  let least = 2n;
  while (!isNonResidue(least)) least++;
  sheet.row("non-residue");
  const z = sheet.value({ id: "z", right: least, modulus: p, role: "extra", letters: "z N", accepts: isNonResidue });
  const c = raise("c", z, d, { role: "extra" });
  let [x, t] = [raise("x", u, (d + 1n) / 2n, { letters: ROOT_LETTERS }), raise("t", u, d, { role: "extra" })];
  const rows: TonelliRow[] = [{ t, x }];
  const residue = (id: string, right: bigint, more: Partial<Cell> = { role: "extra" }): bigint =>
    sheet.value({ id, right: right % p, modulus: p, ...more });
  // The first row of a table has them again, in any order.
  sheet.row("first");
  for (const right of [c, t, x])
    residue("first", right, { role: "extra", letters: right === x ? ROOT_LETTERS : undefined });
  for (let [unit, order] = [c, s]; t !== 1n; ) {
    let i = 0;
    for (let square = t; square !== 1n && i < order; i++) square = (square * square) % p;
    if (i === order) throw new RangeError(`${t} has no order below 2^${order} modulo ${p}`);
    sheet.row("tonelli", { restated: [BigInt(i), BigInt(order), unit] });
    const b = residue("b", modPow(unit, 1n << BigInt(order - i - 1), p, sheet.run));
    [unit, order] = [residue("c", b * b), i];
    [t, x] = [residue("t", t * unit), residue("x", x * b, { letters: ROOT_LETTERS })];
    rows.push({ b, t, x });
  }
  return { s, d, z, c, rows };
}

/** A root and its opposite. */
function workRoot(right: bigint, modulus: bigint, sheet: Sheet): bigint {
  sheet.row("root", { restated: [modulus] });
  const root = sheet.value({ id: "root", right, modulus, letters: ROOT_LETTERS });
  sheet.value({ id: "opposite", right: mod(-root, modulus), modulus, role: "extra", letters: ROOT_LETTERS });
  return root;
}

function smaller(x: bigint, y: bigint): bigint {
  return x < y ? x : y;
}
