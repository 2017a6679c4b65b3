import type { Factorization } from "../../engine/factoring/factorize.js";
import { BPSW_PROVEN_BELOW } from "../../engine/primality/bpsw.js";
import type { Verdict } from "../../engine/primality/steps.js";
import type { PrimalityResult } from "../../engine/primality/test-primality.js";
import type { Truth } from "../../engine/primality/truth.js";
import { meetsKorselt } from "../../engine/pseudoprimes/carmichael.js";
import { type Formula, joined, math, primePower, product } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import type { TestWriter } from "./test.js";

const MAX_PRIMES = 12;

export const VERDICT_MARKS: Readonly<Record<Verdict, string>> = {
  prime: "✅",
  "prime-under-grh": "☑️",
  "probable-prime": "🟡",
  composite: "❌",
  neither: "⚪",
  unfinished: "⏱",
};

export function writeVerdict(writer: Writer, n: bigint, verdict: Verdict): void {
  writer.verdict(VERDICT_MARKS[verdict], `verdict-${verdict}`, { n: writer.counted(n) });
}

/** The line under a verdict that is not a proof: what `auto` says, if that adds anything. */
export function writeTruth(context: TestWriter, { method, verdict }: PrimalityResult, truth: Truth): void {
  const { writer, name } = context;
  if (method === "auto" || ["prime", "composite", "neither"].includes(verdict)) return;
  const factors = factorText(writer, truth.factorization);
  const proof = truth.proof ? writer.phrase(`truth-by-${truth.proof.kind}`, truth.proof) : "";
  if (verdict === "unfinished") {
    writer.text(`truth-unfinished-${truth.verdict}`, { proof });
    if (factors) writer.formula(math`${name} = ${factors}`);
  } else if (truth.verdict === "composite") {
    writer.text(factors ? "truth-factors" : "truth-composite", { n: name, factors: factors ?? "", proof });
  } else if (truth.verdict === "prime") {
    writer.text(truth.proof?.kind === "fixed-bases" ? "truth-prime-fixed" : "truth-prime", { proof });
  } else if (truth.verdict === "probable-prime" && verdict === "probable-prime" && method !== "bpsw") {
    writer.text("truth-probable-prime");
  }
}

/** `3 · 11 · 17`, if any factor is known. A part that could not be split stands last. */
export function factorText(
  writer: Writer,
  factorization: Factorization | undefined,
  times = " · ",
): Formula | undefined {
  if (!factorization || factorization.factors.length === 0) return undefined;
  const known = product(factorization.factors, writer.number, times);
  return factorization.unfactored === 1n ? known : joined([known, writer.number(factorization.unfactored)], times);
}

export function isKnownCarmichael(n: bigint, truth: Truth | undefined): boolean {
  return truth?.factorization?.unfactored === 1n && meetsKorselt(n, truth.factorization.factors);
}

/** `561 = 3 · 11 · 17`, with a note on any part that is unsplit or only probably prime. */
export function writeFactorization(writer: Writer, n: bigint, { factors, unfactored }: Factorization): void {
  const repeated = (p: bigint): Formula =>
    primePower(writer.number(p), factors.filter((factor) => factor === p).length);
  const parts = writer.some([...new Set(factors)], MAX_PRIMES).map((p) => p && repeated(p));
  if (unfactored > 1n) parts.push(writer.number(unfactored));
  writer.formula(math`${writer.number(n)} = ${joined(parts, " · ")}`);
  if (unfactored > 1n) writer.text("factorization-partial");
  if (factors.some((p) => p >= BPSW_PROVEN_BELOW)) writer.text("factorization-probable");
}
