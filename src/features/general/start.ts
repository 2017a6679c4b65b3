import { commandButton } from "../../chat/buttons.js";
import type { Answer, Computation } from "../../chat/command.js";

export const start: Computation = {
  kind: "computation",
  name: "start",
  group: "general",
  examples: [""],
  compute(_, { words }): Answer {
    return {
      json: () => ({ text: words.plain("start-intro") }),
      explain(writer): void {
        writer.verdict("👋", "start-title");
        writer.text("start-intro");
        writer.gap();
        writer.text("start-examples");
      },
      buttons: [
        commandButton(words.plain("button-start-example"), "isprime", "561 mr a=2"),
        commandButton(words.plain("button-help"), "help"),
      ],
    };
  },
};
