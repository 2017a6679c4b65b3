import type { Writer } from "../../../reply/writer.js";
import type { Draft, Kind } from "../../../teaching/questions/kind.js";
import { message } from "../../../teaching/questions/phrase.js";
import { drawPrime, factored, factorsOf } from "../../../teaching/questions/small-numbers.js";
import { CARMICHAEL_SIZES, drawFromFamily, drawThreePrimes } from "./carmichael-numbers.js";
import { writeKorselt } from "./korselt-working.js";

export const korselt: Kind = {
  name: "korselt",
  version: 1,
  draw(dice, level): Draft {
    const range = CARMICHAEL_SIZES[level];
    const n = drawFromFamily(dice, "carmichael", range);
    const pseudoprime = drawFromFamily(dice, "pseudoprime", range);
    const square = drawFromFamily(dice, "square", range);
    const [prime, three] = [drawPrime(dice, range), drawThreePrimes(dice, range)];
    const lessOne = factorsOf(n).map((p) => p - 1n);
    return {
      facts: { prime, square, factored: factored(n), below: n - 1n, lessOne: lessOne.join(", ") },
      right: factored(n),
      wrong: [
        [factored(pseudoprime), "pseudoprime-as-carmichael"],
        [factored(square), "korselt-square-allowed"],
        [message("q-korselt-prime", { n: prime }), "prime-as-carmichael"],
        [factored(three), "korselt-three-factors"],
      ],
      writeWorking(writer: Writer): void {
        for (const candidate of [prime, square, pseudoprime, three, n]) {
          writer.gap();
          writeKorselt(writer, candidate);
        }
      },
    };
  },
};
