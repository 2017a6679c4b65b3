import { describe, expect, it } from "vitest";
import { identityKey, isEmail } from "../../../src/input/tables/identity.js";
import { readRoster } from "../../../src/input/tables/roster.js";
import { csv, encoded, refusalOf, workbook, xlsx } from "./files.js";

/** Each person as `ID|email|name|groups`. */
async function peopleOf(bytes) {
  const entries = await readRoster(bytes);
  return entries.map(({ idNumber = "", email = "", name, groups }) =>
    [idNumber, email, name, groups.join("+")].join("|"),
  );
}

describe("Moodle's export", () => {
  it.each([
    '"First name","Last name","ID number","Email address",Groups',
    '"First name",Surname,"ID number","Email address",Groups',
    'Имя,Фамилия,"Индивидуальный номер","Адрес электронной почты",Группы',
  ])("is read under %s", async (header) => {
    const bytes = csv(`\uFEFF${header}`, 'Ann,Lee,00123,Ann@uni.edu,"A, Lab 2"', "Teacher,One,,t@uni.edu,");
    expect(await readRoster(bytes)).toStrictEqual([
      { idNumber: "00123", email: "Ann@uni.edu", name: "Ann Lee", groups: ["A", "Lab 2"] },
      { email: "t@uni.edu", name: "Teacher One", groups: [] },
    ]);
  });

  it("of a gradebook is read, whatever its other columns hold", async () => {
    const header = ["First name", "Last name", "ID number", "Institution", "Email address", "Quiz: 1 (Real)", "Born"];
    const row = [
      "Ann",
      "Lee",
      { stored: 123, format: "00000" },
      "MIT",
      "a@uni.edu",
      "#N/A",
      { stored: 39000, format: 14 },
    ];
    expect(await peopleOf(xlsx(header, row))).toEqual(["00123|a@uni.edu|Ann Lee|"]);
  });

  it("gives no other column as the ID number", async () => {
    const bytes = csv("id,username,email,firstname,lastname,idnumber", "7,alee,a@uni.edu,Ann,Lee,");
    expect(await peopleOf(bytes)).toEqual(["|a@uni.edu|Ann Lee|"]);
  });

  it("is read in Windows-1251 under English headings, or is a doubt where too little tells the encoding", async () => {
    const file = (name) => encoded(`First name;Last name;Email address\r\n${name};a@uni.edu\r\n`, "windows-1251");
    expect(await peopleOf(file("Мария;Смирнова"))).toEqual(["|a@uni.edu|Мария Смирнова|"]);
    for (const name of ["Ян;Ли", "МАРИЯ;СМИРНОВА"]) {
      const result = await peopleOf(file(name)).catch(({ messageId }) => messageId);
      expect([[`|a@uni.edu|${name.replace(";", " ")}|`], "table-cell-letters"]).toContainEqual(result);
    }
  });

  const englishClass = (first, encoding) => {
    const others = Array.from({ length: 29 }, (_, index) => `${index + 100};John Smith;s${index}@uni.edu;A`);
    return encoded(["ID number;Name;Email address;Groups", first, ...others].join("\r\n"), encoding);
  };

  it.for(["Anna Núñez", "Loïc Bénard", "Niccolò Rossi", "Seán Ó Briain", "É. Zola", "Ayse Üçüncü"])(
    "keeps the accents of %s alone in an English class, in Windows-1252",
    async (name) => {
      const [first] = await peopleOf(englishClass(`7;${name};a@uni.edu;A`, "windows-1252"));
      expect(first).toBe(`7|a@uni.edu|${name}|A`);
    },
  );

  it.for([
    "7;Ann Lee;a@uni.edu;ПМ-21",
    "7;Ann Lee;a@uni.edu;Б1",
    "7;Ann Lee;a@uni.edu;Б",
    "7;Ann Lee;a@uni.edu;21-б",
    "21У044;Ann Lee;a@uni.edu;A",
    "7;Пётр Ли;a@uni.edu;A",
  ])("never garbles %s alone in an English class, in Windows-1251", async (row) => {
    const result = await peopleOf(englishClass(row, "windows-1251")).then(
      ([first]) => first,
      ({ messageId }) => messageId,
    );
    expect([row.replace(/;(.*);(.*);/, "|$2|$1|"), "table-cell-letters"]).toContain(result);
  });
});

