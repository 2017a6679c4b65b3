import type { Action, Feature } from "../../chat/command.js";
import { practice } from "../practice/feature.js";

const BARE_NUMBER = /^\d[\d *·×^+-]*$/;

const command: Action = {
  group: "study",
  argument: { name: "number-or-test", required: false, suggestions: ["fermat", "ss", "mr", "stop"] },
  options: [
    { name: "bases", type: "text" },
    { name: "time", type: "integer" },
  ],
  examples: ["", "fermat 2", "mr a=2,3 time=120", "341", "stop"],
  checksAdmin: true,
  act: async (invocation, context) => (await import("./play.js")).act(invocation, context),
  moves: async () => (await import("./play.js")).findMove,
};

export const fool: Feature = {
  commands: { fool: async () => command },
  tables: async () => (await import("./tables.js")).FOOL_TABLES,
  async claim(text, context) {
    if (!BARE_NUMBER.test(text.trim())) return undefined;
    const sinceMs = await (await import("./entering.js")).awaitsEntrySince(context);
    if (sinceMs === undefined || (await practice.claim?.(text, context))) return undefined;
    return { run: { name: "fool", text }, sinceMs };
  },
};
