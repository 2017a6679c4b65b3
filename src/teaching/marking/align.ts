import type { Label } from "../../input/notebook/statement.js";
import { isMain, reduced } from "../sheet.js";
import { isCalled, Labels } from "./labels.js";
import {
  COSTS,
  canFollow,
  isNeeded,
  MAX_ROW_LENGTH,
  type Manner,
  moved,
  type Path,
  type Placeable,
  stayed,
} from "./path.js";
import type { TracedCell, WorkTrace } from "./trace.js";

/** One way to place all the entries. */
export interface Alignment extends Pick<Path, "slips" | "cost" | "trace"> {
  /** One for each entry. */
  readonly placements: readonly Path[];
  /** The right working, in the convention that it follows. */
  readonly root: WorkTrace;
}

const PATHS_KEPT = 12;
const MATCHES_TRIED = 4;
const PATHS_THAT_SLIP = 3;
const ROWS_TRIED_FOR_A_SLIP = 2;
// A wrong value can fit some later cell by chance, so the search fails a few entries after the slip.
const ENTRIES_REWOUND = 8;

/** The way to place the entries with the fewest wrong values, up to `maxSlips`, and then the fewest cells left out. */
export function align(
  entries: readonly Placeable[],
  root: WorkTrace,
  manner: Manner,
  maxSlips: number,
): Alignment | undefined {
  const search = new Search(new Labels(entries, root), manner, entries.length === 1);
  const fronts: Path[][] = [[{ trace: root, used: [], isOwing: false, reached: 0, slips: 0, cost: 0 }]];
  const maySlip = new Set<number>();
  for (let at = 0; at < entries.length; ) {
    if (root.tracing.budget < 0) return undefined;
    root.run.checkTime();
    const next = entries[at + 1];
    const paths = search.advance(fronts[at] ?? [], entries[at] as Placeable, next, maySlip.has(at) ? maxSlips : 0);
    fronts[at + 1] = paths.filter(({ isOwing }) => next || !isOwing);
    if (fronts[at + 1]?.length) {
      at++;
    } else if (maySlip.has(at) || maxSlips === 0) {
      return undefined;
    } else {
      const from = Math.max(0, at - ENTRIES_REWOUND);
      for (let index = from; index <= at; index++) maySlip.add(index);
      at = from;
    }
  }
  const ends = (fronts.at(-1) ?? []).map((path) => ({ ...path, cost: path.cost - path.reached * COSTS.unfinished }));
  // A right value that can be the answer is taken for it.
  const [best] = ends.sort((x, y) => x.slips - y.slips || (x.slips === 0 && y.reached - x.reached) || x.cost - y.cost);
  const placements: Path[] = [];
  for (let path: Path | undefined = best; path?.previous; path = path.previous) placements.push(path);
  return best && { placements: placements.reverse(), slips: best.slips, cost: best.cost, trace: best.trace, root };
}

/** A beam search: it takes the likeliest paths on by one entry. */
class Search {
  constructor(
    readonly labels: Labels,
    readonly manner: Manner,
    /** The page has one value, which is then likely to be meant as the answer. */
    readonly isLone: boolean,
  ) {}

