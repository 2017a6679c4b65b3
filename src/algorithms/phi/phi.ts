import { readTimedNumbers } from "../../chat/timed.js";
import { gcd } from "../../engine/arithmetic/modular.js";
import { eulerPhi, primePowers } from "../../engine/factoring/factorize.js";
import { BPSW_PROVEN_BELOW } from "../../engine/primality/bpsw.js";
import { InputError } from "../../input/input-error.js";
import { DOTS, type Formula, joined, math, primePower } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import type { Algorithm } from "../../teaching/algorithm.js";
import { habits, quantity, record, type Sheet, type Slip, type WorkedRow, type Working } from "../../teaching/sheet.js";

export type PrimePowerRow = WorkedRow<"prime" | "exponent">;

export const PRIME_POWER_SLIPS = [
  "phi-as-for-prime",
  "phi-of-base",
  "phi-multiplied",
  "phi-counted-multiples",
  "phi-minus-p",
];

const MAX_LISTED_N = 40n;
// A student may count them out for a larger n than the bot would list.
const MAX_COUNTED_N = 200n;

export const phi: Algorithm<{ readonly n: bigint }, bigint> = {
  kind: "algorithm",
  name: "phi",
  command: { argument: { name: "n", required: true, takesList: true }, examples: ["561", "36", "2^64-1"] },
  lines: { brief: 8, steps: 20 },
  spellings: ["totient", "euler function", "функция эйлера", "фи"],
  work({ n }, sheet) {
    const right = productOfPhis(n, sheet);
    for (let k = 1n; k <= n && n <= MAX_COUNTED_N; k++) {
      if (gcd(k, n) > 1n) continue;
      sheet.row("coprime");
      sheet.value({ id: "coprime", right: k, role: "extra", mustFollow: k > 1n });
    }
    const slips = (): Slip[] => (n > MAX_COUNTED_N ** 4n ? [] : phiSlips(n));
    return sheet.answer({ right, letters: "phi", is: [quantity("phi", n)], slips });
  },
  fast: ({ n }, run) => eulerPhi(n, run),
  givens: ({ n }) => ({ letters: { n } }),
  draw: (dice) => ({ n: dice.between(12, 999) }),
  print: ({ n }) => `phi ${n}`,
  lineFor: ({ op, args }) => (op === "phi" ? `phi ${args[0]}` : undefined),
  read(text, context) {
    const { numbers: input, run } = readTimedNumbers(text, ["n"], context);
    if (input.n <= 0n) throw new InputError("bad-number", "phi-needs-positive", input);
    return { input, run };
  },
  solve({ n }, run) {
    const working = record(phi.work, { n }, run);
    return {
      json: () => ({ n: String(n), value: String(working.result) }),
      write(writer, lines): void {
        writer.verdict("🧮", "phi-title", { n: writer.counted(n), value: writer.counted(working.result) });
        if (n === 1n) writer.text("phi-of-one");
        else writePhi(writer, n, working, lines);
      },
    };
  },
};

/** The product of φ(pᵏ) = pᵏ⁻¹(p − 1) over the prime powers of n ≥ 1. */
export function productOfPhis(n: bigint, sheet: Sheet): bigint {
  const powers = [...factorsOf(n, sheet)].map(([p, count]) => [p, BigInt(count)] as const);
  for (const [p, k] of powers) {
    sheet.row("prime");
    sheet.value({ id: "prime", right: p, role: "extra", letters: "p q r" });
    sheet.value({ id: "exponent", right: k, role: "aside", letters: "k e a exponent" });
    for (let copy = 1n; copy < k && copy < 12n; copy++)
      sheet.value({ id: "prime", right: p, role: "aside", letters: "p" });
    sheet.value({ id: "power", right: p ** k, role: "extra", letters: "power" });
  }
  return powers.reduce((product, [p, k]) => {
    const power = p ** k;
    const slips = (): Slip[] => [
      { id: "phi-as-for-prime", value: power - 1n },
      { id: "phi-of-base", value: p - 1n },
      { id: "phi-multiplied", value: (p - 1n) ** k },
      { id: "phi-counted-multiples", value: power / p },
      { id: "phi-minus-p", value: power - p },
    ];
    sheet.row("phi", { restated: [p, k, power] });
    return (
      product *
      sheet.value({
        id: "part",
        right: power - power / p,
        is: [quantity("phi", power)],
        slips: k > 1n ? slips : undefined,
      })
    );
  }, 1n);
}

/** Ways to get φ(n) wrong. */
export function phiSlips(n: bigint): Slip[] {
  return [...habits(productOfPhis, n, PRIME_POWER_SLIPS), { id: "phi-n-minus-one", value: n - 1n }];
}

export function factorsOf(n: bigint, sheet: Sheet): ReadonlyMap<bigint, number> {
  return sheet.once(`factors ${n}`, () => primePowers(n, sheet.run));
}

function writePhi(writer: Writer, n: bigint, working: Working<bigint>, limit: number): void {
  const phis = working.rows<"part">("phi").head;
  const parts = working
    .rows<"prime" | "exponent">("prime")
    .head.map((row, at) => ({ ...row, phi: phis[at]?.part ?? 1n }));
  const { number } = writer;
  writer.text("phi-meaning", { n });
  if (parts[0]?.prime === n) {
    writer.text("phi-of-prime", { n });
  } else {
    writer.formula(math`${number(n)} = ${factorization(writer, parts, limit)}`);
    writer.text(parts.length > 1 ? "phi-rule" : "phi-rule-power");
    for (const part of writer.some(parts, limit)) writer.formula(part ? phiOfPart(writer, part, part.phi) : DOTS);
    const factors = writer.list(parts, limit, (part) => number(part.phi), " · ");
    if (parts.length > 1) writer.formula(math`φ(${number(n)}) = ${factors} = ${number(working.result)}`);
  }
  const coprimes = working.rows<"coprime">("coprime").head.map(({ coprime }) => coprime);
  if (n <= MAX_LISTED_N) writer.text("phi-coprimes", { numbers: coprimes.join(", ") });
  writeDoubt(writer, parts);
}

export function factorization(writer: Writer, powers: readonly PrimePowerRow[], limit: number): Formula {
  return writer.list(powers, limit, ({ prime, exponent }) => primePower(writer.number(prime), Number(exponent)), " · ");
}

export function writeDoubt(writer: Writer, powers: readonly PrimePowerRow[]): void {
  if (powers.some(({ prime }) => prime >= BPSW_PROVEN_BELOW)) writer.text("lab-probable-factors");
}

function phiOfPart({ number }: Writer, { prime, exponent }: PrimePowerRow, value: bigint): Formula {
  const k = Number(exponent);
  const lower = k > 1 ? [math`${primePower(number(prime), k - 1)} · ${number(prime - 1n)}`] : [];
  return joined([math`φ(${primePower(number(prime), k)})`, ...lower, number(value)], " = ");
}
