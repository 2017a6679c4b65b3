// A worked algorithm as a demonstration: the class predicts each value that has a sum to show.
import type { Random } from "../../engine/random.js";
import { InputError } from "../../input/input-error.js";
import type { Algorithm } from "../../teaching/algorithm.js";
import { askShown, type Cue } from "../../teaching/cue.js";
import { type Cell, isMain, Sheet } from "../../teaching/sheet.js";

const MAX_QUESTIONS = 30;

export function workedCues(algorithm: Algorithm, input: unknown, random: Random): Cue[] {
  const cells: Cell[] = [];
  const sheet = new Sheet();
  sheet.value = (cell): bigint => {
    if (cell.shows && isMain(cell) && cells.push(cell) > MAX_QUESTIONS)
      throw new InputError("too-large", "demo-too-many-steps", { limit: MAX_QUESTIONS, line: algorithm.print(input) });
    return cell.right;
  };
  const verdict = (algorithm.work(input, sheet) as { verdict?: string } | undefined)?.verdict;
  if (cells.length === 0) throw new InputError("bad-number", "demo-no-steps", { line: algorithm.print(input) });
  return [
    { says: `rule-${algorithm.name}`, facts: {} },
    ...cells.map((cell) => askShown(cell, random)),
    ...(verdict
      ? [{ asks: "verdict", facts: {}, answer: verdict, options: ["composite", "probable-prime", "prime"] }]
      : []),
  ];
}
