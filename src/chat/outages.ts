import type { Store } from "../store/store.js";
import type { PlatformName } from "./caller.js";

/** A time in which what people sent on a platform was lost. */
export interface Outage {
  readonly fromMs: number;
  readonly toMs: number;
}

/** Those that are over, in order. Each is stored before any request that follows it runs. */
export async function outagesOf(store: Store, platform: PlatformName): Promise<Outage[]> {
  return [...(await store.outages.read(platform)).values()].sort((a, b) => a.fromMs - b.fromMs);
}

/** The latest heartbeat of any gateway. Nothing before a first start. */
export async function servedUntilMs(store: Store, platform: PlatformName): Promise<number | undefined> {
  const times: number[] = [];
  for await (const page of store.heartbeats.scanSlots(platform)) {
    for (const [, { row }] of page) if (row) times.push(row.atMs);
  }
  return times.length > 0 ? Math.max(...times) : undefined;
}
