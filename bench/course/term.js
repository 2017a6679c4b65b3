// More weeks of a term. Each answer goes through the router, the marking and the store, but no platform or queue.
import { NO_LOG } from "../../dist/chat/ports.js";
import { computeInThread } from "../../dist/features/execute.js";
import { invocationOfLine, replyToComputed, route } from "../../dist/features/router.js";
import { DEFAULT_TIME_LIMITS } from "../../dist/input/limits.js";
import { ABILITIES } from "../../dist/platforms/list.js";
import { openBackend } from "../../dist/queue/backends/open.js";
import { toPlainText } from "../../dist/reply/plain-text.js";
import { wordsFor } from "../../dist/reply/words.js";
import { answerTo } from "./answers.js";

const words = wordsFor("en");
let requests = 0;

/** The bot has to be stopped. `work` gets a function that sends a person's line, and gives the reply's text. */
export async function withCommands(place, platform, work) {
  const backend = await openBackend({ ...place.options, log: NO_LOG });
  try {
    await work((user, line) => runLine(backend.store, platform, user, line));
  } finally {
    await backend.close();
  }
}

export async function doHomework(say, { user }, name, rights) {
  let shown = await say(user, `homework ${name}`);
  for (const isRight of rights) shown = await say(user, `homework answer ${answerTo(shown, isRight)}`);
}

async function runLine(store, platform, { id, name }, line) {
  const seed = String(++requests);
  const context = {
    words,
    caller: { platform, user: { id, name, isAdmin: true }, chat: { id, kind: "private" } },
    can: ABILITIES[platform],
    store,
    requestId: `bench-${seed}`,
    seed,
    receivedAtMs: Date.now(),
    async compute(invocation) {
      const computed = await computeInThread(invocation, { words, seed, limits: DEFAULT_TIME_LIMITS, threads: 1 });
      return replyToComputed(computed, invocation, context);
    },
  };
  return toPlainText((await route(invocationOfLine(line), context)).blocks);
}
