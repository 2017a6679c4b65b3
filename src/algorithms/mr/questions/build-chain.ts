import { power } from "../../../reply/notation.js";
import type { Draft, Kind } from "../../../teaching/questions/kind.js";
import { splitText } from "../../primality/questions/rounds.js";
import { chainWithSlip, drawShortChain, writeShortChain } from "./short-chain.js";

const SLIPS = ["chain-doubled", "chain-multiplied", "chain-began-at-base", "power-as-product"];

export const buildChain: Kind = {
  name: "build-chain",
  version: 1,
  draw(dice, level): Draft | undefined {
    const chain = drawShortChain(dice, level);
    if (!chain) return undefined;
    const { n, a, d, values } = chain;
    const [first, second, third] = values;
    return {
      facts: { n, a, d, split: splitText(n), power: power(a, d), first, second, third },
      right: values.join(", "),
      wrong: SLIPS.map((id) => [chainWithSlip(chain, id).join(", "), id]),
      writeWorking: (writer) => writeShortChain(writer, chain),
    };
  },
};
