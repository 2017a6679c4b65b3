import { expect, it } from "vitest";
import { readHomework } from "../../../src/features/homework/request.js";
import { findDeadline } from "../../../src/input/moment.js";

// A Monday.
const CLOCK = { zone: "Europe/Moscow", nowMs: Date.parse("2027-01-11T12:00:00+03:00") };
const moscow = (text) => Date.parse(`2027-${text}+03:00`);

it.each([
  [
    "01-15T18:00:00",
    [
      "2027-01-15 18:00",
      "2027-01-15T18:00",
      "friday 18:00",
      "Fri 6pm",
      "15.01.2027 18:00",
      "15.01.27 в 18.00",
      "15 Jan 18:00",
      "2027-01-15 15:00 UTC",
    ],
  ],
  [
    "01-15T18:00:00",
    ["пятница 18:00", "в пятницу в 18:00", "пт 18:00", "15 января в 18:00", "«15 января 2027 18:00»", "4d6h"],
  ],
  [
    "01-15T23:59:59",
    [
      "2027-01-15",
      "15.01.2027",
      "15.01",
      "15/01/2027",
      "01/15/2027",
      "friday",
      "до пятницы",
      "к пятнице",
      "friday midnight",
      "2027-01-15 24:00",
    ],
  ],
  ["01-12T23:59:59", ["tomorrow", "завтра", "ко вторнику"]],
  ["01-14T12:00:00", ["3d", "3 days", "in 3 days", "3д", "через 3 дня", "72h"]],
  ["01-11T12:01:30", ["90s", "90 сек", "1m30s"]],
  ["01-11T18:00:00", ["18:00", "monday 18:00", "today 18:00"]],
  ["01-18T09:00:00", ["monday 09:00"]],
  ["02-05T23:59:59", ["05.02.2027"]],
])("%s is what each of these means", (meant, spellings) => {
  expect(spellings.map((typed) => [typed, findDeadline(typed, CLOCK)])).toEqual(
    spellings.map((typed) => [typed, moscow(meant)]),
  );
});

it("a deadline follows its zone's clock across a change of time", () => {
  const clock = { zone: "Europe/London", nowMs: Date.parse("2027-03-26T18:00:00Z") };
  for (const typed of ["2027-03-29 18:00", "monday 18:00", "3d"])
    expect(findDeadline(typed, clock)).toBe(Date.parse("2027-03-29T17:00:00Z"));
});

it.each([
  ["hw1 powmod jacobi mr due=2027-01-15 18:00", {}],
  ["hw1 powmod, jacobi, mr due = friday 18:00 tries=2 level=2", {}],
  ["hw1 срок=в пятницу в 18:00 powmod jacobi mr", {}],
  ["hw1 powmod tries=2 jacobi mr", { due: "15.01.2027 18:00" }],
])("%s", (line, named) => {
  const expected = {
    name: "hw1",
    problems: ["powmod", "jacobi", "mr"],
    tries: 2,
    level: 2,
    dueAtMs: moscow("01-15T18:00:00"),
  };
  expect(readHomework(line, named, CLOCK)).toEqual(expected);
});

it.each([
  ["", "homework-new-how"],
  ["hw1 due=3d", "homework-new-how"],
  ["hw1 powmod", "homework-needs-due"],
  ["powmod jacobi due=3d", "homework-needs-name"],
  ["+1 powmod due=3d", "homework-bad-name"],
  ["all powmod due=3d", "homework-bad-name"],
  ["hw1 powmod due=01/02/2027", "input-ambiguous-date"],
  ["hw1 powmod due=31.02.2027", "homework-bad-due"],
  ["hw1 powmod due=friday 25:00", "homework-bad-due"],
  ["hw1 powmod due=january", "homework-bad-due"],
  ["hw1 powmod due=3d due=4d", "homework-given-twice"],
  ["hw1 powmod due=3d weight=2", "homework-unknown-option"],
  ["hw1 powmod due=3d tries=0", "input-option-too-small"],
  ["hw1 powmod due=3d level=4", "input-option-too-large"],
  ["hw1 powmd due=3d", "problem-mistyped"],
])("`%s` is refused with %s", (line, messageId) => {
  expect(() => readHomework(line, {}, CLOCK)).toThrow(expect.objectContaining({ messageId }));
});