describe("a list as people make it", () => {
  it("is read with its titles, counters, repeated header, totals and signature", async () => {
    const header = "№ п/п;Ф.И.О. студента;№ зач. книжки;Подпись";
    const lines = [
      ...["Список группы ИУ7-21", "Преподаватель: Орлов А. А.", "", header, "1;2;3;4"],
      ...["1; Иванов\u00A0Пётр  Ильич ;21У044;____", ";;;", "2;Декан Анна;—;", "3;;;", ";Итого;2;"],
      ...["Список группы ИУ7-22", header, "1;Ли Яна;021046;", "", ";Всего студентов: 3;;", ";Декан ________;Орлов;"],
    ];
    expect(await peopleOf(csv(...lines))).toEqual([
      "21У044||Иванов Пётр Ильич|ИУ7-21",
      "||Декан Анна|ИУ7-21",
      "021046||Ли Яна|ИУ7-22",
    ]);
  });

  it.each([
    [["№;Фамилия;Имя;Отчество;Группа", "1;Ким;Анна;Олеговна;101"], ["||Ким Анна Олеговна|101"]],
    [["№;ФИО;;;Группа", ";Фамилия;Имя;Отчество;", "1;Ким;Анна;;101"], ["||Ким Анна|101"]],
    [["№;ФИО", "210044;Ким Анна"], ["210044||Ким Анна|"]],
    [["Номер;ФИО", "01;Ким Анна"], ["||Ким Анна|"]],
    [["ФИО;Студенческий билет;Номер зачётки", "Ким Анна;555;777"], ["777||Ким Анна|"]],
    [["Логин;ФИО", "kim;Ким Анна"], ["kim||Ким Анна|"]],
    [["Username,Name", "a@uni.edu,Ann Lee"], ["|a@uni.edu|Ann Lee|"]],
    [
      ["Почта", "mailto:a@uni.ru", "Ян <b@uni.ru>"],
      ["|a@uni.ru|a@uni.ru|", "|b@uni.ru|b@uni.ru|"],
    ],
    [["Name,University address", "Ann Lee,a@uni.edu"], ["|a@uni.edu|Ann Lee|"]],
    [
      ["Student ID,Name", '"1,234,567",Ann Lee', "7654321.0,Bo Li"],
      ["1234567||Ann Lee|", "7654321||Bo Li|"],
    ],
    [
      ["Students", "Name", "1. Ann Lee", "Dean Smith", "Student 3", "3 students"],
      ["||Ann Lee|", "||Dean Smith|", "||Student 3|"],
    ],
    [
      ["Name,ID", "Ann Lee,1", "Ann Lee,2", "Ludwig van Dyke,", "", "Checked against the register"],
      ["1||Ann Lee|", "2||Ann Lee|", "||Ludwig van Dyke|"],
    ],
    [["Name,E-mail", "Ann Lee,a@uni.edu,repeats the year"], ["|a@uni.edu|Ann Lee|"]],
    [["Name,ID,Group", "Ann Lee,1,A", "Ann Lee,1,A", "ann lee,1,B"], ["1||Ann Lee|A+B"]],
    [
      ["Group Red", "Name", "Ann Lee", "Group Blue", "Bo Li"],
      ["||Ann Lee|Red", "||Bo Li|Blue"],
    ],
    [
      ["ФИО", "ПМ-21", "Ким Анна", "ПМ-22", "Ли Ян"],
      ["||Ким Анна|ПМ-21", "||Ли Ян|ПМ-22"],
    ],
    [["Tutor,Jo Bloggs,jo@uni.edu", "No.,Name,Email", "1,Ann Lee,a@uni.edu"], ["|a@uni.edu|Ann Lee|"]],
  ])("is read from %j", async (lines, people) => {
    expect(await peopleOf(csv(...lines))).toEqual(people);
  });

  it.each(["Group theory 101", "Список группы 2 курса", "Группы ПМ-21, ПМ-22", "Список группы с оценками"])(
    "takes no group from the title %s",
    async (title) => {
      expect(await peopleOf(xlsx([title], ["ФИО", "ID"], ["Ли Ян", 1]))).toEqual(["1||Ли Ян|"]);
    },
  );

  it("gives a merged group to each of its rows", async () => {
    const rows = [
      ["Group", "Name"],
      ["A", "Ann Lee"],
      ["", "Bo Li"],
      ["", "Cy Wu"],
    ];
    const after = '<mergeCells><mergeCell ref="A2:A3"/></mergeCells>';
    expect(await peopleOf(workbook({ rows, after }))).toEqual(["||Ann Lee|A", "||Bo Li|A", "||Cy Wu|"]);
  });

  it.each([
    [["Name,ID", "Ann Lee,1.23E+11"], { id: "cell-rounded", row: "2", value: "1.23E+11" }],
    [["ФИО;ID", "Ли Ян;1,23457E+11"], { id: "cell-rounded", row: "2" }],
    [["ФИО;Группа", "Ли Ян;02.янв"], { id: "cell-date", row: "2" }],
    [["Name,ID", "?????? ????,1"], { id: "cell-letters", row: "2" }],
    [["Name,ID", "РЎРјРёСЂРЅРѕРІР°,1"], { id: "cell-letters", row: "2" }],
    [["Name,ID", "JosÃ© Lee,1"], { id: "cell-letters", row: "2" }],
    [["ÔÈÎ", "Ann Lee"], { id: "cell-letters", row: "1" }],
    [["Name,ID", "Ann Lee,1", "#REF!,"], { id: "cell-error", row: "3" }],
    [["Name,Email", "", "Ann Lee,ann at uni.edu"], { id: "roster-bad-email", row: "3" }],
    [["Name,ID", "1234,Ann Lee"], { id: "roster-bad-id", row: "2" }],
    [["Name,ID", "Ann Lee,1", "Second year students,", "Bo Li,2"], { id: "roster-bad-name", row: "3" }],
    [["Name,ID", "Ann Lee,1", ",2"], { id: "roster-no-name", row: "3" }],
    [["Name,ID", "Lee, Ann,1"], { id: "extra-cells", row: "2" }],
    [["Name,ID", "Ann Lee,-12"], { id: "roster-like-formula", row: "2" }],
    [["Name,Email", "Ann Lee,+a@uni.edu"], { id: "roster-like-formula", row: "2" }],
    [["Name,ID", "Ann Lee,AB-1", "Bo Li,ав–1"], { id: "roster-same-identity", other: "2", row: "3" }],
    [
      ["Name,ID,Email", "Ann Lee,1,a@uni.edu", "Ann Lee,2,A@uni.edu"],
      { id: "roster-same-identity", other: "2", row: "3" },
    ],
    [["ФИО", "Ли Пётр", "Ли Петр"], { id: "roster-same-name", other: "2", row: "3" }],
    [["Name,ID", "Ann Lee,", "Ann Lee,1"], { id: "roster-same-name", other: "3", row: "2" }],
    [["ФИО;;ФИО", "Ли Ян;;Ким Анна"], { id: "roster-two-columns", row: "1" }],
    [["Name,UPI", "Ann Lee,123456"], { id: "roster-unknown-column", heading: "UPI" }],
    [["Pupil,ID", "Ann Lee,1"], { id: "roster-unknown-names", value: "Ann Lee" }],
    [["Ann Lee,12345", "Name,ID", "Zoe Wu,12346"], { id: "roster-above-header", row: "1", header: "2" }],
    [["", "Ann Lee,a@uni.edu"], { id: "roster-no-header", row: "2" }],
    [["Name,ID"], { id: "roster-nobody" }],
  ])("is a doubt as %j", async (lines, refusal) => {
    expect(await refusalOf(readRoster(csv(...lines)))).toMatchObject(refusal);
  });

  it("may have 5,000 people under a title, and no more", async () => {
    const list = (count) => csv("Maths", "ID", ...Array.from({ length: count }, (_, index) => index));
    expect(await readRoster(list(5000))).toHaveLength(5000);
    expect(await refusalOf(readRoster(list(5001)))).toEqual({ id: "too-many-rows", limit: 5000 });
  });
});

