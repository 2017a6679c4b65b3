// Preloaded into a bot's process: it dies by SIGKILL in the midst of the step of a migration that KILL_AT names.
import { open } from "node:fs/promises";
import { Session } from "../../../dist/queue/backends/embedded/session.js";
import { EmbeddedStorage } from "../../../dist/store/embedded/embedded-storage.js";
import { RedisStorage } from "../../../dist/store/redis/redis-storage.js";

function dieAtCall(number, owner, method, counts = () => true) {
  const real = owner[method];
  let calls = 0;
  owner[method] = function (...args) {
    if (counts(...args) && ++calls === number) process.kill(process.pid, "SIGKILL");
    return real.apply(this, args);
  };
}

const handle = await open(process.execPath);
const { KILL_AT } = process.env;
if (KILL_AT === "flush") dieAtCall(500, Object.getPrototypeOf(handle), "sync");
if (KILL_AT === "rewrite") dieAtCall(2, Session.prototype, "query", (text) => /page AS .*public\.fields/.test(text));
if (KILL_AT === "tally") for (const { prototype } of [EmbeddedStorage, RedisStorage]) dieAtCall(2, prototype, "commit");
await handle.close();
