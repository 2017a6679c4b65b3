import { Run } from "../../engine/run.js";
import { joined } from "../../reply/notation.js";
import type { Range } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind, WrongOption } from "../../teaching/questions/kind.js";
import { isMain, type Sheet, withSlip } from "../../teaching/sheet.js";
import { rho, workRow } from "./rho.js";

const PRIMES: ByLevel<Range> = { 1: [5, 19], 2: [11, 37], 3: [23, 47] };
const ROWS: ByLevel<number> = { 1: 2, 2: 3, 3: 4 };
const SLIPS = ["rho-no-constant", "chain-doubled", "rho-one-step"];
const COLUMNS = 3;

export const rhoRow: Kind = {
  name: "rho",
  draw(dice, level): Draft | undefined {
    const [k, c] = [dice.between(1, 5), dice.between(1, 4)];
    const input = { n: dice.prime(PRIMES[level]) * dice.prime(PRIMES[level]), f: [k, 0n, 1n], c };
    const rowsWith = (slip?: string): bigint[] =>
      withSlip(firstRows, input, slip).cells.flatMap((cell) => (isMain(cell) ? cell.right : []));
    const firstRows = (given: typeof input, sheet: Sheet): void => {
      let pair = { a: c, b: c };
      for (let row = 0; row < ROWS[level]; row++) pair = workRow(given, pair, sheet);
    };
    const rows = rowsWith();
    const [a = 0n, b = 0n, d = input.n] = rows.slice(-COLUMNS);
    if (rows.some((value, at) => at % COLUMNS === 2 && value > 1n !== (at === rows.length - 1)) || d === input.n)
      return undefined;
    const wrong = SLIPS.map((slip): WrongOption => [joined(rowsWith(slip).slice(-COLUMNS)), slip]);
    return {
      facts: { n: input.n, k, c, a, b, d, firstA: rows[0] ?? 0n, firstB: rows[1] ?? 0n, row: BigInt(ROWS[level]) },
      right: joined([a, b, d]),
      wrong,
      typed: { fields: ["a", "b", "d"] },
      writeWorking: (writer) => rho.solve(input, new Run(), writer.words).write(writer, ROWS[level]),
    };
  },
};
