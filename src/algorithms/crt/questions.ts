import { joined, math } from "../../reply/notation.js";
import { type ByLevel, type Draft, type Kind, optionsOf } from "../../teaching/questions/kind.js";
import { habits, record, type Sheet } from "../../teaching/sheet.js";
import { writeFormula } from "./crt.js";
import { byFormula, type System } from "./work.js";

const MODULI: ByLevel<readonly bigint[]> = {
  1: [3n, 4n, 5n, 7n, 11n],
  2: [3n, 4n, 5n, 7n, 11n],
  3: [7n, 8n, 9n, 11n, 13n, 17n],
};
const SLIPS = ["crt-not-inverted", "crt-no-inverses", "crt-no-remainders"];

export const congruences: Kind = {
  name: "crt",
  draw(dice, level): Draft {
    const moduli = dice.shuffle(MODULI[level]).slice(0, level === 1 ? 2 : 3);
    const system = moduli.map((m) => ({ r: dice.between(1, m - 1n), m }));
    const working = record(byFormula, system);
    const { r: x, m: whole } = working.result;
    const rests = working.rows<"rest">("term").head.map(({ rest }) => rest);
    const solution = (input: System, sheet: Sheet): bigint => byFormula(input, sheet).r;
    return {
      facts: { system: joined(system.map(({ r, m }) => math`x ≡ ${r} (mod ${m})`)), x, whole, rests: joined(rests) },
      right: x,
      wrong: optionsOf(habits(solution, system, SLIPS), SLIPS),
      typed: { fields: ["x"], modulus: whole },
      writeWorking: (writer) => writeFormula(writer, working, working.result, system.length),
    };
  },
};
