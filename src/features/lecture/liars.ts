import { writeFactorization } from "../../algorithms/primality/test-writer.js";
import { commandButton } from "../../chat/buttons.js";
import type { Answer, Computation } from "../../chat/command.js";
import { LIMIT_OPTION, orUnfinished, startRun } from "../../chat/timed.js";
import { log10, splitPowerOfTwo } from "../../engine/arithmetic/bits.js";
import { BPSW_PROVEN_BELOW } from "../../engine/primality/bpsw.js";
import { ROUND_METHODS, type RoundMethod } from "../../engine/primality/test-primality.js";
import { meetsKorselt } from "../../engine/pseudoprimes/carmichael.js";
import { type BaseKind, countLiars, type Liars, passingShare, sortBases } from "../../engine/pseudoprimes/liars.js";
import { STRENGTH } from "../../engine/pseudoprimes/pseudoprime-list.js";
import type { Run } from "../../engine/run.js";
import { InputError } from "../../input/input-error.js";
import { MAX_ROUNDS } from "../../input/limits.js";
import { readNumbers } from "../../input/number.js";
import { ROUNDS_ALIASES, readCount, takeOptions } from "../../input/options.js";
import { DOTS, joined, math, power } from "../../reply/notation.js";
import { liarsSvg, MAX_PICTURED } from "../../reply/pictures/liars-picture.js";
import { pngFile } from "../../reply/pictures/png.js";
import { type Piece, type RichText, spans } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import type { Writer } from "../../reply/writer.js";

const OPTIONS = { n: [], k: ROUNDS_ALIASES, ...LIMIT_OPTION } as const;
const DEFAULT_ROUND_COUNTS = [1, 2, 5, 10];

const MAX_TERMS = 10;
const MAX_LISTED_BASES = 32;
const MAX_TABLE_COUNT = 10n ** 13n;

export const liars: Computation = {
  group: "lecture",
  argument: { name: "n", required: true },
  examples: ["561", "1729 k=3", "2^67-1"],
  compute({ text }, context): Answer {
    const { rest, values } = text.includes("=") ? takeOptions(text, OPTIONS) : { rest: text, values: undefined };
    const [n] = readNumbers(values?.n ? `${rest}\t${values.n}` : rest, ["n"]) as [bigint];
    if (n < 2n) throw new InputError("bad-number", "liars-no-bases", { n });
    const k = values?.k === undefined ? undefined : readCount(values.k, { name: "k", min: 1, max: MAX_ROUNDS });
    const rounds = k === undefined ? DEFAULT_ROUND_COUNTS : [...new Set([1, k])];
    const run = startRun(context, values?.limit);
    const unfinished = { n: String(n), counts: null };
    return orUnfinished(() => answer(n, rounds, run, context.words), unfinished, {
      noteId: "liars-needs-factors",
      limits: context.limits,
    });
  },
};

function answer(n: bigint, rounds: readonly number[], run: Run, words: Words): Answer {
  const counted = countLiars(n, run);
  const { counts, factors } = counted;
  const kinds = n <= MAX_PICTURED ? sortBases(counted, run) : undefined;
  const isComposite = factors.length > 1;
  return {
    json: () => ({
      n: String(n),
      factors: factors.map(String),
      counts: Object.fromEntries(ROUND_METHODS.map((test) => [test, counts[test]?.toString() ?? null])),
    }),
    explain(writer): void {
      writeLiars(writer, counted, rounds);
      if (!kinds && isComposite) writer.text("liars-no-picture", { limit: MAX_PICTURED });
    },
    steps: isComposite ? (writer): void => writeLiarsWorking(writer, counted, kinds) : undefined,
    buttons: [commandButton(words.plain("button-witnesses"), "explain", "witness")],
    files: kinds ? [pngFile(`liars-${n}.png`, () => liarsSvg(counted, kinds, words))] : [],
  };
}

