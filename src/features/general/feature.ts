import type { Feature } from "../../chat/feature.js";

export const general: Feature = {
  commands: {
    help: async (catalog) => (await import("./help.js")).helpFor(catalog),
    start: async () => (await import("./start.js")).start,
    language: async () => (await import("./language.js")).language,
    formulas: async () => (await import("./formulas.js")).formulas,
    cancel: async () => (await import("./cancel.js")).cancel,
  },
};
