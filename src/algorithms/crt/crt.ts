import { mod } from "../../engine/arithmetic/bits.js";
import { gcd, modInverse } from "../../engine/arithmetic/modular.js";
import { DOTS, type Formula, math, power } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import type { Algorithm } from "../../teaching/algorithm.js";
import { takeLimit } from "../../teaching/method.js";
import { type Procedure, record, Sheet, type Working } from "../../teaching/sheet.js";
import { writeRows } from "../../teaching/writing.js";
import { readSystem } from "./read.js";
import {
  byFormula,
  bySubstitution,
  type Congruence,
  isCoprime,
  type Linear,
  lcmOf,
  type System,
  withoutCoefficient,
} from "./work.js";

type Merge = "r" | "m" | "nextR" | "nextM" | "gap" | "shared";

const LINES_PER_MERGE = 4;

/** The Chinese remainder theorem, for any moduli. */
export const crt: Algorithm<readonly Linear[], Congruence | undefined> = {
  kind: "algorithm",
  name: "crt",
  command: {
    argument: { name: "numbers", required: true },
    examples: ["2 mod 3, 3 mod 5, 2 mod 7", "3 mod 4, 5 mod 6", "14x = 30 mod 100"],
  },
  lines: { brief: 12, steps: 32 },
  spellings: [
    "chinese",
    "chinese remainder theorem",
    "system of congruences",
    "кто",
    "китайская теорема об остатках",
    "система сравнений",
  ],
  work: solving((system, sheet) => (hasFormula(system) ? byFormula : bySubstitution)(system, sheet)),
  conventions: [false, true].flatMap((isListed) => [
    solving((system, sheet) => bySubstitution(system, sheet, isListed)),
    solving((system, sheet) =>
      bySubstitution(
        system.toSorted((x, y) => Number(y.m - x.m)),
        sheet,
        isListed,
      ),
    ),
  ]),
  givens: (given) => ({ modulus: lcmOf(plainSystem(given) ?? given), otherModuli: given.map(({ m }) => m) }),
  judge: ({ finding }, result) => (finding === "none" ? result === undefined : undefined),
  draw(dice) {
    const pools = [
      [3n, 4n, 5n, 7n, 11n, 13n, 17n],
      [7n, 9n, 10n, 11n, 13n, 19n],
      [6n, 10n, 14n, 15n, 21n],
    ];
    const x = dice.between(100, 9999);
    return dice
      .shuffle(dice.pick(pools))
      .slice(0, dice.pick([2, 3, 3]))
      .map((m) => ({ r: x % m, m }));
  },
  print: (system) =>
    `crt ${system.map(({ a, r, m }) => `${a === undefined ? "" : `${a}x = `}${r} mod ${m}`).join(", ")}`,
  lineIn(opening) {
    const rows = opening.split("\n").map((row) => row.match(/\d*[xх] ?[≡=] ?[-−]?\d+ *\(?mod \d+\)?/gu) ?? []);
    const given = rows.find((row) => row.length > 1 || /^\d/.test(row[0] ?? ""));
    return given && `crt ${given.join(", ")}`;
  },
  read(text, context) {
    const { rest, run } = takeLimit(text, context);
    return { input: readSystem(rest), run };
  },
  solve(given, run) {
    const [working, system] = [record(crt.work, given, run), plainSystem(given)];
    const { result } = working;
    return {
      json: () => ({ value: result ? String(result.r) : null, modulus: String(lcmOf(system ?? given)) }),
      write(writer, lines): void {
        if (result)
          writer.verdict("🧮", "crt-title", { value: writer.counted(result.r), modulus: writer.counted(result.m) });
        else writer.verdict("🚫", "crt-none");
        writer.text("crt-system", { system: writer.list(given, lines, (item) => congruence(writer, item)) });
        for (const item of writer.some(
          given.filter(({ a }) => a !== undefined),
          lines,
        ))
          if (item) writeLinear(writer, item);
        if (!system) return;
        if (result && hasFormula(system)) writeFormula(writer, working, result, lines);
        else if (system.length > 1) writeSubstitution(writer, working, lines);
      },
    };
  },
};

function hasFormula(system: System): boolean {
  return system.length > 1 && isCoprime(system);
}

