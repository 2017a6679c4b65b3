import { bitLength, mod } from "../../engine/arithmetic/bits.js";
import { reducerFor } from "../../engine/arithmetic/reducer.js";
import { isSmallPrime, primesUpTo } from "../../engine/arithmetic/sieve.js";
import { InputError } from "../../input/input-error.js";
import { MAX_BITS } from "../../input/limits.js";
import { math, power } from "../../reply/notation.js";
import type { Algorithm } from "../../teaching/algorithm.js";
import { asMethod, readSubject } from "../../teaching/method.js";
import { record, type Sheet, type Slip } from "../../teaching/sheet.js";
import { writeRows } from "../../teaching/writing.js";
import { type Claimed, type Proved, proofParts, proofSolution, proofWord } from "../proving/proving.js";

const METHOD = proofWord(
  "lucas-lehmer",
  "lucas[\\s\\p{Pd}−]*lehmer|llt?|mersenne|л[ую]ка(?:са?)?[\\s\\p{Pd}−]*лемера?|мерсенна",
);
const LETTERS = "s S u L x a";
// An eighth of the usual budget keeps the whole table within a chat's file.
const BUDGET_SHARES = 8;

/** The test of a Mersenne number. */
export const lucasLehmer: Algorithm<Claimed, Proved> = asMethod(METHOD, {
  ...proofParts(METHOD),
  command: { examples: ["127 lucas-lehmer", "2^11-1 lucas-lehmer"] },
  spellings: [
    "lucas-lehmer test",
    "mersenne",
    "mersenne primes",
    "mersenne numbers",
    "люка-лемера",
    "тест люка-лемера",
    "числа мерсенна",
  ],
  work,
  draw: (dice) => ({ n: 2n ** dice.pick([5n, 7n, 11n, 13n, 17n]) - 1n }),
  read(text, context) {
    const { n, run } = readSubject(text, {}, context);
    if (n >= 3n && (n & (n + 1n)) === 0n) return { input: { n }, run };
    const asExponent = {
      labelId: "button-lucas-lehmer-exponent",
      args: { p: n },
      name: "prove",
      text: `2^${n}-1 lucas-lehmer`,
    };
    throw new InputError("bad-number", "lucas-lehmer-wrong-form", { n }, n > 1n && n <= MAX_BITS ? [asExponent] : []);
  },
  solve({ n }, run, words) {
    const p = bitLength(n);
    const working = record(work, { n }, run, { term: BUDGET_SHARES * p });
    const { verdict } = working.result;
    return proofSolution(
      {
        method: "lucas-lehmer",
        n,
        verdict,
        fields: { p },
        write(writer, lines): void {
          const args = { n, form: math`${power(2, p)} − 1` };
          const factor = primesUpTo(p).find((prime) => p % prime === 0) ?? p;
          if (p === 2) writer.text("lucas-lehmer-three");
          else if (factor < p)
            writer.text("lucas-lehmer-composite-exponent", { ...args, divisor: math`${power(2, factor)} − 1` });
          else {
            writer.text("lucas-lehmer-rule", args);
            writeRows(writer, [math`i`, math`sᵢ`], working.rows<"i" | "s">("term"), lines, ({ i, s }) => [i, s]);
            writer.text(`lucas-lehmer-${verdict}`);
          }
        },
      },
      words,
    );
  },
} satisfies Algorithm<Claimed, Proved>);

function work({ n }: Claimed, sheet: Sheet): Proved {
  const p = bitLength(n);
  if (p === 2 || !isSmallPrime(p)) return { verdict: p === 2 ? "prime" : "composite" };
  const reduce = reducerFor(n);
  sheet.row("exponent", { restated: [BigInt(p - 2)] });
  sheet.value({ id: "p", right: BigInt(p), role: "extra", letters: "p" });
  sheet.value({ id: "start", right: 4n, role: "extra", letters: LETTERS });
  sheet.run.begin("multiplications", p - 2);
  let s = 4n;
  for (let i = 0; i <= p - 2; i++) {
    sheet.run.advance(i);
    sheet.row("term");
    sheet.value({ id: "i", right: BigInt(i), role: "aside", letters: "i k" });
    const [previous, role] = [s, i === 0 ? "extra" : i === p - 2 ? "needed" : undefined] as const;
    const slips = (): Slip[] => [
      { id: "lucas-lehmer-no-minus", value: previous * previous },
      { id: "lucas-lehmer-plus", value: previous * previous + 2n },
      { id: "chain-doubled", value: 2n * previous - 2n, facts: { previous } },
    ];
    const step = i > 0 && {
      right: mod(reduce(s * s + n - 2n), n),
      slips,
      shows: () => math`(${previous}² − 2) mod ${n}`,
    };
    s = sheet.value({ id: "s", right: s, modulus: n, role, letters: LETTERS, ...step });
  }
  return { verdict: s === 0n ? "prime" : "composite" };
}
