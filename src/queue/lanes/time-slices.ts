import { sharedCount } from "../../engine/run.js";

/** How long a computation may keep a quick thread at each try. Every try starts it again. `limit=1` fits the last. */
export const SLICES_MS = [10, 120, 1_200] as const;

const LAST_LEVEL = SLICES_MS.length - 1;
// What is expected of work that gives no forecast: it comes after what may fit a slice, and before what will not.
const UNFORESEEN_MS = 3_000;

interface TimeSlice {
  /** An index of `SLICES_MS`. It may fall during the slice, to `askedLevel`. */
  level: number;
  readonly askedLevel: number;
  /** The milliseconds of `level`, in a form that a thread can follow. */
  readonly allowedMs: Int32Array;
}

interface Waiter {
  readonly arrival: number;
  readonly expectedMs: number;
  begin(slice: TimeSlice): void;
}

/**
 * Shares out the quick threads: shorter slices first, and the longest never on all threads at once. While nobody waits,
 * any slice may go on as the longest.
 */
export class SliceScheduler {
  private readonly levels = SLICES_MS.map(() => ({ waiters: [] as Waiter[], isOldestNext: false }));
  private readonly open = new Set<TimeSlice>();

  constructor(private readonly threads: number) {}

  /** `arrival` orders the computations. `expectedMs` is what an earlier slice showed of the whole. */
  wait(level: number, arrival: number, expectedMs = UNFORESEEN_MS): Promise<TimeSlice> {
    return new Promise((begin) => {
      const waiters = this.levels[level]?.waiters;
      waiters?.push({ arrival, expectedMs, begin });
      waiters?.sort((a, b) => a.arrival - b.arrival);
      this.advance();
    });
  }

  end(slice: TimeSlice): void {
    this.open.delete(slice);
    this.advance();
  }

  private advance(): void {
    while (this.open.size < this.threads && this.beginNext());
    if (this.levels.every(({ waiters }) => waiters.length === 0)) return;
    for (const slice of this.open) setLevel(slice, slice.askedLevel);
  }

  private beginNext(): boolean {
    const longest = [...this.open].filter(({ level }) => level === LAST_LEVEL);
    const hasRoomForLongest = longest.length < this.threads - 1;
    const level = this.levels.findIndex(({ waiters }) => waiters.length > 0);
    const line = this.levels[level];
    if (!line || (level === LAST_LEVEL && !hasRoomForLongest)) return false;
    // Every other slice goes to the oldest, so that nobody waits for ever.
    const [waiter] = line.waiters.splice(line.isOldestNext ? 0 : indexOfLikeliest(line.waiters), 1);
    line.isOldestNext = !line.isOldestNext;
    const slice = { level, askedLevel: level, allowedMs: sharedCount(0) };
    setLevel(slice, hasRoomForLongest ? LAST_LEVEL : level);
    this.open.add(slice);
    waiter?.begin(slice);
    return true;
  }
}

/** Who is expected to finish soonest, and of equals the newest, who would otherwise stand behind a whole crowd. */
function indexOfLikeliest(waiters: readonly Waiter[]): number {
  const expected = waiters.map(({ expectedMs }) => expectedMs);
  return expected.lastIndexOf(Math.min(...expected));
}

function setLevel(slice: TimeSlice, level: number): void {
  slice.level = level;
  Atomics.store(slice.allowedMs, 0, SLICES_MS[level] ?? 0);
}
