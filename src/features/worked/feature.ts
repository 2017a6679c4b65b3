import { ALGORITHMS } from "../../algorithms/catalog.js";
import type { Computation, Feature } from "../../chat/command.js";
import { orUnfinished } from "../../chat/timed.js";
import type { Algorithm } from "../../teaching/algorithm.js";

/** A command for each algorithm. */
export const worked: Feature = {
  commands: Object.fromEntries(ALGORITHMS.map((algorithm) => [algorithm.name, async () => commandOf(algorithm)])),
};

function commandOf(algorithm: Algorithm): Computation {
  const { command, lines } = algorithm;
  return {
    group: "lab",
    ...command,
    compute({ text }, context) {
      return orUnfinished(() => {
        const { input, run } = algorithm.read(text, context);
        const { json, write, buttons } = algorithm.solve(input, run, context.words);
        return {
          json,
          buttons,
          explain: (writer) => write(writer, lines.brief),
          steps: (writer) => write(writer, lines.steps),
        };
      });
    },
  };
}
