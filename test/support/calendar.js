// One clock for this process, its fakes and the bots that it starts, which can be set to any date.
import { existsSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { makeTempDir } from "./backends.js";

const PRELOAD = new URL("./shifted-clock.js", import.meta.url);

/** With a `fake` only that and the bots follow it, so tests that run side by side can each have a date of their own. */
export function startCalendar(iso, fake) {
  const [realNow, folder] = [Date.now, makeTempDir()];
  const file = join(folder.path, "ahead");
  const calendar = {
    env: { CLOCK_FILE: file, NODE_OPTIONS: `--import=${PRELOAD}` },
    /** Running bots have to be named. One that starts later finds the time by itself. */
    set(time, ...bots) {
      const aheadMs = Date.parse(time) - realNow();
      if (fake) fake.shiftClock(aheadMs);
      else Date.now = () => realNow() + aheadMs;
      writeFileSync(`${file}.new`, String(aheadMs));
      renameSync(`${file}.new`, file);
      rmSync(`${file}.read`, { force: true });
      for (const { child } of bots) child.kill("SIGUSR2");
    },
    /** Whether a running bot has taken the time that was set last. */
    isRead: () => existsSync(`${file}.read`),
    close() {
      Date.now = realNow;
      folder.remove();
    },
  };
  calendar.set(iso);
  return calendar;
}
