import { parse } from "csv-parse/sync";
import { describe, expect, it } from "vitest";
import { questionTemplate } from "../../../src/features/questions/template.js";
import { readOwnQuestions } from "../../../src/input/tables/own-questions.js";
import { csvFiles } from "../../../src/reply/csv.js";
import { wordsFor } from "../../../src/reply/words.js";
import { csv, encoded, refusalOf, xlsx } from "./files.js";

const OURS = "Question,Right answer,Wrong answer 1,Wrong answer 2,Explanation";
const LETTERED = "Question,A,B,C,D,Correct";

describe("a file of questions", () => {
  it("is read in the template's shape", async () => {
    const bytes = csv(
      "Week 1",
      OURS,
      "Topic: symbols",
      'What is (2/3)?,-1,,1,"One\r\nTwo"',
      OURS,
      "Is 2 prime?,Yes,No",
    );
    expect(await readOwnQuestions(bytes)).toStrictEqual([
      { text: "What is (2/3)?", options: ["-1", "1"], correct: 0, explanation: "One\nTwo" },
      { text: "Is 2 prime?", options: ["Yes", "No"], correct: 0 },
    ]);
  });

  it.each([
    [LETTERED, "Q,w,x,y,z,c)", "y"],
    [LETTERED, "Q,w,,y,z,C", "y"],
    [LETTERED, "Q,w,x,y,z,С", "y"],
    [LETTERED, "Q,w,x,y,z,4", "z"],
    [LETTERED, "Q,Prime,Composite,,,composite", "Composite"],
    [LETTERED, "Q,91,97,2,1,97", "97"],
    [LETTERED, "Q,1,2,3,4,2", "2"],
    [LETTERED, "Q,b,a,p,P,option A", "b"],
    ["Answer,Question,Option 1,Option 2,Option 3", "2,Q,5,7,9", "7"],
    ["№,Вопрос,А,Б,В,Г,Ответ", "1,Q,w,x,y,z,в", "y"],
    ["Вопрос,Вариант 1,Вариант 2,Вариант 3,Номер правильного ответа", "Q,2,3,5,2", "3"],
  ])("under %s finds the right option of %s", async (header, line, right) => {
    const [{ options, correct }] = await readOwnQuestions(csv(header, line));
    expect(options[correct]).toBe(right);
  });

  it.each([
    [LETTERED, "Q,2,3,5,7,2", { id: "questions-ambiguous-answer", first: "3", second: "2" }],
    [LETTERED, "Q,w,x,y,z,В", { id: "questions-ambiguous-answer", first: "x", second: "y" }],
    [LETTERED, "Q,3,5,7,9,2", { id: "questions-unknown-answer" }],
    [LETTERED, "Q,w,x,,,D", { id: "questions-unknown-answer" }],
    [LETTERED, 'Q,w,x,y,z,"A, B"', { id: "questions-unknown-answer" }],
    [LETTERED, "Q,w,x,y,z,", { id: "questions-no-answer" }],
    ["Question,A,B,C,D,E,F,Correct", "Q,u,v,w,x,y,z,A", { id: "questions-option-count", count: 6 }],
    [OURS, "Q,,No", { id: "questions-no-answer" }],
    [OURS, "Q,Yes", { id: "questions-option-count", count: 1 }],
    [OURS, ",Yes,No", { id: "questions-no-text" }],
    [OURS, "Q,Yes,No, yes", { id: "questions-equal-options", value: "yes" }],
    [OURS, "Q,1/4,2-Jan", { id: "cell-date", value: "2-Jan" }],
    [OURS, "Q,2.30584E+18,1", { id: "cell-rounded" }],
    [OURS, "What is gcd(4,6)?,2,12", { id: "extra-cells" }],
    ["Question,Right answer,Wrong answers,", "Q,1,2,3", { id: "extra-cells" }],
    [OURS, `${"q".repeat(261)},1,2`, { id: "questions-long-question", length: 261, limit: 260 }],
    [OURS, `Q,1,${"o".repeat(101)}`, { id: "questions-long-option", limit: 100 }],
    [OURS, `Q,1,2,,${"e".repeat(201)}`, { id: "questions-long-explanation", limit: 200 }],
    [OURS, 'Q,1,2,,"a\nb\nc\nd"', { id: "questions-many-lines" }],
  ])("under %s has a doubt about %s", async (header, line, refusal) => {
    expect(await refusalOf(readOwnQuestions(csv(header, "", line)))).toMatchObject({ row: "3", ...refusal });
  });

  it("may fill each limit", async () => {
    const [text, option, explanation] = ["q".repeat(260), "o".repeat(100), `a\nb\n${"e".repeat(196)}`];
    expect(await readOwnQuestions(csv(OURS, `${text},${option},2,,"${explanation}"`))).toEqual([
      { text, options: [option, "2"], correct: 0, explanation },
    ]);
  });

  it.each([
    ["Question,A,B", "questions-bad-header"],
    ["Name,ID", "questions-bad-header"],
    [OURS, "questions-none"],
  ])("is refused if it is only %s", async (header, id) => {
    expect(await refusalOf(readOwnQuestions(csv(header)))).toMatchObject({ id });
  });

  it.each([
    [["Question", "Right answer", "Wrong 1", "Wrong 2"], "0.5"],
    [["Вопрос", "Верный ответ", "Неверный 1", "Неверный 2"], "0,5"],
  ])("shows a workbook's numbers under %j as their author saw them", async (header, half) => {
    const [{ options }] = await readOwnQuestions(xlsx(header, ["Q", { stored: 0.25, format: 9 }, 0.5, "1.5"]));
    expect(options).toEqual(["25%", half, "1.5"]);
  });

  it("names the row where Excel made a date of 1/2", async () => {
    const bytes = xlsx(OURS.split(","), ["Q", "1/4", { stored: 46389, format: 16 }]);
    expect(await refusalOf(readOwnQuestions(bytes))).toMatchObject({ id: "cell-date", row: "2" });
  });

  it("is read back from what the CSV writer guards", async () => {
    const [{ content }] = await csvFiles("q", [OURS.split(","), ["Q", -1, "+1", "=0", ""]], "en");
    expect(content).toContain(`"Q",-1,"'+1","'=0"`);
    expect((await readOwnQuestions(csv(content)))[0].options).toEqual(["-1", "+1", "=0"]);
  });
});