describe("a workbook of several sheets", () => {
  const sheet = (name, ...rows) => ({ name, rows: [["Name", "ID"], ...rows] });

  it("gives the list, past a cover and a sheet of its marks", async () => {
    const marks = {
      name: "Marks",
      rows: [
        ["Name", "hw1"],
        ["Ann Lee", 5],
      ],
    };
    const bytes = workbook({ rows: [["Number theory"]] }, marks, sheet("List", ["Ann Lee", 1]));
    expect(await peopleOf(bytes)).toEqual(["1||Ann Lee|"]);
  });

  it("gives each group's sheet", async () => {
    const bytes = workbook(sheet("ПМ-21", ["Ann Lee", 1]), sheet("Group B", ["Bo Li", 2]));
    expect(await peopleOf(bytes)).toEqual(["1||Ann Lee|ПМ-21", "2||Bo Li|B"]);
  });

  it.each([
    ["Class", "Left"],
    ["2026", "2027"],
    ["Лист1", "Лист2"],
  ])("does not choose between %s and %s", async (first, second) => {
    const bytes = workbook(sheet(first, ["Ann Lee", 1]), sheet(second, ["Bo Li", 2]));
    expect(await refusalOf(readRoster(bytes))).toEqual({ id: "roster-two-sheets", first, second });
  });

  it("names the sheet of a doubt", async () => {
    const bytes = workbook({ rows: [["Cover"]] }, sheet("List", ["Ann Lee", { stored: 46389, format: 14 }]));
    expect(await refusalOf(readRoster(bytes))).toEqual({ id: "cell-date", row: "2 (List)", value: "2027-01-02" });
  });
});

