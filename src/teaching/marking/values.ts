import { abs } from "../../engine/arithmetic/bits.js";
import { isMain } from "../sheet.js";
import { type Alignment, align } from "./align.js";
import { isGuessed, isNeeded, type Path, type Placeable } from "./path.js";
import type { TracedCell, WorkTrace } from "./trace.js";

/** How a page's values were taken. */
export interface ValueReading {
  readonly alignment?: Alignment;
  /** It has too few wrong values to be some other route, which was only misread. */
  readonly isTrusted: boolean;
}

const ENTRIES_PER_SLIP = 8;
const SPARE_BUDGET = 20_000;
const MAX_SLIPS = 12;
// A convention that the student does not follow would use up the budget on a search for many slips.
const SLIPS_SOUGHT = [1, 2, MAX_SLIPS];

/**
 * Values that are right in any convention, with any rows left out, are right. Only a test has one order that all
 * textbooks share, its chain, and there the values may be read as that.
 */
export function readValues(
  entries: readonly Placeable[],
  traces: readonly WorkTrace[],
  isTest: boolean,
  seeksSlips: boolean,
): ValueReading {
  const asChain = (maxSlips: number): Alignment | undefined =>
    isTest ? align(entries, traces[0] as WorkTrace, "chain", maxSlips) : undefined;
  const right = withoutSlips(entries, traces);
  if (right) {
    const chain = right.placements.some(isIndirect) ? asChain(1) : undefined;
    return { alignment: chain && isMeantAsChain(chain, right) ? chain : right, isTrusted: true };
  }
  if (!seeksSlips) return { isTrusted: false };
  const chain = asChain(MAX_SLIPS);
  const free = withSlips(entries, traces, chain?.slips);
  // A list of a test's values is its chain, however wrong. A table may have columns that we do not know.
  const isList = entries.every(({ isInTable }) => !isInTable);
  if (
    chain &&
    (isList || isCredible(chain)) &&
    (!free || chain.slips <= free.slips || (unnamed(chain) < unnamed(free) && firstSlip(chain) >= firstSlip(free)))
  ) {
    return { alignment: chain, isTrusted: true };
  }

  if (free && !free.root.isCut && isCredible(free)) return { alignment: free, isTrusted: true };
  // The headings of a table that does not fit may mean something else in the student's book.
  const unheaded = entries.map((entry) =>
    entry.label && entry.isLabelShared ? { ...entry, label: { ...entry.label, name: `${entry.label.name}?` } } : entry,
  );
  const hasHeadings = unheaded.some((entry, at) => entry !== entries[at]);
  for (const { tracing } of traces) tracing.budget = Math.max(tracing.budget, SPARE_BUDGET);
  return { alignment: (hasHeadings && withoutSlips(unheaded, traces)) || free, isTrusted: false };
}

/** How far the working has come. `isClaimed` tells the cells that claims have given the values of. */
export function progressOf(
  placements: readonly Path[],
  trace: WorkTrace,
  isClaimed = (_: TracedCell): boolean => false,
): { isFinished: boolean; missing: number } {
  const placed = new Set<number>();
  for (const [index, { cell, entry }] of placements.entries()) {
    // A product that is not yet reduced is half a step, and a claim may pass through the answer's value by chance.
    const isReduced = !cell?.modulus || abs(entry?.value ?? 0n) < cell.modulus;
    if (cell && isReduced && (!entry?.anchor || !isNeeded(cell) || index === placements.length - 1))
      placed.add(cell.index);
  }
  const isReached = (cell: TracedCell): boolean => placed.has(cell.index) || isClaimed(cell);
  const own = trace.cells.filter((cell) => !cell.isInner && isMain(cell));
  const needed = own.filter(isNeeded);
  const isAnswered = own.some((cell) => cell.givesAnswer && isReached(cell));
  const isFinished = (isAnswered || (needed.length > 0 && needed.every(isReached))) && !trace.isCut;
  return {
    isFinished,
    missing: isFinished ? 0 : Math.max(1, own.findLastIndex(isNeeded) - own.findLastIndex(isReached)),
  };
}

/** In the convention that leaves the fewest values without a place. */
function withoutSlips(entries: readonly Placeable[], traces: readonly WorkTrace[]): Alignment | undefined {
  const strays = ({ placements }: Alignment): number =>
    placements.filter(({ cell, entry }) => !cell && !entry?.anchor).length;
  let best: Alignment | undefined;
  for (const root of traces) {
    const alignment = align(entries, root, "free", 0);
    if (alignment && (!best || (strays(alignment) - strays(best) || alignment.cost - best.cost) < 0)) best = alignment;
    // What follows from a false claim depends on the convention, so then all are tried.
    if (best && strays(best) === 0 && !entries.some(({ anchor }) => anchor?.isWrong)) break;
  }
  return best;
}

/** Of two conventions, the student follows the one in which their working stays right for longer. */
function withSlips(
  entries: readonly Placeable[],
  traces: readonly WorkTrace[],
  slipsOfChain = Number.POSITIVE_INFINITY,
): Alignment | undefined {
  let best: Alignment | undefined;
  for (const maxSlips of SLIPS_SOUGHT) {
    if (best || slipsOfChain <= maxSlips) break;
    for (const root of traces) {
      const found = align(entries, root, "free", best?.slips ?? maxSlips);
      if (
        found &&
        (!best || (found.slips - best.slips || firstSlip(best) - firstSlip(found) || found.cost - best.cost) < 0)
      )
        best = found;
    }
  }
  return best;
}

/** Values that fit the whole chain but for one named slip are meant as the chain, though a part's rows fit by chance. */
function isMeantAsChain(chain: Alignment, right: Alignment): boolean {
  const at = firstSlip(chain);
  const [slip, other] = [chain.placements[at], right.placements[at]];
  // A letter says as much for the chain as a name for the slip does.
  const isBare = chain.placements.slice(at).every(({ entry }) => !entry?.anchor && !entry?.label);
  const isNamed = slip?.entry?.label ? other && isIndirect(other) : isBare && slip?.causes?.length;
  return Boolean(isNamed) && progressOf(chain.placements, chain.trace).isFinished;
}

/** Few of its values are wrong, or all by one habit. In a small modulus, nearly any value has some name by chance. */
function isCredible({ placements, slips }: Alignment): boolean {
  const wrong = placements.flatMap(({ causes }) => (causes ? [causes.map(({ id }) => id)] : []));
  const isHabit = wrong[0]?.some((id) => wrong.every((ids) => ids.includes(id)));
  return slips <= Math.max(1, placements.length / ENTRIES_PER_SLIP) || isHabit === true;
}

function isIndirect({ cell, entry }: Path): boolean {
  return cell !== undefined && entry !== undefined && (cell.isInner || isGuessed(entry, cell));
}

function firstSlip({ placements }: Alignment): number {
  return placements.findIndex(({ causes }) => causes);
}

function unnamed({ placements }: Alignment): number {
  return placements.filter(({ causes }) => causes?.length === 0).length;
}
