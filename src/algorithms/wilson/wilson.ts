import { excerptLength } from "../../engine/excerpt.js";
import { findStep, type WilsonStep } from "../../engine/primality/steps.js";
import type { PrimalityResult } from "../../engine/primality/test-primality.js";
import type { Random } from "../../engine/random.js";
import { DOTS, type Formula, math } from "../../reply/notation.js";
import { askNumber, type Cue } from "../../teaching/cue.js";
import { quantity, type Sheet } from "../../teaching/sheet.js";
import { writeOmitted } from "../../teaching/writing.js";
import { type PrimalityTest, type TestInput, type TestOutcome, testDefinition } from "../primality/test.js";
import type { TestWriter } from "../primality/test-writer.js";

/** k! ≡ previous · k ≡ value. */
interface Row {
  readonly k: bigint;
  readonly previous: bigint;
  readonly value: bigint;
}

const ROWS_IN_BRIEF = 7;
const ROWS_IN_STEPS = 30;
const ROWS_ASKED_AT_EACH_END = 2;
// A student may go on multiplying 0 up to n − 1, and for a few rows may still number them.
const SPARE_ROWS = 100;
const SPARE_FACTORS = 4;
// Each but the primes reaches 0 within 13 factors.
const BY_HAND = [13n, 17n, 19n, 35n, 45n, 55n, 63n, 65n, 75n, 77n, 81n, 91n, 99n, 105n, 117n, 135n, 143n];

export const wilson: PrimalityTest = {
  kind: "test",
  name: "wilson",
  example: [7n, {}, "91 wilson"],
  demoDigits: 6,
  definition: testDefinition("wilson", { work, draw: (dice) => ({ n: dice.pick(BY_HAND), bases: [] }) }),
  write,
  cues,
};

function work({ n }: TestInput, sheet: Sheet): TestOutcome {
  let [value, spare] = [1n, 0];
  for (let k = 1n; k < n && spare < SPARE_ROWS; k++) {
    const [previous, right] = [value, (value * k) % n];
    if (previous === 0n) spare++;
    sheet.row("product", { restated: [previous] });
    if (spare <= SPARE_FACTORS) sheet.value({ id: "factor", right: k, role: "aside", letters: "k i m" });
    value = sheet.value({
      id: "product",
      right,
      modulus: n,
      role: k === 1n || previous === 0n ? "extra" : right === 0n || k === n - 1n ? "needed" : undefined,
      letters: "f r x y p k! product remainder",
      is: [quantity("mod", previous * k, n)],
      slips: () => [
        { id: "factor-skipped", value: previous * (k + 1n) },
        { id: "factor-repeated", value: previous * (k - 1n) },
      ],
    });
  }
  return { verdict: value === n - 1n ? "prime" : "composite", rounds: [] };
}

function write(out: TestWriter, { steps, verdict }: PrimalityResult): void {
  const { writer, name, isDetailed } = out;
  writer.text("method-wilson");
  const step = findStep(steps, "wilson");
  if (isDetailed || !step) writer.text("rule-wilson");
  if (!step) return;
  const rows = rowsOf(step);
  const shown = writer.some(rows, isDetailed ? ROWS_IN_STEPS : ROWS_IN_BRIEF);
  for (const [index, row] of shown.entries()) {
    if (row && row.k > (shown[index - 1]?.k ?? row.k) + 1n) writer.formula(DOTS);
    const line = row && math`${row.k}! ≡ ${writer.cell(row.previous)} · ${row.k} ≡ ${residueIn(out, row)}`;
    writer.formula(!line ? DOTS : index === shown.length - 1 ? out.modulo(line) : line);
  }
  writeOmitted(writer, step.products);
  writer.text(`wilson-${verdict}`, { n: name });
}

function residueIn(out: TestWriter, { k, value }: Row): Formula {
  return k === out.n - 1n ? out.residue(value) : out.writer.cell(value);
}

/** From 2! on, each product whose predecessor was kept too. */
function rowsOf({ products }: WilsonStep): Row[] {
  const following = (values: readonly bigint[], first: number): Row[] =>
    values.slice(1).map((value, index) => ({ k: BigInt(first + index + 1), previous: values[index] as bigint, value }));
  return [
    ...following(products.head, 1),
    ...following(products.tail, excerptLength(products) - products.tail.length + 1),
  ];
}

/** It asks for the first products that need reducing, and for the last. */
function cues({ n, steps }: PrimalityResult, random: Random): Cue[] {
  const step = findStep(steps, "wilson");
  if (!step) return [];
  const all = rowsOf(step);
  const rows = all.slice(all.findIndex(({ k, previous }) => previous * k >= n));
  const asked = new Set([...rows.slice(0, ROWS_ASKED_AT_EACH_END), ...rows.slice(-ROWS_ASKED_AT_EACH_END)]);
  const told = [...asked].flatMap(({ k, previous, value }, index, shown): Cue[] => {
    const wrong = [previous * (k + 1n), previous * (k - 1n), n - value, 1n, 0n, random.between(2n, n - 2n)];
    const rivals = wrong.map((rival) => rival % n);
    const isAfterGap = shown[index - 1]?.k !== k - 1n;
    return [
      ...(isAfterGap ? [{ says: "wilson-so-far", facts: { k: k - 1n, value: previous } }] : []),
      askNumber("wilson-product", { k, previous }, value, rivals),
    ];
  });
  return [{ says: "rule-wilson", facts: {} }, ...told];
}
