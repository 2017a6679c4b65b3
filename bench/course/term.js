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

/** The bot has to be stopped. `lines` yields the name and the command of each homework when its turn has come. */
export async function doHomework({ place, platform, lecturer }, lines, rightsByUser) {
  const backend = await openBackend({ ...place.options, log: NO_LOG });
  try {
    for await (const { name, line } of lines) {
      await runLine(backend.store, platform, lecturer.user, line);
      const store = { ...backend.store };
      for (const table of SETTLED_TABLES) store[table] = remembering(store[table]);
      for (const [user, rights] of rightsByUser) {
        let shown = await runLine(store, platform, user, `homework ${name}`);
        for (const isRight of rights)
          shown = await runLine(store, platform, user, `homework answer ${answerTo(shown, isRight)}`);
      }
    }
  } finally {
    await backend.close();
  }
}

function remembering(rows) {
  const copy = Object.create(rows);
  for (const method of ["get", "read"]) {
    const known = new Map();
    copy[method] = (...keys) => {
      if (!known.has(`${keys}`)) known.set(`${keys}`, rows[method](...keys));
      return known.get(`${keys}`);
    };
  }
  return copy;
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