/** The counts, and the chance of passing each of these numbers of rounds. */
function writeLiars(writer: Writer, liars: Liars, rounds: readonly number[]): void {
  const { n, factors } = liars;
  if (factors.length === 1) {
    writer.verdict("🎭", n < BPSW_PROVEN_BELOW ? "liars-prime" : "liars-probable-prime", { n: writer.counted(n) });
    writer.text(n === 2n ? "liars-two" : "liars-prime-why", { last: n - 1n });
    return;
  }
  writer.verdict("🎭", "liars-title", { n: writer.counted(n) });
  writeFactorization(writer, n, { factors, unfactored: 1n });
  writer.text("liars-counts", { last: n - 1n });
  const tests = testsOf(liars);
  if (liars.counts.fermat < MAX_TABLE_COUNT) {
    const rows = tests.map(({ test, count }) => [initials(writer, test), String(count), chance(writer, count, n - 1n)]);
    const header = ["test", "count", "share"].map((column) => writer.phrase(`liars-column-${column}`));
    writer.table(header, rows);
  } else {
    for (const { test, count } of tests)
      writer.formula(spans(initials(writer, test), ": ", writer.counted(count), ", ", chance(writer, count, n - 1n)));
  }
  if (n % 2n === 0n) writer.text("liars-even");
  if (meetsKorselt(n, factors)) writer.text("liars-carmichael");
  writer.gap();
  writer.text("liars-chances");
  const shares = tests.map(({ count }) => passingShare(n, count));
  const rows = rounds.map((k) => [String(k), ...shares.map(({ passing, of }) => chance(writer, passing, of, k))]);
  writer.table([math`k`, ...tests.map(({ test }) => initials(writer, test))], rows);
}

/** Monier's formulas with n's own numbers, and the liars themselves if the bases were sorted. */
function writeLiarsWorking(writer: Writer, liars: Liars, kinds?: readonly BaseKind[]): void {
  const { n, terms, multipliers } = liars;
  writer.verdict("🎭", "liars-title", { n: writer.counted(n) });
  writeFactorization(writer, n, { factors: liars.factors, unfactored: 1n });
  const { s, d } = splitPowerOfTwo(n - 1n);
  if (multipliers) writer.formula(math`n − 1 = ${power(2, s)} · ${writer.number(d)}`);
  writer.text("liars-monier");
  for (const { test, count } of testsOf(liars)) {
    writer.gap();
    writer.heading(`method-${test}`);
    const parts = writer.some(terms, MAX_TERMS).map((term) => (term ? writer.number(term[test]) : DOTS));
    if (test === "fermat" || !multipliers) {
      writer.text("liars-rule-fermat");
    } else if (test === "ss") {
      writer.text("liars-rule-ss");
      writer.text(`liars-constant-${multipliers.ss}`);
      parts.unshift({ two: math`2`, one: math`1`, half: math`½` }[multipliers.ss]);
    } else {
      writer.text("liars-rule-mr");
      writer.formula(math`m = 1 + (2^(t·v) − 1)/(2^t − 1)`);
      const [t, v] = [BigInt(terms.length), BigInt(multipliers.nu)];
      writer.text("liars-multiplier", { t, v, m: multipliers.mr, d });
      parts.unshift(writer.number(multipliers.mr));
    }
    writer.formula(parts.length > 1 ? math`${joined(parts, " · ")} = ${writer.number(count)}` : writer.number(count));
    const bases = kinds?.flatMap((kind, index) => (kind >= STRENGTH[test] ? [index + 1] : []));
    if (bases) writer.text("liars-list", { bases: writer.list(bases, MAX_LISTED_BASES, BigInt) });
  }
}

function testsOf({ counts }: Liars): { test: RoundMethod; count: bigint }[] {
  return ROUND_METHODS.flatMap((test) => {
    const count = counts[test];
    return count === undefined ? [] : [{ test, count }];
  });
}

function initials(writer: Writer, test: RoundMethod): RichText {
  return writer.phrase(`initials-${test}`);
}

/** (part/whole)^k to two digits, through logarithms, since it can be far too small for a double. Never rounded to 100%. */
function chance(writer: Writer, part: bigint, whole: bigint, k = 1): Piece {
  if (part === 0n) return "0";
  const digits = (value: number): string =>
    value.toLocaleString(writer.words.language, { maximumSignificantDigits: 2 });
  const logarithm = k * (log10(part) - log10(whole));
  if (logarithm >= Math.log10(0.99)) return ">99%";
  if (logarithm >= -4) return `${digits(100 * 10 ** logarithm)}%`;
  const exponent = Math.floor(logarithm - Math.log10(0.95));
  return math`${Math.max(1, Math.round(10 ** (logarithm - exponent)))}·${power(10, exponent)}`;
}
