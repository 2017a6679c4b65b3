import { spans } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";
import type { Range } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind } from "../../teaching/questions/kind.js";
import { around, type Mistaken } from "../../teaching/questions/options.js";
import { decimal, message, say } from "../../teaching/questions/phrase.js";

const SIZES: ByLevel<Range> = { 1: [61, 4_999], 2: [5_001, 99_999], 3: [100_001, 99_999_999] };

/** The level is also the number of decimal places in the logarithms given. */
export const millerBound: Kind = {
  name: "miller-bound",
  version: 2,
  draw(dice, level): Draft | undefined {
    // Only a prime takes the test all the way to its bound.
    const n = Number(dice.prime(SIZES[level]));
    const [ln, log2, log10] = [Math.log(n), Math.log2(n), Math.log10(n)];
    const twiceSquared = (logarithm: number): number => 2 * logarithm ** 2;
    const bound = Math.floor(twiceSquared(ln));
    const fromRounded = twiceSquared(Number(ln.toFixed(level)));
    // The rounded logarithm must lead to the same answer as the exact one, and visibly so.
    if (Math.floor(fromRounded) !== bound || fromRounded % 1 > 0.99) return undefined;
    const logarithms = { ln: decimal(ln, level), log2: decimal(log2, level), log10: decimal(log10, level) };
    const facts = { n, bound, ...logarithms, product: decimal(fromRounded, 2) };
    const slips = {
      "miller-square-root": Math.sqrt(n),
      "miller-log-two": twiceSquared(log2),
      "miller-log-ten": twiceSquared(log10),
      "miller-lost-two": ln ** 2,
      "miller-squared-two": (2 * ln) ** 2,
    };
    const whole = (value: number): bigint => BigInt(Math.floor(value));
    const mistaken = Object.entries(slips).map(([id, value]): Mistaken => [whole(value), id]);
    // These come as often as the slips, which are so far off that the length of the right number would tell.
    const close = [0.7, 0.85, 1.15, 1.3, 1.45].map((share): Mistaken => [whole(share * bound)]);
    return {
      facts,
      ...around(dice, whole(bound), { mistaken: [...mistaken, ...close], decoys: [] }),
      typed: { fields: ["x"] },
      writeWorking: (writer: Writer) =>
        writer.formula(spans(say(writer.words, message("q-miller-bound-working", facts)))),
    };
  },
};
