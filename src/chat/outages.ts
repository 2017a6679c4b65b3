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
