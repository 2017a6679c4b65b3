// One clock for this process, its fakes and the bots that it starts, which can be set to any date.
import { renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { makeTempDir } from "./backends.js";

const PRELOAD = new URL("./shifted-clock.js", import.meta.url);

export function startCalendar(iso) {
  const [realNow, folder] = [Date.now, makeTempDir()];
  const file = join(folder.path, "ahead");
  const calendar = {
    env: { CLOCK_FILE: file, NODE_OPTIONS: `--import=${PRELOAD}` },
    /** Running bots have to be named. One that starts later finds the time by itself. */
    set(time, ...bots) {
      const aheadMs = Date.parse(time) - realNow();
      Date.now = () => realNow() + aheadMs;
      writeFileSync(`${file}.new`, String(aheadMs));
      renameSync(`${file}.new`, file);
      for (const { child } of bots) child.kill("SIGUSR2");
    },
    close() {
      Date.now = realNow;
      folder.remove();
    },
  };
  calendar.set(iso);
  return calendar;
}