describe.each([
  ["en", "windows-1252", ["comma", "semicolon"], "No"],
  ["ru", "windows-1251", ["semicolon", "comma"], "Нет"],
])("the template in %s", (language, encoding, suffixes, no) => {
  const isPrime = (n) => Array.from({ length: n - 2 }, (_, index) => index + 2).every((divisor) => n % divisor > 0);

  it("has right examples", async () => {
    const files = await questionTemplate(wordsFor(language));
    expect(files.map(({ name }) => name)).toEqual(suffixes.map((suffix) => `questions-${suffix}.csv`));
    const [prime, fermat] = await readOwnQuestions(csv(files[0].content));
    expect(prime.options.map(Number).map(isPrime)).toEqual([true, false, false, false, false]);
    expect(prime.options.slice(2).map((option) => option % 3)).toEqual([0, 0, 0]);
    expect(fermat.options[fermat.correct]).toBe(no);
    const [n, p, q] = fermat.explanation.match(/\d+/g).map(BigInt);
    expect([2n ** (n - 1n) % n, p * q]).toEqual([1n, n]);
  });

  it("reads the same after Excel of either locale has saved either file", async () => {
    const files = await questionTemplate(wordsFor(language));
    const expected = await readOwnQuestions(csv(files[0].content));
    const quoted = (cell) => (/[",;]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
    for (const { content } of files) {
      for (const delimiter of [",", ";"]) {
        // Excel drops the quotes that open a cell, and keeps those further in.
        const lines = content.slice(1).trimEnd().split("\r\n");
        const isOwn = lines[0].includes(delimiter);
        const rows = isOwn
          ? parse(content, { delimiter, bom: true })
          : lines.map((line) => [line.replace(/^"([^"]*)"/, "$1")]);
        const saved = rows.map((cells) => cells.map(quoted).join(delimiter)).join("\r\n");
        for (const bytes of [csv(content), encoded(saved, encoding), xlsx(...rows)]) {
          expect(await readOwnQuestions(bytes)).toEqual(expected);
        }
      }
    }
  });
});
