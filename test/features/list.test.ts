import { describe, expect, it } from "vitest";

import { COMMAND_NAMES, loadCommands } from "../../src/features/list.js";
import { invocationOfLine } from "../../src/features/router.js";
import { LANGUAGES } from "../../src/reply/language.js";
import { wordsFor } from "../../src/reply/words.js";
import { ask, jsonOf, press } from "./answers.js";

const commands = await loadCommands();
const { topics } = await jsonOf("explain");
const examples = commands
  .filter(({ kind }) => kind === "computation")
  .flatMap(({ name, examples }) => examples.map((example) => `/${name} ${example}`));

// About what a phone shows without scrolling.
const SCREEN_CHARACTERS = 1300;

describe.each(LANGUAGES)("in %s", (language) => {
  it.each(COMMAND_NAMES)("/%s has its menu line, its options' lines and its help", async (name) => {
    const { argument, options = [] } = commands.find((command) => command.name === name);
    const ids = [
      `command-${name}`,
      ...[argument ?? [], options].flat().map((option) => `option-${name}-${option.name}`),
    ];
    for (const id of ids) expect(wordsFor(language).plain(id).length, id).toBeLessThanOrEqual(100);
    expect((await ask(`/help ${name}`, language)).text).toContain(`/${name}`);
  });

  it.each(examples)("the example %s is answered, and so is each of its buttons", async (line) => {
    await expect(jsonOf(line)).resolves.toBeTypeOf("object");
    const reply = await ask(line, language);
    const pure = reply.buttons.filter(
      ({ press }) => commands.find(({ name }) => name === press.run?.name)?.kind !== "action",
    );
    for (const { text } of [reply, ...(await Promise.all(pure.map(({ label }) => press(reply, label))))]) {
      expect(text).toMatch(/\S/);
      expect(text).not.toMatch(/undefined|NaN|\[object|\{\$/);
    }
  });

  it("/help names every command within one screen", async () => {
    const { text } = await ask("/help", language);
    expect(COMMAND_NAMES.filter((name) => !text.includes(`/${name}`))).toEqual([]);
    expect(text.length).toBeLessThan(SCREEN_CHARACTERS);
  });

  it.each(topics)("/explain %s fits one screen, and its button runs", async (topic) => {
    const reply = await ask(`/explain ${topic}`, language);
    expect(reply.text.length).toBeLessThan(SCREEN_CHARACTERS);
    expect((await press(reply, reply.buttons[0].label)).blocks[0].kind).toBe("verdict");
  });
});

describe("a line that is no command", () => {
  it("gets a suggestion, or the way to the list", async () => {
    expect((await ask("/isprim 97")).text).toContain("Did you mean /isprime?");
    expect((await ask("/constructor")).text).toContain("/help lists them all");
  });

  it.each([
    ["91", { name: "isprime", text: "91" }],
    ["jacobi 2 15", { name: "jacobi", text: "2 15" }],
    ["good morning", { name: "start", text: "" }],
  ])("%s in a private chat is understood", (text, invocation) => {
    expect(invocationOfLine(text)).toEqual(invocation);
  });
});
