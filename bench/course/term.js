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

// No answer changes these, and reading them anew for each would double the benchmark's length.
const SETTLED_TABLES = ["courses", "members", "roster", "homework", "variants", "outages"];

const words = wordsFor("en");
let requests = 0;

/** The bot has to be stopped. A homework is `{ name, line }`, and `answers` has for each user which are right. */
export async function doHomework({ place, platform, lecturer }, { name, line }, answers) {
  const backend = await openBackend({ ...place.options, log: NO_LOG });
  const say = (user, text) => runLine(backend.store, platform, user, text);
  try {
    await say(lecturer.user, line);
    for (const table of SETTLED_TABLES) for (const method of ["get", "read"]) remember(backend.store[table], method);
    for (const [user, rights] of answers) {
      let shown = await say(user, `homework ${name}`);
      for (const isRight of rights) shown = await say(user, `homework answer ${answerTo(shown, isRight)}`);
    }
  } finally {
    await backend.close();
  }
}

function remember(rows, method) {
  const [read, known] = [rows[method].bind(rows), new Map()];
  rows[method] = (...keys) => {
    if (!known.has(`${keys}`)) known.set(`${keys}`, read(...keys));
    return known.get(`${keys}`);
  };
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
    rankIn: async () => ({ isMember: true, isAdmin: true, roleIds: [] }),
    async compute(invocation) {
      const computed = await computeInThread(invocation, { words, seed, limits: DEFAULT_TIME_LIMITS, threads: 1 });
      return replyToComputed(computed, invocation, context);
    },
  };
  return toPlainText((await route(invocationOfLine(line), context)).blocks);
}
