import type { Feature } from "../../chat/feature.js";

export const practice: Feature = {
  commands: {
    practice: async () => (await import("./practice.js")).practice,
  },
};
