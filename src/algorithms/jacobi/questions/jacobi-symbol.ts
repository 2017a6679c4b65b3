import { type JacobiStep, workedJacobi } from "../../../engine/arithmetic/jacobi.js";
import { modPow } from "../../../engine/arithmetic/mod-pow.js";
import { keptItems } from "../../../engine/excerpt.js";
import type { Formula } from "../../../reply/formula.js";
import { joined, math } from "../../../reply/notation.js";
import type { Range } from "../../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind, WrongOption } from "../../../teaching/questions/kind.js";
import { isPrime, isWithin } from "../../../teaching/questions/small-numbers.js";
import { writeJacobi } from "../write.js";

const VALUES = { plus: 1, minus: -1, zero: 0 } as const;
const SIZES: ByLevel<Range> = { 1: [9, 45], 2: [47, 199], 3: [201, 1999] };
const STEPS: ByLevel<Range> = { 1: [3, 4], 2: [5, 6], 3: [7, 9] };

export const jacobiSymbol: Kind<keyof typeof VALUES> = {
  name: "jacobi-symbol",
  version: 1,
  cases: ["plus", "minus", "zero"],
  draw(dice, level, chosen): Draft | undefined {
    const n = dice.odd(SIZES[level]);
    const a = dice.between(3, n - 2n);
    const working = workedJacobi(a, n);
    const steps = keptItems(working.steps);
    const [first] = steps;
    if (!first || working.value !== VALUES[chosen] || !isWithin(BigInt(steps.length), STEPS[level])) return undefined;
    const euler = modPow(a, (n - 1n) / 2n, n);
    const wrong = Object.values(VALUES)
      .filter((value) => value !== working.value)
      .map((value): WrongOption => [value, mistakeOf(value, working.value, steps, n, euler)]);
    if (euler > 1n && euler < n - 1n) wrong.push([euler, "jacobi-as-power"]);
    return {
      facts: { a, n, first: term(first), rule: first.rule, path: joined(steps.map(term), " = "), value: working.value },
      right: working.value,
      wrong,
      typed: { fields: ["x"] },
      writeWorking: (writer) => writeJacobi(writer, a, n, working, steps.length),
    };
  },
};

/** The first mistaken method that gives this answer. */
function mistakeOf(
  answer: number,
  value: number,
  steps: readonly JacobiStep[],
  n: bigint,
  euler: bigint,
): string | undefined {
  const without = (rule: JacobiStep["rule"]): number =>
    value * (-1) ** steps.filter((step) => step.rule === rule && step.flipsSign).length;
  const methods = [
    ["jacobi-sign-flip-missed", without("reciprocity")],
    ["jacobi-twos-sign-missed", without("twos")],
    ["jacobi-by-euler", euler === 1n ? 1 : -1],
    ["jacobi-shared-factor-missed", value === 0 ? steps.at(-1)?.sign : value],
    ["jacobi-zero-for-composite", isPrime(n) ? value : 0],
  ] as const;
  return methods.find(([, result]) => result === answer)?.[0];
}

function term({ sign, top, bottom }: JacobiStep): Formula {
  return sign < 0 ? math`−(${top}/${bottom})` : math`(${top}/${bottom})`;
}
