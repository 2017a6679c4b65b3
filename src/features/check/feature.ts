import type { Feature } from "../../chat/feature.js";

export const check: Feature = {
  commands: {
    check: async () => (await import("./check.js")).check,
  },
};
