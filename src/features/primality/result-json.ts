import type { JsonFields } from "../../chat/command.js";
import { progressJson } from "../../chat/timed.js";
import { keptItems } from "../../engine/excerpt.js";
import { findStep, isRound, type Round } from "../../engine/primality/steps.js";
import type { PrimalityResult } from "../../engine/primality/test-primality.js";

/** A test's result in the public JSON form. Integers that can be large are decimal strings. */
export function resultJson(result: PrimalityResult): JsonFields {
  const { n, method, verdict, steps, stopped } = result;
  const bases = findStep(steps, "bases");
  const hasRounds = ["fermat", "ss", "mr", "miller"].includes(method);
  return {
    n: String(n),
    method,
    verdict,
    seed: bases?.source === "random" ? bases.seed : undefined,
    rounds: hasRounds ? steps.filter(isRound).map(roundJson) : undefined,
    aks: method.startsWith("aks") ? aksJson(result) : undefined,
    progress: stopped && progressJson(stopped),
  };
}

function roundJson(round: Round): JsonFields {
  const outcome = { base: String(round.base), passed: round.passed };
  if (round.kind !== "mr") return outcome;
  return { ...outcome, chain: keptItems(round.chain).map(String), chainOmitted: round.chain.omitted || undefined };
}

function aksJson(result: PrimalityResult): JsonFields {
  const parameters = findStep(result.steps, "aks-order") ?? findStep(result.steps, "aks-fast-parameters");
  return {
    r: parameters ? Number(parameters.r) : null,
    checks: parameters ? Number(parameters.checks) : null,
    decidedBy: decidedBy(result),
  };
}

function decidedBy({ steps, verdict }: PrimalityResult): string | null {
  if (verdict === "unfinished" || verdict === "neither") return null;
  const last = steps.at(-1);
  if (last?.kind === "perfect-power") return "power";
  if (last?.kind === "aks-fermat") return "fermat";
  if (last?.kind === "aks-polynomial") return "polynomial";
  return verdict === "prime" ? "small" : "gcd";
}
