// Requests and steps in orders that a running bot meets only by chance, each run by the test itself.
import { expect, it } from "vitest";
import { invocationOfMessage, route } from "../../../src/features/router.js";
import { ABILITIES } from "../../../src/platforms/list.js";
import { toPlainText } from "../../../src/reply/plain-text.js";
import { wordsFor } from "../../../src/reply/words.js";
import { useBot } from "../../queue/harness.js";
import { skipRedis } from "../../support/backends.js";

const bot = useBot(skipRedis ? "embedded" : "redis");
const words = wordsFor("en");

let requests = 0;

function openChat(kind = "group") {
  const chat = { id: `chat${requests++}`, kind };
  const [posts, steps] = [new Map(), []];
  const followUp = {
    async post(post) {
      if (posts.has(post.id)) return;
      posts.set(post.id, post);
      if (post.next) steps.push(post.next);
    },
    schedule: async (_, step) => void steps.push(step),
    afterCatchUp: async (_, step) => void steps.push(step),
    wake: async () => {},
  };
  const contextOf = (name, fields) => ({
    words,
    caller: { platform: "telegram", user: { id: name, name, isAdmin: false }, chat },
    can: ABILITIES.telegram,
    store: bot.backend.store,
    requestId: `tg-${requests++}`,
    seed: String(requests),
    receivedAtMs: Date.now(),
    followUp,
    ...fields,
  });
  /** Everything runs twice, as it may after a crash. */
  const twice = async (invocation, context) => {
    await route(invocation, context);
    return route(invocation, context);
  };
  const step = () => twice(steps.shift(), contextOf(""));
  return {
    contextOf,
    step,
    posted: () => [...posts.values()].map(({ reply }) => toPlainText(reply.blocks)),
    async say(name, text, fields) {
      const reply = await twice({ name: "fool", text }, contextOf(name, fields));
      return reply && toPlainText(reply.blocks);
    },
    async runOut() {
      while (steps.length > 0) await step();
    },
  };
}

it("goes by when an entry was sent, and posts nothing twice", async () => {
  const { say, step, runOut, posted } = openChat();
  const now = Date.now();
  await say("Host", "fermat 3 time=60");
  await step();
  expect(await say("Bob", "121", { sentAtMs: now + 9_000 })).toContain("in the lead");
  expect(await say("Ann", "121", { sentAtMs: now + 8_000 })).toContain("in the lead");
  expect(await say("Ann", "121", { sentAtMs: now + 10_000 })).toMatch(/in the lead.*left: 9/s);
  for (const sentAtMs of [now - 5_000, now + 120_000]) {
    expect(await say("Cy", "91", { sentAtMs })).toBe(words.plain("fool-late"));
  }
  await runOut();
  expect(posted()).toEqual([expect.stringContaining("🎭"), expect.stringMatching(/🥇 Ann: 121\n🥈 Bob: 121\n\n/)]);
});

it("corrects the winner for an entry that was still in the lane, but not for one that came after the results", async () => {
  const { say, runOut, posted } = openChat();
  await say("Host", "fermat 3");
  await say("Ann", "671");
  const held = { sentAtMs: Date.now(), receivedAtMs: Date.now() - 1 };
  await runOut();
  expect(await say("Copier", "91", { sentAtMs: held.sentAtMs })).toBe(words.plain("fool-late"));
  expect(await say("Bob", "703", held)).toContain("place 2");
  expect(await say("Cy", "121", held)).toContain("in the lead");
  const corrected = /Cy wins with 121.*least possible entry is 91.*🥈 Ann.*🥉 Bob.*got to late/s;
  expect(posted().slice(1)).toEqual([expect.stringContaining("Ann wins with 671"), expect.stringMatching(corrected)]);
});

it("gives ten tries, and spends none on a repeat or on what is no entry", async () => {
  const { say } = openChat();
  await say("Host", "fermat 2");
  for (const text of ["2", "10", "10^15+1", "9", "9"]) await say("Ann", text);
  for (let left = 8; left >= 0; left--) expect(await say("Ann", `${11 + 2 * left}`)).toContain(`left: ${left}`);
  expect(await say("Ann", "341")).toBe(words.plain("fool-no-tries", { tries: 10 }));
  expect(await say("Bob", "341")).toContain("in the lead");
});

it("claims no least that it has not proven", async () => {
  const { say, runOut, posted } = openChat();
  await say("Host", "mr 2,5");
  await say("Ann", "25326001");
  await runOut();
  expect(posted()[1]).toMatch(/Ann wins.*Nothing below 1,000,000.*may be a smaller one/s);
});

it("starts one of two contests that are asked for at once, and only offers one that was asked for long ago", async () => {
  const { say, posted } = openChat();
  expect(await say("Early", "", { sentAtMs: Date.now() - 600_000 })).toContain("I was away");
  await Promise.all([say("Ann", ""), say("Bob", "")]);
  expect(posted()).toHaveLength(1);
});

it("leaves a bare number to an open question of /practice, and to /isprime once it is over", async () => {
  const { say, runOut, contextOf, posted } = openChat("private");
  const meant = async (text) => (await invocationOfMessage(text, contextOf("Solo"))).name;
  const practise = (text) => route({ name: "practice", text }, contextOf("Solo"));
  await practise("jacobi");
  await say("Solo", "fermat 3");
  expect(posted()[0]).not.toContain(words.plain("fool-how-bare"));
  expect(await meant("91")).toBe("practice");
  await practise("stop");
  expect(await Promise.all(["91", "7*13", "91 mr", "91, 97"].map(meant))).toEqual([
    "fool",
    "fool",
    "isprime",
    "isprime",
  ]);
  await runOut();
  expect(await meant("91")).toBe("isprime");
});
