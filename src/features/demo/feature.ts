import type { Action } from "../../chat/command.js";
import type { Feature } from "../../chat/feature.js";
import { METHODS } from "../../engine/primality/methods.js";

const command: Action = {
  kind: "action",
  name: "demo",
  group: "lecture",
  argument: { name: "n", required: true },
  options: [
    { name: "method", type: "text", suggestions: METHODS },
    { name: "bases", type: "text" },
  ],
  examples: ["561 mr a=2", "561 fermat a=2,3", "221 ss seed=7", "31 aks"],
  checksAdmin: true,
  act: async (invocation, context) => (await import("./demo.js")).startDemo(invocation, context),
  moves: async () => (await import("./demo.js")).findMove,
};

export const demo: Feature = {
  commands: { demo: async () => command },
  tables: async () => (await import("./tables.js")).DEMO_TABLES,
};
