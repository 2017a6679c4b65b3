import { joined } from "../../../reply/notation.js";
import type { Range } from "../../../teaching/questions/dice.js";
import { type ByLevel, type Draft, type Kind, optionsOf, type WrongOption } from "../../../teaching/questions/kind.js";
import { isWithin } from "../../../teaching/questions/small-numbers.js";
import { signedSymbol, symbolWorking, writeJacobi } from "../jacobi.js";
import { jacobiSymbol as definition } from "../work.js";

const VALUES = { plus: 1n, minus: -1n, zero: 0n } as const;
const SIZES: ByLevel<Range> = { 1: [9, 45], 2: [47, 199], 3: [201, 1999] };
const STEPS: ByLevel<Range> = { 1: [3, 4], 2: [5, 6], 3: [7, 9] };

export const jacobiSymbol: Kind<keyof typeof VALUES> = {
  name: "jacobi-symbol",
  version: 1,
  cases: ["plus", "minus", "zero"],
  draw(dice, level, chosen): Draft | undefined {
    const n = dice.odd(SIZES[level]);
    const a = dice.between(3, n - 2n);
    const working = symbolWorking({ a, n });
    const [value, steps] = [working.result, working.rows<"sign" | "top" | "bottom">("step").head];
    const [first] = steps;
    if (!first || value !== VALUES[chosen] || !isWithin(BigInt(steps.length), STEPS[level])) return undefined;
    const slips = definition.slips({ a, n }, value).filter(({ isRare }) => !isRare);
    const wrong = Object.values(VALUES)
      .filter((other) => other !== value)
      .map((other): WrongOption => [other, slips.find((slip) => slip.value === other)?.id]);
    const path = joined(
      steps.map((step) => signedSymbol(step)),
      " = ",
    );
    return {
      facts: { a, n, first: signedSymbol(first), rule: first.rule, path, value },
      right: value,
      wrong: [...wrong, ...optionsOf(slips, ["jacobi-as-power"])],
      typed: { fields: ["x"] },
      writeWorking: (writer) => writeJacobi(writer, { a, n }, steps.length, working),
    };
  },
};
