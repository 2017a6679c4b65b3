import type { Feature } from "../../chat/feature.js";

export const demo: Feature = {
  commands: { demo: async () => (await import("./command.js")).demo },
  tables: async () => (await import("./tables.js")).DEMO_TABLES,
};
