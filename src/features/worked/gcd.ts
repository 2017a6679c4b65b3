import { writeBinaryGcd, writeEuclid } from "../../algorithms/gcd/write.js";
import { commandButton } from "../../chat/buttons.js";
import type { Answer, Computation } from "../../chat/command.js";
import { orUnfinished, readTimedNumbers } from "../../chat/timed.js";
import { workedBinaryGcd, workedEuclid } from "../../engine/arithmetic/worked-euclid.js";
import type { Run } from "../../engine/run.js";
import { InputError } from "../../input/input-error.js";
import type { Writer } from "../../reply/writer.js";

type GcdMethod = "euclid" | "binary";

const METHOD_WORD =
  /(?<![\p{L}\d])(?:(?:method|метод)\s?=\s?)?(?:(euclid(?:ean|['’]s)?|[еэ]вклида?)|binary|stein|бинарный|двоичный)(?![\p{L}\d])/giu;
const LINES_IN_BRIEF = 12;
const LINES_IN_STEPS = 40;

export const gcd: Computation = {
  kind: "computation",
  name: "gcd",
  group: "lab",
  argument: { name: "numbers", required: true },
  examples: ["1071 462", "1071 462 binary", "66 561"],
  compute({ text }, context): Answer {
    const { method, rest } = takeMethod(text);
    const { numbers, run } = readTimedNumbers(rest, ["a", "b"], context);
    const { a, b } = numbers;
    const other = method === "euclid" ? "binary" : "euclid";
    const hasWorking = a !== 0n && b !== 0n;
    return orUnfinished(() => {
      const { value, writeWorking } = work(method, a, b, run);
      const write = (writer: Writer, lines: number): void => {
        writer.verdict("🧮", "gcd-title", { a: writer.counted(a), b: writer.counted(b), value: writer.counted(value) });
        if (a < 0n || b < 0n) writer.text("gcd-signs");
        if (hasWorking) writeWorking(writer, lines);
        else writer.text(value === 0n ? "gcd-both-zero" : "gcd-one-zero");
        if (value === 1n) writer.text("gcd-coprime");
      };
      return {
        json: () => ({ a: String(a), b: String(b), method, value: String(value) }),
        explain: (writer) => write(writer, LINES_IN_BRIEF),
        steps: (writer) => write(writer, LINES_IN_STEPS),
        buttons: hasWorking
          ? [commandButton(context.words.plain(`button-gcd-${other}`), "gcd", `${other} ${rest}`)]
          : [],
      };
    });
  },
};

function takeMethod(text: string): { method: GcdMethod; rest: string } {
  const [method = "euclid", second] = [...text.matchAll(METHOD_WORD)].map(
    ([, euclid]): GcdMethod => (euclid ? "euclid" : "binary"),
  );
  if (second) throw new InputError("bad-option", "gcd-second-method");
  return { method, rest: text.replace(METHOD_WORD, "\t").trim() };
}

function work(
  method: GcdMethod,
  a: bigint,
  b: bigint,
  run: Run,
): { value: bigint; writeWorking(writer: Writer, lines: number): void } {
  if (method === "euclid") {
    const working = workedEuclid(a, b, run);
    return { value: working.value, writeWorking: (writer, lines) => writeEuclid(writer, working, lines) };
  }
  const working = workedBinaryGcd(a, b, run);
  return { value: working.value, writeWorking: (writer, lines) => writeBinaryGcd(writer, a, b, working, lines) };
}
