import type { Feature } from "../../chat/command.js";

export const course: Feature = {
  commands: {},
  tables: async () => (await import("./tables.js")).COURSE_TABLES,
};
