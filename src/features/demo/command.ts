import type { Action, ComputeThenStore } from "../../chat/command.js";
import { METHODS } from "../../engine/primality/test-primality.js";
import { prepareLesson } from "./demo-lesson.js";
import type { Lesson } from "./tables.js";

const work: ComputeThenStore<Lesson> = {
  compute: ({ text, options = {} }, context) => prepareLesson(text, options, context),
  store: async (lesson, invocation, context) => (await import("./demo.js")).startDemo(lesson, invocation, context),
};

export const demo: Action = {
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
  act: (invocation, context) => context.compute(invocation),
  work,
  moves: async () => (await import("./demo.js")).findMove,
};
