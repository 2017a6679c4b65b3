import type { Feature } from "../../chat/command.js";

export const lecture: Feature = {
  commands: {
    liars: async () => (await import("./liars.js")).liars,
    carmichael: async () => (await import("./carmichael.js")).carmichael,
    pseudoprimes: async () => (await import("./pseudoprimes.js")).pseudoprimes,
    example: async () => (await import("./example.js")).example,
    primes: async () => (await import("./primes.js")).primes,
  },
};
