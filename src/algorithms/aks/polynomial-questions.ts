import { gcd } from "../../engine/arithmetic/modular.js";
import { type Formula, joined, math, power, primePower } from "../../reply/notation.js";
import { type Dice, numbersIn, type Range } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind, WrongOption } from "../../teaching/questions/kind.js";
import { around, type Mistaken } from "../../teaching/questions/options.js";
import type { Level } from "../../teaching/questions/question.js";

const X = math`x`;
const MODULI: Readonly<Record<"prime" | "composite", ByLevel<readonly bigint[]>>> = {
  prime: { 1: [5n, 7n, 11n], 2: [5n, 7n, 11n], 3: [7n, 11n] },
  composite: { 1: [4n, 6n], 2: [4n, 6n, 8n, 9n], 3: [8n, 9n, 10n] },
};
const FOLDED_PRIMES: ByLevel<Range> = { 1: [7, 59], 2: [61, 299], 3: [301, 1999] };
const DEGREES: ByLevel<Range> = { 1: [4, 9], 2: [6, 13], 3: [11, 29] };

/** (x + a)ⁿ modulo n, or for a prime n also modulo xʳ − 1, as AKS takes it. */
export const polynomial: Kind<keyof typeof MODULI | "folded"> = {
  name: "polynomial",
  version: 2,
  // Few composites are small enough to expand, so they must not come too often.
  cases: ["prime", "composite", "folded", "folded", "folded"],
  draw: (dice, level, chosen) => (chosen === "folded" ? folded(dice, level) : expansion(dice, level, chosen)),
};

function expansion(dice: Dice, level: Level, chosen: keyof typeof MODULI): Draft | undefined {
  const n = dice.pick(MODULI[chosen][level]);
  const a = dice.between(level === 3 ? 2 : 1, n - 1n);
  if (gcd(a, n) > 1n) return undefined;
  const row = pascalRow(n);
  // Coefficients run from xⁿ down to the constant.
  const powers = row.map((_, k) => a ** BigInt(k));
  const expanded = row.map((binomial, k) => binomial * a ** BigInt(k));
  const text = (coefficients: readonly bigint[]): Formula => polynomialOf(coefficients.map((value) => value % n));
  // The right terms with one wrong coefficient, so that the shape of the answer does not tell.
  const places = [...expanded.keys()].filter((k) => k > 0 && (expanded[k] as bigint) % n !== 0n);
  const miscounted = (): Formula => text(expanded.with(dice.pick(places), dice.between(1, n - 1n)));
  const slips: WrongOption[] = [
    [text([1n, a]), "polynomial-by-fermat"],
    [text([...expanded.slice(1, -1), 1n + a ** n]), "polynomial-exponents-reduced"],
    [text(powers), "polynomial-no-binomials"],
  ];
  const left = power(math`x + ${a}`, n);
  return {
    facts: { case: chosen, n, a, left, row: row.join(", "), result: text(expanded), leading: power(X, n) },
    right: text(expanded),
    wrong: [
      ...dice.sample(slips, 2),
      chosen === "composite" ? [math`${power(X, n)} + ${a}`, "polynomial-identity-for-all"] : [miscounted()],
      [miscounted()],
    ],
    writeWorking(writer): void {
      writer.text("q-polynomial-row", { n, row: row.join(", "), reduced: row.map((value) => value % n).join(", ") });
      if (a > 1n) writer.text("q-polynomial-powers", { n, a, powers: powers.map((value) => value % n).join(", ") });
      writer.formula(math`${left} ≡ ${text(expanded)}  (mod ${n})`);
    },
  };
}

function folded(dice: Dice, level: Level): Draft | undefined {
  const [n, r, a] = [dice.prime(FOLDED_PRIMES[level]), dice.between(...DEGREES[level]), dice.between(1, 6)];
  if (r >= n) return undefined;
  const [quotient, rest] = [n / r, n % r];
  const show = (degree: bigint): Formula => math`${primePower(X, Number(degree))} + ${a}`;
  const mistaken: Mistaken[] = [[1n, "polynomial-by-fermat"]];
  if (quotient % r !== rest) mistaken.push([quotient, "polynomial-quotient"]);
  const [left, leading] = [power(math`x + ${a}`, n), power(X, n)];
  const division = math`${n} = ${quotient} · ${r} + ${rest}`;
  return {
    form: "folded",
    facts: { n, a, r, left, leading, cycle: power(X, r), division, result: show(rest) },
    ...around(dice, rest, { mistaken, decoys: numbersIn([1, Number(r)]), show }),
    writeWorking(writer): void {
      writer.formula(math`${left} ≡ ${leading} + ${a}  (mod ${n})`);
      writer.formula(division);
      writer.formula(math`${leading} = ${power(power(X, r), quotient)} · ${primePower(X, Number(rest))}`);
    },
  };
}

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
