import { describe, expect, it } from "vitest";
import { nextOccasion } from "../../../src/features/daily/calendar.js";
import { readDailySettings } from "../../../src/features/daily/settings.js";
import { wordsFor } from "../../../src/reply/words.js";

it.each([
  ["09:00", 540, undefined, []],
  ["9.30 mr", 570, undefined, ["mr"]],
  ["at 7 PM", 1140, undefined, []],
  ["12:05 a.m.", 5, undefined, []],
  ["00:00", 0, undefined, []],
  ["0930", 570, undefined, []],
  ["09:00 fermat, jacobi tz=Europe/Moscow", 540, "Europe/Moscow", ["fermat", "jacobi"]],
  ["tz = europe/berlin 18:15 Miller Rabin", 1095, "Europe/Berlin", ["mr"]],
  ["в 9:00 по МСК ферма", 540, "Europe/Moscow", ["fermat"]],
  ["9:00 мск+4", 540, "UTC+7", []],
  ["9:00 tz=America/New York", 540, "America/New_York", []],
  ["9:00 London", 540, "Europe/London", []],
  ["9:00 tz=Europe/Kyiv", 540, "Europe/Kyiv", []],
  ["9:00 tz=UTC+5:30", 540, "UTC+5:30", []],
  ["9:00 GMT − 4", 540, "UTC-4", []],
  ["9:00 tz=+03:00", 540, "UTC+3", []],
  ["9:00 utc", 540, "UTC", []],
  ["tz=Asia/Tokyo", undefined, "Asia/Tokyo", []],
  ["aks", undefined, undefined, ["aks"]],
])("/daily %s is read", (text, minute, zone, subjects) => {
  expect(readDailySettings(text)).toEqual({ minute, zone, subjects });
});

it.each([
  ["25:00", /25:00/],
  ["24:00", /24:00/],
  ["9:60", /9:60/],
  ["9:5", /9:5/],
  ["13pm", /13pm/],
  ["noon", /noon/],
  ["9:00 tz=Europe/Moskow", /Europe\/Moskow.*Europe\/Moscow/],
  ["9:00 tz=Mars/Olympus", /Mars\/Olympus/],
  ["9:00 tz=BST", /BST/],
  ["9:00 EST", /EST/],
  ["9:00 tz=UTC+15", /UTC\+15/],
  ["9:00 tz=3", /\b3\b/],
  ["9:00 fermt", /fermt.*fermat/],
  ["9:00 10:00", /09:00/],
])("/daily %s is refused by name", (text, named) => {
  const error = (() => {
    try {
      readDailySettings(text);
    } catch (thrown) {
      return thrown;
    }
  })();
  for (const language of ["en", "ru"]) expect(wordsFor(language).plain(error.messageId, error.args)).toMatch(named);
});

describe("the chat's clock", () => {
  function occasions(zone, minute, from, count) {
    const all = [nextOccasion({ zone, minute }, Date.parse(from))];
    while (all.length < count) all.push(nextOccasion({ zone, minute }, all.at(-1).atMs, all.at(-1).date));
    return all;
  }

  it.each([
    ["Europe/Berlin", 540, "2027-03-27", ["03-27T08:00", "03-28T07:00", "03-29T07:00"]],
    ["Europe/Berlin", 540, "2027-10-30", ["10-30T07:00", "10-31T08:00", "11-01T08:00"]],
    // 02:30 does not exist on 28 March, and comes twice on 31 October.
    ["Europe/Berlin", 150, "2027-03-27", ["03-27T01:30", "03-28T01:30", "03-29T00:30"]],
    ["Europe/Berlin", 150, "2027-10-30", ["10-30T00:30", "10-31T00:30", "11-01T01:30"]],
    ["America/New_York", 90, "2027-11-06", ["11-06T05:30", "11-07T05:30", "11-08T06:30"]],
  ])("in %s at minute %i, from %s, follows daylight saving", (zone, minute, from, times) => {
    expect(occasions(zone, minute, from, 3).map(({ atMs }) => new Date(atMs).toISOString().slice(5, 16))).toEqual(
      times,
    );
  });

  it.each(["Australia/Lord_Howe", "America/Santiago", "America/Nuuk", "Pacific/Kiritimati"])(
    "in %s has every date of a year once, at its time",
    (timeZone) => {
      const shown = new Intl.DateTimeFormat("sv", { timeZone, dateStyle: "short", timeStyle: "short" });
      for (const [minute, time] of [
        [0, "00:00"],
        [135, "02:15"],
        [1410, "23:30"],
      ]) {
        const year = occasions(timeZone, minute, "2027-01-01", 365);
        expect(Date.parse(year.at(-1).date) - Date.parse(year[0].date)).toBe(364 * 86_400_000);
        const skipped = year.filter(({ date, atMs }) => shown.format(atMs) !== `${date} ${time}`);
        expect(skipped.length).toBeLessThanOrEqual(1);
      }
    },
  );
});
