import type { Feature } from "../../chat/feature.js";

export const demo: Feature = {
  commands: {
    demo: async () => (await import("./demo.js")).demo,
  },
};
