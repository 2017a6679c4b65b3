import type { Action, Feature } from "../../chat/command.js";

const command: Action = {
  group: "study",
  argument: { name: "time", required: false, suggestions: ["09:00", "18:00", "off"] },
  options: [{ name: "tz", type: "text", suggestions: ["Europe/Moscow", "Europe/London", "America/New_York", "UTC+5"] }],
  examples: ["", "09:00 tz=Europe/Moscow", "18:30 mr", "off"],
  checksAdmin: true,
  act: async (invocation, context) => (await import("./daily.js")).act(invocation, context),
  moves: async () => (await import("./daily.js")).findMove,
};

export const daily: Feature = {
  commands: { daily: async () => command },
  tables: async () => (await import("./tables.js")).DAILY_TABLES,
  alarms: async (store, platform, nowMs) => (await import("./alarms.js")).dueAlarms(store, platform, nowMs),
};
