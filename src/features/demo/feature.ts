import type { Feature } from "../../chat/command.js";

export const demo: Feature = {
  commands: { demo: async () => (await import("./lesson.js")).demo },
  tables: async () => (await import("./tables.js")).DEMO_TABLES,
};
