import { power } from "../../../reply/notation.js";
import type { Draft, Kind } from "../../../teaching/questions/kind.js";
import { splitText } from "../../primality/questions/rounds.js";
import { drawShortChain, writeShortChain } from "./short-chain.js";

export const buildChain: Kind = {
  name: "build-chain",
  version: 1,
  draw(dice, level): Draft | undefined {
    const chain = drawShortChain(dice, level);
    if (!chain) return undefined;
    const { n, a, d, values } = chain;
    const [first, second, third] = values;
    const run = (start: bigint, next: (value: bigint) => bigint): string =>
      [start, next(start), next(next(start))].map((value) => value % n).join(", ");
    const square = (value: bigint): bigint => value * value;
    return {
      facts: { n, a, d, split: splitText(n), power: power(a, d), first, second, third },
      right: values.join(", "),
      wrong: [
        [run(first, (value) => 2n * value), "chain-doubled"],
        [run(first, (value) => a * value), "chain-multiplied"],
        [run(a, square), "chain-began-at-base"],
        [run(a * d, square), "power-as-product"],
      ],
      writeWorking: (writer) => writeShortChain(writer, chain),
    };
  },
};
