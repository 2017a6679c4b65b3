import { type Sieved, type SievePass, sieveByFirstFactor, struckBy } from "../../engine/arithmetic/eratosthenes.js";
import { DOTS, joined } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";

/** How much of each list a shortening writer shows. */
interface SieveRoom {
  readonly passes: number;
  readonly struck: number;
  readonly primes: number;
}

// The answer is a picture's caption, which Telegram ends at 1,024 characters.
export const BRIEF: SieveRoom = { passes: 7, struck: 7, primes: 62 };
export const STEPS: SieveRoom = { passes: 12, struck: 16, primes: 100 };

// Even a document stops at some pages of numbers. /primes has the rest.
export const MAX_PRIMES_WRITTEN = 1_300;
const MAX_WHOLE_PASSES = 1_000;
const PRIMES_AT_EACH_END = 6;

/** The sieve up to a small n ≥ 2 in a few lines, for a page that shows it as an example. */
export function writeSieveExample(writer: Writer, n = 30): void {
  writePasses(writer, sieveByFirstFactor(n), BRIEF);
}

/** The count of primes up to n ≥ 2, and how the sieve found them. */
export function writeSieve(writer: Writer, sieved: Sieved, room: SieveRoom): void {
  const n = BigInt(sieved.n);
  writer.verdict("📋", "sieve-title", { n, count: BigInt(sieved.primes.length) });
  if (sieved.passes.length > 0) writer.text("sieve-rule", { n });
  writer.gap();
  writePasses(writer, sieved, room);
}

function writePasses(writer: Writer, sieved: Sieved, room: SieveRoom): void {
  const { primes, passes } = sieved;
  const n = BigInt(sieved.n);
  // Longer numbers make longer lines.
  const shown = n > MAX_WHOLE_PASSES ? room.passes - 2 : room.passes;
  const isWhole = writer.length === "full" && n <= MAX_WHOLE_PASSES;
  for (const pass of writer.some(passes, shown)) {
    if (pass) writePass(writer, sieved, pass, isWhole ? pass.count : room.struck);
    else writer.formula(DOTS);
  }
  // Bertrand's postulate puts a prime between √n and n.
  const next = BigInt(primes[passes.length] as number);
  writer.text("sieve-stop", { p: next, square: next * next, n });
  writer.gap();
  const isListed = primes.length <= (writer.length === "full" ? MAX_PRIMES_WRITTEN : room.primes);
  const ends = [...primes.slice(0, PRIMES_AT_EACH_END), undefined, ...primes.slice(-PRIMES_AT_EACH_END)];
  writer.hasShortened ||= !isListed;
  // As text, a long list breaks across a document's lines.
  writer.text("sieve-left", { primes: isListed ? primes.join(", ") : joined(ends) });
  if (primes.length > MAX_PRIMES_WRITTEN) writer.text("sieve-whole-list", { n });
}

function writePass(writer: Writer, sieved: Sieved, { prime, count }: SievePass, room: number): void {
  const { first, last } = struckBy(sieved, prime, count <= room ? count : room - 2);
  const isCut = first.length < count;
  writer.hasShortened ||= isCut;
  const numbers = [...first, ...(isCut ? ["…", last] : [])].join(", ");
  writer.text(isCut ? "sieve-pass-cut" : "sieve-pass", { p: BigInt(prime), numbers, count });
}
