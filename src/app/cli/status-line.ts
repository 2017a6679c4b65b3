import type { Watch } from "../../engine/run.js";
import type { Words } from "../../reply/words.js";

const ERASE_LINE = "\r\u001b[K";

/** A clock on stderr that rewrites itself once a second. Only a terminal gets it. */
export function createStatusLine(words: Words): { readonly watch?: Watch; clear(): void } {
  let shownSeconds = 0;
  const watch: Watch = ({ elapsedSeconds, limitSeconds }) => {
    const elapsed = Math.floor(elapsedSeconds);
    if (elapsed <= shownSeconds) return;
    shownSeconds = elapsed;
    process.stderr.write(ERASE_LINE + words.plain("progress-clock", { elapsed, limit: limitSeconds }));
  };
  return {
    watch: process.stderr.isTTY ? watch : undefined,
    clear(): void {
      if (shownSeconds > 0) process.stderr.write(ERASE_LINE);
    },
  };
}
