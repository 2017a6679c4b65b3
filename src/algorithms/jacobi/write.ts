import type { JacobiStep, JacobiWorking } from "../../engine/arithmetic/jacobi.js";
import { keptItems } from "../../engine/excerpt.js";
import type { Formula } from "../../reply/formula.js";
import { joined, math, primePower } from "../../reply/notation.js";
import type { RichText } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";
import { placed } from "../../teaching/test-context.js";

const STEPS_IN_A_LINE = 12;

/** `(11/19) = −(19/11) = −(8/11) = (1/11) = 1` */
export function jacobiChain(writer: Writer, a: bigint, n: bigint, { steps, value }: JacobiWorking): Formula {
  const terms = placed(writer, steps, STEPS_IN_A_LINE).map((at) => at && term(writer, at.item));
  return joined([term(writer, { sign: 1, top: a, bottom: n }), ...terms, value], " = ");
}

/** A line for each rule, with its reason. At most `limit` lines where the writer shortens. */
export function writeJacobi(writer: Writer, a: bigint, n: bigint, working: JacobiWorking, limit: number): void {
  writer.formula(term(writer, { sign: 1, top: a, bottom: n }));
  for (const at of placed(writer, working.steps, limit)) {
    if (at) writer.text("jacobi-step", { term: term(writer, at.item), reason: reason(writer, at.item) });
    else writer.formula(math`= …`);
  }
  const last = keptItems(working.steps).at(-1) ?? { top: a, bottom: n };
  const ending = working.value === 0 ? "zero" : last.bottom === 1n ? "bottom-one" : "top-one";
  const why = writer.phrase(`jacobi-end-${ending}`, { gcd: last.bottom });
  writer.text("jacobi-step", { term: BigInt(working.value), reason: why });
}

/** `−(19/11)` */
function term({ number }: Writer, { sign, top, bottom }: Pick<JacobiStep, "sign" | "top" | "bottom">): Formula {
  const symbol = math`(${number(top)}/${number(bottom)})`;
  return sign < 0 ? math`−${symbol}` : symbol;
}

function reason(writer: Writer, { rule, top, bottom, flipsSign, twos = 0 }: JacobiStep): RichText {
  if (rule === "reduce") return writer.phrase("jacobi-reduce");
  if (rule === "reciprocity") {
    const witness = top % 4n === 1n ? top : bottom;
    return writer.phrase(flipsSign ? "jacobi-flip-sign" : "jacobi-flip", { number: writer.cell(witness) });
  }
  const args = { twos: primePower(2, twos), bottom: writer.cell(bottom), residue: bottom % 8n };
  if (twos % 2 === 0) return writer.phrase("jacobi-twos-square", args);
  return writer.phrase(flipsSign ? "jacobi-twos-sign" : "jacobi-twos", args);
}
