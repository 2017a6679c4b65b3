import { describe, expect, it } from "vitest";
import { questionOfKind } from "../../../src/algorithms/question-bank.js";
import { KINDS_BY_NAME, kindsOf } from "../../../src/algorithms/question-kinds.js";
import { readPractice, replacePractice } from "../../../src/features/practice/learner.js";
import { nextSkill, reviewed } from "../../../src/features/practice/schedule.js";
import { daysInRow, extended } from "../../../src/features/practice/streak.js";
import { useBot } from "../../queue/harness.js";
import { BACKENDS } from "../../support/backends.js";

const START = Date.UTC(2026, 0, 1);
const [MINUTE, DAY] = [60_000, 86_400_000];
const AKS = kindsOf("aks");
const [first, second, third] = AKS;

// Through JSON, as the store keeps it.
const after = (...outcomes) =>
  outcomes.reduce((skill, outcome) => JSON.parse(JSON.stringify(reviewed(skill, outcome, START))), undefined);

describe("the schedule", () => {
  it("brings new skills in course order until a missed one is due", () => {
    const skills = { [first]: after("failed") };
    expect(nextSkill({}, AKS, [], START)).toBe(first);
    expect(nextSkill(skills, AKS, [], START + 2 * MINUTE)).toBe(second);
    expect(nextSkill(skills, AKS, [], START + 0.75 * DAY)).toBe(first);
  });

  it.each([1000, 20 * MINUTE, 30 * DAY])("puts the weakest first after %i ms, but never twice running", (wait) => {
    const skills = { [first]: after("solved"), [second]: after("helped"), [third]: after("failed") };
    expect(nextSkill(skills, AKS, [], START + wait)).toBe(third);
    expect(nextSkill(skills, AKS, [third], START + wait)).toBe(second);
    expect(nextSkill(skills, AKS, [first, second, third], START + wait)).toBe(second);
    expect(nextSkill(skills, [third], [third], START + wait)).toBe(third);
  });

  it.each([MINUTE, DAY])("gives a learner who is always wrong new skills in each session, %i ms apart", (gapMs) => {
    const [skills, kinds] = [{}, [...KINDS_BY_NAME.keys()]];
    let previous = [];
    for (let session = 0; session < 10; session++) {
      const [known, asked, nowMs] = [Object.keys(skills).length, [], START + session * gapMs];
      for (let place = 0; place < 5; place++) {
        asked.push(nextSkill(skills, kinds, asked, nowMs));
        skills[asked[place]] = reviewed(skills[asked[place]], "failed", nowMs);
      }
      if (known + 2 > kinds.length) break;
      expect(new Set(asked).size).toBe(5);
      expect(Object.keys(skills).length - known).toBeGreaterThanOrEqual(2);
      // Once there are enough skills to go round.
      if (session > 2 && gapMs === DAY) expect(asked.filter((kind) => previous.includes(kind))).toEqual([]);
      previous = asked;
    }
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

it("counts a streak by dates, over a month's end, and keeps the best", () => {
  const dates = ["2027-02-27", "2027-02-28", "2027-02-28", "2027-03-01", "2027-02-28"];
  const streak = dates.reduce((before, date) => extended(before, date), undefined);
  expect(streak).toEqual({ date: "2027-03-01", days: 3, best: 3 });
  expect(["2027-03-01", "2027-03-02", "2027-03-03"].map((date) => daysInRow(streak, date))).toEqual([3, 3, 0]);
  expect(extended(streak, "2027-03-03")).toEqual({ date: "2027-03-03", days: 1, best: 3 });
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
