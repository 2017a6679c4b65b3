import type { MillerRabinRound, MillerRound, Round } from "../../engine/primality/steps.js";
import type { Formula } from "../../reply/formula.js";
import { DOTS, joined, math, power } from "../../reply/notation.js";
import { placed, type TestContext } from "../../teaching/test-context.js";
import { jacobiChain } from "../jacobi/write.js";

/** A round of Fermat, Solovay–Strassen or Miller–Rabin. Miller's rounds are rows of a table instead. */
export type SingleRound = Exclude<Round, MillerRound>;

const CHAIN_IN_A_LINE = 6;
const CHAIN_IN_STEPS = 14;

/** A round's arithmetic in one line, without the modulus. */
export function roundLine(context: TestContext, round: SingleRound): Formula {
  const { n, writer } = context;
  const { base } = round;
  switch (round.kind) {
    case "fermat":
      return math`${context.power(base, n - 1n, math`n−1`)} ≡ ${writer.number(round.residue)}`;
    case "ss":
      return math`(${context.base(base)}/${context.name}) = ${round.symbol}, ${eulerPower(context, base, round.residue)}`;
    case "mr": {
      const values = placed(writer, round.chain, CHAIN_IN_A_LINE).map((at) => at && context.residue(at.item));
      return math`${context.power(base, round.d, math`d`)} ≡ ${joined(values, " → ")}`;
    }
  }
}

/** `2²⁸⁰ ≡ 1`, the power in Euler's criterion. */
export function eulerPower(context: TestContext, base: bigint, residue: bigint): Formula {
  return math`${context.power(base, (context.n - 1n) / 2n, math`(n−1)/2`)} ≡ ${context.residue(residue)}`;
}

/** A round's arithmetic, a line for each value. */
export function writeRoundWorking(context: TestContext, round: SingleRound): void {
  const { n, writer } = context;
  if (round.kind === "fermat") {
    writer.formula(context.modulo(roundLine(context, round)));
  } else if (round.kind === "ss") {
    writer.formula(context.modulo(eulerPower(context, round.base, round.residue)));
    writer.formula(
      round.symbolWorking
        ? jacobiChain(writer, round.base, n, round.symbolWorking)
        : math`(${context.base(round.base)}/${context.name}) = ${round.symbol}`,
    );
  } else {
    writeChain(context, round);
  }
}

/** Why a round passed, or why its failure proves n composite. */
export function writeRoundReason(context: TestContext, round: SingleRound): void {
  const { writer, name, n } = context;
  const args = { a: context.base(round.base), n: name };
  if (round.passed) {
    writer.text(round.kind === "mr" ? `passes-mr-${round.ending.kind}` : `passes-${round.kind}`, args);
  } else if (round.sharedFactor) {
    writer.text("witness-shared-factor", { ...args, factor: round.sharedFactor });
  } else if (round.kind !== "mr") {
    writer.text(`witness-${round.kind}`, args);
  } else if (round.ending.kind === "root-of-one") {
    const { root, factor } = round.ending;
    writer.text("witness-mr-root", { ...args, root, below: root - 1n, factor });
  } else if (round.ending.kind === "never-one") {
    const last = math`${context.power(round.base, n - 1n, math`n−1`)} ≡ ${writer.number(round.ending.residue)}`;
    writer.text("witness-mr-never-one", { ...args, last });
  }
}

function writeChain(context: TestContext, { base, d, chain }: MillerRabinRound): void {
  const { writer } = context;
  let before: bigint | undefined;
  for (const at of placed(writer, chain, CHAIN_IN_STEPS)) {
    if (at) {
      const squared = before === undefined || context.isSymbolic ? [] : [power(before, 2)];
      const line = joined(
        [power(context.base(base), context.doubled(d, at.index)), ...squared, context.residue(at.item)],
        " ≡ ",
      );
      writer.formula(at.index === 0 ? context.modulo(line) : line);
    } else {
      writer.formula(DOTS);
    }
    before = at?.item;
  }
}
