import type { Feature } from "../../chat/feature.js";

export const records: Feature = {
  commands: {
    top: async () => (await import("./top.js")).top,
    report: async () => (await import("./report.js")).report,
    forgetme: async () => (await import("./forgetme.js")).forgetme,
  },
};
