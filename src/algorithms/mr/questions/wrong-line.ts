import { math, power } from "../../../reply/notation.js";
import type { Draft, Kind } from "../../../teaching/questions/kind.js";
import { inSeries, message, type Phrase } from "../../../teaching/questions/phrase.js";
import { chainWithSlip, drawShortChain, writeShortChain } from "./short-chain.js";

const LINES = ["first", "second", "third", "none"] as const;
const POWER_SLIPS = ["power-as-product", "power-last-step-dropped", "lost-sign"];
const SQUARE_SLIPS = ["chain-doubled", "chain-multiplied", "lost-sign"];

/** The lines after the slip follow rightly from it, as they would in a student's work. */
export const wrongLine: Kind<(typeof LINES)[number]> = {
  name: "wrong-line",
  version: 1,
  cases: LINES,
  draw(dice, level, chosen): Draft | undefined {
    const chain = drawShortChain(dice, level);
    if (!chain) return undefined;
    const { n, a, d, values } = chain;
    const at = LINES.indexOf(chosen);
    const id = chosen === "none" ? undefined : dice.pick(at === 0 ? POWER_SLIPS : SQUARE_SLIPS);
    // Only a lost sign has its first chance before the squarings.
    const written = chainWithSlip(chain, id, at === 0 || id === "lost-sign" ? at : at - 1);
    if (chosen !== "none" && written[at] === values[at]) return undefined;
    const lefts = [power(a, d), ...written.slice(0, 2).map((value) => power(value, 2))];
    const lines = inSeries(
      lefts.map((left, index) => [`(${index + 1}) `, math`${left} ≡ ${written[index] as bigint}`]),
    );
    const option = (index: number): Phrase =>
      LINES[index] === "none" ? message("q-wrong-line-none") : message("q-wrong-line-at", { line: index + 1 });
    const slip = { line: at + 1, left: lefts[at] ?? "", written: written[at] ?? "", expected: values[at] ?? "" };
    return {
      facts: { case: chosen, n, a, lines, power: power(a, d), first: values[0], values: values.join(", "), ...slip },
      right: option(at),
      wrong: [...LINES.keys()]
        .filter((index) => index !== at)
        .map((index) => [option(index), index < at ? "right-line-rejected" : "wrong-line-accepted"]),
      writeWorking: (writer) => writeShortChain(writer, chain),
    };
  },
};
