// What the end-to-end suites and the benchmarks share about talking to a running bot.
import { startFakeDiscord } from "../fakes/discord.js";
import { startFakeTelegram } from "../fakes/telegram.js";

export const PLATFORMS = ["discord", "telegram"];

/** A thousand rounds on a 9689-bit prime: 100 s on a fast machine, far past any limit that a test sets for it. */
export const longLine = (limitSeconds) => `/isprime M9689 mr 1000 limit=${limitSeconds}`;
export const LONG_LINE = longLine(300);

export const isProgress = ({ text }) => text.includes("⏳");

/** The final message of an exchange. On a loaded machine even a quick request may show progress first. */
export async function answerOf(exchange) {
  return (await exchange).message((message) => !isProgress(message));
}

/** Both fakes, and the settings that point one bot at them. */
export async function startFakes(telegramOptions) {
  // A loaded machine may miss Discord's 3 s. The adapter's own tests hold it to that limit.
  const [discord, telegram] = await Promise.all([
    startFakeDiscord({ acknowledgeWithinMs: 60_000 }),
    startFakeTelegram(telegramOptions),
  ]);
  return {
    discord,
    telegram,
    env: { ...discord.env, ...telegram.env },
    ready: () => Promise.all([discord.ready(), telegram.ready()]),
    violations: () => [...discord.violations, ...telegram.violations],
    close: () => Promise.all([discord.close(), telegram.close()]),
  };
}
