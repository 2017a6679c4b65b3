import type { Feature } from "../../chat/feature.js";

export const search: Feature = {
  commands: {
    nextprime: async () => (await import("./nextprime.js")).nextprime,
    prevprime: async () => (await import("./prevprime.js")).prevprime,
    genprime: async () => (await import("./genprime.js")).genprime,
  },
};
