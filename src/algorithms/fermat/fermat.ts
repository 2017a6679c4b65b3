import { needsNthPower } from "../../engine/primality/rounds.js";
import { type FermatRound, isRound } from "../../engine/primality/steps.js";
import { type Formula, math } from "../../reply/notation.js";
import { type Cell, quantity } from "../../teaching/sheet.js";
import { wrongExponents } from "../powmod/slips.js";
import { modularPower } from "../powmod/work.js";
import { type TestInRounds, testInRounds } from "../primality/round-test.js";
import { listOf } from "../primality/round-writing.js";
import { isKnownCarmichael, type TestWriter } from "../primality/test-writer.js";

const inRounds = testInRounds<FermatRound>({
  name: "fermat",
  example: [341n, { bases: [2n] }, "341 fermat a=3"],
  start: (n, sheet) => (a, role) => {
    const residue = sheet.part(modularPower, { a, e: n - 1n, n }, () => ({ ...fermatPower(a, n), role }));
    if (!needsNthPower(n, a)) return residue === 1n;
    const cell = { id: "power", modulus: n, role: "extra", is: [quantity("^", a, n)] } as const;
    return sheet.part(modularPower, { a, e: n, n }, () => cell) === a;
  },
  line: (out, round) => (round.nthPower === undefined ? usualLine(out, round) : nthPowerLine(out, round)),
  writeWorking(out, round): void {
    out.writer.formula(out.modulo(usualLine(out, round)));
    if (round.nthPower !== undefined) out.writer.formula(nthPowerLine(out, round));
  },
  writeReason({ writer }, { passed, nthPower }, args): void {
    writer.text(`${passed ? "passes" : "witness"}-fermat${nthPower === undefined ? "" : "-even"}`, args);
  },
  allPassMessage: (rounds) => (rounds.some(({ nthPower }) => nthPower) ? "all-pass-fermat-even" : undefined),
  writeRemark({ writer, n, name }, { verdict, steps }, truth): void {
    if (verdict !== "unfinished" && isKnownCarmichael(n, truth)) writer.text(`carmichael-${verdict}`, { n: name });
    if (n % 2n === 1n) return;
    const rounds = steps.filter(isRound);
    if (rounds.some(({ base }) => base === 1n)) writer.text("fermat-base-one");
    const liars = rounds.filter(({ base, passed }) => passed && base > 1n).map(({ base }) => base);
    if (liars.length > 0)
      writer.text("fermat-even-pseudoprime", { n: name, count: liars.length, bases: listOf(writer, liars) });
  },
});

export const fermat: TestInRounds = {
  ...inRounds,
  definition: inRounds.definition && {
    ...inRounds.definition,
    judge(conclusion, outcome, input, page) {
      const { n } = input;
      if (n % 2n === 0n && n > 2n && conclusion.finding === "composite") return true;
      // An even base that has aⁿ ≡ a is a witness by the other form of the theorem, so the student may say either.
      const isTwofold = outcome.rounds.some(({ base = 1n, passed }) => passed && needsNthPower(n, base));
      const isRight = inRounds.definition?.judge?.(conclusion, outcome, input, page);
      return isRight || (isTwofold && conclusion.finding === "witness" ? undefined : isRight);
    },
  },
};

function usualLine(out: TestWriter, { base, residue }: FermatRound): Formula {
  return math`${out.power(base, out.n - 1n, math`n−1`)} ≡ ${out.writer.number(residue)}`;
}

/** `2¹⁶¹⁰³⁸ ≡ 2`, and among all the steps with the product that gives it. */
function nthPowerLine(out: TestWriter, { base, residue, nthPower = 0n }: FermatRound): Formula {
  const [left, value] = [out.power(base, out.n, math`n`), out.writer.number(nthPower)];
  if (!out.isDetailed || out.isSymbolic) return math`${left} ≡ ${value}`;
  return math`${left} ≡ ${residue} · ${base} ≡ ${value}`;
}

/** The cell of aⁿ⁻¹ mod n. */
export function fermatPower(a: bigint, n: bigint): Omit<Cell, "right"> {
  const slips = () => [
    ...wrongExponents({ a, e: n - 1n, n }, "wrong-exponent", n, (n - 1n) / 2n),
    { id: "power-taken-for-one", value: 1n },
  ];
  return { id: "power", modulus: n, letters: "r x y z c power", is: [quantity("^", a, n - 1n)], slips };
}
