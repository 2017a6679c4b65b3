import { bitLength } from "../../engine/arithmetic/bits.js";
import type { Excerpt } from "../../engine/excerpt.js";
import { createBigintRing } from "../../engine/polynomial/ring.js";
import type { AksPolynomialStep } from "../../engine/primality/steps.js";
import { DOTS, type Formula, joined, math, power, primePower, toUnicode } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import { placed } from "../../teaching/writing.js";
import type { TestWriter } from "../primality/test-writer.js";

const TERMS_IN_STEPS = 7;
const TERMS_ON_THE_WAY = 5;
// A line of a printed page. A chat wraps its lines by itself.
const LINE_LENGTH = 64;
// With more terms or more squarings than these, nobody follows the powers on the way.
const MAX_FOLLOWED_R = 64n;
const MAX_FOLLOWED_BITS = 8;

/** (x + a)ⁿ and xⁿ + a in full, for the a that failed, or else for `first` if that held. */
export function writeBothSides(out: TestWriter, step: AksPolynomialStep, first: bigint): void {
  const { writer, n, name } = out;
  const { r, held, failure, coefficients } = step;
  if (!failure && held === 0) return;
  const a = failure?.a ?? first;
  const binomial = math`x + ${a}`;
  const right = [primePower(math`x`, Number(n % r)), math`${a}`];
  const isFollowed = r <= MAX_FOLLOWED_R && bitLength(n) <= MAX_FOLLOWED_BITS;
  writer.text(isFollowed ? "aks-sides-by-squaring" : "aks-sides", { a, binomial });
  if (isFollowed) writePowersOnTheWay(out, Number(r), a);
  // Where the check held, it found every coefficient equal to that on the right.
  writeSum(writer, power(binomial, name), coefficients ? termsOf(writer, coefficients, TERMS_IN_STEPS) : right);
  if (coefficients?.omitted && writer.length === "full") writer.text("aks-terms-left", { count: coefficients.omitted });
  writeSum(writer, math`${power(math`x`, name)} + ${a}`, right);
}

/** The powers of x + a that square-and-multiply passes through, one for each bit of n but the first and the last. */
function writePowersOnTheWay({ writer, n }: TestWriter, r: number, a: bigint): void {
  const ring = createBigintRing({ n, r, maxConstant: a });
  for (let dropped = BigInt(bitLength(n) - 2); dropped > 0n; dropped--) {
    const [head = []] = ring.powersOfBinomials([a], n >> dropped);
    writeSum(
      writer,
      power(math`x + ${a}`, n >> dropped),
      termsOf(writer, { head, omitted: 0, tail: [] }, TERMS_ON_THE_WAY),
    );
  }
}

/** The terms that are not 0, the highest first, with dots for those left out. */
function termsOf(writer: Writer, coefficients: Excerpt<bigint>, limit: number): Formula[] {
  const terms = placed(writer, coefficients, Number.POSITIVE_INFINITY).filter((term) => term?.item !== 0n);
  return writer.some(terms.toReversed(), limit).map((term) => {
    if (!term) return DOTS;
    const { item, index: degree } = term;
    if (degree === 0) return writer.cell(item);
    return item === 1n ? primePower(math`x`, degree) : math`${writer.cell(item)}${primePower(math`x`, degree)}`;
  });
}

function writeSum(writer: Writer, left: Formula, terms: readonly Formula[]): void {
  const lines: Formula[][] = [[]];
  let length = toUnicode(left).length;
  for (const term of terms) {
    const added = toUnicode(term).length + " + ".length;
    if (writer.length === "full" && length + added > LINE_LENGTH && lines.at(-1)?.length) {
      lines.push([]);
      length = 0;
    }
    lines.at(-1)?.push(term);
    length += added;
  }
  for (const [index, line] of lines.entries()) {
    const sum = line.length > 0 ? joined(line, " + ") : math`0`;
    writer.formula(index === 0 ? math`${left} ≡ ${sum}` : math`+ ${sum}`);
  }
}
