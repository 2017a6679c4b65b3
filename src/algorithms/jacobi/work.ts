import { bitLength, mod, trailingZeros } from "../../engine/arithmetic/bits.js";
import { jacobi, modPow } from "../../engine/arithmetic/modular.js";
import { isProbablePrime } from "../../engine/primality/bpsw.js";
import type { Run } from "../../engine/run.js";
import { habits, quantity, type Sheet, type Slip, withSlip } from "../../teaching/sheet.js";

/** n is odd and positive. */
export interface SymbolInput {
  readonly a: bigint;
  readonly n: bigint;
}

const MISSED_SIGNS = { reciprocity: "jacobi-sign-flip-missed", twos: "jacobi-twos-sign-missed" };
const MAX_RERUN_BITS = 256;

/** The Jacobi symbol, by the rules that are used by hand. */
export const jacobiSymbol = {
  name: "jacobi",
  work(input: SymbolInput, sheet: Sheet): bigint {
    const right = byReciprocity(input, sheet);
    const is = [quantity("symbol", input.a, input.n)];
    return sheet.answer({ right, letters: "symbol J s", is, slips: () => symbolSlips(input, right) });
  },
  fast: ({ a, n }: SymbolInput, run: Run): bigint => BigInt(jacobi(a, n, run)),
  slips: symbolSlips,
};

/** After each row, the symbol equals sign · (top/bottom). */
function byReciprocity({ a, n }: SymbolInput, sheet: Sheet): bigint {
  let [top, bottom, sign] = [a, n, 1n];
  const step = (
    rule: "reduce" | "twos" | "reciprocity",
    nextTop: bigint,
    nextBottom: bigint,
    flips: boolean,
    twos = 0,
  ): void => {
    const is = [quantity("symbol", nextTop, nextBottom), quantity("symbol", top, bottom)];
    const slips =
      rule === "reduce" ? [] : [{ id: flips ? MISSED_SIGNS[rule] : "jacobi-extra-sign", value: flips ? sign : -sign }];
    sheet.row("step", { rule, restated: [top, bottom] });
    top = sheet.value({ id: "top", right: nextTop, role: "aside", letters: "a m" });
    bottom = sheet.value({ id: "bottom", right: nextBottom, role: "aside", letters: "n b p" });
    sheet.value({ id: "twos", right: BigInt(twos), role: "aside", letters: "k e t" });
    sign = sheet.value({
      id: "sign",
      right: flips ? -sign : sign,
      role: "aside",
      letters: "s g",
      is,
      slips: () => slips,
    });
  };
  while (bottom !== 1n) {
    if (top < 0n || top >= bottom) step("reduce", mod(top, bottom), bottom, false);
    if (top === 0n) return 0n;
    const twos = trailingZeros(top);
    if (twos > 0) step("twos", top >> BigInt(twos), bottom, twos % 2 === 1 && [3n, 5n].includes(bottom & 7n), twos);
    if (top === 1n) break;
    step("reciprocity", bottom, top, (top & 3n) === 3n && (bottom & 3n) === 3n);
  }
  return sign;
}

/** Ways to get (a/n) wrong, the likeliest first. */
function symbolSlips(input: SymbolInput, right: bigint): Slip[] {
  const { a, n } = input;
  if (bitLength(a) + bitLength(n) > MAX_RERUN_BITS || n < 3n) return [];
  const euler = modPow(a, (n - 1n) / 2n, n);
  const missed = Object.values(MISSED_SIGNS);
  const signs = withSlip(byReciprocity, input).cells.filter(({ id }) => id === "sign");
  const lastSign = signs.at(-1)?.right ?? 1n;
  return [
    ...habits(byReciprocity, input, missed),
    { id: "jacobi-by-euler", value: euler === 1n ? 1n : -1n },
    ...(right === 0n ? [{ id: "jacobi-shared-factor-missed", value: lastSign }] : []),
    ...(isProbablePrime(n) ? [] : [{ id: "jacobi-zero-for-composite", value: 0n }]),
    ...(euler > 1n && euler < n - 1n ? [{ id: "jacobi-as-power", value: euler }] : []),
    ...missed.map((id) => ({ id, value: withSlip(byReciprocity, input, id, 0).result, isRare: true })),
    ...(a > 0n && a % 2n === 1n ? [{ id: "jacobi-upside-down", value: BigInt(jacobi(n, a)), isRare: true }] : []),
    ...(signs.every((cell) => cell.right === 1n) ? [{ id: "jacobi-extra-sign", value: -right, isRare: true }] : []),
  ];
}
