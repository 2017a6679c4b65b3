import type { Progress } from "../engine/run.js";
import { power } from "./notation.js";
import type { RichText } from "./reply.js";
import type { Words } from "./words.js";
import type { Writer } from "./writer.js";

// An estimate can be short, so the limit that is suggested leaves room.
const LIMIT_MARGIN = 1.5;

const YEAR_SECONDS = 365.25 * 86_400;

// Each unit is used until the next one gives a count of about two.
const UNITS = [
  { id: "duration-seconds", seconds: 1, below: 120 },
  { id: "duration-minutes", seconds: 60, below: 120 },
  { id: "duration-hours", seconds: 3_600, below: 48 },
  { id: "duration-days", seconds: 86_400, below: 730 },
  { id: "duration-years", seconds: YEAR_SECONDS, below: 1e6 },
] as const;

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

/** How far the work has come and what the whole would take, as far as either is known. */
export function writeProgress(writer: Writer, { count, log10EstimateSeconds }: Progress): void {
  if (count) {
    writer.text(`progress-${count.unit}`, { done: BigInt(count.done), total: writer.counted(BigInt(count.total)) });
  }
  if (log10EstimateSeconds !== undefined) {
    writer.text("progress-estimate", { duration: roughDuration(writer.words, log10EstimateSeconds) });
  }
}

/** An estimate, to two digits at most: `40 s`, `3 hours`, `10¹⁴ years`. It takes a logarithm, as it can be vast. */
export function roughDuration(words: Words, log10Seconds: number): RichText {
  const unit = UNITS.find(({ seconds, below }) => log10Seconds < Math.log10(seconds * below));
  if (!unit)
    return words.rich("duration-ages", { power: power(10, Math.round(log10Seconds - Math.log10(YEAR_SECONDS))) });
  const count = Number((10 ** log10Seconds / unit.seconds).toPrecision(2));
  return words.rich(unit.id, { count: Math.max(1, Math.round(count)) });
}
