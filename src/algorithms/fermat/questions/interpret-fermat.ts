import { modPow } from "../../../engine/arithmetic/mod-pow.js";
import { fermatRound } from "../../../engine/primality/rounds.js";
import type { Formula } from "../../../reply/formula.js";
import { joined, math, power } from "../../../reply/notation.js";
import type { Writer } from "../../../reply/writer.js";
import type { Range } from "../../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind } from "../../../teaching/questions/kind.js";
import { message } from "../../../teaching/questions/phrase.js";
import { drawBase, drawComposite, drawPrime, factored } from "../../../teaching/questions/small-numbers.js";
import { writeRound } from "../../primality/questions/rounds.js";
import { fermatLiars } from "./fermat-liars.js";

const SIZES: ByLevel<Range> = { 1: [91, 700], 2: [200, 1999], 3: [200, 1999] };

/** A level is also the number of bases. Where one of them is a witness, the rest are liars. */
export const interpretFermat: Kind<"prime" | "fooled" | "caught"> = {
  name: "interpret-fermat",
  version: 1,
  cases: ["prime", "fooled", "caught", "caught"],
  draw(dice, level, chosen): Draft | undefined {
    const n = (chosen === "prime" ? drawPrime : drawComposite)(dice, SIZES[level]);
    // A factor that shows at a glance would answer the question without the test.
    if (n % 3n === 0n || n % 5n === 0n || (chosen !== "prime" && fermatLiars(n).length === 0)) return undefined;
    const passing = (): bigint => (chosen === "prime" ? drawBase(dice, n) : dice.pick(fermatLiars(n)));
    const last = chosen === "caught" ? drawBase(dice, n) : passing();
    const bases = dice.shuffle([...Array.from({ length: level - 1 }, passing), last]);
    if (new Set(bases).size < level || fermatRound(n, last).passed === (chosen === "caught")) return undefined;
    const line = (a: bigint): Formula => math`${power(a, n - 1n)} ≡ ${modPow(a, n - 1n, n)}`;
    const say = (claim: string) => message(`q-interpret-fermat-${claim}`, { n });
    const isCaught = chosen === "caught";
    return {
      facts: { case: chosen, n, powers: joined(bases.map(line)), last: line(last), factored: factored(n) },
      right: say(isCaught ? "composite" : "open"),
      wrong: [
        [say("prime"), isCaught ? (level === 1 ? "fermat-inverted" : "witness-outvoted") : "pass-as-proof"],
        [say("carmichael"), isCaught && level === 1 ? undefined : "pseudoprime-as-carmichael"],
        isCaught ? [say("open"), "witness-doubted"] : [say("composite"), "fermat-inverted"],
      ],
      writeWorking(writer: Writer): void {
        for (const a of bases) writeRound(writer, n, fermatRound(n, a));
      },
    };
  },
};
