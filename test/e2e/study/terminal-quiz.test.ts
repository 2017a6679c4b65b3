// Runs beside others: it mostly waits for a question's time to run out.
import { describe, expect, it, onTestFinished } from "vitest";
import { wordsFor } from "../../../src/reply/words.js";
import { makeDataDir } from "../../support/backends.js";
import { runCommand } from "../../support/bot-process.js";

async function chat(language, input) {
  const data = await makeDataDir();
  onTestFinished(data.remove);
  const { status, stdout } = await runCommand(["chat", "--lang", language], { input, env: { DATA_DIR: data.path } });
  expect(status).toBe(0);
  return stdout;
}

describe("a piped quiz", () => {
  it("gives each line to the next question, and goes on with the lines after the game", async () => {
    const words = wordsFor("ru");
    const stdout = await chat("ru", "/quiz 4 time=300\n1\nb\nв\n#2\nпропустить\n#3\n/top all\n");
    expect([...stdout.matchAll(/^Ответ (.) принят/gm)].map(([, letter]) => letter)).toEqual(["А", "В", "Б"]);
    expect(stdout).toContain("Отправьте одну из букв: А, Б, В");
    const right = stdout.match(/^✅/gm)?.length ?? 0;
    const [, afterGame] = stdout.split("🏁");
    expect(afterGame).toContain(`· ${right} из 4`);
    expect(afterGame).toContain(words.plain("quiz-solution-title", { number: 3 }));
    expect(afterGame).toContain(`· ${right} из 3`);
  });

  it("waits for the end of the game when its input has ended", async () => {
    expect(await chat("en", "/quiz 1 time=10\n")).toMatch(/Question 1 of 1.*Not answered.*Nobody answered/s);
  });
});
