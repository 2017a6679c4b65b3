import type { Progress } from "../engine/run.js";
import { roughDuration } from "./duration.js";
import type { Writer } from "./writer.js";

/** How far the work has come and what the whole would take, as far as either is known. */
export function writeProgress(writer: Writer, { count, log10EstimateSeconds }: Progress): void {
  if (count) {
    writer.text(`progress-${count.unit}`, { done: BigInt(count.done), total: writer.counted(BigInt(count.total)) });
  }
  if (log10EstimateSeconds !== undefined) {
    writer.text("progress-estimate", { duration: roughDuration(writer.words, log10EstimateSeconds) });
  }
}
