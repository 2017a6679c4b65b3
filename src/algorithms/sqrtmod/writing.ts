import { mod } from "../../engine/arithmetic/bits.js";
import { DOTS, type Formula, math, power } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import { writeRows } from "../../teaching/writing.js";
import type { LocalRoots, RootPair, Tonelli, UnitRoot } from "./prime-power.js";

/** How the roots modulo one prime power come about, or why there are none. */
export function writeLocalRoots(
  writer: Writer,
  { p, power: whole, shared, unit, roots }: LocalRoots,
  limit: number,
): void {
  if (shared === whole) writer.text("sqrtmod-multiple", { power: whole });
  else if (!unit) writer.text("sqrtmod-odd-power", { p, shared });
  else if (shared > 1n) writer.text("sqrtmod-shared", { shared, u: unit.u, rest: whole / shared });
  if (unit) writeUnitRoot(writer, unit, p, whole / shared, limit);
  if (roots) writer.formula(rootsFormula(writer, roots));
}

/** `x ≡ ±6 (mod 13)` */
function rootsFormula({ number }: Writer, { root, modulus }: RootPair): Formula {
  const least = 2n * root > modulus ? modulus - root : root;
  const value = mod(2n * root, modulus) === 0n ? number(root) : math`±${number(least)}`;
  return math`x ≡ ${value}  (mod ${number(modulus)})`;
}

function congruence({ number }: Writer, base: bigint, e: bigint, value: bigint, modulus: bigint): Formula {
  return math`${power(number(base), number(e))} ≡ ${number(value)} (mod ${number(modulus)})`;
}

function writeUnitRoot(writer: Writer, unit: UnitRoot, p: bigint, modulus: bigint, limit: number): void {
  const { u, way, first = 0n, tonelli, lifts } = unit;
  const raised = (e: bigint, value: bigint): Formula => congruence(writer, u % p, e, value, p);
  if (way === "plain" && u > 1n) writer.text("sqrtmod-plain", { u, root: first });
  if (way === "two")
    writer.text(first ? "sqrtmod-two" : "sqrtmod-two-none", { u, modulus: modulus < 8n ? modulus : 8n });
  if (way === "euler") writer.text("sqrtmod-euler-fails", { power: raised(p / 2n, -1n) });
  if (way === "shortcut" || tonelli) writer.text("sqrtmod-euler-holds", { power: raised(p / 2n, 1n) });
  if (way === "shortcut") writer.text("sqrtmod-shortcut", { p, power: raised((p + 1n) / 4n, first) });
  if (tonelli) writeTonelli(writer, tonelli, u % p, p, limit);
  if (lifts.length > 0) writer.text("sqrtmod-lift");
  for (const lift of writer.some(lifts, limit))
    writer.formula(lift ? congruence(writer, lift.root, 2n, u % lift.modulus, lift.modulus) : DOTS);
}

function writeTonelli(writer: Writer, { s, d, z, c, rows }: Tonelli, u: bigint, p: bigint, limit: number): void {
  const { t = 0n, x = 0n } = rows[0] ?? {};
  const [start, error] = [congruence(writer, u, (d + 1n) / 2n, x, p), congruence(writer, u, d, t, p)];
  writer.text("sqrtmod-tonelli", { even: p - 1n, twos: power(2, s), d, start, error });
  if (rows.length === 1) return;
  writer.text("sqrtmod-tonelli-rows", { z, unit: congruence(writer, z, d, c, p) });
  writeRows(writer, [math`b`, math`t`, math`x`], { head: rows, omitted: 0, tail: [] }, limit, (row) => [
    row.b,
    row.t,
    row.x,
  ]);
}
