import type { Action, Feature, NamedOption } from "../../chat/command.js";

const FILTERS: readonly NamedOption[] = [
  { name: "since", type: "text", suggestions: ["monday", "7d", "4w"] },
  { name: "group", type: "text" },
];

const top: Action = {
  group: "study",
  argument: { name: "period", required: false, suggestions: ["week", "all"] },
  options: FILTERS,
  examples: ["", "week", "all", "since=monday", "group=A", "hw1"],
  act: async (invocation, context) => (await import("./top.js")).showTop(invocation, context),
};

const report: Action = {
  group: "study",
  argument: { name: "homework", required: false },
  options: FILTERS,
  examples: ["", "since=2w", "group=A", "hw1"],
  checksAdmin: true,
  act: async (invocation, context) => (await import("./report.js")).sendReport(invocation, context),
  moves: async () => (await import("./report.js")).findMove,
};

export const records: Feature = {
  commands: { top: async () => top, report: async () => report },
  tables: async () => (await import("./tables.js")).HISTORY_TABLES,
  mend: async (store) => (await import("./history.js")).mendAllTallies(store),
};
