import type { Factorization } from "../../engine/factoring/factorize.js";
import type { Verdict } from "../../engine/primality/steps.js";
import type { PrimalityResult } from "../../engine/primality/test-primality.js";
import type { Truth } from "../../engine/primality/truth.js";
import { meetsKorselt } from "../../engine/pseudoprimes/carmichael.js";
import type { Formula } from "../../reply/formula.js";
import { joined, math, product } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import type { TestContext } from "../../teaching/test-context.js";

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
export function writeTruth(context: TestContext, { method, verdict }: PrimalityResult, truth: Truth): void {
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
