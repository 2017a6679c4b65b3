// Which symbols on a page come from the problem's by the rules. Signs play no part, so this tells nothing of its value.
import { abs, mod } from "../../../engine/arithmetic/bits.js";
import { partsOf } from "../../../input/notebook/statement.js";
import { quantityOf } from "../../../teaching/marking/evaluate.js";
import { quantity } from "../../../teaching/sheet.js";
import type { AnswerPage } from "./problem-type.js";
import { scopeOf } from "./stated.js";

type Pair = readonly [top: bigint, bottom: bigint];

export const MIN_LINKS = 3;
const MAX_SYMBOLS = 200;

/** How many new symbols follow from (a/n), and the first that follows from none before it. */
export function linksFrom(a: bigint, n: bigint, page: AnswerPage): { count: number; stray?: Pair } {
  const scope = scopeOf(page, { is: quantity("symbol", a, n), letters: { a, n, p: n } });
  const written = page.statements
    .flatMap((statement) => (statement.kind === "claim" ? statement.terms.flatMap(partsOf) : []))
    .flatMap((part) => quantityOf(part, scope) ?? [])
    .filter(({ op }) => op === "symbol")
    .slice(0, MAX_SYMBOLS);
  const reached: Pair[] = [[a, n]];
  let [count, stray]: [number, Pair?] = [0];
  for (const { args } of written) {
    const [top, bottom] = [args[0] ?? 0n, args[1] ?? 1n];
    if (bottom === 1n || reached.some((pair) => pair[0] === top && pair[1] === bottom)) continue;
    const isCongruent = reached.some((from) => from[1] === bottom && mod(from[0] - top, bottom) === 0n);
    // ±1 divides any top, so it is a link only as a remainder.
    const isLink = abs(top) <= 1n ? isCongruent : reached.some((from) => follows([top, bottom], from));
    // Adding the bottom to the top is sound, but would pad a chain if it counted.
    if (isLink || isCongruent) reached.push([top, bottom]);
    else if (abs(top) > 1n) stray ??= [top, bottom];
    if (isLink) count++;
  }
  return { count, stray };
}

/** By reducing, taking a factor of either number, turning over, or several of these at once. */
function follows([top, bottom]: Pair, [oldTop, oldBottom]: Pair): boolean {
  const isPart = (part: bigint, whole: bigint, modulus: bigint): boolean =>
    [whole, mod(whole, modulus), part < 0n ? mod(-whole, modulus) : 0n].some(
      (form) => form !== 0n && form % part === 0n,
    );
  return (
    (oldBottom % bottom === 0n && isPart(top, oldTop, bottom)) ||
    (isPart(bottom, oldTop, oldBottom) && isPart(top, oldBottom, bottom))
  );
}
