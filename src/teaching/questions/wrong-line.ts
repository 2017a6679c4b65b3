// "Find the wrong line": a student's working with at most one slip, from which the later lines follow rightly.
import type { Formula } from "../../reply/notation.js";
import { spans } from "../../reply/reply.js";
import { type Cell, reduced, Sheet } from "../sheet.js";
import type { Dice } from "./dice.js";
import type { ByLevel, Draft, Kind, WrongOption } from "./kind.js";
import type { Mistaken } from "./options.js";
import { inSeries, message, type Phrase, type PhraseArgs, phraseKey, say } from "./phrase.js";
import type { Level } from "./question.js";

interface Line<T> {
  readonly right: T;
  /** What each slip would give here. The message `mistake-<id>` names it. */
  readonly slips: readonly Mistaken<T>[];
  show(value: T): Phrase;
}

/** Writes a line, and returns the value to go on with: the right one, or a slip's. */
export type Pen = <T extends bigint | readonly bigint[]>(line: Line<T>) => T;

interface Exercise {
  /** The messages also get `lines`, `opening`, which is the right first line, and `finding`, the explanation. */
  readonly facts: PhraseArgs;
  /** It must go on from whatever the pen returns. */
  work(pen: Pen): void;
}

interface Search {
  readonly name: string;
  readonly version?: number;
  readonly form?: string;
  /** Three or four. */
  readonly lines: ByLevel<number>;
  draw(dice: Dice, level: Level): Exercise | undefined;
}

// Twenty lots divide evenly among three lines and "none", and among four.
const LOTS = Array.from({ length: 20 }, (_, lot) => String(lot));

export function wrongLineKind({ name, version, form, lines, draw }: Search): Kind {
  return {
    name,
    version,
    cases: LOTS,
    draw(dice, level, lot): Draft | undefined {
      const exercise = draw(dice, level);
      if (!exercise) return undefined;
      const count = lines[level];
      const at = Number(lot) % (count + 1);
      const right = workOut(exercise, () => undefined);
      const written = workOut(exercise, (slips, line) => (line === at ? dice.tryPick(slips) : undefined));
      if (right.lines.length !== count || written.lines.length !== count) return undefined;
      if (at < count && !written.slip) return undefined;
      // To accept the working suggests its slip only if one who always makes that slip would write the very same.
      const habitual = workOut(exercise, (slips) => slips.find(([, id]) => id === written.slip));
      const isShared = phraseKey(habitual.lines) === phraseKey(written.lines);
      const option = (index: number): Phrase =>
        index === count ? message("q-wrong-line-none") : message("q-wrong-line-at", { line: index + 1 });
      const slip = { line: at + 1, expected: right.lines[at] ?? "", slip: message(`mistake-${written.slip}`) };
      return {
        form,
        facts: {
          ...exercise.facts,
          lines: inSeries(numbered(written.lines)),
          opening: right.lines[0] as Phrase,
          finding: at < count ? message("q-wrong-line-slip", slip) : message("q-wrong-line-no-slip"),
        },
        right: option(at),
        place: at,
        wrong: Array.from(
          { length: count + 1 },
          (_, index): WrongOption => [option(index), index === count && isShared ? written.slip : undefined],
        ).toSpliced(at, 1),
        writeWorking(writer): void {
          writer.text("q-wrong-line-working");
          for (const line of numbered(right.lines)) writer.formula(spans(say(writer.words, line)));
        },
      };
    },
  };
}

/** A sheet on which each cell that `show` can print is a line, with the cell's own slips among `ids`. */
export function sheetWith(
  pen: Pen,
  ids: readonly string[],
  show: (cell: Cell) => ((value: bigint) => Formula) | undefined,
): Sheet {
  const sheet = new Sheet();
  sheet.value = (cell): bigint => {
    const shown = show(cell);
    if (!shown) return cell.right;
    const slips = (cell.slips?.() ?? []).filter(({ id }) => ids.includes(id));
    return pen({ right: cell.right, slips: slips.map(({ value, id }) => [reduced(value, cell), id]), show: shown });
  };
  return sheet;
}

function numbered(lines: readonly Phrase[]): Phrase[] {
  return lines.map((line, index) => [`(${index + 1}) `, line]);
}

type Choice = <T>(slips: readonly Mistaken<T>[], line: number) => Mistaken<T> | undefined;

/** The lines of one who makes the slips that `choose` takes from those that would change a line. */
function workOut({ work }: Exercise, choose: Choice): { lines: Phrase[]; slip?: string } {
  const lines: Phrase[] = [];
  let slip: string | undefined;
  work(({ right, slips, show }) => {
    const changing = slips.filter(([value]) => `${value}` !== `${right}`);
    const made = choose(changing, lines.length);
    const value = made ? made[0] : right;
    slip ??= made?.[1];
    lines.push(show(value));
    return value;
  });
  return { lines, slip };
}
