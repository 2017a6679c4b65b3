import { splitPowerOfTwo } from "../../../engine/arithmetic/bits.js";
import { modPow } from "../../../engine/arithmetic/mod-pow.js";
import { power } from "../../../reply/notation.js";
import type { Writer } from "../../../reply/writer.js";
import { Scene } from "../../../teaching/scene.js";
import { type SingleRound, writeRoundReason, writeRoundWorking } from "../round.js";

/** aᵈ and its repeated squares, with no early stop. Default: the s values that Miller–Rabin may need. */
export function chainOf(n: bigint, a: bigint, length?: number): bigint[] {
  const { s, d } = splitPowerOfTwo(n - 1n);
  return Array.from({ length: length ?? s }, (_, index) => modPow(a, d << BigInt(index), n));
}

/** `560 = 2⁴ · 35` */
export function splitText(n: bigint): string {
  const { s, d } = splitPowerOfTwo(n - 1n);
  return `${n - 1n} = ${s === 1 ? 2 : power(2, s)} · ${d}`;
}

/** A round's arithmetic and what it shows, as /isprime writes them. */
export function writeRound(writer: Writer, n: bigint, round: SingleRound): void {
  const scene = new Scene(writer, n, true);
  writeRoundWorking(scene, round);
  writeRoundReason(scene, round);
}
