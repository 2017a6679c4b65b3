import { commandButton } from "../../chat/buttons.js";
import { readTimedNumbers } from "../../chat/timed.js";
import { mod } from "../../engine/arithmetic/bits.js";
import { jacobi } from "../../engine/arithmetic/modular.js";
import { BPSW_PROVEN_BELOW, isProbablePrime } from "../../engine/primality/bpsw.js";
import { InputError } from "../../input/input-error.js";
import { math, power } from "../../reply/notation.js";
import type { Algorithm } from "../../teaching/algorithm.js";
import { quantity, record, type Sheet } from "../../teaching/sheet.js";
import { powerRows, writePower } from "../powmod/powmod.js";
import { modularPower } from "../powmod/work.js";

interface LegendreInput {
  readonly a: bigint;
  readonly p: bigint;
}

// Nobody lists the squares for a larger prime.
const MAX_LISTED_P = 100n;

/** The Legendre symbol (a/p), by Euler's criterion. */
export const legendre: Algorithm<LegendreInput, bigint> = {
  kind: "algorithm",
  name: "legendre",
  command: { argument: { name: "numbers", required: true }, examples: ["5 19", "2 11", "-1 7"] },
  lines: { brief: 8, steps: 40 },
  spellings: ["legendre symbol", "euler's criterion", "лежандр", "символ лежандра", "критерий эйлера"],
  work({ a, p }, sheet) {
    sheet.row("exponent", { restated: [p - 1n] });
    const e = sheet.value({ id: "e", right: (p - 1n) / 2n, role: "aside", letters: "e k m exponent" });
    const cell = { id: "power", modulus: p, letters: "r x y power", is: [quantity("^", a, e)] };
    const residue = sheet.part(modularPower, { a: mod(a, p), e, n: p }, () => cell);
    return answer({ a, p }, residue === p - 1n ? -1n : residue, sheet);
  },
  conventions: [bySquares],
  fast: ({ a, p }, run) => BigInt(jacobi(a, p, run)),
  givens: ({ a, p }) => ({ letters: { a, p }, modulus: p }),
  judge: ({ finding }, value) =>
    finding.endsWith("square") && value !== 0n ? value > 0n === (finding === "square") : undefined,
  draw: (dice) => ({ a: dice.between(2, 22), p: dice.prime([23, 499]) }),
  print: ({ a, p }) => `legendre ${a} ${p}`,
  lineFor: ({ op, args: [a, p] }, modulus) => (op === "symbol" && p === modulus ? `legendre ${a} ${p}` : undefined),
  read(text, context) {
    const { numbers: input, run } = readTimedNumbers(text, ["a", "p"], context);
    if (input.p < 3n || input.p % 2n === 0n) throw new InputError("bad-number", "legendre-needs-odd-prime", input);
    if (!isProbablePrime(input.p, run)) throw new InputError("bad-number", "legendre-composite", input);
    return { input, run };
  },
  solve({ a, p }, run, words) {
    const value = record(legendre.work, { a, p }, run).result;
    const input = { a: mod(a, p), e: (p - 1n) / 2n, n: p };
    const rows = powerRows(input);
    return {
      json: () => ({ a: String(a), p: String(p), value: Number(value) }),
      write(writer, lines): void {
        const { number } = writer;
        writer.verdict("🧮", "legendre-title", { a: writer.counted(a), p: writer.counted(p), value });
        writer.text("legendre-rule");
        if (input.a !== a) writer.text("lab-reduced", { a, reduced: input.a, n: p });
        if (value !== 0n) writePower(writer, input, lines, rows);
        const residue = value < 0n ? math`${number(p - 1n)} ≡ −1` : math`${value}`;
        writer.formula(math`${power(number(input.a), number(input.e))} ≡ ${residue}  (mod ${number(p)})`);
        writer.text(`legendre-means-${["minus", "zero", "plus"][Number(value) + 1]}`, { a, p });
        if (p >= BPSW_PROVEN_BELOW) writer.text("legendre-probable");
      },
      buttons: [commandButton(words.plain("button-why"), "explain", "legendre")],
    };
  },
};

/** From the definition: a is among the squares of 1…(p − 1)/2, or it is not. */
function bySquares({ a, p }: LegendreInput, sheet: Sheet): bigint {
  for (let x = 1n; 2n * x < p && p < MAX_LISTED_P; x++) {
    sheet.row("square");
    sheet.value({ id: "square", right: (x * x) % p, modulus: p, role: "extra", mustFollow: x > 1n });
  }
  return answer({ a, p }, BigInt(jacobi(a, p, sheet.run)), sheet);
}

function answer({ a, p }: LegendreInput, right: bigint, sheet: Sheet): bigint {
  return sheet.answer({ right, letters: "symbol L s", is: [quantity("symbol", a, p)] });
}
