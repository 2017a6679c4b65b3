import { commandButton } from "../../chat/buttons.js";
import { startRun } from "../../chat/timed.js";
import { bitLength } from "../../engine/arithmetic/bits.js";
import { jacobi as symbolOf } from "../../engine/arithmetic/modular.js";
import { keptItems } from "../../engine/excerpt.js";
import { factorize, QUICKLY_FACTORED_BELOW } from "../../engine/factoring/factorize.js";
import { isProbablePrime } from "../../engine/primality/bpsw.js";
import type { Run } from "../../engine/run.js";
import { InputError } from "../../input/input-error.js";
import { readNumbers } from "../../input/number.js";
import { type Formula, joined, math, primePower } from "../../reply/notation.js";
import type { RichText } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";
import type { Algorithm } from "../../teaching/algorithm.js";
import { record, type WorkedRow, type Working } from "../../teaching/sheet.js";
import { placed } from "../../teaching/writing.js";
import { jacobiSymbol, type SymbolInput } from "./work.js";

type SymbolColumn = "sign" | "top" | "bottom" | "twos";

const STEPS_IN_A_LINE = 12;

export const jacobi: Algorithm<SymbolInput, bigint> = {
  ...jacobiSymbol,
  kind: "algorithm",
  command: { argument: { name: "numbers", required: true }, examples: ["11 19", "2 15", "1001 9907"] },
  lines: { brief: 10, steps: 30 },
  spellings: ["jacobi symbol", "якоби", "символ якоби"],
  givens: () => ({}),
  judge({ finding, about }, value, { a, n }) {
    if (!finding.endsWith("square") || (about ?? a) !== a || value === 0n) return undefined;
    const isSquare = value > 0n && isSquareModulo(a, n);
    return isSquare === undefined ? undefined : isSquare === (finding === "square");
  },
  draw: (dice) => ({ a: dice.between(3, 400), n: dice.odd([45, 999]) }),
  print: ({ a, n }) => `jacobi ${a} ${n}`,
  lineFor: ({ op, args }) => (op === "symbol" ? `jacobi ${args.join(" ")}` : undefined),
  read(text, context) {
    const [a, n] = readNumbers(text, ["a", "n"]) as [bigint, bigint];
    if (n <= 0n || n % 2n === 0n) throw new InputError("bad-number", "jacobi-needs-odd", { n });
    return { input: { a, n }, run: startRun(context) };
  },
  solve({ a, n }, run, words) {
    const working = symbolWorking({ a, n }, run);
    const value = working.result;
    return {
      json: () => ({ a: String(a), n: String(n), value: Number(value) }),
      write(writer, lines): void {
        writer.verdict("🧮", "jacobi-title", { a: writer.counted(a), n: writer.counted(n), value });
        writeJacobi(writer, { a, n }, lines, working);
        if (n > 1n) writer.text(`jacobi-means-${["minus", "zero", "plus"][Number(value) + 1]}`, { a, n });
      },
      buttons: [commandButton(words.plain("button-why"), "explain", "jacobi")],
    };
  },
};

/** For an a whose symbol is 1. Undefined, where that would take long factoring. */
function isSquareModulo(a: bigint, n: bigint): boolean | undefined {
  if (isProbablePrime(n)) return true;
  return n < QUICKLY_FACTORED_BELOW ? factorize(n).factors.every((p) => symbolOf(a, p) === 1) : undefined;
}

export function symbolWorking(input: SymbolInput, run?: Run): Working<bigint> {
  return record(jacobiSymbol.work, input, run, { step: 8 * bitLength(input.n) });
}

/** `(11/19) = −(19/11) = −(8/11) = (1/11) = 1` */
export function jacobiChain(writer: Writer, { a, n }: SymbolInput): Formula {
  const working = symbolWorking({ a, n });
  const terms = placed(writer, working.rows<SymbolColumn>("step"), STEPS_IN_A_LINE).map(
    (at) => at && signedSymbol(at.item, writer),
  );
  return joined([signedSymbol({ sign: 1n, top: a, bottom: n }, writer), ...terms, working.result], " = ");
}

/** A line for each rule, with its reason. At most `limit` lines where the writer shortens. */
export function writeJacobi(writer: Writer, input: SymbolInput, limit: number, working = symbolWorking(input)): void {
  const [steps, start] = [working.rows<SymbolColumn>("step"), { sign: 1n, top: input.a, bottom: input.n }];
  writer.formula(signedSymbol(start, writer));
  for (const at of placed(writer, steps, limit)) {
    if (at) writer.text("jacobi-step", { term: signedSymbol(at.item, writer), reason: reason(writer, at.item) });
    else writer.formula(math`= …`);
  }
  const { bottom } = keptItems(steps).at(-1) ?? start;
  const ending = working.result === 0n ? "zero" : bottom === 1n ? "bottom-one" : "top-one";
  writer.text("jacobi-step", { term: working.result, reason: writer.phrase(`jacobi-end-${ending}`, { gcd: bottom }) });
}

/** `−(19/11)` */
export function signedSymbol(
  { sign, top, bottom }: Record<"sign" | "top" | "bottom", bigint>,
  writer?: Writer,
): Formula {
  const symbol = math`(${writer?.number(top) ?? top}/${writer?.number(bottom) ?? bottom})`;
  return sign < 0n ? math`−${symbol}` : symbol;
}

function reason(writer: Writer, { rule, top, bottom, twos }: WorkedRow<SymbolColumn>): RichText {
  if (rule === "reduce") return writer.phrase("jacobi-reduce");
  if (rule === "reciprocity") {
    const number = top % 4n === 1n ? top : bottom;
    return writer.phrase(number % 4n === 1n ? "jacobi-flip" : "jacobi-flip-sign", { number: writer.cell(number) });
  }
  const args = { twos: primePower(2, Number(twos)), bottom: writer.cell(bottom), residue: bottom % 8n };
  if (twos % 2n === 0n) return writer.phrase("jacobi-twos-square", args);
  return writer.phrase([3n, 5n].includes(args.residue) ? "jacobi-twos-sign" : "jacobi-twos", args);
}
