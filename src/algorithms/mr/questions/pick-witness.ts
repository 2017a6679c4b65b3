import { mod } from "../../../engine/arithmetic/bits.js";
import { millerRabinRound } from "../../../engine/primality/rounds.js";
import type { Formula } from "../../../reply/formula.js";
import { DOTS, joined, math } from "../../../reply/notation.js";
import type { Writer } from "../../../reply/writer.js";
import type { Range } from "../../../teaching/questions/dice.js";
import type { ByLevel, Draft, Finding, Kind } from "../../../teaching/questions/kind.js";
import { inSeries, message } from "../../../teaching/questions/phrase.js";
import { drawBase, factorsOf, isPrime } from "../../../teaching/questions/small-numbers.js";
import { fermatLiars } from "../../fermat/questions/fermat-liars.js";
import { chainOf, splitText, writeRound } from "../../primality/questions/rounds.js";

const SIZES: ByLevel<Range> = { 1: [25, 300], 2: [301, 999], 3: [201, 1999] };
const LONGEST_CHAIN = 3;

/** At level 3 only the first value of each chain is given. */
export const pickWitness: Kind = {
  name: "pick-witness",
  version: 1,
  draw(dice, level): Draft | undefined {
    const n = dice.odd(SIZES[level]);
    if (n % 4n !== 1n || isPrime(n) || fermatLiars(n).length === 0) return undefined;
    const liars = [dice.pick(fermatLiars(n)), dice.pick(fermatLiars(n))];
    if (!liars.every((a) => millerRabinRound(n, a).passed)) return undefined;
    // A witness that fools Fermat's test has a 1 in its chain, and so looks like a liar.
    const witness = dice.pick([drawBase(dice, n), dice.pick(fermatLiars(n))]);
    const { passed, s } = millerRabinRound(n, witness);
    if (passed || s > LONGEST_CHAIN) return undefined;
    const bases = dice.shuffle([witness, ...liars, n - 1n]);
    const shown = (a: bigint): Formula => joined(level < 3 ? chainOf(n, a) : [chainOf(n, a)[0], DOTS]);
    const chains = inSeries(bases.map((a) => [math`a = ${a}`, " (", shown(a), ")"]));
    const given = message(level < 3 ? "q-pick-witness-chains" : "q-pick-witness-starts", { n, s, chains });
    return {
      facts: { given, n, below: n - 1n, witness, chain: chainOf(n, witness).join(", ") },
      right: witness,
      wrong: [
        ...liars.map((a) => [a, "liar-for-witness"] as const),
        [n - 1n, "trivial-base"],
        [message("q-pick-witness-divisor", { p: factorsOf(n)[0] as bigint }), "witness-must-divide"],
      ],
      typed: { fields: ["a"], prompt: message("q-pick-witness-typed", { given }), judge: (a) => judge(n, mod(a, n)) },
      writeWorking(writer: Writer): void {
        writer.formula(splitText(n));
        for (const a of [...liars, witness]) {
          writer.gap();
          writeRound(writer, n, millerRabinRound(n, a));
        }
      },
    };
  },
};

function judge(n: bigint, a: bigint): Finding {
  if (a === 0n) return { isRight: false, mistake: "base-multiple-of-n" };
  const remark = message("q-chain-of", { n, a, chain: chainOf(n, a).join(", ") });
  if (!millerRabinRound(n, a).passed) return { isRight: true, remark };
  return { isRight: false, mistake: a === 1n || a === n - 1n ? "trivial-base" : "liar-for-witness", remark };
}
