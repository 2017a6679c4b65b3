import type { Action, Feature } from "../../chat/command.js";
import { DRILLS, TOPICS } from "../../teaching/questions/question.js";
import { MISTAKES } from "./names.js";

const command: Action = {
  group: "study",
  argument: {
    name: "topic-or-answer",
    required: false,
    suggestions: [...TOPICS, ...DRILLS, MISTAKES, "oral", "all", "progress", "stop"],
  },
  examples: ["", "mr", "crt", MISTAKES, "oral fermat", "progress"],
  act: async ({ text }, context) => (await import("./practice.js")).act(text, context),
  moves: async () => (await import("./practice.js")).findMove,
};

export const practice: Feature = {
  commands: { practice: async () => command },
  tables: async () => (await import("./tables.js")).PRACTICE_TABLES,
  claim: async (text, context) => (await import("./practice.js")).claimAnswer(text, context),
};
