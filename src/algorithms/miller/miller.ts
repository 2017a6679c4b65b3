import { log2, splitPowerOfTwo } from "../../engine/arithmetic/bits.js";
import { gcd, modPow } from "../../engine/arithmetic/modular.js";
import { integerRoot, perfectPower } from "../../engine/arithmetic/roots.js";
import { primesBetween } from "../../engine/arithmetic/sieve.js";
import { keptItems } from "../../engine/excerpt.js";
import { millerBounds } from "../../engine/primality/miller.js";
import { millerRabinRound } from "../../engine/primality/rounds.js";
import { type BasesStep, findStep, type MillerRound, type Step } from "../../engine/primality/steps.js";
import type { PrimalityResult } from "../../engine/primality/test-primality.js";
import type { Random } from "../../engine/random.js";
import { type Formula, math, power } from "../../reply/notation.js";
import type { Piece } from "../../reply/reply.js";
import { askCell, askNumber, askYesNo, type Cue } from "../../teaching/cue.js";
import { isMain, type Procedure, quantity, type Sheet, withSlip } from "../../teaching/sheet.js";
import { fermatPower } from "../fermat/fermat.js";
import { mr } from "../mr/mr.js";
import { startChains } from "../mr/work.js";
import { powerSlips } from "../powmod/slips.js";
import { type RoundWork, toldRounds } from "../primality/round-test.js";
import { type PrimalityTest, type TestInput, type TestOutcome, testDefinition } from "../primality/test.js";
import type { TestWriter } from "../primality/test-writer.js";

const ROWS_IN_BRIEF = 7;
const ROWS_IN_STEPS = 30;
const GCDS_IN_A_ROW = 4;

export const miller: PrimalityTest = {
  kind: "test",
  name: "miller",
  example: [1729n, {}, "19 miller"],
  definition: testDefinition("miller", {
    work: overPrimes(startGcds),
    conventions: [overPrimes(startChains)],
  }),
  write(out, { steps, verdict }): void {
    const { writer, name } = out;
    const [search, bases, rounds] = [findStep(steps, "perfect-power"), findStep(steps, "bases"), roundsIn(steps)];
    const found = search?.power && power(writer.number(search.power.root), search.power.exponent);
    writer.text("method-miller");
    if (search) writer.text(found ? "perfect-power" : "no-perfect-power", { n: name, power: found ?? "" });
    if (bases?.source === "primes") writeTable(out, bases, rounds);
    if (verdict === "prime-under-grh") writer.text("sure-grh", { count: rounds.length });
  },
  cues,
};

/** A round for each prime up to Bach's bound, as far as the first witness. */
function overPrimes(start: (n: bigint, sheet: Sheet) => RoundWork): Procedure<TestInput, TestOutcome> {
  return ({ n }, sheet) => {
    const rounds: { base: bigint; passed: boolean }[] = [];
    if (sheet.once("perfect power", () => perfectPower(n, sheet.run))) return { verdict: "composite", rounds };
    const { bound, grhBound } = millerBounds(n);
    sheet.row("bound", { restated: [bound] });
    sheet.value({ id: "bound", right: grhBound, role: "extra" });
    const workRound = start(n, sheet);
    for (const prime of primesBetween(2, Number(bound))) {
      const base = BigInt(prime);
      sheet.row("base");
      sheet.value({ id: "base", right: base, role: "extra", letters: "a b p" });
      rounds.push({ base, passed: workRound(base, "needed") });
      if (!rounds.at(-1)?.passed) return { verdict: "composite", rounds };
    }
    return { verdict: "prime-under-grh", rounds };
  };
}

/** Miller's own form: aⁿ⁻¹ ≡ 1, and each gcd(a^((n−1)/2ᵏ) − 1, n) is 1 or n. */
function startGcds(n: bigint, sheet: Sheet): RoundWork {
  const s = BigInt(splitPowerOfTwo(n - 1n).s);
  sheet.value({ id: "s", right: s, role: "aside", letters: "s" });
  return (a, role) => {
    if (n % a === 0n) return false;
    const raise = (e: bigint): bigint => sheet.once(`${a}^${e}`, () => modPow(a, e, n, sheet.run));
    const [cell, right] = [fermatPower(a, n), raise(n - 1n)];
    const slips = () => [...(cell.slips?.() ?? []), ...powerSlips({ a, e: n - 1n, n }, right)];
    if (sheet.value({ ...cell, right, role, slips }) !== 1n) return false;
    for (let k = 1n, isPast = false; k <= s; k++) {
      sheet.row("gcd");
      sheet.value({ id: "k", right: k, role: "aside", letters: "k" });
      const half = sheet.value({
        id: "half",
        right: raise((n - 1n) >> k),
        modulus: n,
        role: "extra",
        is: [quantity("^", a, (n - 1n) >> k)],
      });
      const right = gcd(half - 1n, n);
      // After a gcd of 1, all the rest are 1.
      const divisor = sheet.value({
        id: "miller-gcd",
        right,
        role: isPast ? "extra" : right === n && k < s ? undefined : role,
        letters: "gcd d g",
        is: [quantity("gcd", half - 1n, n)],
      });
      if (divisor !== 1n && divisor !== n) return false;
      isPast ||= divisor === 1n;
    }
    return true;
  };
}

