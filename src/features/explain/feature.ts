import type { Feature } from "../../chat/command.js";

export const explain: Feature = {
  commands: {
    explain: async () => (await import("./explain.js")).explain,
  },
};
