import { joined, math, power } from "../../../reply/notation.js";
import type { Writer } from "../../../reply/writer.js";
import type { Dice } from "../../../teaching/questions/dice.js";
import type { ByLevel } from "../../../teaching/questions/kind.js";
import type { Level } from "../../../teaching/questions/question.js";
import { drawBase } from "../../../teaching/questions/small-numbers.js";
import { withSlip } from "../../../teaching/sheet.js";
import { powerPath } from "../../powmod/powmod.js";
import { splitText } from "../../primality/questions/rounds.js";
import { startChains } from "../work.js";

// aᵈ costs two or three multiplications at level 1, four at level 2 and six at level 3.
const ODD_PARTS: ByLevel<readonly bigint[]> = { 1: [3n, 5n], 2: [7n, 9n], 3: [15n, 19n, 21n, 25n, 33n] };
const BELOW: ByLevel<bigint> = { 1: 100n, 2: 300n, 3: 2000n };
const HIGHEST_BASE: ByLevel<bigint> = { 1: 7n, 2: 12n, 3: 30n };

/** The start of a Miller–Rabin chain that is computed by hand. */
export interface ShortChain {
  readonly n: bigint;
  readonly a: bigint;
  readonly d: bigint;
  readonly values: readonly [bigint, bigint, bigint];
}

/** s ≥ 3 and no early ±1, so that all three values are needed. a ≠ 2, where doubling is multiplying by a. */
export function drawShortChain(dice: Dice, level: Level): ShortChain | undefined {
  const d = dice.pick(ODD_PARTS[level]);
  const n = (d << dice.between(3, 6)) + 1n;
  const a = drawBase(dice, n, HIGHEST_BASE[level]);
  const values = chainWithSlip({ n, a });
  const stopsEarly = values.slice(0, 2).some((value) => value === 1n || value === n - 1n);
  return n >= BELOW[level] || a === 2n || stopsEarly ? undefined : { n, a, d, values };
}

/** The first three values of a student who makes the slip `id`, at every chance or only at that one. */
export function chainWithSlip(
  { n, a }: Pick<ShortChain, "n" | "a">,
  id?: string,
  chance?: number,
): [bigint, bigint, bigint] {
  const { cells } = withSlip((base: bigint, sheet) => startChains(n, sheet)(base, undefined), a, id, chance);
  return cells
    .filter(({ subscripts }) => subscripts)
    .map(({ right }) => right)
    .slice(0, 3) as [bigint, bigint, bigint];
}

export function writeShortChain(writer: Writer, { n, a, d, values }: ShortChain): void {
  const path = powerPath({ a, e: d, n });
  writer.formula(splitText(n));
  writer.formula(math`${joined(path.slice(1))}  (mod ${n})`);
  for (const [index, value] of values.slice(0, 2).entries()) {
    writer.formula(math`${power(a, d << BigInt(index + 1))} ≡ ${value}² = ${value * value} ≡ ${(value * value) % n}`);
  }
}
