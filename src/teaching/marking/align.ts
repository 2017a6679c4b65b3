import type { Label, WrittenValue } from "../../input/notebook/statement.js";
import { isMain, reduced, type Slip } from "../sheet.js";
import type { TracedCell, WorkTrace } from "./trace.js";

/** A value to be given its place on the sheet. */
export interface Placeable extends Pick<WrittenValue, "value" | "label" | "isLabelShared" | "after"> {
  readonly line?: number;
  /** It is on a line of a table, whose columns may be in any order. */
  readonly isInTable?: boolean;
  /** Set for the result of a claim, which is marked by itself. It only shows how far the working has come. */
  readonly anchor?: { isOf(cell: TracedCell): boolean; readonly isWrong: boolean };
}

/** Where an entry went. With no cell, it is an anchor that has no place, or a letter that means nothing here. */
export interface Placement {
  readonly cell?: TracedCell;
  readonly trace: WorkTrace;
  /** Set if the value is wrong there: the mistaken methods that give it. */
  readonly causes?: readonly Slip[];
}

/** One way to place all the entries. */
export interface Alignment {
  readonly placements: readonly Placement[];
  readonly slips: number;
  readonly cost: number;
  /** The working as it goes on from the student's values. */
  readonly trace: WorkTrace;
}

/** A way to place the entries so far. */
interface Path extends Placement {
  readonly previous?: Path;
  /** The cells used in the row that it has come to, the latest last. */
  readonly used: readonly TracedCell[];
  /** The row has only bookkeeping so far, which is no sign that the student is in it. */
  readonly isOwing: boolean;
  /** How many of the cells that finish the working it has reached. */
  readonly reached: number;
  readonly slips: number;
  readonly cost: number;
}

/** `chain` takes the main cells strictly in turn. `free` lets any be left out, and takes in the working of parts. */
export type Manner = "chain" | "free";

const PATHS_KEPT = 12;
const MATCHES_TRIED = 4;
const PATHS_THAT_SLIP = 3;
const ROWS_TRIED_FOR_A_SLIP = 2;
// A wrong value can fit some later cell by chance, so the search fails a few entries after the slip.
const ENTRIES_REWOUND = 8;

const COSTS = { plausible: 10, unnamed: 8, optional: 3, inner: 1, unplaced: 2, disorder: 0.5, unfinished: 0.25 };