  advance(paths: readonly Path[], entry: Placeable, next: Placeable | undefined, maxSlips: number): Path[] {
    const able = entry.anchor ? [] : paths.filter(({ slips }) => slips < maxSlips);
    const best = able.filter(({ slips }) => slips === paths[0]?.slips);
    const slipping = [
      ...[false, true].flatMap((owes) => best.filter(({ isOwing }) => isOwing === owes).slice(0, PATHS_THAT_SLIP)),
      ...able.slice(best.length, best.length + 1),
    ];
    return likeliest([
      ...paths.flatMap((path) => (entry.anchor ? anchored(path, entry, next) : this.#matched(path, entry, next))),
      ...slipping.flatMap((path) => this.#slipped(path, entry)),
    ]);
  }

  #matched(path: Path, entry: Placeable, next: Placeable | undefined): Path[] {
    const { trace, used } = path;
    const { label, value } = entry;
    trace.tracing.budget -= 4;
    const fitting = trace.cellsOf(value).filter((cell) => this.labels.fits(entry, cell));
    // `2209` and then `220` are one step.
    const reduction = path.cell?.modulus && path.entry?.value !== value && !path.causes ? path.cell : undefined;
    // Bookkeeping has small values, which come often. Those in a row that the next value fits are the likely ones.
    const likelyRows = new Set([used[0], ...(next ? trace.cellsOf(next.value) : [])].map((cell) => cell?.row));
    const tried = { needed: 0, unlikely: 0, other: 0 };
    const paths: Path[] = [];
    for (const cell of fitting) {
      const kind = isNeeded(cell)
        ? "needed"
        : cell.role === "aside" && !likelyRows.has(cell.row)
          ? "unlikely"
          : "other";
      if (tried[kind] === MATCHES_TRIED || !(cell === reduction || canFollow(path, entry, cell, this.manner))) continue;
      tried[kind]++;
      paths.push(moved(path, entry, cell));
    }
    for (const cell of trace.choices) {
      if (this.#isChoice(path, entry, next, cell) && !fitting.includes(cell) && cell.accepts?.(value))
        paths.push({ ...moved(path, entry, cell), trace: trace.after(cell, value) });
    }
    if (!label) return paths;
    const isPassed = (cell: TracedCell): boolean => cell.row <= (used[0]?.row ?? 0);
    const isAtHand = (cell: TracedCell): boolean => used.includes(cell) && (cell.id !== "restated" || !label.index);
    const recalled = fitting.find(
      (cell) =>
        label.name.length > 1 ||
        cell.role === "answer" ||
        (isPassed(cell) && (this.labels.canRecall(cell) || isAtHand(cell))),
    );
    if (recalled && !entry.isLabelShared) paths.push(stayed(path, entry, COSTS.disorder, recalled));
    // A table may be given column by column, each from its top.
    const [top] =
      label.index !== undefined && label.index <= 1n && (paths.length === 0 || next?.label?.name === label.name)
        ? fitting.filter(({ id }) => id !== "restated")
        : [];
    if (top && this.manner === "free" && !top.isInner) paths.push(moved(path, { ...entry, after: "heading" }, top));
    // A letter that neither the algorithm nor the working so far explains cannot be wrong.
    const isStray =
      !this.labels.isKnown(label) && !meaningOf(label, path) && (fitting[0] || !this.labels.isOfPart(entry));
    if (isStray) paths.push(stayed(path, entry, COSTS.unplaced + (fitting[0] ? 0 : COSTS.unnamed), fitting[0]));
    const other =
      value > 2n &&
      this.labels.isDoubtful(label) &&
      (next || !isAnswerWithoutSign(label, value, trace)) &&
      trace.cellsOf(value).find((cell) => !cell.isInner && cell.id !== "restated");
    if (other && paths.length === 0) paths.push(stayed(path, entry, COSTS.unnamed, other));
    return paths;
  }

  /** Nearly any number could be a base. Only its letter shows that one is meant, unless it ends the page as the answer. */
  #isChoice(path: Path, entry: Placeable, next: Placeable | undefined, cell: TracedCell): boolean {
    const { label } = entry;
    const isNamed =
      label && isCalled(cell, label) && (next || !path.trace.answerCells.some((answer) => isCalled(answer, label)));
    const isMeant = cell.id === "answer" || isNeeded(cell) ? this.labels.fits(entry, cell) : isNamed;
    return Boolean(isMeant) && canFollow(path, entry, cell, this.manner);
  }

  #slipped(path: Path, entry: Placeable): Path[] {
    const { trace } = path;
    const isOpen = (cell: TracedCell): boolean =>
      isMain(cell) && this.labels.fits(entry, cell) && canFollow(path, entry, cell, this.manner);
    // A value that is right somewhere ahead gets the benefit of the doubt.
    const doubt = trace.cellsOf(entry.value).some(isOpen) ? COSTS.plausible : 0;
    return this.#cellsForSlip(path, entry).flatMap((cell) => {
      if (reduced(cell.right - entry.value, cell) === 0n || trace.tracing.budget < 0) return [];
      const [causes, step] = [trace.slipsGiving(cell, entry.value), moved(path, entry, cell)];
      const extra = doubt + (causes.length > 0 ? 0 : COSTS.unnamed) + (isMain(cell) ? 0 : COSTS.optional);
      const cost = (this.isLone && cell.role === "answer" ? 0 : step.cost) + extra;
      const slipped = { ...step, causes, slips: path.slips + 1, cost };
      // The student may have gone on from the wrong value, or only have miswritten it.
      return [{ ...slipped, trace: trace.after(cell, entry.value) }, slipped];
    });
  }

  /** The cells of the next few rows that a wrong value may be meant for, and the answer. */
  #cellsForSlip(path: Path, entry: Placeable): TracedCell[] {
    const { cells, tracing } = path.trace;
    const { label } = entry;
    const isUnknown = label !== undefined && !this.labels.isKnown(label);
    const meaning = isUnknown ? meaningOf(label, path) : undefined;
    const isMeant = (cell: TracedCell): boolean =>
      isUnknown
        ? cell.id === meaning || (label.name.length > 1 && isCalled(cell, label))
        : cell.id !== "restated" && this.labels.fits(entry, cell);
    const rows = { inner: new Set<number>(), own: new Set<number>(), optional: new Set<number>() };
    const found: TracedCell[] = [];
    const start = entry.after === "heading" ? 0 : Math.max(0, (path.used[0]?.index ?? 0) - MAX_ROW_LENGTH);
    for (let index = start; index < cells.length && rows.own.size <= ROWS_TRIED_FOR_A_SLIP; index++) {
      const cell = cells[index] as TracedCell;
      tracing.budget -= 1 / 8;
      if (!isMeant(cell) || !canFollow(path, entry, cell, this.manner)) continue;
      const seen = rows[cell.isInner ? "inner" : isMain(cell) ? "own" : "optional"];
      if (isMain(cell) || label) seen.add(cell.row);
      const alike = found.filter((other) => other.id === cell.id && isMain(other) === isMain(cell)).length;
      if (Math.max(seen.size, alike) <= ROWS_TRIED_FOR_A_SLIP) found.push(cell);
    }
    if (this.manner === "chain") return found;
    const isUnreduced = (path.entry?.value ?? 0n) >= (path.cell?.modulus ?? Number.POSITIVE_INFINITY);
    const passed = label && found.length === 0 ? cells.findLast((cell) => !cell.isInner && isMeant(cell)) : undefined;
    const others = [passed, cells.findLast(isNeeded), isUnreduced ? path.cell : undefined];
    return [
      ...new Set([...found, ...others.filter((cell): cell is TracedCell => cell !== undefined && isMeant(cell))]),
    ];
  }
}

