import type { LucasStep } from "../../engine/primality/steps.js";
import { DOTS, joined, math } from "../../reply/notation.js";
import { placed, type TestContext } from "../../teaching/test-context.js";

const TERMS_IN_BRIEF = 4;
const TERMS_IN_STEPS = 14;

export function writeLucas(context: TestContext, step: LucasStep): void {
  const { writer, name, isDetailed } = context;
  if (step.outcome === "square") {
    writer.text("lucas-square", { n: name, root: step.root });
    return;
  }
  if (step.outcome === "shared-factor") {
    writer.text("lucas-shared-factor", { n: name, D: step.D, factor: step.factor });
    return;
  }
  writer.text("lucas-title", { parameters: math`D = ${step.D}, P = 1, Q = ${step.Q}` });
  if (isDetailed) writer.text("rule-lucas");
  writer.formula(context.split(1n, step.s, step.d));
  const index = context.doubled(step.d, 0);
  writer.formula(context.modulo(math`U(${index}) ≡ ${writer.number(step.u)}`));
  const terms = placed(writer, step.v, isDetailed ? TERMS_IN_STEPS : TERMS_IN_BRIEF);
  if (isDetailed) {
    for (const at of terms) {
      writer.formula(at ? math`V(${context.doubled(step.d, at.index)}) ≡ ${writer.number(at.item)}` : DOTS);
    }
  } else if (terms.length > 0) {
    const values = terms.map((at) => at && writer.number(at.item));
    writer.formula(math`V(${index}) ≡ ${joined(values, " → ")}`);
  }
  writer.text(step.passed ? "lucas-passes" : "lucas-fails");
}
