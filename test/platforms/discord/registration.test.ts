import { describe, expect, it, vi } from "vitest";
import { loadCommands } from "../../../src/features/list.js";
import { startBot } from "./harness.js";

// The made-up command below has no messages in locales/.
vi.mock("../../../src/reply/words.js", async (importOriginal) => {
  const { wordsFor } = await importOriginal();
  return {
    wordsFor: (language) => {
      const words = wordsFor(language);
      return {
        has: (id) => words.has(id),
        plain: (id, args) => (id.includes("-sample") ? `${language} ${id}` : words.plain(id, args)),
      };
    },
  };
});

const SAMPLE = {
  name: "sample",
  argument: { name: "n", required: true },
  options: [
    { name: "method", type: "text", suggestions: ["fermat", "ss", "mr", "miller"] },
    { name: "rounds", type: "integer", suggestions: Array.from({ length: 30 }, (_, index) => String(index + 1)) },
  ],
};

describe("registration", () => {
  it("of every command in the catalog is accepted", async () => {
    const commands = await loadCommands();
    const { fake } = await startBot({ commands });
    expect(fake.commands().map(({ name }) => name)).toEqual(commands.map(({ name }) => name));
    for (const command of fake.commands()) expect(command.description_localizations.ru).toMatch(/[а-я]/);
    expect(fake.violations).toEqual([]);
  });

  it("makes the argument a long string, and offers the command everywhere", async () => {
    const { fake } = await startBot({ commands: [SAMPLE] });
    expect(fake.commands()[0]).toMatchObject({
      description: "en command-sample",
      description_localizations: { ru: "ru command-sample" },
      integration_types: [0, 1],
      contexts: [0, 1, 2],
      options: [
        { name: "n", type: 3, required: true, max_length: 6000, description: "en option-sample-n" },
        { name: "method", type: 3, autocomplete: true },
        { name: "rounds", type: 4, autocomplete: true },
      ],
    });
  });

  it.each([
    ["a new application, which has no User Install", 0, [0, 1]],
    ["an application for accounts only", 1, [0, 1, 2]],
  ])("names only what is supported by %s", async (_, type, contexts) => {
    const { fake } = await startBot({ fakeOptions: { application: { integration_types_config: { [type]: {} } } } });
    expect(fake.commands()[0]).toMatchObject({ integration_types: [type], contexts });
  });
});

describe("named options", () => {
  it("reach the queue as text, apart from the argument", async () => {
    const { fake, requestOf } = await startBot({ commands: [SAMPLE] });
    const { input } = await requestOf(await fake.user().send("/sample 561 a=2", { method: "мр", rounds: 0 }));
    expect(input).toEqual({ kind: "command", name: "sample", text: "561 a=2", options: { method: "мр", rounds: "0" } });
  });

  it("are completed as the user types", async () => {
    const { fake, submitted } = await startBot({ commands: [SAMPLE] });
    const user = fake.user();
    expect(await user.suggestions("sample", "method", "M")).toEqual(["mr", "miller", "fermat"]);
    expect(await user.suggestions("sample", "rounds", "3")).toEqual([3, 30, 13, 23]);
    expect(await user.suggestions("sample", "rounds", "")).toHaveLength(25);
    expect([submitted, fake.violations]).toEqual([[], []]);
  });
});
