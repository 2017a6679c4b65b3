import { describe, expect, it } from "vitest";
import { kindsOf, questionOfKind } from "../../../src/algorithms/question-kinds.js";
import { nextSkill, readPractice, replacePractice, reviewed } from "../../../src/features/practice/practice.js";
import { useBot } from "../../queue/harness.js";
import { BACKENDS } from "../../support/backends.js";

const START = Date.UTC(2026, 0, 1);
const [MINUTE, DAY] = [60_000, 86_400_000];
const [first, second, third] = kindsOf("aks");

// Through JSON, as the store keeps it.
const after = (...outcomes) =>
  outcomes.reduce((skill, outcome) => JSON.parse(JSON.stringify(reviewed(skill, outcome, START))), undefined);

describe("the schedule", () => {
  it("brings new skills in course order until a missed one is due", () => {
    const skills = { [first]: after("failed") };
    expect(nextSkill({}, undefined, START)).toBe("classify");
    expect(nextSkill(skills, "aks", START + 1000)).toBe(second);
    expect(nextSkill(skills, "aks", START + 2 * MINUTE)).toBe(first);
  });

  it.each([1000, 20 * MINUTE, 30 * DAY])("puts the weakest first after %i ms, but never twice running", (wait) => {
    const skills = { [first]: after("solved"), [second]: after("helped"), [third]: after("failed") };
    expect(nextSkill(skills, "aks", START + wait)).toBe(third);
    expect(nextSkill(skills, "aks", START + wait, third)).toBe(second);
  });

  it("waits longer each time that a skill is solved", () => {
    let [skill, nowMs, lastWait] = [undefined, START, 0];
    for (let review = 0; review < 5; review++) {
      skill = reviewed(skill, "solved", nowMs);
      expect(skill.card.due - nowMs).toBeGreaterThan(lastWait);
      [nowMs, lastWait] = [skill.card.due, skill.card.due - nowMs];
    }
    expect(lastWait).toBeGreaterThan(7 * DAY);
  });

  it.each([
    [["solved"], 2, 1],
    [["solved", "solved", "solved"], 3, 3],
    [["solved", "helped"], 2, 2],
    [["solved", "shown"], 1, 2],
    [["solved", "failed", "failed"], 1, 1],
  ])("after %j asks at level %i, with %i right", (outcomes, level, right) => {
    expect(after(...outcomes)).toMatchObject({ level, right, asked: outcomes.length });
  });

  it("bears a clock that runs behind", () => {
    expect(reviewed(after("solved"), "solved", START - 2 * DAY).card.last_review).toBe(START);
  });
});

for (const { kind, skip } of BACKENDS) {
  describe.skipIf(skip)(`a practice record on ${kind}`, () => {
    const bot = useBot(kind);
    const student = { platform: "telegram", userId: "7" };
    const record = (revision, turn?) => ({ revision, skills: { split: after("solved") }, turn });

    it("takes one of many changes to the same revision, even if that one runs again", async () => {
      const replace = (before, revision) => replacePractice(bot.backend.store, student, before, record(revision));
      await replace(undefined, "0");
      const racers = ["1", "2", "3", "4"];
      const results = await Promise.all(racers.map((revision) => replace(record("0"), revision)));
      const winners = racers.filter((_, index) => results[index]);
      expect(winners).toHaveLength(1);
      expect(await replace(record("0"), winners[0])).toBe(true);
      expect(await readPractice(bot.backend.store, student)).toEqual(record(winners[0]));
    });

    it("keeps the skills when its open question is only a seed of an older version, and nothing once forgotten", async () => {
      const { store } = bot.backend;
      await replacePractice(
        store,
        student,
        undefined,
        record("5", {
          id: "1",
          ref: { ...questionOfKind("split", 1, "1"), version: 0, drawn: undefined },
          chatId: "7",
          shownAtMs: START,
          hints: 0,
          hasOptions: false,
        }),
      );
      expect(await readPractice(store, student)).toEqual(record("5"));
      await store.erase({ ...student, chats: [], recentGames: [] });
      expect(await readPractice(store, student)).toBeUndefined();
    });
  });
}
