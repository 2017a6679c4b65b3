import type { Action } from "../../chat/command.js";
import { offerIfLate } from "../../chat/refusals.js";
import type { Reply } from "../../reply/reply.js";
import { TOPICS } from "../../teaching/questions/topics.js";
import { findControl, readSettings } from "./rules/settings.js";

export const quiz: Action = {
  kind: "action",
  name: "quiz",
  group: "study",
  argument: { name: "topic", required: false, suggestions: TOPICS },
  options: [
    { name: "count", type: "integer" },
    { name: "time", type: "integer" },
    { name: "level", type: "integer", suggestions: ["1", "2", "3"] },
  ],
  examples: ["", "mr 3 time=60", "fermat 10 level=2 private", "stop"],
  async act(invocation, context): Promise<Reply | undefined> {
    const { text, options = {} } = invocation;
    // Loaded here, so that /help does not load the question bank.
    const { controlByCommand, makeMove, startGame } = await import("./game/index.js");
    if (options.move) return makeMove(options, context);
    const control = findControl(text);
    if (control) return controlByCommand(control, context);
    const settings = readSettings(text, options);
    return offerIfLate(invocation, context) ?? startGame(settings, context);
  },
};
