import type { Watch } from "../../engine/run.js";
import type { Words } from "../../reply/words.js";

const ERASE_LINE = "\r\u001b[K";
const REDRAW_MS = 100;
/** Where the line cannot be rewritten, as in an editor's console, a count gets a new one this often. */
const NEW_LINE_MS = 2_000;

interface StatusLine {
  /** A clock that moves once a second. Only a terminal gets it. */
  readonly watch?: Watch;
  /** How many runs of a student's program are done. */
  onRun(done: number, planned: number): void;
  clear(): void;
}

/** A line of progress on stderr, which rewrites itself. */
export function createStatusLine(words: Words): StatusLine {
  const { isTTY } = process.stderr;
  let shownSeconds = 0;
  let countedAtMs = performance.now();
  let isShown = false;
  const show = (text: string): void => {
    isShown = isTTY;
    process.stderr.write(isTTY ? ERASE_LINE + text : `${text}\n`);
  };
  const watch: Watch = ({ elapsedSeconds, limitSeconds }) => {
    const elapsed = Math.floor(elapsedSeconds);
    if (elapsed <= shownSeconds) return;
    shownSeconds = elapsed;
    show(words.plain("progress-clock", { elapsed, limit: limitSeconds }));
  };
  return {
    watch: isTTY ? watch : undefined,
    onRun(done, planned): void {
      if (performance.now() - countedAtMs < (isTTY ? REDRAW_MS : NEW_LINE_MS)) return;
      countedAtMs = performance.now();
      show(words.plain("program-progress", { done, planned }));
    },
    clear(): void {
      if (isShown) process.stderr.write(ERASE_LINE);
    },
  };
}
