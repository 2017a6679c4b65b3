// Why one number does or does not fool a test.
import { fermat } from "../../algorithms/fermat/fermat.js";
import { mr } from "../../algorithms/mr/mr.js";
import { basesPhrase, type SingleRound, writeRoundReason } from "../../algorithms/primality/round-writing.js";
import { TestWriter } from "../../algorithms/primality/test-writer.js";
import { ss } from "../../algorithms/ss/ss.js";
import { runButton } from "../../chat/buttons.js";
import { multiplicativeOrder } from "../../engine/factoring/factorize.js";
import { meetsKorselt } from "../../engine/pseudoprimes/carmichael.js";
import { type Formula, math, power, product } from "../../reply/notation.js";
import type { Button, RichText } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";
import type { Challenge, Ruling } from "./rules.js";

const FORMS = { fermat: fermat.form, ss: ss.form, mr: mr.form };

/** `Miller–Rabin, bases 2, 3` */
export function challengePhrase(writer: Writer, { test, bases }: Challenge): RichText {
  const named = basesPhrase(writer, { kind: "bases", source: "chosen", given: bases.map(BigInt) });
  return writer.phrase("title-with-bases", { method: writer.phrase(`method-${test}`), bases: named });
}

export function factoredLine({ n, factors }: Ruling): Formula {
  return math`${n} = ${product(factors)}`;
}

/** The arithmetic by which a composite passes every base, and what that shows. */
export function writePassing(writer: Writer, { test }: Challenge, { n, factors, rounds }: Ruling): void {
  const [form, out] = [FORMS[test], new TestWriter(writer, n, false)];
  for (const [index, round] of (rounds as readonly SingleRound[]).entries()) {
    if (index === 0) form.writeOpening?.(out, round);
    const order = test === "fermat" ? multiplicativeOrder(round.base, n) : n - 1n;
    const line = out.modulo(form.line(out, round));
    if (order === n - 1n) writer.formula(line);
    else writer.text("fool-by-order", { line, short: power(round.base, order), order, exponent: n - 1n });
    if (rounds.length === 1 && test !== "fermat") writeRoundReason(form, out, round);
  }
  if (rounds.length > 1 && test !== "fermat") writer.text(`all-pass-${test}`);
  if (test === "fermat" && meetsKorselt(n, factors)) writer.text("carmichael-probable-prime", { n });
}

/** The first witness, its arithmetic and why that is a proof. */
export function writeCatch(writer: Writer, { test }: Challenge, ruling: Ruling): void {
  const [form, out, witness] = [FORMS[test], new TestWriter(writer, ruling.n, false), witnessOf(ruling)];
  if (!witness.sharedFactor) {
    form.writeOpening?.(out, witness);
    writer.formula(out.modulo(form.line(out, witness)));
  }
  writeRoundReason(form, out, witness);
}

/** A number that is no valid entry, in one line. */
export function writeMiss(writer: Writer, { test }: Challenge, ruling: Ruling): void {
  const { n, outcome } = ruling;
  if (outcome === "prime") {
    writer.text("fool-miss-prime", { n });
    return;
  }
  const [out, witness] = [new TestWriter(writer, n, false), witnessOf(ruling)];
  const args = { factored: factoredLine(ruling), a: witness.base };
  if (witness.sharedFactor) writer.text("fool-miss-shared", { ...args, factor: witness.sharedFactor });
  else writer.text("fool-miss-witness", { ...args, line: out.modulo(FORMS[test].line(out, witness)) });
}

/** Opens the whole working of /isprime. */
export function workingButton(label: string, n: bigint | number, { test, bases }: Challenge): Button {
  return runButton(label, "new", { name: "isprime", text: `${n} ${test} a=${bases.join(",")}`, view: "steps" });
}

function witnessOf({ rounds }: Ruling): SingleRound {
  return rounds.find(({ passed }) => !passed) as SingleRound;
}