function cues({ n, steps }: PrimalityResult, random: Random): Cue[] {
  const bases = findStep(steps, "bases");
  if (bases?.source !== "primes") return powerSearchCues(steps);
  const { bound, grhBound } = bases;
  const rivals = [integerRoot(n, 2), BigInt(Math.floor(2 * log2(n) ** 2)), grhBound / 2n, grhBound + 1n];
  const rounds = toldRounds(roundsIn(steps), false, ({ base, sharedFactor }) => {
    const [first, ...gcds] = withSlip((a: bigint, sheet) => startGcds(n, sheet)(a, "needed"), base).cells.filter(
      isMain,
    );
    const [last, k] = [gcds.at(-1), BigInt(gcds.length)];
    const others = [1n, n, base, random.between(2n, n - 2n), random.between(2n, n - 2n)];
    return {
      cues: [
        ...(first ? [askCell(first, [1n], random)] : []),
        ...(last ? [askCell(last, others, random, { base, exponent: (n - 1n) >> k, k })] : []),
      ],
      writeReason: (writer) => sharedFactor && writer.text("miller-divides", { a: base, n }),
    };
  });
  return [
    ...powerSearchCues(steps),
    askNumber("miller-bound", {}, grhBound, rivals),
    { says: "miller-bases", facts: { bound } },
    ...rounds,
  ];
}

export function powerSearchCues(steps: readonly Step[]): Cue[] {
  const found = findStep(steps, "perfect-power")?.power;
  const root = found ? [{ says: "root", facts: { base: found.root, exponent: BigInt(found.exponent) } }] : [];
  return [askYesNo("perfect-power", {}, found !== undefined), ...root];
}

function roundsIn(steps: readonly Step[]): MillerRound[] {
  return steps.filter((step) => step.kind === "miller");
}

function writeTable(
  out: TestWriter,
  { bound, grhBound }: Extract<BasesStep, { source: "primes" }>,
  rounds: readonly MillerRound[],
): void {
  const { writer, name } = out;
  writer.text(bound === grhBound ? "miller-bases" : "miller-bases-capped", { bound, grhBound });
  const last = rounds.at(-1);
  if (!last) return;
  writer.text("miller-columns", { s: BigInt(last.s) });
  const shown = writer.some(rounds, out.isDetailed ? ROWS_IN_STEPS : ROWS_IN_BRIEF);
  const rows = shown.map((round) => (round ? row(out, round) : ["…", "", ""]));
  writer.table([math`a`, math`aⁿ⁻¹`, writer.phrase("miller-gcd-column")], rows);
  // A witness decides. Where all pass, the first base stands for them.
  if (out.isDetailed) writeBase(out, last.passed ? (rounds[0] ?? last) : last);
  if (last.passed) return;
  const args = { a: last.base, n: name };
  const factor = last.gcds.at(-1);
  if (last.sharedFactor) writer.text("miller-divides", args);
  else if (factor) writer.text("miller-gcd", { ...args, factor, k: BigInt(last.gcds.length) });
  else writer.text("miller-fermat", { ...args, power: power(last.base, math`n−1`) });
}

/** How one row of the table comes about. */
function writeBase(out: TestWriter, { base, residue, gcds, sharedFactor }: MillerRound): void {
  const { writer, n } = out;
  if (out.isSymbolic || sharedFactor || residue === undefined) return;
  writer.gap();
  writer.heading("miller-base-heading", { a: base });
  if (residue !== 1n) {
    out.writeSquares(base, n - 1n);
    writer.formula(out.modulo(math`${power(base, n - 1n)} ≡ ${residue}`));
    return;
  }
  const round = millerRabinRound(n, base);
  writer.formula(out.split(-1n, round.s, round.d));
  out.writeSquares(base, round.d);
  mr.form.writeWorking?.(out, round);
  const root = keptItems(round.chain).findLast((value) => value !== 1n);
  if (root === undefined) writer.text("miller-all-ones");
  else
    writer.text("miller-last-root", {
      power: power(base, (n - 1n) >> BigInt(gcds.length)),
      root,
      n,
      gcd: gcds.at(-1) ?? n,
    });
}

function row({ writer, n, name }: TestWriter, { base, residue, gcds, s, passed }: MillerRound): Piece[] {
  const show = (value: bigint): Formula => (value === n ? name : writer.cell(value));
  // After a gcd of 1 the rest are 1 too. After a proper factor the test has stopped.
  const all = passed ? Array.from({ length: s }, (_, index) => gcds[index] ?? 1n) : gcds;
  const cells = all.length > 0 ? writer.list(all, GCDS_IN_A_ROW, show) : "–";
  return [base, residue === undefined ? "–" : writer.cell(residue), cells];
}
