import type { Action, Feature } from "../../chat/command.js";
import { TOPICS } from "../../teaching/questions/question.js";

const command: Action = {
  group: "study",
  argument: { name: "topic", required: false, suggestions: TOPICS },
  options: [
    { name: "count", type: "integer" },
    { name: "time", type: "integer" },
    { name: "level", type: "integer", suggestions: ["1", "2", "3"] },
    { name: "seed", type: "text" },
    { name: "set", type: "text" },
  ],
  examples: ["", "mr 3 time=60", "fermat 10 level=2 private", "mr seed=5 preview", "stop"],
  checksAdmin: true,
  act: async (invocation, context) => (await import("./play.js")).act(invocation, context),
  moves: async () => (await import("./play.js")).findMove,
};

export const quiz: Feature = {
  commands: { quiz: async () => command },
  tables: async () => (await import("./tables.js")).QUIZ_TABLES,
};
