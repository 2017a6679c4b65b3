import { splitPowerOfTwo } from "../../../engine/arithmetic/bits.js";
import { modPow } from "../../../engine/arithmetic/mod-pow.js";
import type { Formula } from "../../../reply/formula.js";
import { math, primePower } from "../../../reply/notation.js";
import type { Writer } from "../../../reply/writer.js";
import { TESTS } from "../../catalog.js";
import { type SingleRound, type TestInRounds, writeWholeRound } from "../round-test.js";
import { TestWriter } from "../test-writer.js";

/** aᵈ and its repeated squares, with no early stop. Default: the s values that Miller–Rabin may need. */
export function chainOf(n: bigint, a: bigint, length?: number): bigint[] {
  const { s, d } = splitPowerOfTwo(n - 1n);
  return Array.from({ length: length ?? s }, (_, index) => modPow(a, d << BigInt(index), n));
}

/** `560 = 2⁴ · 35` */
export function splitText(n: bigint): Formula {
  const { s, d } = splitPowerOfTwo(n - 1n);
  return math`${n - 1n} = ${primePower(2, s)} · ${d}`;
}

/** A round's arithmetic and what it shows, as /isprime writes them. */
export function writeRound(writer: Writer, n: bigint, round: SingleRound): void {
  writeWholeRound((TESTS[round.kind] as TestInRounds).form, new TestWriter(writer, n, true), round);
}
