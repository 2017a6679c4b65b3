import { log10, splitPowerOfTwo } from "../../engine/arithmetic/bits.js";
import { BPSW_PROVEN_BELOW } from "../../engine/primality/bpsw.js";
import { ROUND_METHODS, type RoundMethod } from "../../engine/primality/methods.js";
import { meetsKorselt } from "../../engine/pseudoprimes/carmichael.js";
import { type BaseKind, type Liars, passingShare } from "../../engine/pseudoprimes/liars.js";
import { STRENGTH } from "../../engine/pseudoprimes/pseudoprime-list.js";
import { DOTS, joined, math, power } from "../../reply/notation.js";
import type { RichText } from "../../reply/reply.js";
import { type Piece, spans } from "../../reply/spans.js";
import type { Writer } from "../../reply/writer.js";
import { writeFactorization } from "../factoring/factorization.js";

const MAX_TERMS = 10;
const MAX_LISTED_BASES = 32;
const MAX_TABLE_COUNT = 10n ** 13n;

/** The counts, and the chance of passing each of these numbers of rounds. */
export function writeLiars(writer: Writer, liars: Liars, rounds: readonly number[]): void {
  const { n, factors } = liars;
  if (factors.length === 1) {
    writer.verdict("🎭", n < BPSW_PROVEN_BELOW ? "liars-prime" : "liars-probable-prime", { n: writer.counted(n) });
    writer.text(n === 2n ? "liars-two" : "liars-prime-why", { last: n - 1n });
    return;
  }
  writer.verdict("🎭", "liars-title", { n: writer.counted(n) });
  writeFactorization(writer, n, { factors, unfactored: 1n });
  writer.text("liars-counts", { last: n - 1n });
  const tests = testsOf(liars);
  if (liars.counts.fermat < MAX_TABLE_COUNT) {
    const rows = tests.map(({ test, count }) => [initials(writer, test), String(count), chance(writer, count, n - 1n)]);
    writer.table(
      [writer.phrase("liars-column-test"), writer.phrase("liars-column-count"), writer.phrase("liars-column-share")],
      rows,
    );
  } else {
    for (const { test, count } of tests)
      writer.formula(spans(initials(writer, test), ": ", writer.counted(count), ", ", chance(writer, count, n - 1n)));
  }
  if (n % 2n === 0n) writer.text("liars-even");
  if (meetsKorselt(n, factors)) writer.text("liars-carmichael");
  writer.gap();
  writeChances(writer, liars, rounds);
}

/** Monier's formulas with n's own numbers, and the liars themselves if the bases were sorted. */
export function writeLiarsWorking(writer: Writer, liars: Liars, kinds?: readonly BaseKind[]): void {
  const { n, terms, multipliers } = liars;
  writer.verdict("🎭", "liars-title", { n: writer.counted(n) });
  writeFactorization(writer, n, { factors: liars.factors, unfactored: 1n });
  const { s, d } = splitPowerOfTwo(n - 1n);
  if (multipliers) writer.formula(math`n − 1 = ${power(2, s)} · ${writer.number(d)}`);
  writer.text("liars-monier");
  for (const { test, count } of testsOf(liars)) {
    writer.gap();
    writer.heading(`method-${test}`);
    const parts = writer.some(terms, MAX_TERMS).map((term) => (term ? writer.number(term[test]) : DOTS));
    if (test === "fermat" || !multipliers) {
      writer.text("liars-rule-fermat");
    } else if (test === "ss") {
      writer.text("liars-rule-ss");
      writer.text(`liars-constant-${multipliers.ss}`);
      parts.unshift({ two: math`2`, one: math`1`, half: math`½` }[multipliers.ss]);
    } else {
      writer.text("liars-rule-mr");
      writer.formula(math`m = 1 + (2^(t·v) − 1)/(2^t − 1)`);
      const [t, v] = [BigInt(terms.length), BigInt(multipliers.nu)];
      writer.text("liars-multiplier", { t, v, m: multipliers.mr, d });
      parts.unshift(writer.number(multipliers.mr));
    }
    writer.formula(parts.length > 1 ? math`${joined(parts, " · ")} = ${writer.number(count)}` : writer.number(count));
    if (kinds) writeBases(writer, kinds, test);
  }
}

function writeChances(writer: Writer, liars: Liars, rounds: readonly number[]): void {
  const tests = testsOf(liars);
  writer.text("liars-chances");
  const row = (k: number): Piece[] =>
    tests.map(({ count }) => {
      const { passing, of } = passingShare(liars.n, count);
      return chance(writer, passing, of, k);
    });
  writer.table(
    [math`k`, ...tests.map(({ test }) => initials(writer, test))],
    rounds.map((k) => [String(k), ...row(k)]),
  );
}

function writeBases(writer: Writer, kinds: readonly BaseKind[], test: RoundMethod): void {
  const bases = kinds.flatMap((kind, index) => (kind >= STRENGTH[test] ? [index + 1] : []));
  writer.text("liars-list", { bases: writer.list(bases, MAX_LISTED_BASES, BigInt) });
}

function testsOf({ counts }: Liars): { test: RoundMethod; count: bigint }[] {
  return ROUND_METHODS.flatMap((test) => {
    const count = counts[test];
    return count === undefined ? [] : [{ test, count }];
  });
}

function initials(writer: Writer, test: RoundMethod): RichText {
  return writer.phrase(`initials-${test}`);
}

/** (part/whole)^k to two digits, through logarithms, since it can be far too small for a double. Never rounded to 100%. */
function chance(writer: Writer, part: bigint, whole: bigint, k = 1): Piece {
  if (part === 0n) return "0";
  const digits = (value: number): string =>
    value.toLocaleString(writer.words.language, { maximumSignificantDigits: 2 });
  const logarithm = k * (log10(part) - log10(whole));
  if (logarithm >= Math.log10(0.99)) return ">99%";
  if (logarithm >= -4) return `${digits(100 * 10 ** logarithm)}%`;
  const exponent = Math.floor(logarithm - Math.log10(0.95));
  return math`${Math.max(1, Math.round(10 ** (logarithm - exponent)))}·${power(10, exponent)}`;
}
