import type { FormTest } from "../../engine/proofs/prover/special-forms.js";
import { power } from "../../reply/notation.js";
import { placed, type Scene } from "../../teaching/scene.js";

const TERMS_IN_BRIEF = 7;
const TERMS_IN_STEPS = 24;

/** The test of Lucas and Lehmer, Pépin or Proth: the form, the computation, and why it decides. */
export function writeFormTest(scene: Scene, test: FormTest): void {
  const { writer, n, name } = scene;
  const outcome = test.isPrime ? "prime" : "composite";
  if (test.method === "lucas-lehmer") {
    writer.text("form-lucas-lehmer", { n: name, form: `${power(2, test.p)} − 1`, count: test.p - 2 });
    const terms = placed(writer, test.terms, scene.isDetailed ? TERMS_IN_STEPS : TERMS_IN_BRIEF);
    const show = (value: bigint): string => (scene.isDetailed ? writer.number(value) : writer.cell(value));
    const shown = terms.map((term) => (term ? show(term.item) : "…"));
    if (writer.length === "full") for (const term of shown) writer.formula(term);
    else writer.formula(shown.join(" → ") + scene.modulo);
    writer.text(`form-lucas-lehmer-${outcome}`, { n: name });
    return;
  }
  const { k, m, a } = test;
  const twos = power(2, m);
  const form = `${k === 1n ? "" : `${writer.number(k)} · `}${twos} + 1`;
  writer.text(`form-${test.method}`, { n: name, form, twos });
  writer.formula(`${scene.power(a, n >> 1n, "(n−1)/2")} ≡ ${scene.residue(test.residue)}${scene.modulo}`);
  if (test.isPrime) writer.text("form-power-prime", { n: name, a, twos });
  else writer.text("form-power-composite", { n: name, a });
}
