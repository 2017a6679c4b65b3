import { type BasesStep, findStep, isRound, type Round, type Step } from "../../engine/primality/steps.js";
import type { PrimalityResult } from "../../engine/primality/test-primality.js";
import type { Truth } from "../../engine/primality/truth.js";
import { power } from "../../reply/notation.js";
import { writeStopped } from "../../reply/progress-text.js";
import type { Writer } from "../../reply/writer.js";
import { TestContext } from "../../teaching/test-context.js";
import { writeAks } from "../aks/write.js";
import { writeAksFast } from "../aks-fast/write.js";
import { writeLucas } from "../bpsw/write.js";
import { writeMiller } from "../miller/write.js";
import { writeTrial } from "../trial/write.js";
import { basesPhrase, errorBound, writeRounds } from "./rounds.js";
import { factorText, isKnownCarmichael, writeTruth, writeVerdict } from "./verdict.js";

export interface PrimalityDetails {
  /** Every step, rather than the few lines that justify the verdict. */
  readonly isDetailed?: boolean;
  readonly truth?: Truth;
}

/** A test's verdict, the truth beside it, its working, and how sure it is. All of it comes from the steps that ran. */
export function writePrimality(writer: Writer, result: PrimalityResult, details: PrimalityDetails = {}): void {
  const { truth, isDetailed = false } = details;
  const context = new TestContext(writer, result.n, isDetailed);
  writeVerdict(writer, result.n, result.verdict);
  if (truth) writeTruth(context, result, truth);
  const settled = findStep(result.steps, "settled");
  if (settled) {
    writer.text(`settled-${settled.reason}`, { n: context.name, half: result.n / 2n });
  } else {
    if (isDetailed || writer.blocks.at(-1)?.kind !== "verdict") writer.gap();
    writeTitle(context, result);
    if (result.method === "aks") writeAks(context, result);
    else if (result.method === "aks-fast") writeAksFast(context, result);
    else writeSteps(context, result);
    writeCertainty(context, result, truth);
  }
  if (result.stopped) writeStopped(writer, result.stopped, result.stopped.isEarly);
  const factors = truth?.factorization;
  if (result.verdict === "composite" && factors?.unfactored === 1n && !showsAllFactors(result, factors.factors)) {
    writer.text("truth-in-full", { n: context.name, factors: factorText(writer, factors) ?? "" });
  }
}

function writeTitle(context: TestContext, { method, steps }: PrimalityResult): void {
  const { writer } = context;
  const bases = findStep(steps, "bases");
  if (method === "auto") return;
  if (bases?.source === "chosen" || bases?.source === "random") {
    writer.text("title-with-bases", { method: writer.phrase(`method-${method}`), bases: basesPhrase(writer, bases) });
  } else {
    writer.text(`method-${method}`);
  }
}

function writeSteps(context: TestContext, { steps, method, verdict }: PrimalityResult): void {
  const { writer, name } = context;
  // For a large probable prime, `auto`'s three stages would fill the screen with digits that tell nothing.
  if (method === "auto" && verdict === "probable-prime" && !context.isDetailed) {
    writer.text("auto-probable", {
      bound: findStep(steps, "trial")?.bound ?? 0n,
      count: steps.filter(isRound).length - 1,
    });
    return;
  }
  for (const [index, step] of steps.entries()) {
    if (step.kind === "trial") {
      writeTrial(context, step);
    } else if (step.kind === "lucas") {
      writeLucas(context, step);
    } else if (step.kind === "perfect-power") {
      const found = step.power && power(writer.number(step.power.root), step.power.exponent);
      writer.text(found ? "perfect-power" : "no-perfect-power", { n: name, power: found ?? "" });
    } else if (step.kind === "bases") {
      writeStage(context, step, roundsAfter(steps, index), method === "auto" || method === "bpsw");
    }
  }
}

function writeStage(context: TestContext, step: BasesStep, rounds: readonly Round[], needsTitle: boolean): void {
  const { writer } = context;
  if (step.source === "primes") {
    writeMiller(
      context,
      step,
      rounds.filter((round) => round.kind === "miller"),
    );
    return;
  }
  if (needsTitle) {
    if (context.isDetailed) writer.gap();
    writer.text("title-with-bases", { method: writer.phrase("method-mr"), bases: basesPhrase(writer, step) });
  }
  writeRounds(
    context,
    step,
    rounds.filter((round) => round.kind !== "miller"),
  );
}

function roundsAfter(steps: readonly Step[], index: number): Round[] {
  const rest = steps.slice(index + 1);
  const end = rest.findIndex((step) => !isRound(step));
  return (end < 0 ? rest : rest.slice(0, end)).filter(isRound);
}

function writeCertainty(
  { writer, n, name }: TestContext,
  { method, verdict, steps }: PrimalityResult,
  truth?: Truth,
): void {
  const bases = findStep(steps, "bases");
  const isCarmichael = method === "fermat" && isKnownCarmichael(n, truth);
  if (isCarmichael && verdict !== "unfinished") writer.text(`carmichael-${verdict}`, { n: name });
  if (!bases || verdict === "composite" || verdict === "unfinished") return;
  if (bases.source === "fixed") {
    writer.text("sure-fixed", { bound: bases.provenBelow });
  } else if (bases.source === "primes") {
    writer.text("sure-grh", { count: steps.filter(isRound).length });
  } else if (bases.source === "bpsw") {
    writer.text(verdict === "prime" ? "sure-bpsw-proof" : "sure-bpsw");
  } else {
    const isFooled = truth?.verdict === "composite";
    const count = steps.filter(isRound).length;
    if (isFooled) writer.text("fooled", { count });
    if (bases.source === "random" && method !== "fermat") {
      writer.text("sure-bound", { count, bound: errorBound(method === "mr" ? 4 : 2, count) });
    } else if (!isFooled) {
      writer.text(bases.source === "random" ? "sure-fermat" : "sure-chosen");
    }
  }
}

/** Whether the working has already written n as this product. */
function showsAllFactors({ steps, method }: PrimalityResult, factors: readonly bigint[]): boolean {
  const last = steps.at(-1);
  if (last?.kind === "perfect-power") return last.power?.exponent === factors.length;
  return factors.length === 2 && (last?.kind === "settled" || (last?.kind === "trial" && !method.startsWith("aks")));
}
