import type { TestWriter } from "../../algorithms/primality/test.js";
import { eulerPower } from "../../algorithms/ss/ss.js";
import type { FormTest } from "../../engine/proofs/prover/prove.js";
import { DOTS, joined, math, power } from "../../reply/notation.js";
import { placed } from "../../teaching/writing.js";

const TERMS_IN_BRIEF = 7;
const TERMS_IN_STEPS = 24;

/** The test of Lucas and Lehmer, Pépin or Proth: the form, the computation, and why it decides. */
export function writeFormTest(context: TestWriter, test: FormTest): void {
  const { writer, name } = context;
  const outcome = test.isPrime ? "prime" : "composite";
  if (test.method === "lucas-lehmer") {
    writer.text("form-lucas-lehmer", { n: name, form: math`${power(2, test.p)} − 1`, count: test.p - 2 });
    const terms = placed(writer, test.terms, context.isDetailed ? TERMS_IN_STEPS : TERMS_IN_BRIEF);
    const shown = terms.map((term) => (term ? (context.isDetailed ? writer.number : writer.cell)(term.item) : DOTS));
    if (writer.length === "full") for (const term of shown) writer.formula(term);
    else writer.formula(context.modulo(joined(shown, " → ")));
    writer.text(`form-lucas-lehmer-${outcome}`, { n: name });
    return;
  }
  const { k, m, a } = test;
  const twos = power(2, m);
  const form = k === 1n ? math`${twos} + 1` : math`${writer.number(k)} · ${twos} + 1`;
  writer.text(`form-${test.method}`, { n: name, form, twos });
  writer.formula(context.modulo(eulerPower(context, a, test.residue)));
  if (test.isPrime) writer.text("form-power-prime", { n: name, a, twos });
  else writer.text("form-power-composite", { n: name, a });
}
