import { writePhi } from "../../algorithms/phi/write.js";
import type { Answer, Computation } from "../../chat/command.js";
import { orUnfinished, readTimedNumbers } from "../../chat/timed.js";
import { workedPhi } from "../../engine/factoring/worked-totient.js";
import { InputError } from "../../input/input-error.js";
import type { Writer } from "../../reply/writer.js";

const PRIMES_IN_BRIEF = 8;
const PRIMES_IN_STEPS = 20;

export const phi: Computation = {
  kind: "computation",
  name: "phi",
  group: "lab",
  argument: { name: "n", required: true },
  examples: ["561", "36", "2^64-1"],
  compute({ text }, context): Answer {
    const { numbers, run } = readTimedNumbers(text, ["n"], context);
    const { n } = numbers;
    if (n <= 0n) throw new InputError("bad-number", "phi-needs-positive", { n });
    return orUnfinished(() => {
      const working = workedPhi(n, run);
      const write = (writer: Writer, primes: number): void => {
        writer.verdict("🧮", "phi-title", { n: writer.counted(n), value: writer.counted(working.value) });
        writePhi(writer, n, working, primes);
      };
      return {
        json: () => ({ n: String(n), value: String(working.value) }),
        explain: (writer) => write(writer, PRIMES_IN_BRIEF),
        steps: (writer) => write(writer, PRIMES_IN_STEPS),
      };
    });
  },
};
