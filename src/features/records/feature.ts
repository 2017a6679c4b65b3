import type { Action, Feature } from "../../chat/command.js";

const top: Action = {
  group: "study",
  argument: { name: "period", required: false, suggestions: ["week", "all"] },
  examples: ["", "week", "all"],
  act: async ({ text }, context) => (await import("./ranking.js")).showTop(text, context),
};

const report: Action = {
  group: "study",
  examples: [""],
  checksAdmin: true,
  act: async (_, context) => (await import("./report.js")).sendReport(context),
  moves: async () => (await import("./report.js")).findMove,
};

export const records: Feature = {
  commands: { top: async () => top, report: async () => report },
  tables: async () => (await import("./tables.js")).HISTORY_TABLES,
  mend: async (store) => (await import("./history.js")).mendAllTallies(store),
};
