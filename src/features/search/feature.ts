import type { Feature } from "../../chat/command.js";

export const search: Feature = {
  commands: {
    nextprime: async () => (await import("./commands.js")).nextprime,
    prevprime: async () => (await import("./commands.js")).prevprime,
    genprime: async () => (await import("./commands.js")).genprime,
  },
};