/** The way to place the entries with the fewest wrong values, up to `maxSlips`, and then the fewest cells left out. */
export function align(
  entries: readonly Placeable[],
  root: WorkTrace,
  manner: Manner,
  maxSlips: number,
): Alignment | undefined {
  const search = new Search(entries, root, manner);
  const fronts: Path[][] = [[{ trace: root, used: [], isOwing: false, reached: 0, slips: 0, cost: 0 }]];
  const maySlip = new Set<number>();
  for (let at = 0; at < entries.length; ) {
    if (root.tracing.budget < 0) return undefined;
    root.run.checkTime();
    const paths = search.advance(fronts[at] ?? [], at, maySlip.has(at) ? maxSlips : 0);
    fronts[at + 1] = at + 1 < entries.length ? paths : paths.filter(({ isOwing }) => !isOwing);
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
  const ends = (fronts.at(-1) ?? []).map((path) => ({
    ...path,
    cost: path.cost - path.reached * COSTS.unfinished,
  }));

  // A right value that can be the answer is taken for it.
  const [best] = ends.sort((x, y) => x.slips - y.slips || (x.slips === 0 && y.reached - x.reached) || x.cost - y.cost);
  const placements: Placement[] = [];
  for (let path: Path | undefined = best; path?.previous; path = path.previous) placements.push(path);
  return best && { placements: placements.reverse(), slips: best.slips, cost: best.cost, trace: best.trace };
}

export function isNeeded(cell: TracedCell | undefined): boolean {
  return cell?.role === "needed" || cell?.role === "answer";
}

class Search {
  /** How often each of the algorithm's own cells comes. */
  readonly #counts = new Map<string, number>();
  readonly #letters: ReadonlySet<string>;
  readonly #innerLetters: ReadonlySet<string>;
  readonly #uses = new Map<string | undefined, number>();
  /** The entry being placed. */
  #at = 0;

  constructor(
    readonly entries: readonly Placeable[],
    root: WorkTrace,
    readonly manner: Manner,
  ) {
    this.#letters = root.tracing.letters;
    this.#innerLetters = new Set(
      [...new Set(root.cells.map(({ letters, isInner }) => (isInner ? letters : "")))].join(" ").split(" "),
    );
    for (const { id, isInner } of root.cells) if (!isInner) this.#counts.set(id, (this.#counts.get(id) ?? 0) + 1);
    for (const { label } of entries) this.#uses.set(label?.name, (this.#uses.get(label?.name) ?? 0) + 1);
  }

  advance(paths: readonly Path[], at: number, maxSlips: number): Path[] {
    this.#at = at;
    const entry = this.entries[at] as Placeable;
    const fewest = paths[0]?.slips;
    const able = entry.anchor ? [] : paths.filter(({ slips }) => slips < maxSlips);
    const slipping = [
      ...[false, true].flatMap((owes) =>
        able.filter(({ slips, isOwing }) => slips === fewest && isOwing === owes).slice(0, PATHS_THAT_SLIP),
      ),
      ...able.filter(({ slips }) => slips !== fewest).slice(0, 1),
    ];
    const isTied = this.entries[at + 1]?.after === "arrow";
    const next = [
      ...paths.flatMap((path) => (entry.anchor ? this.#anchored(path, entry, isTied) : this.#matched(path, entry))),
      ...slipping.flatMap((path) => this.#slipped(path, entry)),
    ].sort(byMerit);
    const kept: Path[] = [];
    for (const path of next) {
      const rivals = kept.filter(({ slips }) => slips === path.slips);
      const isTwin = (other: Path): boolean =>
        other.trace === path.trace &&
        other.used.at(-1) === path.used.at(-1) &&
        other.used.length === path.used.length &&
        other.isOwing === path.isOwing &&
        other.reached >= path.reached;
      const hasRoom = rivals.length < PATHS_KEPT || rivals.every(({ reached }) => reached < path.reached);
      if (path.slips <= (next[0]?.slips ?? 0) + 1 && hasRoom && !rivals.some(isTwin)) kept.push(path);
    }
    return kept;
  }

  #matched(path: Path, entry: Placeable): Path[] {
    const { trace, used } = path;
    trace.tracing.budget--;
    const fitting = trace.cellsOf(entry.value).filter((cell) => this.#fits(entry, cell));
    // `2209` and then `220` are one step.
    const isReduction =
      path.cell?.modulus !== undefined && this.entries[this.#at - 1]?.value !== entry.value && !path.causes;
    const following = this.entries[this.#at + 1];
    const rowsOfNext = new Set(following && trace.cellsOf(following.value).map(({ row }) => row));
    const moves: TracedCell[] = [];
    const tried = { aside: 0, other: 0, needed: 0 };
    for (const cell of fitting) {
      // Bookkeeping has small values, which come often. Those in a row that the next value fits are the likely ones.
      const kind = isNeeded(cell)
        ? "needed"
        : cell.role === "aside" && !rowsOfNext.has(cell.row) && cell.row !== used[0]?.row
          ? "aside"
          : "other";
      if (tried[kind] >= MATCHES_TRIED || !(this.#isAhead(path, cell, entry) || (isReduction && cell === path.cell)))
        continue;
      tried[kind]++;
      moves.push(cell);
    }
    const paths = moves.map((cell) => this.#moved(path, cell, entry));
    const stay = { ...path, previous: path, causes: undefined, cost: path.cost + COSTS.unplaced };
    const isPinned = entry.label !== undefined && !entry.isLabelShared;
    const restated = fitting.find(
      (cell) =>
        !cell.isInner &&
        cell.id !== "restated" &&
        (used.includes(cell) || !isMain(cell) || isNeeded(cell) || this.#counts.get(cell.id) === 1) &&
        cell.row <= (used[0]?.row ?? 0),
    );
    if (isPinned && restated) paths.push({ ...stay, cell: restated, cost: path.cost + COSTS.disorder });
    // The heading of a part's table is known, but other tables may use the same word for something else.
    const isPartsColumn =
      entry.isLabelShared && this.#innerLetters.has(entry.label?.name ?? "") && entry.label?.name !== "power";
    if (this.#isStray(entry, path) && (fitting.length > 0 || !isPartsColumn || entry.label?.name.length === 1))
      paths.push({ ...stay, cell: fitting[0], cost: stay.cost + (fitting[0] ? 0 : COSTS.unnamed) });
    return paths;
  }

  #anchored(path: Path, entry: Placeable, isTied: boolean): Path[] {
    const { anchor, value } = entry;
    const pool = anchor?.isWrong ? path.trace.cells : path.trace.cellsOf(value);
    path.trace.tracing.budget -= pool.length / 16;
    const cells = pool.filter((cell) => cell.role !== "aside" && anchor?.isOf(cell));
    const outer = [...cells.filter(({ isInner }) => !isInner).slice(0, 1), ...cells.filter(isNeeded).slice(0, 2)];
    const paths = [...new Set([...outer, ...cells.slice(0, 2)])].flatMap((cell) => {
      const moved = {
        ...path,
        previous: path,
        causes: undefined,
        cell,
        used: [cell],
        isOwing: false,
        reached: path.reached + Number(isNeeded(cell)),
        cost: path.cost + (cell.isInner ? COSTS.inner : 0),
      };
      if (!anchor?.isWrong || reduced(cell.right - value, cell) === 0n) return [moved];
      const strayed = { ...moved, cost: moved.cost + COSTS.unnamed };
      return [{ ...strayed, trace: path.trace.after(cell, value) }, strayed];
    });
    const stay = {
      ...path,
      previous: path,
      causes: undefined,
      cell: undefined,
      cost: path.cost + COSTS.unplaced + (anchor?.isWrong ? COSTS.unnamed : 0),
    };
    return path.isOwing || (isTied && paths.length > 0) ? (path.isOwing ? [stay] : paths) : [...paths, stay];
  }

  #slipped(path: Path, entry: Placeable): Path[] {
    const { trace, used } = path;
    const start = entry.after === "heading" ? 0 : Math.max(0, (used[0]?.index ?? 0) - 16);
    const rows = { inner: new Set<number>(), own: new Set<number>() };
    const cells: TracedCell[] = [];
    for (let index = start; index < trace.cells.length && rows.own.size <= ROWS_TRIED_FOR_A_SLIP; index++) {
      const cell = trace.cells[index] as TracedCell;
      trace.tracing.budget -= 1 / 16;
      if (cell.id === "restated" || !this.#fits(entry, cell, path) || !this.#isAhead(path, cell, entry)) continue;
      const seen = rows[cell.isInner ? "inner" : "own"];
      if (isMain(cell) || entry.label) seen.add(cell.row);
      if (
        seen.size <= ROWS_TRIED_FOR_A_SLIP &&
        cells.filter(({ id }) => id === cell.id).length <= ROWS_TRIED_FOR_A_SLIP
      )
        cells.push(cell);
    }
    const answer = trace.cells.findLast((cell) => isNeeded(cell));
    const isUnreduced =
      path.cell?.modulus !== undefined && (this.entries[this.#at - 1]?.value ?? 0n) >= path.cell.modulus;
    const others = [answer, isUnreduced ? path.cell : undefined].filter((cell) => cell !== undefined);
    const lone =
      entry.label && cells.length === 0
        ? trace.cells.filter((cell) => !cell.isInner && this.#fits(entry, cell, path)).slice(-1)
        : [];
    const tried =
      this.manner === "chain" ? cells : [...cells, ...lone, ...others.filter((cell) => this.#fits(entry, cell, path))];
    // A value that is right somewhere ahead gets the benefit of the doubt.
    const doubt = trace
      .cellsOf(entry.value)
      .some((cell) => isMain(cell) && this.#fits(entry, cell) && this.#isAhead(path, cell, entry))
      ? COSTS.plausible
      : 0;
    return [...new Set(tried)].flatMap((cell) => {
      if (reduced(cell.right - entry.value, cell) === 0n) return [];
      const causes = trace.slipsGiving(cell, entry.value);
      const moved = this.#moved(path, cell, entry);
      const isLone = cell.role === "answer" && this.entries.length === 1;
      const extra = doubt + (causes.length > 0 ? 0 : COSTS.unnamed) + (isMain(cell) ? 0 : COSTS.optional);
      const slipped = { ...moved, causes, slips: path.slips + 1, cost: (isLone ? 0 : moved.cost) + extra };
      // The student may have gone on from the wrong value, or only have miswritten it.
      return [{ ...slipped, trace: trace.after(cell, entry.value) }, slipped];
    });
  }

  #moved(path: Path, cell: TracedCell, entry: Placeable): Path {
    const last = entry.after === "heading" ? undefined : path.used.at(-1);
    const isSameRow = last?.row === cell.row;
    const used = isSameRow ? [...path.used, cell] : [cell];
    const isAlone =
      cell.role === "aside" &&
      (!entry.label || cell.id === "restated") &&
      (!isSameRow || (path.isOwing && (cell.isInner || cell.id === "restated")));
    const isBackwards = isSameRow && cell.index < last.index;
    const cost =
      path.cost + skipped(last, cell) + (cell.isInner ? COSTS.inner : 0) + (isBackwards ? COSTS.disorder : 0);
    return {
      trace: path.trace,
      previous: path,
      cell,
      used,
      isOwing: isAlone,
      reached: path.reached + Number(isNeeded(cell)),
      slips: path.slips,
      cost,
    };
  }

  #isAhead({ used, isOwing, trace }: Path, cell: TracedCell, entry: Placeable): boolean {
    const last = entry.after === "heading" ? undefined : used.at(-1);
    if (
      this.manner === "chain" &&
      (cell.isInner || (cell.role === "aside" && (!entry.label || cell.id === "restated")) || skipped(last, cell) > 0)
    )
      return false;
    if (cell.mustFollow && entry.after !== "ellipsis" && cell.row !== (last?.row ?? -1) + 1 && cell.row !== last?.row)
      return false;
    if (cell.isInner && cell.role === "aside" && !entry.isInTable && !entry.label) return false;
    if (!last) return true;
    const previous = this.entries[this.#at - 1];
    // A line of a table with headings stays in its row, if that has a place for the column.
    if (
      cell.row > last.row &&
      entry.isLabelShared &&
      previous?.label &&
      previous.line === entry.line &&
      previous.label.name !== entry.label?.name
    ) {
      const row = trace.cells.slice(Math.max(0, last.index - 8), last.index + 8).filter(({ row }) => row === last.row);
      const isFree = (other: TracedCell): boolean => !used.some(({ index }) => index === other.index);
      if (row.some((other) => isFree(other) && lettersOf(other).includes(entry.label?.name ?? "?"))) return false;
    }
    if (cell.row !== last.row) return cell.row > last.row && !isOwing;
    const isAfterthought = cell.role === "aside" && cell.index < last.index && last.role !== "aside";
    return (
      !used.some(({ index }) => index === cell.index) &&
      (!isAfterthought || entry.isInTable === true || entry.label !== undefined)
    );
  }

  /** Whether the entry's label lets it be the cell. With a path, an unknown letter is what it has been so far. */
  #fits({ label, isLabelShared }: Placeable, cell: TracedCell, path?: Path): boolean {
    if (!label) return true;
    if (label.name === "answer") return cell.role === "answer" || (!this.#counts.has("answer") && !cell.isInner);
    if (!this.#letters.has(label.name))
      return (
        !path ||
        this.#meaningOf(label, path) === cell.id ||
        (label.name.length > 1 && lettersOf(cell).includes(label.name))
      );
    const isRepeated = (this.#uses.get(label.name) ?? 0) > 1;
    if (cell.isInner)
      return isRepeated && lettersOf(cell).includes(label.name) && (isMain(cell) || label.index === undefined);
    if (cell.id === "restated") return label.index !== undefined || (isLabelShared === true && !isRepeated);
    const isNumbered = label.index === undefined || !cell.subscripts || cell.subscripts.includes(label.index);
    return lettersOf(cell).includes(label.name) && isNumbered;
  }

  /** A letter that neither the algorithm nor the working so far explains cannot be wrong. */
  #isStray({ label }: Placeable, path: Path): boolean {
    if (label?.name === "answer") return !this.#counts.has("answer");
    return label !== undefined && !this.#letters.has(label.name) && this.#meaningOf(label, path) === undefined;
  }

  /** A letter with a subscript, or over a column, goes on meaning the kind of main cell that it last stood for. */
  #meaningOf(label: Label, path: Path): string | undefined {
    let at = this.#at;
    for (
      let step: Path | undefined = path, left = 2 * ENTRIES_REWOUND;
      step?.previous && left > 0;
      step = step.previous, left--
    ) {
      const entry = this.entries[--at];
      const isOne = entry?.label?.name === label.name && (entry.isLabelShared || label.index !== undefined);
      if (isOne && step.cell && isMain(step.cell) && step.used.includes(step.cell)) return step.cell.id;
    }
    return undefined;
  }
}

/** The main cells between two. A part's count once the student is inside it. */
function skipped(last: TracedCell | undefined, cell: TracedCell): number {
  const done = (kind: "own" | "inner"): number =>
    last ? last.before[kind] + (isMain(last) && last.isInner === (kind === "inner") ? 1 : 0) : 0;
  const inner = Math.max(0, cell.before.inner - done("inner"));
  return Math.max(0, cell.before.own - done("own")) + (cell.isInner ? inner : last?.isInner ? Math.min(1, inner) : 0);
}

function lettersOf({ letters = "" }: TracedCell): string[] {
  return letters.split(" ");
}

function byMerit(x: Path, y: Path): number {
  return x.slips - y.slips || x.cost - y.cost;
}
