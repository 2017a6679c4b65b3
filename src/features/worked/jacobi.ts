import { writeJacobi } from "../../algorithms/jacobi/write.js";
import { commandButton } from "../../chat/buttons.js";
import type { Answer, Computation } from "../../chat/command.js";
import { orUnfinished, startRun } from "../../chat/timed.js";
import { workedJacobi } from "../../engine/arithmetic/jacobi.js";
import { InputError } from "../../input/input-error.js";
import { readNumbers } from "../../input/number.js";
import type { Writer } from "../../reply/writer.js";

const LINES_IN_BRIEF = 10;
const LINES_IN_STEPS = 30;

export const jacobi: Computation = {
  kind: "computation",
  name: "jacobi",
  group: "lab",
  argument: { name: "numbers", required: true },
  examples: ["11 19", "2 15", "1001 9907"],
  compute({ text }, context): Answer {
    const [a, n] = readNumbers(text, ["a", "n"]) as [bigint, bigint];
    if (n <= 0n || n % 2n === 0n) throw new InputError("bad-number", "jacobi-needs-odd", { n });
    return orUnfinished(() => {
      const working = workedJacobi(a, n, startRun(context));
      const write = (writer: Writer, lines: number): void => {
        writer.verdict("🧮", "jacobi-title", {
          a: writer.counted(a),
          n: writer.counted(n),
          value: BigInt(working.value),
        });
        writeJacobi(writer, a, n, working, lines);
        if (n > 1n) writer.text(`jacobi-means-${["minus", "zero", "plus"][working.value + 1]}`, { a, n });
      };
      return {
        json: () => ({ a: String(a), n: String(n), value: working.value }),
        explain: (writer) => write(writer, LINES_IN_BRIEF),
        steps: (writer) => write(writer, LINES_IN_STEPS),
        buttons: [commandButton(context.words.plain("button-why"), "explain", "jacobi")],
      };
    });
  },
};
