import { expect, it } from "vitest";
import { findStart } from "../../../src/input/moment.js";

// A Wednesday, 12:00 in Moscow.
const clock = { zone: "Europe/Moscow", nowMs: Date.parse("2027-02-03T12:00:00+03:00") };

it.each([
  ["2027-01-15|15.01.2027|15.01|15 January|15 января|с 15 января|15/01/2027", "2027-01-15T00:00"],
  ["2027-01-15 18:00|15.01 18.00", "2027-01-15T18:00"],
  ["15.03|15 March|15 марта", "2026-03-15T00:00"],
  ["1 September|1 сентября|01.09", "2026-09-01T00:00"],
  ["7d|1w|7 days|7 days ago|last 7 days|-7d|7д|за 7 дней|7 дней назад", "2027-01-27T12:00"],
  ["2w|2 недели", "2027-01-20T12:00"],
  ["1 month ago|1 месяц", "2027-01-03T12:00"],
  ["monday|Mon|last monday|понедельник|понедельника|с понедельника|пн|позавчера", "2027-02-01T00:00"],
  ["вторника|со вторника|yesterday|вчера", "2027-02-02T00:00"],
  ["wednesday|среды|today|сегодня|03.02|midnight", "2027-02-03T00:00"],
  ["thursday|четверга", "2027-01-28T00:00"],
  ["friday|пятницы", "2027-01-29T00:00"],
  ["субботы", "2027-01-30T00:00"],
  ["sunday|воскресенья", "2027-01-31T00:00"],
  ["wednesday 18:00", "2027-01-27T18:00"],
  ["18:00|вчера 18:00", "2027-02-02T18:00"],
  ["9:00|3h", "2027-02-03T09:00"],
])("%s is %s", (texts, moment) => {
  for (const text of texts.split("|"))
    expect([text, new Date(findStart(text, clock))]).toEqual([text, new Date(`${moment}+03:00`)]);
});

it.each(["", "soon", "31.02.2027", "7", "monday hw1"])("%j is no moment", (text) => {
  expect(findStart(text, clock)).toBeUndefined();
});
