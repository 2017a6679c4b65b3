import type { Job } from "bullmq";
import type { Language } from "../reply/language.js";
import { aside } from "../reply/notice.js";
import type { Reply } from "../reply/reply.js";
import { wordsFor } from "../reply/words.js";
import { UnreadableRowError } from "../store/format.js";
import { errorText } from "./error-text.js";
import type { Log } from "./ports.js";

/** Logs a fault of ours, and words it for the user with the id that finds it in the log. */
export function apologise(log: Log, requestId: string, language: Language, error: unknown): Reply<never> {
  const stack = error instanceof Error ? error.stack : undefined;
  log.error({ requestId, reason: errorText(error), stack }, "a request failed");
  const isLater = error instanceof UnreadableRowError && error.laterVersion !== undefined;
  return aside(wordsFor(language), isLater ? "queue-later-data" : "queue-apology", { id: requestId });
}

/** Throws for a job that must not run: it may be what killed two workers. */
export function assertRunnable(job: Job): void {
  if (job.stalledCounter >= 2) throw new Error("the job stalled twice");
}
