import type { Action, Feature } from "../../chat/command.js";

const command: Action = {
  group: "course",
  examples: [""],
  isPersonal: true,
  act: async (_, context) => (await import("./gradebook.js")).sendGradebook(context),
  moves: async () => (await import("./gradebook.js")).findMove,
};

const mygrades: Action = {
  group: "course",
  examples: [""],
  isPersonal: true,
  act: async (_, context) => (await import("./mygrades.js")).showOwnGrades(context),
};

export const gradebook: Feature = {
  commands: { gradebook: async () => command, mygrades: async () => mygrades },
};
