// Runs beside others, first: it waits out an outage of 90 s.
import { setTimeout as delay } from "node:timers/promises";
import { describe, expect, it } from "vitest";
import { openRoom } from "../support/classroom.js";
import { answerOf } from "../support/conversation.js";
import { openSchool } from "../support/school.js";

describe("a game goes on", () => {
  it("when every send has failed for longer than a minute, and replies then arrive", {
    timeout: 240_000,
  }, async (test) => {
    const school = await openSchool(test);
    await school.start();
    const { fakes } = school;
    const rooms = [openRoom(school, "telegram"), openRoom(school, "discord")];
    for (const room of rooms) await room.admin.send("/quiz 2 time=10");
    await Promise.all(rooms.map((room) => room.question(1)));
    for (const fake of [fakes.telegram, fakes.discord]) fake.fail({ status: 502, every: 1 });
    const asked = await Promise.all([fakes.telegram, fakes.discord].map((fake) => fake.user().send("/isprime 97")));
    await delay(90_000);
    for (const fake of [fakes.telegram, fakes.discord]) fake.mend();

    for (const exchange of asked) expect((await answerOf(exchange)).text).toContain("97 is prime");
    for (const room of rooms) {
      await room.answer(room.join("Ann"), await room.question(2), 0);
    }
    for (const room of rooms) expect((await room.results()).text).toMatch(/Ann · [01] of 2/);
  });
});
