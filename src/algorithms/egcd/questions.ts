import { joined } from "../../reply/notation.js";
import type { Range } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind } from "../../teaching/questions/kind.js";
import { record } from "../../teaching/sheet.js";
import { egcd } from "./egcd.js";
import { writeBezoutTable } from "./table.js";

const SIZES: ByLevel<Range> = { 1: [7, 60], 2: [40, 300], 3: [300, 1999] };
const NEW_ROWS: ByLevel<number> = { 1: 2, 2: 3, 3: 5 };

export const bezoutPair: Kind = {
  name: "egcd",
  draw(dice, level): Draft | undefined {
    const [a, b] = [dice.between(...SIZES[level]), dice.between(...SIZES[level])];
    const working = record(egcd.work, { a, b });
    const [[d, x, y], rows] = [working.result, working.rows<"r" | "x" | "y">("row")];
    const [, , first] = rows.head;
    const before = rows.head.at(-2);
    if (a <= b || rows.head.length !== NEW_ROWS[level] + 2 || !first || !before) return undefined;
    const wrong = [
      [y, x, "bezout-swapped"],
      [-x, -y, "bezout-signs"],
      [x - before.x, y - before.y, "bezout-quotient"],
    ] as const;
    return {
      facts: { a, b, d, x, y, q: a / b, r: first.r },
      right: joined([x, y]),
      wrong: wrong.map(([u, v, mistake]) => [joined([u, v]), mistake]),
      typed: {
        fields: ["x", "y"],
        judge: (u, v) => ({
          isRight: a * u + b * v === d,
          mistake: wrong.find((pair) => pair[0] === u && pair[1] === v)?.[2],
        }),
      },
      writeWorking: (writer) => writeBezoutTable(writer, a, b, rows, rows.head.length),
    };
  },
};