function solving(
  solve: Procedure<System, Congruence | undefined>,
): Procedure<readonly Linear[], Congruence | undefined> {
  return (given, sheet) => {
    const system = plainSystem(given, sheet);
    return system && solve(system, sheet);
  };
}

function plainSystem(given: readonly Linear[], sheet = new Sheet()): System | undefined {
  const system = given.map((linear) => withoutCoefficient(linear, sheet));
  return system.every((plain) => plain !== undefined) ? system : undefined;
}

function writeLinear(writer: Writer, linear: Linear): void {
  const { a = 1n, r, m } = linear;
  const [shared, plain] = [gcd(a, m), withoutCoefficient(linear, new Sheet())];
  const divided = { a: a / shared, r: r / shared, m: m / shared };
  if (!plain) writer.text("crt-linear-none", { a, r, m, shared });
  else if (shared > 1n) writer.text("crt-divided", { m: a, nextM: m, shared, divided: congruence(writer, divided) });
  if (!plain || plain.m === 1n) return;
  const inverse = math`${power(writer.number(divided.a), -1)} ≡ ${writer.number(modInverse(divided.a, plain.m) ?? 0n)} (mod ${writer.number(plain.m)})`;
  writer.text("crt-linear", { inverse, plain: congruence(writer, plain) });
}

function congruence({ number }: Writer, { a, r, m }: Linear): Formula {
  return math`${a === undefined ? math`x` : math`${number(a)}x`} ≡ ${number(r)} (mod ${number(m)})`;
}

export function writeFormula(writer: Writer, working: Working<unknown>, result: Congruence, limit: number): void {
  const { number } = writer;
  const terms = working.rows<"m" | "r" | "rest" | "y">("term");
  writer.text("crt-formula-rule");
  writer.formula(math`M = ${writer.list(terms.head, limit, ({ m }) => number(m), " · ")} = ${number(result.m)}`);
  writeRows(writer, [math`mᵢ`, math`rᵢ`, math`Mᵢ`, math`yᵢ`], terms, limit, ({ m, r, rest, y }) => [m, r, rest, y]);
  const products = writer.list(
    terms.head,
    limit,
    ({ r, rest, y }) => math`${number(r)}·${number(rest)}·${number(y)}`,
    " + ",
  );
  const sum = terms.head.reduce((total, { r, rest, y }) => total + r * rest * y, 0n);
  const reduction = sum === result.r ? math`${number(sum)}` : math`${number(sum)} ≡ ${number(result.r)}`;
  writer.formula(math`x ≡ ${products} = ${reduction}  (mod ${number(result.m)})`);
}

function writeSubstitution(writer: Writer, working: Working<unknown>, limit: number): void {
  const { number } = writer;
  writer.text("crt-substitution-rule");
  const merges = working.rows<Merge | "t">("merge").head;
  for (const row of writer.some(merges, limit / LINES_PER_MERGE)) {
    writer.gap();
    if (!row) {
      writer.formula(DOTS);
      continue;
    }
    const { r, m, nextM, shared, t } = row;
    writeEquation(writer, row);
    writer.formula(math`t ≡ ${number(t)}  (mod ${number(nextM / shared)})`);
    writer.formula(
      math`x ≡ ${number(r)} + ${number(m)} · ${number(t)} = ${number(r + m * t)}  (mod ${number((m * nextM) / shared)})`,
    );
  }
  for (const row of working.rows<Merge>("conflict").head) {
    const { r, m, nextR, nextM, shared } = row;
    writer.gap();
    writeEquation(writer, row);
    writer.text("crt-conflict", { m, nextM, shared, first: mod(r, shared), second: mod(nextR, shared) });
  }
}

/** `3 + 4t ≡ 5 (mod 6)`, and the same with the constant moved and the gcd taken out. */
function writeEquation(writer: Writer, { r, m, nextR, nextM, gap, shared }: Record<Merge, bigint>): void {
  const { number } = writer;
  const equation = math`${number(r)} + ${number(m)}t ≡ ${number(nextR)} (mod ${number(nextM)})`;
  const moved = math`${number(m)}t ≡ ${number(gap)} (mod ${number(nextM)})`;
  writer.text("crt-equation", { equation, moved });
  if (shared === 1n || gap % shared !== 0n) return;
  const divided = math`${number(m / shared)}t ≡ ${number(gap / shared)} (mod ${number(nextM / shared)})`;
  writer.text("crt-divided", { m, nextM, shared, divided });
}
