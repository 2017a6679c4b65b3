import { exactSquareRoot, integerRoot } from "../../engine/arithmetic/roots.js";
import { keptItems } from "../../engine/excerpt.js";
import { squaresAbove } from "../../engine/factoring/near-squares.js";
import type { Run } from "../../engine/run.js";
import { InputError } from "../../input/input-error.js";
import { math } from "../../reply/notation.js";
import type { Algorithm } from "../../teaching/algorithm.js";
import { asMethod, methodWord, subjectOf } from "../../teaching/method.js";
import { record, type Sheet } from "../../teaching/sheet.js";
import {
  answerDivisor,
  isHopeless,
  judgeSplit,
  readSplitting,
  rowsByHand,
  SplitOutcome,
  splitGivens,
  splitJson,
  tableOf,
  writeTable,
} from "../splitting/splitting.js";

const METHOD = methodWord(["factor"], "fermat", "fermat|ферма|difference of squares|разност\\p{L}+ квадратов");
const LAST_ROWS = 3n;

/** Fermat's method: n = x² − y², with the least x. Its result is x − y, which is 1 for a prime. */
export const fermatFactoring: Algorithm<{ readonly n: bigint }, bigint> = asMethod(METHOD, {
  kind: "algorithm",
  name: "fermat-factoring",
  command: { examples: ["5959 fermat", "53357 fermat"] },
  lines: { brief: 12, steps: 30 },
  spellings: [
    "fermat's method",
    "fermat factorization",
    "difference of squares",
    "метод ферма",
    "факторизация ферма",
    "разность квадратов",
  ],
  work,
  givens: ({ n }) => splitGivens(n),
  judge: judgeSplit,
  draw: (dice) => ({ n: dice.prime([37, 97]) * dice.prime([101, 149]) }),
  print: ({ n }) => `factor ${n} fermat`,
  lineIn(opening) {
    const n = /x² ?[-−] ?y²/.test(opening) && subjectOf(METHOD, opening);
    return n ? `factor ${n} fermat` : undefined;
  },
  read(text, context) {
    const { n, run } = readSplitting(text, {}, context);
    if (n % 4n === 2n) throw new InputError("bad-number", "fermat-factoring-twice-odd", { n, half: n / 2n });
    return { input: { n }, run };
  },
  solve({ n }, run, words) {
    const working = record(work, { n }, run);
    const rows = working.rows<"x" | "rest" | "y">("row");
    const table = tableOf(["x", "x²−n", "y"], rows, ({ x, rest, y }) => [x, rest, y]);
    const [outcome, { x = 0n, y = 0n } = {}] = [new SplitOutcome(n, working.result, run), keptItems(rows).at(-1)];
    return {
      json: () => splitJson("fermat", n, working.result, table),
      write(writer, lines): void {
        const { number } = writer;
        outcome.writeTitle(writer);
        writer.text("fermat-factoring-rule", { n, first: rows.head[0]?.x ?? 0n });
        writeTable(writer, [math`x`, math`x²−n`, math`y`], table, lines);
        const factors = math`(${number(x)} − ${number(y)}) · (${number(x)} + ${number(y)})`;
        writer.formula(math`${number(n)} = ${factors} = ${number(x - y)} · ${number(x + y)}`);
        outcome.writeEnd(writer);
      },
      buttons: outcome.buttons(words),
    };
  },
} satisfies Algorithm<{ readonly n: bigint }, bigint>);

function work({ n }: { readonly n: bigint }, sheet: Sheet): bigint {
  const first = integerRoot(n - 1n, 2) + 1n;
  sheet.row("root");
  sheet.value({ id: "root", right: first - 1n, role: "extra", letters: "s m" });
  for (let x = first; ; x++) {
    if (x === first + rowsByHand(n)) {
      const from = x;
      const last = isHopeless(n, sheet) ? (n + 1n) / 2n : sheet.once("last x", () => lastX(n, from, sheet.run));
      if (last - LAST_ROWS > x) x = last - LAST_ROWS;
    }
    sheet.row("row", { restated: [x - first + 1n] });
    sheet.value({ id: "x", right: x, role: "extra", letters: "x a t s" });
    sheet.value({ id: "square", right: x * x, role: "aside", letters: "power square" });
    const rest = sheet.value({
      id: "rest",
      right: x * x - n,
      letters: "r z w l power",
      shows: () => math`${x}² − ${n}`,
    });
    const root = rest < 0n ? undefined : exactSquareRoot(rest);
    if (root === undefined) continue;
    const y = sheet.value({ id: "y", right: root, letters: "y b s t √" });
    return answerDivisor(n, x - y, sheet);
  }
}

/** The least x from `first` on with a square x² − n. */
function lastX(n: bigint, first: bigint, run: Run): bigint {
  run.begin("steps", n / 6n, { isSearch: true, isOpenEnded: true });
  return squaresAbove(n, first, Number.POSITIVE_INFINITY, run).next().value?.a as bigint;
}
