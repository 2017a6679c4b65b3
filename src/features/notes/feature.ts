import type { Action, Catalog, Feature } from "../../chat/command.js";

function notesFor(catalog: Catalog): Action {
  return {
    group: "coursework",
    argument: { name: "action", required: false, suggestions: ["word", "latex", "markdown", "remove", "clear"] },
    examples: ["", "latex", "markdown", "remove 2", "clear"],
    act: async ({ text }, context) => (await import("./notes.js")).answerNotes(text, context),
    moves: async () => (await import("./notes.js")).findMove,
    work: {
      compute: async (invocation, context) => (await import("./work.js")).doWork(invocation, context, catalog),
      store: async (done, _, context) => (await import("./notes.js")).finishWork(done, context),
    },
  };
}

export const notes: Feature = {
  commands: { notes: async (catalog) => notesFor(catalog) },
  tables: async () => (await import("./tables.js")).NOTES_TABLES,
};