describe("an identity", () => {
  it.each([
    ["ab-0123", " АВ\u2011 0123\u200B"],
    ["0123", "№ 0123"],
    ["0123", "#０１２３"],
    ["ann@uni.edu", "<Ann@Uni.edu>"],
    ["ann@uni.edu", "mailto:ann@uni.edu."],
    ["Зайцев Пётр", "зайцев\u00A0 петр".normalize("NFD")],
    ["O'Neil, Ann", "Ann O’Neil"],
    ["Ким А. О.", "Ким А.О."],
  ])("%s is the same as %s", (listed, typed) => {
    expect(identityKey(typed)).toBe(identityKey(listed));
  });

  it.each([
    ["0123", "123"],
    ["1-23", "12-3"],
    ["a.b@uni.edu", "ab@uni.edu"],
    ["O123", "0123"],
    ["Ann Alee", "Anna Lee"],
  ])("%s is not %s", (listed, typed) => {
    expect(identityKey(typed)).not.toBe(identityKey(listed));
  });

  it("is an email address only if it is one whole address", () => {
    const addresses = ["o'neil+x@cs.uni.edu", " <a@b.org> ", "иван@вуз.рф"];
    expect([...addresses, "@ann", "a@b", "a b@c.org", "a@b.org, c@d.org", "123"].filter(isEmail)).toEqual(addresses);
  });
});
