import { BPSW_PROVEN_BELOW } from "../../engine/primality/bpsw.js";
import type { CarmichaelFinding } from "../../engine/pseudoprimes/carmichael.js";
import { DOTS, math, power } from "../../reply/notation.js";
import { type RichText, spans } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";
import { writeFactorization } from "../primality/test-writer.js";

type ByKorselt = Extract<CarmichaelFinding, { by: "korselt" }>;

const MAX_PRIMES = 8;
const MAX_SPLITS = 4;

export function writeCarmichael(writer: Writer, finding: CarmichaelFinding, isDetailed: boolean): void {
  const { n, isCarmichael } = finding;
  writer.verdict(isCarmichael ? "🎭" : "⚪", isCarmichael ? "korselt-yes" : "korselt-no", { n: writer.counted(n) });
  switch (finding.by) {
    case "below-two":
      writer.text("korselt-below-two");
      break;
    case "prime":
      writer.text(n < BPSW_PROVEN_BELOW ? "korselt-prime" : "korselt-probable-prime");
      break;
    case "witness":
      writer.text("korselt-witness", { a: finding.base });
      writer.formula(math`${writer.number(finding.base)}ⁿ⁻¹ ≡ ${writer.number(finding.residue)} ≢ 1  (mod n)`);
      break;
    case "korselt":
      writeCriterion(writer, finding, isDetailed);
  }
}

function writeCriterion(writer: Writer, finding: ByKorselt, isDetailed: boolean): void {
  const { n, factorization, splits, isCarmichael } = finding;
  const primes = [...new Set(factorization.factors)];
  writer.text("korselt-rule");
  writer.gap();
  writer.text("korselt-composite");
  writeFactorization(writer, n, factorization);
  if (splits.length > 0) writer.text("korselt-split");
  for (const split of isDetailed ? writer.some(splits, MAX_SPLITS) : []) {
    if (split) writer.text("korselt-split-step", { ...split });
    else writer.formula(DOTS);
  }

  const repeated = primes.find((p) => n % (p * p) === 0n);
  if (repeated) writer.text("korselt-square", { square: power(writer.number(repeated), 2) });
  else writer.text(factorization.unfactored === 1n ? "korselt-square-free" : "korselt-square-unknown");

  const failing = primes.find((p) => (n - 1n) % (p - 1n) !== 0n);
  if (failing) writer.text("korselt-divides-not", { last: n - 1n });
  else writer.text(factorization.unfactored === 1n ? "korselt-divides" : "korselt-divides-so-far", { last: n - 1n });
  const shown = writer.some(primes, MAX_PRIMES);
  // The prime that breaks the criterion is never among those left out.
  for (const p of failing && !shown.includes(failing) ? [failing] : shown)
    writer.formula(p ? korseltDivision(writer, n, p, ":  ") : DOTS);

  writer.gap();
  writer.text(isCarmichael ? "korselt-so-yes" : "korselt-so-no");
  if (isDetailed) writer.text("korselt-why");
}

/** `p = 11:  560 = 10 · 56 ✓` */
export function korseltDivision(writer: Writer, n: bigint, p: bigint, colon: string): RichText {
  const { number } = writer;
  const [quotient, remainder] = [(n - 1n) / (p - 1n), (n - 1n) % (p - 1n)];
  const exact = math`${writer.cuts(n) ? math`n − 1` : number(n - 1n)} = ${number(p - 1n)} · ${number(quotient)}`;
  const division = remainder === 0n ? spans(exact, " ✓") : spans(math`${exact} + ${number(remainder)}`, " ✗");
  return spans(math`p = ${number(p)}`, colon, division);
}
