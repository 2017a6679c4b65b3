import { Session } from "node:inspector/promises";
import { setFlagsFromString } from "node:v8";

const LOOK_EVERY_MS = 5_000;
// Of the time since the last look. Polling alone takes up to 0.03.
const IDLE_BELOW = 0.1;
const GROWTH_BYTES = 8 * 2 ** 20;

/** On a machine with much memory, V8 would let garbage grow to four times the live heap. See `npm run bench load`. */
export function limitHeapGrowth(): void {
  setFlagsFromString("--heap-growing-percent=50");
}

/**
 * Gives memory back whenever the process has grown and is idle. V8 does so by itself only now and then, since the
 * queue's polling looks like work to it, and meanwhile holds 40 MB for nothing.
 */
export async function shrinkWhenIdle(): Promise<() => Promise<void>> {
  let shrunkBytes = await shrink();
  let last = performance.eventLoopUtilization();
  const timer = setInterval(async () => {
    const { utilization } = performance.eventLoopUtilization(last);
    last = performance.eventLoopUtilization();
    if (utilization < IDLE_BELOW && process.memoryUsage.rss() > shrunkBytes + GROWTH_BYTES)
      shrunkBytes = await shrink();
  }, LOOK_EVERY_MS).unref();
  return async () => clearInterval(timer);
}

/** This is the one collection that Node offers which also shrinks the heap. It opens no port. */
async function shrink(): Promise<number> {
  const session = new Session();
  session.connect();
  await session.post("HeapProfiler.collectGarbage");
  setImmediate(() => session.disconnect());
  return process.memoryUsage.rss();
}
