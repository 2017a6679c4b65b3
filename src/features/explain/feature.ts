import type { Feature } from "../../chat/feature.js";

export const explain: Feature = {
  commands: {
    explain: async () => (await import("./explain.js")).explain,
  },
};
