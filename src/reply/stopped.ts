import type { Progress } from "../engine/run.js";
import { writeProgress } from "./progress-text.js";
import type { Writer } from "./writer.js";

// An estimate can be short, so the limit that is suggested leaves room.
const LIMIT_MARGIN = 1.5;

/** Why a computation stopped, how far it got, and what the whole would take. */
export function writeStopped(writer: Writer, progress: Progress, isEarly: boolean): void {
  writer.text(isEarly ? "stopped-early" : "stopped-at-limit", { limit: progress.limitSeconds });
  writeProgress(writer, progress);
}

/** Names a `limit=` that would be enough, if the operator allows one. */
export function suggestLimit(writer: Writer, stopped: Progress | undefined, maxSeconds: number): void {
  if (stopped?.log10EstimateSeconds === undefined) return;
  const estimate = 10 ** stopped.log10EstimateSeconds;
  const limit = Math.min(maxSeconds, Math.ceil(LIMIT_MARGIN * estimate));
  if (estimate < maxSeconds && limit > stopped.limitSeconds)
    writer.text("stopped-raise-limit", { limit: BigInt(limit) });
}