/** A claim moves the working to its cell, forwards or back, or leaves it where it is. */
function anchored(path: Path, entry: Placeable, next: Placeable | undefined): Path[] {
  const { anchor, value } = entry;
  const { trace } = path;
  const stay = stayed(path, entry, COSTS.unplaced + (anchor?.isWrong ? COSTS.unnamed : 0));
  if (path.isOwing) return [stay];
  const pool = anchor?.isWrong ? trace.cells : trace.cellsOf(value);
  trace.tracing.budget -= 4 + pool.length / 2;
  const cells = pool.filter((cell) => cell.role !== "aside" && anchor?.isOf(cell));
  const likely = [...cells.filter(({ isInner }) => !isInner).slice(0, 1), ...cells.filter(isNeeded).slice(0, 2)];
  const paths = [...new Set([...likely, ...cells.slice(0, 2)])].flatMap((cell) => {
    const step = { ...moved(path, entry, cell), used: [cell] };
    if (reduced(cell.right - value, cell) === 0n) return [step];
    const strayed = { ...step, cost: step.cost + COSTS.unnamed };
    return [{ ...strayed, trace: trace.after(cell, value) }, strayed];
  });
  return next?.after === "arrow" && paths.length > 0 ? paths : [...paths, stay];
}

/** A last `d = 367` is the inverse with its sign lost, though some other cell may hold that number. */
function isAnswerWithoutSign(label: Label, value: bigint, trace: WorkTrace): boolean {
  const [answer] = trace.answerCells;
  if (!answer || !isCalled(answer, label)) return false;
  return trace.slipsGiving(answer, value).some(({ id }) => id === "lost-sign");
}

/** A few paths with the fewest slips, and a few with one more. */
function likeliest(paths: Path[]): Path[] {
  paths.sort((x, y) => x.slips - y.slips || x.cost - y.cost);
  const position = ({ used, isOwing, isHeadline }: Path): number =>
    isOwing ? Number.POSITIVE_INFINITY : isHeadline ? 0 : (used[0]?.row ?? 0);
  const kept: Path[] = [];
  for (const path of paths.filter(({ slips }) => slips <= (paths[0]?.slips ?? 0) + 1)) {
    const rivals = kept.filter(({ slips }) => slips === path.slips);
    const isAsGood = (other: Path): boolean =>
      other.trace === path.trace &&
      other.used.at(-1) === path.used.at(-1) &&
      other.used.length === path.used.length &&
      other.isOwing === path.isOwing &&
      (other.isHeadline || !path.isHeadline) &&
      other.reached >= path.reached;
    // The path that has gone least far can take whatever the others can, so right working is never lost.
    const isOutstanding = rivals.every((other) => position(path) < position(other) || other.reached < path.reached);
    if ((rivals.length < PATHS_KEPT || isOutstanding) && !rivals.some(isAsGood)) kept.push(path);
  }
  return kept;
}

/** A letter with a subscript, or over a column, goes on meaning the kind of main cell that it last stood for. */
function meaningOf(label: Label, path: Path): string | undefined {
  let step: Path | undefined = path;
  for (let left = MAX_ROW_LENGTH; step && left > 0; step = step.previous, left--) {
    const { entry, cell, used } = step;
    const isSame = entry?.label?.name === label.name && (entry.isLabelShared || label.index !== undefined);
    if (isSame && cell && isMain(cell) && used.includes(cell)) return cell.id;
  }
  return undefined;
}
