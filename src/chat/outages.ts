import type { Store } from "../store/store.js";
import type { PlatformName } from "./caller.js";

/** A time in which a platform that holds no messages could not reach the bot. */
export interface Outage {
  readonly fromMs: number;
  readonly toMs: number;
}

/** Those that are over, in order. Each is stored before any request that follows it runs. */
export async function outagesOf(store: Store, platform: PlatformName): Promise<Outage[]> {
  return [...(await store.outages.read(platform)).values()].sort((a, b) => a.fromMs - b.fromMs);
}

/**
 * Up to this time every outage is known, and it is some seconds ago while the bot is up. An alarm can ring before the
 * gateway is back, so it should take a deadline for passed only if that is earlier. Nothing before a first start.
 */
export async function servedUntilMs(store: Store, platform: PlatformName): Promise<number | undefined> {
  const times: number[] = [];
  for await (const page of store.heartbeats.scanSlots(platform)) {
    for (const [, { row }] of page) if (row) times.push(row.atMs);
  }
  return times.length > 0 ? Math.max(...times) : undefined;
}
