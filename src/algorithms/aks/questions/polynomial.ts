import { gcd } from "../../../engine/arithmetic/gcd.js";
import type { Formula } from "../../../reply/formula.js";
import { joined, math, power, primePower } from "../../../reply/notation.js";
import type { Writer } from "../../../reply/writer.js";
import type { ByLevel, Draft, Kind, WrongOption } from "../../../teaching/questions/kind.js";

const X = math`x`;
const MODULI: Readonly<Record<"prime" | "composite", ByLevel<readonly bigint[]>>> = {
  prime: { 1: [3n, 5n, 7n], 2: [5n, 7n], 3: [7n, 11n] },
  composite: { 1: [4n, 6n], 2: [4n, 6n, 8n, 9n], 3: [8n, 9n, 10n] },
};

export const polynomial: Kind<keyof typeof MODULI> = {
  name: "polynomial",
  version: 1,
  cases: ["prime", "composite"],
  draw(dice, level, chosen): Draft | undefined {
    const n = dice.pick(MODULI[chosen][level]);
    const a = level === 1 ? 1n : dice.between(level - 1, n - 1n);
    if (gcd(a, n) > 1n) return undefined;
    const row = pascalRow(n);
    // Coefficients run from xⁿ down to the constant.
    const powers = row.map((_, k) => a ** BigInt(k));
    const expanded = row.map((binomial, k) => binomial * a ** BigInt(k));
    const text = (coefficients: readonly bigint[]): Formula => polynomialOf(coefficients.map((value) => value % n));
    const wrong: WrongOption[] = [
      [text([1n, a]), "polynomial-by-fermat"],
      [text([...expanded.slice(1, -1), 1n + a ** n]), "polynomial-exponents-reduced"],
      [text(powers), "polynomial-no-binomials"],
    ];
    if (chosen === "composite") wrong.push([math`${power(X, n)} + ${a}`, "polynomial-identity-for-all"]);
    const left = power(math`x + ${a}`, n);
    return {
      facts: { case: chosen, n, a, left, row: row.join(", "), result: text(expanded), leading: power(X, n) },
      right: text(expanded),
      wrong,
      writeWorking(writer: Writer): void {
        writer.text("q-polynomial-row", { n, row: row.join(", "), reduced: row.map((value) => value % n).join(", ") });
        if (a > 1n) writer.text("q-polynomial-powers", { n, a, powers: powers.map((value) => value % n).join(", ") });
        writer.formula(math`${left} ≡ ${text(expanded)}  (mod ${n})`);
      },
    };
  },
};

function pascalRow(n: bigint): bigint[] {
  const row = [1n];
  for (let k = 1n; k <= n; k++) row.push(((row.at(-1) as bigint) * (n - k + 1n)) / k);
  return row;
}

function polynomialOf(coefficients: readonly bigint[]): Formula {
  const terms = coefficients.flatMap((coefficient, index) => {
    const degree = coefficients.length - 1 - index;
    if (coefficient === 0n) return [];
    if (degree === 0) return [math`${coefficient}`];
    return [coefficient === 1n ? primePower(X, degree) : math`${coefficient}${primePower(X, degree)}`];
  });
  return terms.length > 0 ? joined(terms, " + ") : math`0`;
}
