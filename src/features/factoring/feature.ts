import type { Feature } from "../../chat/feature.js";

export const factoring: Feature = {
  commands: {
    factor: async () => (await import("./factor.js")).factor,
  },
};
