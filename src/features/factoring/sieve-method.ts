// `/factor n qs`: the quadratic sieve alone, to one divisor. A short n is worked as in a textbook.
import { SplitOutcome } from "../../algorithms/splitting/splitting.js";
import type { Answer, ComputeContext } from "../../chat/command.js";
import { orUnfinished } from "../../chat/timed.js";
import { perfectPower } from "../../engine/arithmetic/roots.js";
import { isSievable, MAX_SIEVED_DIGITS } from "../../engine/factoring/sieve/parameters.js";
import { sieveFactor } from "../../engine/factoring/sieve/quadratic-sieve.js";
import { TEXTBOOK_BELOW, type TextbookSieve, textbookSieve } from "../../engine/factoring/sieve/textbook.js";
import { isProbablePrime } from "../../engine/primality/bpsw.js";
import type { Run } from "../../engine/run.js";
import { InputError } from "../../input/input-error.js";
import { math, power, product } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import { methodWord } from "../../teaching/method.js";
import { writeSieving } from "./split-writer.js";

export const SIEVE_WORD = methodWord(["factor"], "qs", "(?:si|mp)?qs|quadratic sieve|квадратичн\\p{L}+ решет\\p{L}+");

interface Sieved {
  readonly divisor: bigint;
  readonly squares?: { readonly x: bigint; readonly y: bigint };
  write(writer: Writer, rows: number): void;
}

const ROWS = { brief: 8, steps: 40 };
const TERMS_IN_LINE = 12;

export function sieveAnswer(n: bigint, run: Run, { words, limits }: ComputeContext): Answer {
  refuseUnfit(n);
  const fields = { n: String(n), method: SIEVE_WORD.word };
  return orUnfinished(
    () => {
      const { divisor, squares, write } = n < TEXTBOOK_BELOW ? byTextbook(n, run) : inEarnest(n, run);
      const outcome = new SplitOutcome(n, divisor, run);
      const writeAll = (writer: Writer, rows: number): void => {
        outcome.writeTitle(writer);
        write(writer, rows);
        outcome.writeEnd(writer);
      };
      const pairs = squares ? [{ n: fields.n, x: String(squares.x), y: String(squares.y) }] : [];
      return {
        json: () => ({ ...fields, divisor: String(divisor), squares: pairs }),
        explain: (writer) => writeAll(writer, ROWS.brief),
        steps: (writer) => writeAll(writer, ROWS.steps),
        buttons: outcome.buttons(words),
        topics: [SIEVE_WORD.word],
      };
    },
    { ...fields, divisor: null },
    { limits },
  );
}

function refuseUnfit(n: bigint): void {
  if (!isSievable(n)) throw new InputError("too-large", "qs-too-long", { digits: MAX_SIEVED_DIGITS });
  if (n < 2n || n % 2n === 0n || isProbablePrime(n)) throw new InputError("bad-number", "qs-needs-composite", { n });
  const found = perfectPower(n);
  if (found) throw new InputError("bad-number", "qs-no-power", { n, root: found.root });
}

function inEarnest(n: bigint, run: Run): Sieved {
  const find = sieveFactor(n, run);
  if (!find) throw new InputError("bad-option", "qs-no-kernel");
  return { divisor: find.divisor, squares: find.working, write: (writer) => writeSieving(writer, n, find.working) };
}

function byTextbook(n: bigint, run: Run): Sieved {
  const worked = textbookSieve(n, run);
  return { divisor: worked.divisor, squares: worked, write: (writer, rows) => writeTextbook(writer, n, worked, rows) };
}

function writeTextbook(writer: Writer, n: bigint, worked: TextbookSieve, rows: number): void {
  const { bound, base, firstX, relations, chosen, rootFactors, x, y, divisor } = worked;
  writer.text("qs-base", { bound: BigInt(bound), primes: writer.list(base, TERMS_IN_LINE, (p) => p) });
  const shared = base.find((p) => n % p === 0n);
  if (shared) writer.text("qs-base-divides", { p: shared });
  writer.text("qs-relations", { first: firstX });
  writer.table(
    [math`x`, math`x²−n`, ""],
    writer.some(relations, rows).map((row) => {
      if (!row) return ["…"];
      const factors = row.factors.length === 0 ? math`1` : product(row.factors, undefined, "·");
      return [math`${row.x}`, factors, chosen.includes(row) ? "✓" : ""];
    }),
  );
  writer.text(chosen.length > 1 ? "qs-chosen" : "qs-chosen-one");
  const xs = writer.list(chosen, TERMS_IN_LINE, (row) => row.x, " · ");
  writer.formula(chosen.length > 1 ? math`X = ${xs} ≡ ${x}` : math`X = ${x}`);
  const powers = [...new Set(rootFactors)].map((p) => product(rootFactors.filter((other) => other === p)));
  const root = writer.list(powers, TERMS_IN_LINE, (term) => term, " · ");
  writer.formula(rootFactors.length > 1 ? math`Y = ${root} ≡ ${y}` : math`Y = ${y}`);
  writer.formula(math`${power(x, 2)} ≡ ${power(y, 2)} (mod ${n})`);
  writer.text("factor-gcd", { difference: math`${x} − ${y}`, n, divisor });
}
