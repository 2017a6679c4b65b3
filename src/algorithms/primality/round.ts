import type { MillerRabinRound, MillerRound, Round } from "../../engine/primality/steps.js";
import { power, signed } from "../../reply/notation.js";
import { placed, type Scene } from "../../teaching/scene.js";
import { jacobiChain } from "../jacobi/write.js";

/** A round of Fermat, Solovay–Strassen or Miller–Rabin. Miller's rounds are rows of a table instead. */
export type SingleRound = Exclude<Round, MillerRound>;

const CHAIN_IN_A_LINE = 6;
const CHAIN_IN_STEPS = 14;

/** A round's arithmetic in one line, without the modulus. */
export function roundLine(scene: Scene, round: SingleRound): string {
  const { n, writer } = scene;
  const { base } = round;
  switch (round.kind) {
    case "fermat":
      return `${scene.power(base, n - 1n, "n−1")} ≡ ${writer.number(round.residue)}`;
    case "ss": {
      const symbol = `(${scene.base(base)}/${scene.name}) = ${signed(round.symbol)}`;
      return `${symbol}, ${scene.power(base, (n - 1n) / 2n, "(n−1)/2")} ≡ ${scene.residue(round.residue)}`;
    }
    case "mr": {
      const values = placed(writer, round.chain, CHAIN_IN_A_LINE).map((at) => (at ? scene.residue(at.item) : "…"));
      return `${scene.power(base, round.d, "d")} ≡ ${values.join(" → ")}`;
    }
  }
}

/** A round's arithmetic, a line for each value. */
export function writeRoundWorking(scene: Scene, round: SingleRound): void {
  const { n, writer, modulo } = scene;
  if (round.kind === "fermat") {
    writer.formula(roundLine(scene, round) + modulo);
  } else if (round.kind === "ss") {
    writer.formula(`${scene.power(round.base, (n - 1n) / 2n, "(n−1)/2")} ≡ ${scene.residue(round.residue)}${modulo}`);
    writer.formula(
      round.symbolWorking
        ? jacobiChain(writer, round.base, n, round.symbolWorking)
        : `(${scene.base(round.base)}/${scene.name}) = ${signed(round.symbol)}`,
    );
  } else {
    writeChain(scene, round);
  }
}

/** Why a round passed, or why its failure proves n composite. */
export function writeRoundReason(scene: Scene, round: SingleRound): void {
  const { writer, name, n } = scene;
  const args = { a: scene.base(round.base), n: name };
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
    const last = `${scene.power(round.base, n - 1n, "n−1")} ≡ ${writer.number(round.ending.residue)}`;
    writer.text("witness-mr-never-one", { ...args, last });
  }
}

function writeChain(scene: Scene, { base, d, chain }: MillerRabinRound): void {
  const { writer } = scene;
  let before: bigint | undefined;
  for (const at of placed(writer, chain, CHAIN_IN_STEPS)) {
    if (at) {
      const squared = before === undefined || scene.isSymbolic ? "" : ` ≡ ${power(before, 2)}`;
      const left = power(scene.base(base), scene.doubled(d, at.index));
      writer.formula(`${left}${squared} ≡ ${scene.residue(at.item)}${at.index === 0 ? scene.modulo : ""}`);
    } else {
      writer.formula("…");
    }
    before = at?.item;
  }
}
