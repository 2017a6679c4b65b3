import { expect } from "vitest";
import { BACKENDS, makeTempDir, prepareBackend, skipRedis } from "./backends.js";
import { runCommand, startBot } from "./bot-process.js";
import { until } from "./classroom.js";
import { startFakes } from "./conversation.js";
import { listeningUrl } from "./per-test.js";

export const AT_HAND = BACKENDS.filter(({ skip }) => !skip);
const QUICKEST = skipRedis ? "embedded" : "redis";

/** Both fakes, a store and a bot that last for one test, which may run beside others. `env` is added to every start. */
export async function openSchool({ onTestFinished }, kind = QUICKEST, env = {}) {
  const [fakes, place] = await Promise.all([startFakes({ answerWithinMs: 150_000 }), prepareBackend(kind)]);
  const folders = [];
  const school = {
    fakes,
    place,
    telegram: fakes.telegram,
    env: { ...fakes.env, ...place.env, ...env },
    async start(options = {}) {
      school.bot = await startBot({ ...options, env: { ...school.env, ...options.env } });
    },
    /** Runs a command of the operator's with the bot's own settings. */
    run: (args, options = {}) => runCommand(args, { ...options, env: { ...school.env, ...options.env } }),
    /** Needs MONITOR_LISTEN. */
    async readiness() {
      const response = await fetch(`${listeningUrl(school.bot, "serving health and metrics")}/readyz`);
      return `${response.status} ${await response.text()}`;
    },
    tempFolder() {
      folders.push(makeTempDir());
      return folders.at(-1).path;
    },
    /** Until the bot has recorded that a game's first question is out, and has started its clock. */
    opened: (games = 1) =>
      until(() => {
        const isOpening = ({ requestId, step }) => step === "lane" && /-(poll|question)-0-next$/.test(requestId);
        return school.bot.logs().filter(isOpening).length >= games;
      }),
  };
  onTestFinished(async () => {
    await school.bot?.stop("SIGKILL");
    // Only now, since a running bot writes into them.
    for (const folder of folders) folder.remove();
    await Promise.all([fakes.close(), place.stop()]);
    expect(fakes.violations()).toEqual([]);
  });
  return school;
}
