import type { Feature } from "../../chat/command.js";

export const check: Feature = {
  commands: {
    check: async () => (await import("./check.js")).check,
  },
};
