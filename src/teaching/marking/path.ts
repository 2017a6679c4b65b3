import type { WrittenValue } from "../../input/notebook/statement.js";
import { isMain, type Slip } from "../sheet.js";
import { isCalled, type Labelled } from "./labels.js";
import type { TracedCell, WorkTrace } from "./trace.js";

/** A value to be given its place on the sheet. */
export interface Placeable extends Labelled, Pick<WrittenValue, "value" | "after"> {
  readonly line?: number;
  /** It is on a line of a table, whose columns may be in any order. */
  readonly isInTable?: boolean;
  /** It stands alone or among answers, so it is no bookkeeping. */
  readonly isResult?: boolean;
  /** Set for the result of a claim, which is marked by itself. It only shows how far the working has come. */
  readonly anchor?: { isOf(cell: TracedCell): boolean; readonly isWrong: boolean };
}

/** A way to place the entries so far. Its own `entry`, `cell` and `causes` are those of the latest. */
export interface Path {
  readonly previous?: Path;
  readonly entry?: Placeable;
  /** Absent for an anchor that has no place, or a letter that means nothing here. */
  readonly cell?: TracedCell;
  /** Set if the value is wrong there: the mistaken methods that give it. */
  readonly causes?: readonly Slip[];
  /** The working as it goes on from the student's values. */
  readonly trace: WorkTrace;
  /** The cells used in the row that it has come to, the latest last. */
  readonly used: readonly TracedCell[];
  /** The row has only bookkeeping so far, which is no sign that the student is in it. */
  readonly isOwing: boolean;
  /** So far it has only the answer, as a page has that states its result first. */
  readonly isHeadline?: boolean;
  /** How many of the cells that finish the working it has reached. */
  readonly reached: number;
  readonly slips: number;
  /** How unlikely it is, counted in main cells left out. */
  readonly cost: number;
}

/** `chain` takes the main cells strictly in turn. `free` lets any be left out, and takes in the working of parts. */
export type Manner = "chain" | "free";

export const COSTS = { plausible: 10, unnamed: 8, optional: 3, unplaced: 2, inner: 1, disorder: 0.5, unfinished: 0.25 };

// Hardly any row has more cells.
export const MAX_ROW_LENGTH = 24;

export function isNeeded(cell: TracedCell | undefined): boolean {
  return cell?.role === "needed" || cell?.role === "answer";
}

/** Whether the cell is bookkeeping that nothing but its value ties the entry to. */
export function isGuessed({ label }: Placeable, { id, role }: TracedCell): boolean {
  return role === "aside" && (!label || id === "restated");
}

/** Whether a student who has come so far can write this cell next. */
export function canFollow(path: Path, entry: Placeable, cell: TracedCell, manner: Manner): boolean {
  const last = lastCell(path, entry);
  const isLoose = !entry.isInTable && !entry.label;
  if (manner === "chain" && (cell.isInner || isGuessed(entry, cell) || skipped(last, cell) > 0)) return false;
  if (entry.isResult && isLoose && cell.id !== "answer" && (cell.isInner || !isMain(cell))) return false;
  if (cell.mustFollow && entry.after !== "ellipsis" && cell.row > (last?.row ?? -1) + 1) return false;
  if (cell.isInner && cell.role === "aside" && isLoose) return false;
  if (!last) return true;
  if (path.isHeadline && cell.row < last.row && entry.line !== path.entry?.line) return true;
  if (cell.row !== last.row) return cell.row > last.row && !path.isOwing && !hasPlaceInRow(path, entry, last);
  // x₂ is a new value after x₁, and no copy of the one that x₁ was worked from.
  const [label, before] = [entry.label, path.entry?.label];
  const isNext = label?.name === before?.name && (label?.index ?? 0n) > (before?.index ?? Number.POSITIVE_INFINITY);
  if (isNext && cell.id === "restated" && isMain(last)) return false;
  // In a plain list, bookkeeping keeps its place.
  const isSwapped = cell.index < last.index && (last.role === "aside" || (cell.role === "aside" && isMain(last)));
  return isFree(path, cell) && !(isSwapped && isLoose);
}

/** The path with the entry in the cell. */
export function moved(path: Path, entry: Placeable, cell: TracedCell): Path {
  const last = lastCell(path, entry);
  const isSameRow = last?.row === cell.row;
  const isWeak = cell.isInner || cell.id === "restated";
  const isBackwards = isSameRow && cell.index < last.index;
  return {
    previous: path,
    entry,
    cell,
    // Named here, since V8 is slow to add a field to a copy.
    causes: undefined,
    trace: path.trace,
    used: isSameRow ? [...path.used, cell] : [cell],
    isOwing: isGuessed(entry, cell) && (!isSameRow || (path.isOwing && isWeak)),
    isHeadline: cell.id === "answer" && path.slips === 0 && (path.used.length === 0 || path.isHeadline === true),
    reached: path.reached + Number(isNeeded(cell)),
    slips: path.slips,
    cost:
      path.cost +
      (entry.anchor ? 0 : skipped(last, cell)) +
      (cell.isInner ? COSTS.inner : 0) +
      (isBackwards ? COSTS.disorder : 0),
  };
}

/** The path with an entry that does not move it on. */
export function stayed(path: Path, entry: Placeable, cost: number, cell?: TracedCell): Path {
  return { ...path, previous: path, entry, cell, causes: undefined, cost: path.cost + cost };
}

/** A list with a heading may start over. */
function lastCell({ used }: Path, { after }: Placeable): TracedCell | undefined {
  return after === "heading" ? undefined : used.at(-1);
}

function isFree({ used }: Path, cell: TracedCell): boolean {
  return !used.some(({ index }) => index === cell.index);
}

/** A line of a table with headings stays in its row, if that has a place for the column. */
function hasPlaceInRow(path: Path, { label, isLabelShared, line }: Placeable, last: TracedCell): boolean {
  const before = path.entry;
  if (!label || !isLabelShared || !before?.label || before.line !== line || before.label.name === label.name)
    return false;
  const near = path.trace.cells.slice(Math.max(0, last.index - MAX_ROW_LENGTH), last.index + MAX_ROW_LENGTH);
  return near.some((cell) => cell.row === last.row && isFree(path, cell) && isCalled(cell, label));
}

/** The main cells between two. A part's count once the student is inside it. */
function skipped(last: TracedCell | undefined, cell: TracedCell): number {
  const isCounted = last !== undefined && isMain(last);
  const own = cell.before.own - (last?.before.own ?? 0) - Number(isCounted && !last.isInner);
  const inner = Math.max(0, cell.before.inner - (last?.before.inner ?? 0) - Number(isCounted && last.isInner));
  return Math.max(0, own) + (cell.isInner ? inner : last?.isInner ? Math.min(1, inner) : 0);
}
