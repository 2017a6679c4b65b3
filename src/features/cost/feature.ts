import type { Feature } from "../../chat/command.js";

export const cost: Feature = { commands: { cost: async () => (await import("./cost.js")).cost } };
