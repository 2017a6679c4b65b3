import type { Feature } from "../../chat/command.js";

export const primality: Feature = {
  commands: {
    isprime: async () => (await import("./isprime.js")).isprime,
    compare: async () => (await import("./compare.js")).compare,
  },
};
