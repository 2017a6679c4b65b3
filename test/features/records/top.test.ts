import { describe, expect, it } from "vitest";
import { History } from "../../../src/features/records/history.js";
import { showTop } from "../../../src/features/records/top.js";
import { toPlainText } from "../../../src/reply/plain-text.js";
import { wordsFor } from "../../../src/reply/words.js";
import { request, useBot } from "../../queue/harness.js";
import { skipRedis } from "../../support/backends.js";

const EIGHT_DAYS_MS = 8 * 86_400_000;

describe("/top", () => {
  const bot = useBot(skipRedis ? "embedded" : "redis");

  async function ranked(chat, people, asker) {
    const { store } = bot.backend;
    const caller = request("/top", { chat, user: asker });
    const history = await History.of(store, caller);
    for (const { id, name = id, right, agoMs = 0 } of people) {
      await history.setName({ id, name });
      for (let index = 0; index < right; index++) {
        const atMs = Date.now() - agoMs;
        await history.add({ gameId: "game", index, userId: id, atMs, topic: "mr", choice: 0, isRight: true });
      }
    }
    return toPlainText((await showTop({ text: "" }, { store, caller, words: wordsFor("en") })).blocks);
  }

  it("keeps older answers out of the week", async () => {
    const people = [
      { id: "old hand", right: 2, agoMs: EIGHT_DAYS_MS },
      { id: "newcomer", right: 1 },
    ];
    expect(await ranked("weeks", people)).toBe(
      "This week\n🥇 newcomer · 1 of 1\n\nAll time\n🥇 old hand · 2 of 2\n🥈 newcomer · 1 of 1",
    );
  });

  it("adds the asker's own line, and keeps each name to one short line", async () => {
    const people = Array.from({ length: 13 }, (_, place) => ({ id: `p${place + 1}`, right: 13 - place }));
    Object.assign(people[0], { name: `\u202Ea\nb${"😀".repeat(40)}` });
    Object.assign(people[1], { name: " " });
    const text = await ranked("crowd", people, "p12");
    expect(text).toContain(`🥇 a b${"😀".repeat(28)}… · 13 of 13\n🥈 (no name) · 12 of 12`);
    expect(text).toContain("10. p10 · 4 of 4\n12. p12 · 2 of 2\n…and 2 more");
  });
});
