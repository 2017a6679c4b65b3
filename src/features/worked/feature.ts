import { ALGORITHMS, algorithmFor } from "../../algorithms/catalog.js";
import type { Answer, Computation, ComputeContext, Feature } from "../../chat/command.js";
import { orUnfinished } from "../../chat/timed.js";
import type { Worked } from "../../teaching/algorithm.js";

/** A command for each algorithm that is not a method of another command. */
export const worked: Feature = {
  commands: Object.fromEntries(
    ALGORITHMS.filter(({ method }) => !method).map((algorithm) => [algorithm.name, async () => commandOf(algorithm)]),
  ),
};

/** The command, which hands a line that names a method to that method's algorithm. */
export function withMethods(name: string, command: Computation): Computation {
  if (!ALGORITHMS.some(({ method }) => method?.of.includes(name))) return command;
  return {
    ...command,
    compute(invocation, context) {
      const { text, options: { method = "", limit } = {} } = invocation;
      const line = [text, method, ...(limit ? [`limit=${limit}`] : [])].join(" ").trim();
      const algorithm = algorithmFor(name, line);
      return algorithm?.method ? answerOf(algorithm, line, context) : command.compute(invocation, context);
    },
  };
}

function commandOf(algorithm: Worked): Computation {
  return {
    group: "exercises",
    ...algorithm.command,
    compute: ({ text }, context) => answerOf(algorithm, text, context),
  };
}

function answerOf(algorithm: Worked, text: string, context: ComputeContext): Answer {
  const { name, lines } = algorithm;
  const solve = (): Answer => {
    const { input, run } = algorithm.read(text, context);
    const { write, topics = [name], ...solution } = algorithm.solve(input, run, context.words);
    return {
      ...solution,
      topics,
      explain: (writer) => write(writer, lines.brief),
      steps: (writer) => write(writer, lines.steps),
    };
  };
  return orUnfinished(solve, { value: null }, { limits: context.limits });
}
