import type { LucasStep } from "../../engine/primality/steps.js";
import { signed } from "../../reply/notation.js";
import { placed, type Scene } from "../../teaching/scene.js";

const TERMS_IN_BRIEF = 4;
const TERMS_IN_STEPS = 14;

export function writeLucas(scene: Scene, step: LucasStep): void {
  const { writer, name, isDetailed } = scene;
  if (step.outcome === "square") {
    writer.text("lucas-square", { n: name, root: step.root });
    return;
  }
  if (step.outcome === "shared-factor") {
    writer.text("lucas-shared-factor", { n: name, D: step.D, factor: step.factor });
    return;
  }
  writer.text("lucas-title", { parameters: `D = ${signed(step.D)}, P = 1, Q = ${signed(step.Q)}` });
  if (isDetailed) writer.text("rule-lucas");
  writer.formula(scene.split("+", step.s, step.d));
  const index = scene.isSymbolic ? "d" : String(step.d);
  writer.formula(`U(${index}) ≡ ${writer.number(step.u)}${scene.modulo}`);
  const terms = placed(writer, step.v, isDetailed ? TERMS_IN_STEPS : TERMS_IN_BRIEF);
  if (isDetailed) {
    for (const at of terms) {
      writer.formula(at ? `V(${scene.doubled(step.d, at.index)}) ≡ ${writer.number(at.item)}` : "…");
    }
  } else if (terms.length > 0) {
    writer.formula(`V(${index}) ≡ ${terms.map((at) => (at ? writer.number(at.item) : "…")).join(" → ")}`);
  }
  writer.text(step.passed ? "lucas-passes" : "lucas-fails");
}
