import { abs, mod } from "../../engine/arithmetic/bits.js";
import { jacobi } from "../../engine/arithmetic/modular.js";
import { exactSquareRoot } from "../../engine/arithmetic/roots.js";
import type { LucasStep } from "../../engine/primality/steps.js";
import type { Random } from "../../engine/random.js";
import { DOTS, joined, math } from "../../reply/notation.js";
import { askCell, askNumber, askYesNo, type Cue, shortened } from "../../teaching/cue.js";
import { isMain, quantity, type Sheet, withSlip } from "../../teaching/sheet.js";
import { placed } from "../../teaching/writing.js";
import { splitEven } from "../mr/work.js";
import type { TestWriter } from "../primality/test-writer.js";

const TERMS_IN_BRIEF = 4;
const TERMS_IN_STEPS = 14;

/** Whether an odd n ≥ 5 passes the strong Lucas test, with Selfridge's parameters. */
export function workLucas(n: bigint, sheet: Sheet): boolean {
  const D = exactSquareRoot(n) ? undefined : selfridge(n, sheet);
  if (D === undefined) return false;
  sheet.value({ id: "P", right: 1n, role: "aside", letters: "P" });
  const Q = sheet.value({ id: "Q", right: (1n - D) / 4n, modulus: n, role: "aside", letters: "Q" });
  const { s, d } = splitEven(n + 1n, sheet);
  const half = (value: bigint): bigint => mod(value % 2n === 0n ? value / 2n : (value + n) / 2n, n);
  const term = (op: "U" | "V", k: bigint, value: bigint, role: "extra" | "needed" | undefined): bigint => {
    const right = mod(value, n);
    const slips = () => [{ id: "lost-sign", value: -right, facts: { n } }];
    return sheet.value({
      id: `lucas-${op.toLowerCase()}`,
      right,
      modulus: n,
      role,
      letters: `${op} ${op.toLowerCase()}`,
      is: [quantity(op, k)],
      slips,
    });
  };
  // From U(0) and V(0), each bit of d doubles the index, and a 1 then adds one to it.
  let [k, U, V, power] = [0n, 0n, 2n, 1n];
  const write = (): void => {
    sheet.row("term", { restated: [k, power] });
    U = term("U", k, U, k < d ? "extra" : mod(U, n) === 0n ? "needed" : undefined);
    V = term("V", k, V, k < d || U === 0n ? "extra" : mod(V, n) === 0n || s === 1n ? "needed" : undefined);
  };
  for (const bit of d.toString(2)) {
    [k, U, V, power] = [2n * k, U * V, V * V - 2n * power, mod(power * power, n)];
    write();
    if (bit === "0") continue;
    [k, U, V, power] = [k + 1n, half(U + V), half(D * U + V), mod(power * Q, n)];
    write();
  }
  for (let j = 1n; j < s && U !== 0n && V !== 0n; j++) {
    [k, V, power] = [2n * k, mod(V * V - 2n * power, n), mod(power * power, n)];
    sheet.row("term", { restated: [k, power] });
    V = term("V", k, V, V === 0n || j + 1n === s ? "needed" : undefined);
  }
  return U === 0n || V === 0n;
}

/** The first of 5, −7, 9, … with (D/n) = −1. Nothing, if the search meets a factor. */
function selfridge(n: bigint, sheet: Sheet): bigint | undefined {
  for (let D = 5n; ; D = D > 0n ? -D - 2n : 2n - D) {
    const symbol = BigInt(jacobi(D, n));
    sheet.row("D");
    const written = sheet.value({ id: "D", right: D, role: "extra", letters: "D" });
    sheet.value({ id: "symbol", right: symbol, role: "aside", letters: "symbol J", is: [quantity("symbol", D, n)] });
    if (symbol === -1n) return written;
    if (symbol === 0n && abs(D) % n !== 0n) return undefined;
  }
}

export function lucasCues(n: bigint, step: LucasStep, random: Random): Cue[] {
  if (step.outcome === "square") return [{ says: "lucas-square", facts: { root: step.root } }];
  if (step.outcome === "shared-factor") return [{ says: "lucas-factor", facts: { D: step.D, factor: step.factor } }];
  const [u, ...vs] = withSlip(workLucas, n)
    .cells.filter(isMain)
    .map((cell) => askCell(cell, [0n, 2n], random));
  return [
    { says: "lucas", facts: {} },
    askNumber("lucas-d", { Q: step.Q }, step.D, [5n, -7n, 9n, -11n]),
    { says: "lucas-split", facts: { even: n + 1n, s: BigInt(step.s), d: step.d } },
    ...(u ? [u] : []),
    ...shortened(vs),
    askYesNo("lucas-outcome", {}, step.passed),
  ];
}

export function writeLucas(out: TestWriter, step: LucasStep): void {
  const { writer, name, isDetailed } = out;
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
  writer.formula(out.split(1n, step.s, step.d));
  const index = out.doubled(step.d, 0);
  writer.formula(out.modulo(math`U(${index}) ≡ ${writer.number(step.u)}`));
  const terms = placed(writer, step.v, isDetailed ? TERMS_IN_STEPS : TERMS_IN_BRIEF);
  if (isDetailed) {
    for (const at of terms) {
      writer.formula(at ? math`V(${out.doubled(step.d, at.index)}) ≡ ${writer.number(at.item)}` : DOTS);
    }
  } else if (terms.length > 0) {
    const values = terms.map((at) => at && writer.number(at.item));
    writer.formula(math`V(${index}) ≡ ${joined(values, " → ")}`);
  }
  writer.text(step.passed ? "lucas-passes" : "lucas-fails");
}
