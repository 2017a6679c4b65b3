import type { Feature } from "../../chat/command.js";

export const sieve: Feature = { commands: { sieve: async () => (await import("./sieve.js")).sieve } };
