import type { Action, Feature } from "../../chat/command.js";
import { TOPICS } from "../../teaching/questions/question.js";

const command: Action = {
  group: "study",
  argument: { name: "topics", required: false, suggestions: [...TOPICS, "all", "none"] },
  examples: ["", "basics fermat mr", "none"],
  checksAdmin: true,
  act: async ({ text }, context) => (await import("./topics.js")).act(text, context),
  moves: async () => (await import("./topics.js")).findMove,
};

export const topics: Feature = {
  commands: { topics: async () => command },
  tables: async () => (await import("./tables.js")).TOPIC_TABLES,
};
