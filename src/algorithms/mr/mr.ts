import { splitPowerOfTwo } from "../../engine/arithmetic/bits.js";
import { provingBases } from "../../engine/primality/auto.js";
import type { MillerRabinRound } from "../../engine/primality/steps.js";
import { DOTS, joined, math, power } from "../../reply/notation.js";
import { placed } from "../../teaching/writing.js";
import { testInRounds } from "../primality/round-test.js";
import { startChains } from "./work.js";

const CHAIN_IN_A_LINE = 6;
const CHAIN_IN_STEPS = 14;

export const mr = testInRounds<MillerRabinRound>({
  name: "mr",
  example: [341n, { bases: [2n] }, "2047 mr a=2,3"],
  odds: 4,
  start: startChains,
  letters(n) {
    const { s, d } = splitPowerOfTwo(n - 1n);
    return { s: BigInt(s), d };
  },
  proves: ({ n, bases }) => provingBases(n)?.bases.every((base) => bases.includes(base)) ?? false,
  writeOpening: (out, { s, d }) => out.writer.formula(out.split(-1n, s, d)),
  line(out, { base, d, chain }) {
    const values = placed(out.writer, chain, CHAIN_IN_A_LINE).map((at) => at && out.residue(at.item));
    return math`${out.power(base, d, math`d`)} ≡ ${joined(values, " → ")}`;
  },
  writeWorking(out, { base, d, chain }): void {
    let before: bigint | undefined;
    for (const at of placed(out.writer, chain, CHAIN_IN_STEPS)) {
      const squared = before === undefined || out.isSymbolic ? [] : [power(before, 2)];
      const line =
        at && joined([power(out.base(base), out.doubled(d, at.index)), ...squared, out.residue(at.item)], " ≡ ");
      out.writer.formula(!line ? DOTS : at.index === 0 ? out.modulo(line) : line);
      before = at?.item;
    }
  },
  writeReason(out, { base, ending }, args): void {
    const { writer, n } = out;
    if (ending.kind === "root-of-one") {
      writer.text("witness-mr-root", { ...args, root: ending.root, below: ending.root - 1n, factor: ending.factor });
    } else if (ending.kind === "never-one") {
      const last = math`${out.power(base, n - 1n, math`n−1`)} ≡ ${writer.number(ending.residue)}`;
      writer.text("witness-mr-never-one", { ...args, last });
    } else {
      writer.text(`passes-mr-${ending.kind}`, args);
    }
  },
});
