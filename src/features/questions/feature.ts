import type { Action, Feature } from "../../chat/command.js";
import type { OwnQuestion } from "../../input/tables/own-questions.js";

const command: Action = {
  group: "course",
  argument: { name: "name", required: false },
  options: [{ name: "file", type: "file" }],
  examples: ["", "week3", "delete week3"],
  isPersonal: true,
  readsTable: true,
  checksAdmin: true,
  act: async (invocation, context) => (await import("./questions.js")).act(invocation, context),
  work: {
    compute: async (invocation) => (await import("./reading.js")).readUpload(invocation),
    store: async (questions: readonly OwnQuestion[], invocation, context) =>
      (await import("./questions.js")).keep(questions, invocation, context),
  },
};

export const questions: Feature = {
  commands: { questions: async () => command },
  tables: async () => (await import("./tables.js")).QUESTION_SET_TABLES,
};
