import { mod, splitPowerOfTwo } from "../../engine/arithmetic/bits.js";
import { gcd, modPow } from "../../engine/arithmetic/modular.js";
import { type Cell, quantity, type Sheet, type Slip } from "../../teaching/sheet.js";
import { squareSlips, wrongExponents } from "../powmod/slips.js";
import { modularPower } from "../powmod/work.js";
import type { RoundWork } from "../primality/round-test.js";

const CHAIN_LETTERS = "x y z b r v u w c a T power";
const MOST_HALVINGS_LISTED = 16n;
// Squaring on past the end tells nothing, and is not wrong.
const MOST_SQUARES_PAST_END = 64n;

/** Splits n − 1, and gives the work of a round: aᵈ, squared until it is 1 or −1, or there are s values. */
export function startChains(n: bigint, sheet: Sheet): RoundWork {
  const { s, d } = splitEven(n - 1n, sheet, [{ id: "split-n-plus-one", value: splitPowerOfTwo(n + 1n).d }]);
  if (d < 0n) throw new RangeError("no chain starts at a negative power");
  return (a, role) => {
    let [y, first, passed, endedAt] = [0n, 0n, false, undefined as bigint | undefined];
    for (let j = 0n; endedAt === undefined || (j <= s + 1n && j <= endedAt + MOST_SQUARES_PAST_END); j++) {
      const [previous, exponent] = [y, d << j];
      const isLast = (value: bigint): boolean => value === 1n || value === n - 1n || j + 1n >= s;
      const describe = (right: bigint): Omit<Cell, "right"> => ({
        id: j === 0n ? "power" : "square",
        modulus: n,
        role: endedAt !== undefined ? "extra" : isLast(right) ? role : undefined,
        letters: CHAIN_LETTERS,
        subscripts: [j, j + 1n, exponent],
        is: [quantity("^", a, exponent), ...(j > 0n ? [quantity("^", previous, 2n)] : [])],
        slips: () =>
          j === 0n
            ? startSlips(a, s, d, n)
            : [
                ...squareSlips(previous, a, n),
                { id: "chain-times-first", value: first * previous, facts: { previous } },
              ],
      });
      if (j === 0n) {
        first = sheet.part(modularPower, { a, e: d, n }, describe);
        y = first;
      } else {
        sheet.row("square", { restated: [previous, exponent] });
        const right = (previous * previous) % n;
        y = sheet.value({ ...describe(right), right });
      }
      if (endedAt !== undefined || !isLast(y)) continue;
      [passed, endedAt] = [y === n - 1n || (y === 1n && j === 0n), j];
      if (y === 1n && j > 0n) writeFactors(previous, n, sheet);
    }
    return passed;
  };
}

/** m = 2ˢ · d with d odd. `others` are more ways to get d wrong. */
export function splitEven(m: bigint, sheet: Sheet, others: readonly Slip[] = []): { s: bigint; d: bigint } {
  const twos = BigInt(splitPowerOfTwo(m).s);
  const halves = Array.from(
    { length: Number(twos < MOST_HALVINGS_LISTED ? twos : MOST_HALVINGS_LISTED) },
    (_, at) => m >> BigInt(at),
  );
  sheet.row("split", { restated: [...halves, 1n << twos] });
  const twosSlips = (): Slip[] => [
    ...(twos > 2n ? [{ id: "split-stopped-early", value: twos - 1n, facts: stillEven(m >> twos) }] : []),
    { id: "split-halved-once", value: 1n },
    { id: "split-power-for-exponent", value: 1n << twos },
    { id: "split-counted-values", value: twos + 1n },
  ];
  const s = sheet.value({ id: "s", right: twos, role: "aside", letters: "s r t k e h f v b", slips: twosSlips });
  const right = m >> (s >= 0n && s < twos ? s : twos);
  const oddSlips = (): Slip[] => [
    { id: "split-stopped-early", value: 2n * right, facts: stillEven(right) },
    ...(twos > 1n ? [{ id: "split-halved-once", value: m / 2n }] : []),
    ...[{ id: "s-for-d", value: twos }, ...others].map((slip) => ({
      ...slip,
      facts: { used: slip.value, exponent: right },
    })),
  ];
  return {
    s: s > 0n && s < twos ? s : twos,
    d: sheet.value({ id: "d", right, role: "extra", letters: "d t r m q u k s", slips: oddSlips }),
  };
}

/** A square root of 1 other than ±1 gives away factors. */
function writeFactors(root: bigint, n: bigint, sheet: Sheet): void {
  for (const near of [root - 1n, root + 1n]) {
    sheet.value({
      id: "factor",
      right: gcd(near, n, sheet.run),
      role: "aside",
      letters: "gcd p q f d",
      is: [quantity("gcd", near, n)],
    });
  }
}

function stillEven(d: bigint): Slip["facts"] {
  return { used: 2n * d, exponent: d };
}

function startSlips(a: bigint, s: bigint, d: bigint, n: bigint): Slip[] {
  const input = { a, e: d, n };
  return [
    { id: "chain-began-at-base", value: mod(a, n), facts: { a, exponent: d } },
    { id: "split-stopped-early", value: modPow(a, 2n * d, n), facts: stillEven(d) },
    ...wrongExponents(input, "s-for-d", s),
    ...(d > 1n ? wrongExponents(input, "split-halved-too-often", d / 2n) : []),
    ...wrongExponents(input, "split-n-plus-one", splitPowerOfTwo(n + 1n).d),
  ];
}
