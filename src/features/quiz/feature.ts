import type { Feature } from "../../chat/feature.js";

export const quiz: Feature = {
  commands: {
    quiz: async () => (await import("./quiz.js")).quiz,
  },
};
