import { factorize } from "../../engine/factoring/factorize.js";
import { BPSW_PROVEN_BELOW } from "../../engine/primality/bpsw.js";
import { math } from "../../reply/notation.js";
import type { Algorithm } from "../../teaching/algorithm.js";
import { asMethod } from "../../teaching/method.js";
import { record, type Sheet } from "../../teaching/sheet.js";
import { factorization, factorsOf } from "../phi/phi.js";
import {
  type BaseSearch,
  drawProvable,
  searchBase,
  workPrimes,
  writeAttempts,
  writeOutcome,
  writePowers,
} from "../proving/bases.js";
import { type Claimed, proofParts, proofSolution, proofWord, readClaimed } from "../proving/proving.js";

export const POCKLINGTON = "pocklington(?: lehmer)?|покк?лингтон\\p{L}*";

const METHOD = proofWord("pocklington", POCKLINGTON);
// Enough for the factors of about nine digits, which often make up half of n − 1.
const QUICK_RHO_STEPS = 2 ** 15;

/** Pocklington's test, which needs only a part F of n − 1 factored. */
export const pocklington: Algorithm<Claimed, BaseSearch> = asMethod(METHOD, {
  ...proofParts(METHOD),
  command: { examples: ["2027 pocklington", "27457 pocklington"] },
  spellings: [
    "pocklington's theorem",
    "pocklington's criterion",
    "поклингтон",
    "теорема поклингтона",
    "критерий поклингтона",
  ],
  work,
  draw: (dice) => drawProvable(dice, [101, 999], work),
  read: readClaimed,
  withBase: (input, bases) => ({
    ...input,
    a: input.a ?? (input.n > 2n ? bases(input.n - 1n, input.n)[0] : undefined),
  }),
  solve(input, run, words) {
    const { n } = input;
    const working = record(work, input, run);
    const [search, primes] = [working.result, working.rows<"prime" | "exponent">("prime").head];
    const part = working.rows<"F">("part").head[0]?.F;
    const fields = { base: search.attempts.at(-1)?.a.toString(), factored: part?.toString() };
    return proofSolution(
      {
        method: "pocklington",
        n,
        verdict: search.verdict,
        fields,
        write(writer, lines): void {
          const { number } = writer;
          writer.text("pocklington-rule");
          if (part) {
            const factors =
              part === 1n || primes[0]?.prime === part ? math`F` : math`F = ${factorization(writer, primes, lines)}`;
            writer.formula(math`n − 1 = ${number(n - 1n)} = ${number(part)} · ${number((n - 1n) / part)}`);
            writer.text("pocklington-part", { part: math`${factors} = ${number(part)}`, F: part, n });
          }
          writeAttempts(writer, n, search.attempts, lines);
          writeOutcome(writer, "pocklington", n, search);
          if (!search.evidence && primes.some(({ prime }) => prime >= BPSW_PROVEN_BELOW))
            writer.text("proving-large-factors");
          writePowers(writer, n, search.attempts, lines);
        },
      },
      words,
    );
  },
} satisfies Algorithm<Claimed, BaseSearch>);

function work(input: Claimed, sheet: Sheet): BaseSearch {
  return searchBase(input, () => workPart(input.n, sheet), true, sheet);
}

/** F takes the largest prime powers of n − 1 until it is past √n. A student may take any other F that is large enough. */
function workPart(n: bigint, sheet: Sheet): bigint[] {
  const known = sheet.once("known", () => knownPowers(n, sheet));
  const powers = [...known].map(([p, count]) => p ** BigInt(count)).sort((x, y) => (x > y ? -1 : 1));
  const right = powers.reduce((part, next) => (part * part > n ? part : part * next), 1n);
  const factored = powers.reduce((product, next) => product * next, 1n);
  const accepts = (part: bigint): boolean => part > 0n && factored % part === 0n && (part + 1n) ** 2n > n;
  sheet.row("part");
  for (const prime of known.keys()) sheet.value({ id: "known", right: prime, role: "extra", letters: "q p" });
  const part = sheet.value({ id: "F", right, role: "extra", letters: "F A f q", accepts });
  sheet.value({ id: "R", right: (n - 1n) / part, role: "extra", letters: "R B U r k" });
  return workPrimes(n - 1n, new Map([...known].filter(([p]) => part % p === 0n)), sheet);
}

/** The primes of n − 1 that come quickly, if they are enough, and otherwise all. */
function knownPowers(n: bigint, sheet: Sheet): ReadonlyMap<bigint, number> {
  const { factors, unfactored } = factorize(n - 1n, sheet.run, QUICK_RHO_STEPS);
  if (((n - 1n) / unfactored) ** 2n <= n) return factorsOf(n - 1n, sheet);
  const powers = new Map<bigint, number>();
  for (const p of factors) powers.set(p, (powers.get(p) ?? 0) + 1);
  return powers;
}
