import { DOTS, type Formula, math, power } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import type { Algorithm } from "../../teaching/algorithm.js";
import { takeLimit } from "../../teaching/method.js";
import { Sheet } from "../../teaching/sheet.js";
import { signed } from "../../teaching/writing.js";
import { writeSquares } from "../powmod/squares.js";
import { exactOf, readCalculation, type Tree } from "./tree.js";
import { type CalcStep, type Calculation, workCalculation } from "./work.js";

const LINES = { brief: 10, steps: 30 };
const MAX_NUMBERS_IN_TITLE = 12;
const MAX_TABLES_OF_SQUARES = 2;
const RANKS = { "+": 1, "-": 1, "*": 2, "/": 2, "^": 3, "!": 4, "#": 5 };

/** An integer expression, or its remainder, reduced at every step. */
export const calc: Algorithm<Calculation & { readonly typed: string }, bigint> = {
  kind: "algorithm",
  name: "calc",
  command: {
    argument: { name: "expression", required: true },
    examples: ["3^(10^30) mod 1000003", "(17*23 + 5^40) mod 11", "2/3 mod 7", "2^64+1"],
  },
  lines: LINES,
  spellings: [
    "calculate",
    "calculator",
    "modular arithmetic",
    "congruence",
    "вычисли",
    "калькулятор",
    "модульная арифметика",
    "сравнения по модулю",
  ],
  work: (input, sheet) => workCalculation(input, sheet),
  givens({ tree, n }) {
    const given = numbersOf(tree);
    return {
      modulus: n,
      isSolvedBy: (numbers) => given.every((number, at) => numbers[at] === number) && numbers.length > given.length + 1,
    };
  },
  draw(dice) {
    const [a, b, c] = [dice.between(12, 99), dice.between(12, 99), dice.between(2, 9)];
    const n = dice.prime([211, 999]);
    const typed = dice.pick([
      `${a}*${b} + ${c}^${b} mod ${n}`,
      `(${a}^${c} - ${b})*${a} mod ${n}`,
      `${a}*${b} - ${c}^3`,
      `${a}^${b} * ${b}^${a} mod ${n}`,
    ]);
    return { ...readCalculation(typed), typed };
  },
  print: ({ typed }) => `calc ${typed}`,
  lineIn(opening) {
    const [, expression, modulus = ""] = /^🔢 ([^=≡\n]+) [=≡] \S+ *(\(mod \d+\))?/u.exec(opening) ?? [];
    return expression && `calc ${expression} ${modulus}`;
  },
  read(text, context) {
    const { rest: typed, run } = takeLimit(text, context);
    return { input: { ...readCalculation(typed), typed }, run };
  },
  solve({ tree, n }, run) {
    const steps: CalcStep[] = [];
    const value = workCalculation({ tree, n }, new Sheet(run), steps);
    return {
      json: () => ({ ...(n && { n: String(n) }), value: String(value) }),
      write(writer, lines): void {
        const result = { value: writer.counted(value), ...(n && { n: writer.counted(n) }) };
        const expression = numbersOf(tree).length > MAX_NUMBERS_IN_TITLE ? DOTS : formulaOf(writer, tree);
        writer.verdict("🔢", n ? "calc-title-modulo" : "calc-title", { expression, ...result });
        if (steps.length > 1) writer.text(n ? "calc-rule-modulo" : "calc-rule");
        if (steps.some(({ op }) => op === "phi")) writer.text("calc-euler");
        if (steps.some(({ isRepeating }) => isRepeating)) writer.text("calc-period");
        for (const step of steps.length > 1 ? writer.some(steps, lines) : [])
          writer.formula(step ? stepFormula(writer, step) : DOTS);
        const powers = steps.filter(({ op, a, b, modulus }) => op === "^" && modulus === n && n && a > 1n && b > 2n);
        for (const { a, b, modulus = 1n } of lines > LINES.brief || steps.length === 1
          ? powers.slice(0, MAX_TABLES_OF_SQUARES)
          : []) {
          if (steps.length > 1) writer.gap();
          writeSquares(writer, { a, e: b, n: modulus }, Math.max(LINES.brief, lines / 2));
        }
      },
    };
  },
};

function numbersOf(tree: Tree): bigint[] {
  return tree.op ? tree.args.flatMap(numbersOf) : [exactOf(tree)];
}

/** With the brackets that its order needs. A primorial has no sign in formulas, and stands as its value. */
function formulaOf(writer: Writer, tree: Tree): Formula {
  const {
    op,
    args: [left = tree, right = tree],
  } = tree;
  if (!op || op === "#") return writer.number(exactOf(tree));
  const operand = (part: Tree, least: number): Formula => {
    const isLoose = part.op ? RANKS[part.op] < least : exactOf(part) < 0n && (part === right || least > RANKS["*"]);
    return isLoose ? math`(${formulaOf(writer, part)})` : formulaOf(writer, part);
  };
  if (op === "^") return power(formulaOf(writer, left), formulaOf(writer, right));
  return combined(
    op,
    operand(left, op === "!" ? RANKS["#"] : RANKS[op]),
    op === "!" ? DOTS : operand(right, RANKS[op] + 1),
  );
}

function combined(op: CalcStep["op"], a: Formula, b: Formula): Formula {
  if (op === "+") return math`${a} + ${b}`;
  if (op === "-") return math`${a} − ${b}`;
  if (op === "*") return math`${a} · ${b}`;
  if (op === "/") return math`${a} / ${b}`;
  return op === "!" ? math`${a}!` : op === "phi" ? math`φ(${a})` : a;
}

function stepFormula({ number }: Writer, { op, a, b, value, modulus }: CalcStep): Formula {
  const left = op === "^" ? power(number(a), number(b)) : combined(op, number(a), signed(b, number));
  return modulus ? math`${left} ≡ ${number(value)}  (mod ${number(modulus)})` : math`${left} = ${number(value)}`;
}
