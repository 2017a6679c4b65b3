import type { Action, Feature } from "../../chat/command.js";
import type { RosterEntry } from "../../input/tables/roster.js";

// A student may look for their ID number first, but a number typed next day is a question.
const JOINING_AWAITED_MS = 30 * 60_000;

const command: Action = {
  group: "course",
  argument: { name: "action", required: false, suggestions: ["new", "link", "close"] },
  options: [{ name: "tz", type: "text", suggestions: ["Europe/Moscow", "Europe/London", "UTC"] }],
  examples: ["", "new Number theory tz=Europe/Moscow", "link B-101", "close"],
  isPersonal: true,
  checksAdmin: true,
  act: async (invocation, context) => (await import("./command.js")).act(invocation, context),
  moves: async () => (await import("./command.js")).findMove,
};

const staff: Action = {
  group: "course",
  argument: { name: "action", required: false, suggestions: ["add", "remove"] },
  options: [{ name: "who", type: "person" }],
  examples: ["", "add @assistant", "remove @assistant"],
  isPersonal: true,
  act: async (invocation, context) => (await import("./staff.js")).act(invocation, context),
  moves: async () => (await import("./staff.js")).findMove,
};

const roster: Action = {
  group: "course",
  argument: { name: "action", required: false, suggestions: ["undo"] },
  options: [{ name: "file", type: "file" }],
  examples: ["", "undo 0042"],
  readsTable: true,
  isPersonal: true,
  act: async (invocation, context) => (await import("./roster.js")).act(invocation, context),
  moves: async () => (await import("./roster.js")).findMove,
  work: {
    async compute({ attachment = { text: "" } }): Promise<RosterEntry[]> {
      const { bytesOfAttachment } = await import("../../input/attachment.js");
      return (await import("../../input/tables/roster.js")).readRoster(bytesOfAttachment(attachment));
    },
    store: async (entries: RosterEntry[], invocation, context) =>
      (await import("./roster.js")).storeRoster(entries, invocation, context),
  },
};

const join: Action = {
  group: "course",
  argument: { name: "student", required: true },
  examples: ["0042", "ann@example.edu"],
  isPersonal: true,
  act: async ({ text }, context) => (await import("./join.js")).act(text, context),
  moves: async () => (await import("./join.js")).findMove,
};

export const course: Feature = {
  commands: {
    course: async () => command,
    staff: async () => staff,
    roster: async () => roster,
    join: async () => join,
  },
  tables: async () => (await import("./tables.js")).COURSE_TABLES,
  async claim(text, { store, caller, requestId, receivedAtMs, sentAtMs = receivedAtMs }) {
    const { awaits } = await (await import("./enrolment.js")).enrolmentOf(store, caller);
    if (!awaits || awaits.answer || (awaits.endedBy ?? requestId) !== requestId) return undefined;
    return sentAtMs - awaits.sinceMs < JOINING_AWAITED_MS
      ? { run: { name: "join", text }, sinceMs: awaits.sinceMs }
      : undefined;
  },
};
