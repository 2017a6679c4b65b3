import { type Action, CANCEL, type Feature } from "../../chat/command.js";
import { LANGUAGES } from "../../reply/language.js";
import { notice } from "../../reply/writer.js";

const language: Action = {
  group: "general",
  argument: { name: "language", required: false, suggestions: [...LANGUAGES, "auto"] },
  examples: ["", "ru", "auto"],
  checksAdmin: true,
  act: async ({ text }, context) => (await import("./settings.js")).chooseLanguage(text, context),
};

const formulas: Action = {
  group: "general",
  argument: { name: "setting", required: false, suggestions: ["on", "off"] },
  examples: ["", "on", "off"],
  checksAdmin: true,
  act: async ({ text }, context) => (await import("./settings.js")).chooseFormulas(text, context),
};

const cancel: Action = {
  group: "general",
  examples: [""],
  act: async ({ options }, context) => notice(context.words, `cancel-${await context.cancel(options?.request)}`),
};

export const general: Feature = {
  commands: {
    help: async (catalog) => (await import("./help.js")).helpFor(catalog),
    start: async () => (await import("./help.js")).start,
    language: async () => language,
    formulas: async () => formulas,
    [CANCEL]: async () => cancel,
  },
};
