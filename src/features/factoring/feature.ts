import type { Feature } from "../../chat/command.js";

export const factoring: Feature = {
  commands: {
    factor: async () => (await import("./factor.js")).factor,
  },
};
