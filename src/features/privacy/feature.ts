import type { Action, Feature } from "../../chat/command.js";

const forgetme: Action = {
  group: "study",
  examples: [""],
  act: async (_, context) => (await import("./forgetme.js")).askToConfirm(context),
  moves: async () => (await import("./forgetme.js")).findMove,
};

export const privacy: Feature = {
  commands: { forgetme: async () => forgetme },
  tables: async () => (await import("./tables.js")).PRIVACY_TABLES,
};
