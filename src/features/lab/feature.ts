import type { Feature } from "../../chat/command.js";

export const lab: Feature = {
  commands: {
    lab: async (catalog) => (await import("./lab.js")).labFor(catalog),
  },
};
