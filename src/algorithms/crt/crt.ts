import { mod } from "../../engine/arithmetic/bits.js";
import { DOTS, type Formula, joined, math } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import type { Algorithm } from "../../teaching/algorithm.js";
import { takeLimit } from "../../teaching/method.js";
import { record, type Working } from "../../teaching/sheet.js";
import { writeRows } from "../../teaching/writing.js";
import { readSystem } from "./read.js";
import { byFormula, bySubstitution, type Congruence, isCoprime, lcmOf, type System } from "./work.js";

type Merge = "r" | "m" | "nextR" | "nextM" | "gap" | "shared";

const LINES_PER_MERGE = 4;

/** The Chinese remainder theorem, for any moduli. */
export const crt: Algorithm<System, Congruence | undefined> = {
  kind: "algorithm",
  name: "crt",
  command: {
    argument: { name: "numbers", required: true },
    examples: ["2 mod 3, 3 mod 5, 2 mod 7", "3 mod 4, 5 mod 6", "1 mod 4, 2 mod 6"],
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
  work: (system, sheet) => (hasFormula(system) ? byFormula : bySubstitution)(system, sheet),
  conventions: [false, true].flatMap((isListed) => [
    (system, sheet) => bySubstitution(system, sheet, isListed),
    (system, sheet) =>
      bySubstitution(
        system.toSorted((x, y) => Number(y.m - x.m)),
        sheet,
        isListed,
      ),
  ]),
  givens: (system) => ({ modulus: lcmOf(system), otherModuli: system.map(({ m }) => m) }),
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
  print: (system) => `crt ${system.map(({ r, m }) => `${r} mod ${m}`).join(", ")}`,
  lineIn(opening) {
    const rows = opening.split("\n").map((row) => row.match(/[xх] ?[≡=] ?[-−]?\d+ *\(?mod \d+\)?/gu) ?? []);
    const given = rows.find(({ length }) => length > 1);
    return given && `crt ${given.join(", ")}`;
  },
  read(text, context) {
    const { rest, run } = takeLimit(text, context);
    return { input: readSystem(rest), run };
  },
  solve(system, run) {
    const working = record(crt.work, system, run);
    const { result } = working;
    return {
      json: () => ({ value: result ? String(result.r) : null, modulus: String(lcmOf(system)) }),
      write(writer, lines): void {
        if (result)
          writer.verdict("🧮", "crt-title", { value: writer.counted(result.r), modulus: writer.counted(result.m) });
        else writer.verdict("🚫", "crt-none");
        const given = writer.some(system, lines).map((item) => item && congruence(writer, item));
        writer.text("crt-system", { system: joined(given) });
        if (result && hasFormula(system)) writeFormula(writer, working, result, lines);
        else if (system.length > 1) writeSubstitution(writer, working, lines);
      },
    };
  },
};

function hasFormula(system: System): boolean {
  return system.length > 1 && isCoprime(system);
}

function congruence({ number }: Writer, { r, m }: Congruence): Formula {
  return math`x ≡ ${number(r)} (mod ${number(m)})`;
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
