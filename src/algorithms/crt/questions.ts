import { type Formula, joined, math } from "../../reply/notation.js";
import { ascending, type Dice } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind } from "../../teaching/questions/kind.js";
import { around, near, residues, valuesOf } from "../../teaching/questions/options.js";
import type { Level } from "../../teaching/questions/question.js";
import { type Pen, sheetWith, wrongLineKind } from "../../teaching/questions/wrong-line.js";
import { habits, record, type Sheet } from "../../teaching/sheet.js";
import { writeFormula } from "./crt.js";
import { byFormula, isCoprime, type System } from "./work.js";

const MODULI: ByLevel<readonly bigint[]> = {
  1: [3n, 4n, 5n, 7n, 8n, 9n, 11n],
  2: [3n, 4n, 5n, 7n, 8n, 9n, 11n],
  3: [7n, 8n, 9n, 11n, 13n, 17n],
};
const SLIPS = ["crt-not-inverted", "crt-no-inverses", "crt-no-remainders"];

export const congruences: Kind = {
  name: "crt",
  version: 2,
  draw(dice, level): Draft | undefined {
    const system = drawSystem(dice, level);
    if (!system) return undefined;
    const working = record(byFormula, system);
    const { r: x, m: whole } = working.result;
    // Equal remainders leave nothing to do.
    if (system.every(({ r }) => r === x)) return undefined;
    const rests = working.rows<"rest">("term").head.map(({ rest }) => rest);
    const solution = (input: System, sheet: Sheet): bigint => byFormula(input, sheet).r;
    // These meet all the congruences but one.
    const close = rests.flatMap((rest) => near(x, rest)).filter((other) => other < whole);
    const decoys = [...close, ...residues(dice, x, whole)];
    return {
      facts: { system: systemText(system), x, whole, rests: joined(rests) },
      ...around(dice, x, { mistaken: valuesOf(habits(solution, system, SLIPS), SLIPS), decoys }),
      typed: { fields: ["x"], modulus: whole },
      writeWorking: (writer) => writeFormula(writer, working, working.result, system.length),
    };
  },
};

/** A line for each inverse, and one for the sum. */
export const crtWrongLine = wrongLineKind({
  name: "crt-wrong-line",
  lines: { 1: 3, 2: 4, 3: 4 },
  draw(dice, level) {
    const system = drawSystem(dice, level);
    if (!system) return undefined;
    const work = (pen: Pen): void => {
      const sheet = sheetWith(pen, SLIPS, ({ id, shows }) => {
        if (!shows || id === "rest") return undefined;
        return (value) => (id === "y" ? math`${shows()} = ${value}` : math`x = ${shows()} = ${value}`);
      });
      byFormula(system, sheet);
    };
    return { facts: { system: systemText(system) }, work };
  },
});

function drawSystem(dice: Dice, level: Level): System | undefined {
  const moduli = ascending(dice.sample(MODULI[level], level === 1 ? 2 : 3));
  const system = moduli.map((m) => ({ r: dice.between(1, m - 1n), m }));
  return isCoprime(system) ? system : undefined;
}

function systemText(system: System): Formula {
  return joined(system.map(({ r, m }) => math`x ≡ ${r} (mod ${m})`));
}
